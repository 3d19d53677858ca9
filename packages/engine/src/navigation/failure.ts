import type { Events } from '../events.js'
import type { RouteRequest } from '../request/request.js'
import type { Route } from '../request/route.js'
import type { Verdict } from './outcome.js'

/** Passes on an error that nothing displayed. */
export type Report = (error: unknown) => void

/** Calls the user's code so that a throw is reported and stops nothing else. */
export function protect<Result>(report: Report, call: () => Result): Result | undefined {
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

/** Announces a request's error, and reports it unless a listener has displayed it. */
export function fail(
  { events, report }: { events: Events; report: Report },
  request: RouteRequest,
  thrown: unknown,
  route: Route | undefined = request.route,
): Verdict {
  const error = toError(thrown)
  // What shows nothing has only its outcome to tell.
  if (!request.isPrefetch && !request.isLoad) {
    request.errorShown = false
    events.trigger('routeError', request, route, error)
    if (!request.errorShown) report(error)
  }
  return { status: 'error', error }
}

/** Announces that a filter halted a request. */
export function halt(events: Events, request: RouteRequest): Verdict {
  events.trigger('requestHalted', request)
  return { status: 'halted' }
}
