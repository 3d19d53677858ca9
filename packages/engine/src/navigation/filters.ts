import type { Core, Winner } from '../app/core.js'
import { matchPattern } from '../patterns/match.js'
import type { FilterKind } from '../routing/declarations.js'
import { type FilterRecord, filtersFor } from '../routing/registry.js'
import type { RouteRecord } from '../routing/route.js'
import type { Steps } from './maybe-async.js'
import type { RouteRequest } from './request.js'
import type { Run } from './run.js'
import { halts } from './steps.js'

/** A winning route, with the request as that route sees it. */
export interface Candidate extends Winner {
  request: RouteRequest
}

/** The routes whose own filters cover `route`, outermost first. */
export function enclosing(route: RouteRecord | undefined): RouteRecord[] {
  return route ? [...enclosing(route.parent ?? route.group?.owner), route] : []
}

/** A filter reads its own pattern's params, even where the route gives a name another segment. */
function paramsFor(
  core: Core,
  { pattern }: FilterRecord,
  request: RouteRequest,
): RouteRequest['params'] {
  const routeKeys = (request.route as RouteRecord | undefined)?.pattern
  const read = (from: typeof pattern): Winner['params'] =>
    (from && matchPattern(from, request.path, core.settings)) ?? {}
  const names = pattern?.keys.filter((key) => key !== '*') ?? []
  if (!names.length) return request.params
  const [own, routes] = [read(pattern), read(routeKeys)]
  const differing = names.filter(
    (name) => !(name in routes) || String(own[name]) !== String(routes[name]),
  )
  return differing.length
    ? { ...request.params, ...Object.fromEntries(differing.map((name) => [name, own[name]])) }
    : request.params
}

/** Runs the app's filters that cover a request. Gives false if one halts it. */
export function* passAppFilters(
  core: Core,
  run: Run,
  kind: FilterKind,
  request: RouteRequest,
  routes: RouteRecord[],
): Steps<boolean> {
  for (const filter of filtersFor(core, kind, request.path, routes)) {
    if (run.passed.has(filter)) continue
    const { params } = request
    const own = (request.params = paramsFor(core, filter, request))
    const result = yield filter.run.call(request, request)
    if (own !== params) request.params = params
    if (halts(result)) return false
    run.passed.add(filter)
  }
  return true
}

/** Runs the filters that the winners, and the routes around them, carry. Gives false on a halt. */
export function* passRouteFilters(
  run: Run,
  kind: FilterKind,
  winners: Candidate[],
): Steps<boolean> {
  const done = kind === 'before' ? run.passed : new Set()
  for (const { route, request } of winners) {
    for (const outer of enclosing(route)) {
      if (!outer[kind] || done.has(outer)) continue
      if (halts(yield outer[kind].call(request, request))) return false
      done.add(outer)
    }
  }
  return true
}

/** Runs every filter of one kind that covers a request. Gives false if one halts it. */
export function* passFilters(
  core: Core,
  run: Run,
  kind: FilterKind,
  winners: Candidate[],
): Steps<boolean> {
  const routes = winners.map(({ route }) => route)
  return (
    (yield* passAppFilters(core, run, kind, run.request, routes)) &&
    (yield* passRouteFilters(run, kind, winners))
  )
}
