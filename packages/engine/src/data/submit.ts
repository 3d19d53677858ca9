import { hasEnv } from '../dev.js'
import type { Steps } from '../maybe-async.js'
import { warnOfRelative } from '../navigation/warnings.js'
import { followRedirect, navigate } from '../navigation/navigate.js'
import type { Outcome, Result } from '../navigation/outcome.js'
import type { Core } from '../navigation/core.js'
import { invalidate } from '../navigation/results.js'
import { createRun, type Run } from '../navigation/run.js'
import { answer } from '../navigation/pipeline.js'
import { withQuery } from '../request/address.js'
import { createRequest, setAddress } from '../request/create.js'
import {
  isMutation,
  type NavigateOptions,
  type RouteRequest,
  type Target,
} from '../request/request.js'
import { resolvePath } from '../routing/target.js'
import { checkFieldCount, type Field, type Fields, nestFields } from '../url/fields.js'
import { encodeFields } from '../url/query.js'
import { catchUp } from './refresh.js'

/** What is submitted. */
export interface Submitted {
  method: string
  to: Target
  /** They are read within the request, so that a refusal is its outcome. */
  values?: Iterable<Field> | undefined
  options?: NavigateOptions | undefined
  form?: HTMLFormElement | undefined
}

/** For each form, its latest request. An earlier one's redirect is not followed. */
const latestOf = new WeakMap<HTMLFormElement, RouteRequest>()

/** The method that a submission stands for: only a POST's fields can override it. */
export function methodOf(method: string, fields: Field[]): string {
  const lower = method.toLowerCase()
  const override = lower === 'post' && fields.findLast(([name]) => name === '_method')?.[1]
  return (typeof override === 'string' && override.trim().toLowerCase()) || lower
}

/** Makes a request of any method from fields, as submitting a form does. */
export function submit(core: Core, submitted: Submitted): Promise<Outcome> {
  const { pages } = core
  const { method, to, values, options = {}, form } = submitted
  const request = createRequest(core, method.toLowerCase(), options)
  request.form = form
  if (form) latestOf.set(form, request)

  const startPath = pages.page?.request.path

  /** The user has gone on once another page has committed, or they have submitted the form again. */
  function isUserWaiting(): boolean {
    const { page } = pages
    // Replacing the entry with the same path, as a change of the query does, leaves them where they were.
    const isSamePage =
      !page ||
      page.run.serial < run.serial ||
      (page.request.path === startPath &&
        ['replace', 'reload'].includes(page.request.navigation.type))
    return isSamePage && (!form || latestOf.get(form) === request)
  }

  const run: Run = createRun(core, request, {
    retry: () => submit(core, submitted),
    redirect(target, given) {
      invalidate(core, true)
      const { replace, push, scroll, focus } = options
      const { fullPath: from } = request
      const intent = { replace, push, scroll, focus, ...given, to: target, from, redirects: [from] }
      return followRedirect(core, run, intent, isUserWaiting) ?? { status: 'done' }
    },
    onEnd(result) {
      // A handler that failed may still have changed something, but the page is left as it is.
      if (result?.error !== undefined && request.route) invalidate(core, true)
      if (result?.status !== 'done') return undefined
      invalidate(core, true)
      return catchUp(core)
    },
  })

  function* steps(): Steps<Result> {
    const formData = (request.formData = new FormData())
    const fields: Field[] = []
    let nested: Fields
    try {
      for (const field of values ?? []) {
        checkFieldCount(fields.push(field))
        formData.append(...field)
      }
      request.method = methodOf(method, fields)
      setAddress(core.settings, request, resolvePath(core, to, options))
      nested = nestFields(formData)
      request.params = { ...request.params, ...nested }
    } finally {
      // A form hears of a refusal as it does of any other failure.
      core.events.trigger('submit', request, run.outcome)
    }
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warnOfRelative(core.routes, to, request.method, pages.page?.request.path)
    if (isMutation(request.method)) return yield* answer(core, run)

    const { fullPath } = request
    const target =
      request.method === 'get'
        ? { to: values ? withQuery(fullPath, encodeFields(fields)) : fullPath }
        : { to: fullPath, method: 'state' as const, state: nested }
    const prepare = (made: RouteRequest): unknown => Object.assign(made, { form, formData })
    const intent = { ...options, params: undefined, query: undefined, ...target, prepare }
    run.handOver(navigate(core, intent).outcome)
    return { status: 'done' }
  }
  return run.start(steps())
}
