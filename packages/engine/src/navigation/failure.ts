import type { Events } from '../events.js'
import type { RouteRequest } from '../request/request.js'
import type { Route } from '../request/route.js'
import { isNotFound } from '../request/status-error.js'
import type { Result } from './outcome.js'

/** Passes on an error that nothing displayed. */
export type Report = (error: unknown) => void

/** Calls the user's code so that a throw is reported and stops nothing else. */
export function protect<Value>(report: Report, call: () => Value): Value | undefined {
  try {
    return call()
  } catch (error) {
    report(error)
    return undefined
  }
}

/** Something defined, so that a bare `throw` or `reject()` still reads as a failure. */
export function toError(thrown: unknown): unknown {
  return thrown ?? new Error(`A route threw ${String(thrown)}`)
}

/** Why a signal is aborted. It is made once, as each new error's stack would keep a request alive. */
export const STALE: unknown =
  globalThis.DOMException && new DOMException('The request is stale', 'AbortError')

/** Announces a request's error, and reports it unless a listener has displayed it. */
export function fail(
  { events, report }: { events: Events; report: Report },
  request: RouteRequest,
  thrown: unknown,
  route: Route | undefined = request.route,
): Result {
  const error = toError(thrown)
  const status = isNotFound(error) ? 'not-found' : 'error'
  // A prefetch or a load shows nothing, so only its outcome tells.
  if (request.isPrefetch || request.isLoad) return { status, error }
  if (status === 'not-found') events.trigger('routeNotFound', request)
  else {
    request.errorShown = false
    events.trigger('routeError', request, route, error)
    if (!request.errorShown) report(error)
  }
  return { status, error }
}

/** Announces that a filter halted a request. */
export function halt(events: Events, request: RouteRequest): Result {
  events.trigger('requestHalted', request)
  return { status: 'halted' }
}
