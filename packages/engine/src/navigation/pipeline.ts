import { type Core, protect } from '../app/core.js'
import { isFallback, type RouteRecord } from '../routing/route.js'
import { takePrefetched } from './cache.js'
import { passFilters } from './filters.js'
import { halt, handle } from './handlers.js'
import { loadRequest, reusableLayouts } from './loaders.js'
import { all, type Steps } from './maybe-async.js'
import type { RouteRequest } from './request.js'
import type { Run, Verdict } from './run.js'
import { hasFailed, type MatchRecord } from './store.js'
import { findWinners, toMatches } from './winners.js'

/** Gives a request the title of its innermost route that has one, unless one was `given`. */
export function applyTitle(
  core: Core,
  request: RouteRequest,
  matches: MatchRecord[],
  given = core.shown!.title,
): void {
  const match = matches.findLast((other) => other.route.title && !hasFailed(other))
  const title = match?.route.title ?? ''
  request.title =
    given ||
    (typeof title === 'string' ? title : (protect(core, () => title(match!.request)) ?? ''))
}

/** Fires `pageShown`, once for each page. `isLost` is for a page only now known not to be found. */
export function announcePage(core: Core, run: Run, isLost?: boolean): void {
  if (run.isShown || core.page !== run) return
  run.isShown = true
  if (isLost) core.events.trigger('routeNotFound', run.request)
  core.events.trigger('pageShown', run.request)
}

/** The way of every request: lookup, before filters, loaders, commit, handlers, after filters. */
export function* routeSteps(
  core: Core,
  run: Run,
  commit?: (matches: MatchRecord[], version: number) => void,
): Steps<Verdict> {
  const { request } = run
  const { events } = core
  run.isPending = true
  const winners = findWinners(core, request)
  if (!(yield* passFilters(core, run, 'before', winners))) return halt(core, request)
  yield events.trigger('lookupRoute', request)

  const { version } = core
  let matches = winners.flatMap(toMatches)
  const mayReuse = request.method === 'get' && request.navigation.type !== 'reload'
  const known = mayReuse
    ? [...(yield* takePrefetched(core, request)), ...reusableLayouts(core, matches)]
    : []
  matches = yield* loadRequest(core, run, matches, known)

  if (commit) {
    applyTitle(core, request, matches, request.title)
    yield all(events.collect('beforeCommit', request, matches))
    yield commit(matches, version)
    yield all(events.collect('commit', request))
  }

  const route = request.route as RouteRecord | undefined
  const status = route && !isFallback(route) ? 'done' : 'not-found'
  const verdict = yield* handle(core, run, winners, matches, { status })
  // A binding knows better when its own routes are on screen.
  if (!winners.some((winner) => winner.route.group)) yield announcePage(core, run)
  if (verdict.status === 'done' || verdict.status === 'not-found') {
    yield* passFilters(core, run, 'after', winners)
  }
  return verdict
}
