import { fillTarget, resolveTarget, type Target, withQuery } from '../app/address.js'
import type { Core } from '../app/core.js'
import {
  checkFieldCount,
  type Field,
  type Fields,
  flattenFields,
  nestFields,
} from '../url/fields.js'
import { encodeFields } from '../url/query.js'
import { evict } from './cache.js'
import type { Steps } from './maybe-async.js'
import { navigate } from './navigate.js'
import { routeSteps } from './pipeline.js'
import { refreshIfOutdated } from './refresh.js'
import { createRequest, type NavigateOptions, type RouteRequest, setAddress } from './request.js'
import { createRun, type Outcome, type Verdict } from './run.js'
import { isMutation } from './winners.js'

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
export function submit(
  core: Core,
  method: string,
  to: Target,
  values?: object,
  options: NavigateOptions = {},
  form?: HTMLFormElement,
): Promise<Outcome> {
  const request = createRequest(core, method.toLowerCase(), options)
  request.form = form
  const outdate = (): void => {
    core.version++
    evict(core)
  }

  const run = createRun(core, request, {
    retry: () => submit(core, method, to, values, options, form),
    redirect(target, redirectOptions) {
      outdate()
      if (Math.max(core.committed, core.next?.serial ?? 0) > run.serial) return undefined
      const { replace, push, scroll, focus } = options
      const { fullPath: from } = request
      return navigate(core, {
        replace,
        push,
        scroll,
        focus,
        ...redirectOptions,
        to: target,
        from,
        trail: [from],
      }).outcome
    },
    droppedAs: 'done',
    onEnd(verdict) {
      // A handler that failed may still have changed something, but the page is left as it is.
      if (verdict?.status === 'error' && request.route) outdate()
      if (verdict?.status !== 'done') return undefined
      outdate()
      refreshIfOutdated(core)
      return core.refresh?.outcome
    },
  })

  function* steps(): Steps<Verdict> {
    const formData = (request.formData = new FormData())
    let fields: Field[]
    let nested: Fields
    try {
      fields = toFields(values ?? {})
      for (const [name, value] of fields) formData.append(name, value)
      request.method = methodOf(method, fields)
      setAddress(core, request, resolveTarget(core, fillTarget(core, to, options)))
      nested = nestFields(formData)
      request.params = { ...request.params, ...nested }
    } finally {
      // A form hears of a refusal as it does of any other failure.
      core.events.trigger('submit', request, run.outcome)
    }
    if (isMutation(request.method)) return yield* routeSteps(core, run)

    const isGet = request.method === 'get'
    run.isOver = true
    run.end(
      navigate(core, {
        ...options,
        params: undefined,
        query: undefined,
        ...(isGet
          ? { to: values ? withQuery(request.fullPath, encodeFields(fields)) : request.fullPath }
          : { to: request.fullPath, method: 'state', state: nested }),
        prepare: (made: RouteRequest) => Object.assign(made, { form, formData }),
      }).outcome,
    )
    return { status: 'done' }
  }
  return run.start(steps())
}
