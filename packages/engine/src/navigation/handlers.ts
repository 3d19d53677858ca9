import type { Core } from '../app/core.js'
import { type Handler, isFallback, type RouteRecord } from '../routing/route.js'
import { type Candidate, passAppFilters } from './filters.js'
import { loadMatches } from './loaders.js'
import { attempt, drive, isThenable, type Steps } from './maybe-async.js'
import type { RouteRequest } from './request.js'
import { fail, type Run, type Verdict } from './run.js'
import { runHandlers, type Step } from './steps.js'
import { hasFailed, type MatchRecord, updateMatches } from './store.js'
import { routeMembers, toMatches } from './winners.js'

/** A handler whose `next` needs no argument, and whose result waits for all that `next` started. */
function toStep(handler: Handler, run: Run): Step<RouteRequest> {
  return (request, next) => {
    let downstream: unknown
    const result = handler.call(request, request, (passed = request) => {
      if (run.isOver) return undefined
      downstream = next(passed)
      // Its failure is picked up below, once this handler has finished.
      if (isThenable(downstream)) downstream.then(undefined, () => {})
      return downstream
    })
    return attempt(
      () => result,
      (own) =>
        attempt(
          () => downstream,
          (later) => (own === undefined ? later : own),
        ),
    )
  }
}

/** Announces that a filter halted a request. */
export function halt(core: Core, request: RouteRequest): Verdict {
  core.events.trigger('requestHalted', request)
  return { status: 'halted' }
}

/** Runs a route's handlers. From the last, `next` passes to the app's next matching route. */
function runRoute(
  core: Core,
  run: Run,
  route: RouteRecord,
  request: RouteRequest,
  verdict: Verdict,
): unknown {
  const tried = new Set<RouteRecord>()

  function* passOn(request: RouteRequest, previous: RouteRecord): Steps<unknown> {
    const winner = core.table.match(request.method, request.path, tried.add(previous))
    if (!winner || previous.group) return undefined
    const values = { ...request.params }
    for (const key of previous.pattern.keys) delete values[key]
    Object.assign(request, routeMembers(values, winner))
    // A filter that has passed may well decide otherwise for a route with `meta`.
    if (Object.keys(winner.route.meta).length) run.passed.clear()
    if (!(yield* passAppFilters(core, run, 'before', request, [winner.route]))) {
      return void Object.assign(verdict, halt(core, request))
    }
    if (winner.route.load) {
      const [match] = (yield loadMatches(run, toMatches({ ...winner, request }).slice(-1))) as [
        MatchRecord,
      ]
      if (hasFailed(match)) throw match.error
    }
    if (isFallback(winner.route)) {
      verdict.status = 'not-found'
      yield core.events.trigger('routeNotFound', request)
    }
    return start(winner.route, request)
  }

  function start(current: RouteRecord, passed: RouteRequest): unknown {
    const steps = current.handlers.map((handler) => toStep(handler, run))
    if (steps.length) steps.push((last) => drive(passOn(last, current), run))
    return runHandlers(steps, passed)
  }
  return start(route, request)
}

/** Runs the winners' handlers, unless a loader has failed. */
export function* handle(
  core: Core,
  run: Run,
  winners: Candidate[],
  matches: MatchRecord[],
  verdict: Verdict,
): Steps<Verdict> {
  const [failure] = matches
    .filter(hasFailed)
    .map(({ request, error, route }) => fail(core, request, error, route))
  if (failure) return failure

  // A binding's fallback may yet render routes that match, so the binding tells if it did not.
  const isLost =
    verdict.status === 'not-found' && !(run.request.route as RouteRecord | undefined)?.group
  if (isLost) yield core.events.trigger('routeNotFound', run.request)
  for (const { route, request } of winners) {
    yield core.events.trigger('runRoute', request, route)
    try {
      const result = yield runRoute(core, run, route, request, verdict)
      if (result !== undefined) verdict.result = result
    } catch (thrown) {
      if (run.isOver) throw thrown
      const failed = fail(core, request, thrown, route)
      const match = matches.find((other) => other.route === route)!
      if (run.isCommitted && !run.isOver) updateMatches(core, [{ ...match, error: failed.error }])
      return failed
    }
    if (verdict.status === 'halted') break
    yield core.events.trigger('routeComplete', request, route)
  }
  return verdict
}
