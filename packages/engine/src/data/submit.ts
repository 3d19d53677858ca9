import { inDevelopment } from '../dev.js'
import type { Steps } from '../navigation/maybe-async.js'
import { warnOfRelative } from '../navigation/mistakes.js'
import { navigate } from '../navigation/navigate.js'
import type { Outcome, Verdict } from '../navigation/outcome.js'
import type { Parts } from '../navigation/parts.js'
import { answer } from '../navigation/pipeline.js'
import { withQuery } from '../request/address.js'
import { setAddress } from '../request/create.js'
import {
  isMutation,
  type NavigateOptions,
  type RouteRequest,
  type Target,
} from '../request/request.js'
import { locate } from '../routing/target.js'
import {
  checkFieldCount,
  type Field,
  type Fields,
  flattenFields,
  nestFields,
} from '../url/fields.js'
import { encodeFields } from '../url/query.js'
import type { Refresher } from './refresh.js'

/** The parts that a submission works with. */
export interface DataParts extends Parts {
  readonly refresher: Refresher
}

/** What is submitted. */
export interface Submitted {
  method: string
  to: Target
  /** An object, or pairs of names and values. */
  values?: object | undefined
  options?: NavigateOptions | undefined
  form?: HTMLFormElement | undefined
}

/** For each form, its latest request. What an earlier one has to say no longer counts. */
const latestOf = new WeakMap<HTMLFormElement, RouteRequest>()

/** The method that a submission stands for: only a POST's fields can override it. */
export function methodOf(method: string, fields: Field[]): string {
  const lower = method.toLowerCase()
  const override = lower === 'post' && fields.findLast(([name]) => name === '_method')?.[1]
  return (typeof override === 'string' && override.trim().toLowerCase()) || lower
}

function toFields(values: object): Field[] {
  if (!(Symbol.iterator in values)) return flattenFields(values)
  const fields: Field[] = []
  for (const field of values as Iterable<Field>) checkFieldCount(fields.push(field))
  return fields
}

/** Makes a request of any method from fields, as submitting a form does. */
export function submit(parts: DataParts, submitted: Submitted): Promise<Outcome> {
  const { stage, routes, freshness } = parts
  const { method, to, values, options = {}, form } = submitted
  const request = parts.createRequest(String(method).toLowerCase(), options)
  request.form = form
  if (form) latestOf.set(form, request)

  const run = parts.runs.create(request, {
    retry: () => submit(parts, submitted),
    redirect(target, given) {
      freshness.outdate(true)
      const hasUserLeft = Math.max(stage.arrived, stage.next?.serial ?? 0) > run.serial
      if (hasUserLeft || (form && latestOf.get(form) !== request)) return undefined
      const { replace, push, scroll, focus } = options
      const { fullPath: from } = request
      const intent = { replace, push, scroll, focus, ...given, to: target, from, trail: [from] }
      return navigate(parts, intent).outcome
    },
    droppedAs: 'done',
    onEnd(verdict) {
      // A handler that failed may still have changed something, but the page is left as it is.
      if (verdict?.status === 'error' && request.route) freshness.outdate(true)
      if (verdict?.status !== 'done') return undefined
      freshness.outdate(true)
      return parts.refresher.catchUp()
    },
  })

  function* steps(): Steps<Verdict> {
    const formData = (request.formData = new FormData())
    let fields: Field[]
    let nested: Fields
    try {
      if (typeof method !== 'string') {
        throw new TypeError(`Cannot submit with the method ${request.method}: expected a string`)
      }
      fields = toFields(values ?? {})
      for (const [name, value] of fields) formData.append(name, value)
      request.method = methodOf(method, fields)
      setAddress(parts.settings, request, locate(routes, to, options))
      nested = nestFields(formData)
      request.params = { ...request.params, ...nested }
    } finally {
      // A form hears of a refusal as it does of any other failure.
      parts.events.trigger('submit', request, run.outcome)
    }
    inDevelopment(() => warnOfRelative(routes, to, request.method, stage.page?.request.path))
    if (isMutation(request.method)) return yield* answer(parts, run)

    const { fullPath } = request
    const target =
      request.method === 'get'
        ? { to: values ? withQuery(fullPath, encodeFields(fields)) : fullPath }
        : { to: fullPath, method: 'state' as const, state: nested }
    const prepare = (made: RouteRequest): unknown => Object.assign(made, { form, formData })
    const intent = { ...options, params: undefined, query: undefined, ...target, prepare }
    run.handOver(navigate(parts, intent).outcome)
    return { status: 'done' }
  }
  return run.start(steps())
}
