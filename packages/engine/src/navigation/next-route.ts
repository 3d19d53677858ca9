// What `next()` does after the last handler of one of the app's own routes.
import { all, drive, type Steps } from '../maybe-async.js'
import { hasFailed, type MatchRecord } from '../request/match.js'
import { isFallback, type RouteRecord } from '../request/route.js'
import type { OwnRoutes } from '../routing/own-routes.js'
import { requestFor, toMatches } from '../routing/winners.js'
import type { Core } from './core.js'
import { halt } from './failure.js'
import { passedFor } from './guards.js'
import type { Handling, NextRoute } from './handlers.js'
import { loadRoutes } from './load-routes.js'
import { titleOf } from './title.js'

const isOwn = ({ route }: MatchRecord): boolean => !route.isRendered

/** Passes a request on to the next matching route of `own`, through that route's guards and loaders. */
export function nextRouteIn(core: Core, own: OwnRoutes): NextRoute {
  const triedBy = new WeakMap<Handling, Set<RouteRecord>>()

  function* passOn(...[handling, from, start]: Parameters<NextRoute>): Steps<unknown> {
    const { run } = handling
    const { method, path, params } = from.request
    const tried = (triedBy.get(handling) ?? new Set()).add(from.route)
    triedBy.set(handling, tried)
    const winner = isOwn(from) && own.table.match(method, path, tried)
    if (!winner) return undefined

    const values = { ...params }
    for (const key of from.route.pattern.keys) delete values[key]
    const request = requestFor(winner, from.request, values)
    const passed = passedFor(winner.route, handling.passed)
    const wanted = { request, matches: toMatches(winner, request) }
    const loaded = yield* loadRoutes(core, run, wanted, passed, { reuse: () => handling.matches })
    if (!loaded) return void (handling.result = halt(core.events, request))
    const failed = loaded.find(hasFailed)
    if (failed) throw failed.error

    const isLeading = !(run.request.route as RouteRecord).isRendered
    const matches = [...loaded, ...handling.matches.filter((match) => !isOwn(match))]
    Object.assign(handling, { passed, matches })
    if (isLeading) run.request = request
    const page = core.pages.of(request)
    if (page) {
      request.title = page.givenTitle || titleOf(core.report, matches)
      page.passed = passed
      core.pages.reconcile(page, loaded, {
        replaces: isOwn,
        request: isLeading ? request : undefined,
      })
      yield all(core.events.collect('update', request))
    }
    if (isFallback(winner.route)) {
      handling.result.status = 'not-found'
      yield core.events.trigger('routeNotFound', request)
    }
    return start(loaded.at(-1)!)
  }
  return (...args) => drive(passOn(...args), args[0].run)
}
