import { copyRequest } from '../request/create.js'
import type { Routed } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { chainOf, enclosing, type FilterKind, type RouteRecord } from '../request/route.js'
import { type FilterRecord, filtersFor, paramsFor } from '../routing/filters.js'
import type { Steps } from './maybe-async.js'
import type { Parts } from './parts.js'
import type { Guard, Run } from './run.js'
import { halts } from './steps.js'

export const isAppFilter = (guard: Guard): guard is FilterRecord => 'run' in guard

const hasMeta = (route: RouteRecord): boolean => Object.keys(route.meta).length > 0

/** Whether a route is kept out when a guard of its request refuses. */
export function covers(guard: Guard, route: RouteRecord): boolean {
  if (!isAppFilter(guard)) return enclosing(route).includes(guard)
  return !guard.scope || chainOf(route).includes(guard.scope)
}

/** The guards whose verdict still holds for another route of the same request. */
export function passedFor(route: RouteRecord, passed: ReadonlySet<Guard>): Set<Guard> {
  // A filter of the app may well decide otherwise for a route with `meta`.
  return new Set([...passed].filter((guard) => !(hasMeta(route) && isAppFilter(guard))))
}

/**
 * Runs the filters of one kind that cover a request: the app's, and then those that its routes
 * carry. It skips those that have `passed`, adds the rest, and gives the one that halts.
 */
export function* passFilters(
  { routes, hooks }: Pick<Parts, 'routes' | 'hooks'>,
  run: Run,
  kind: FilterKind,
  { request, matches }: Routed,
  passed: Set<Guard>,
): Steps<Guard | undefined> {
  function* passes(guard: Guard, seen: RouteRequest): Steps<boolean> {
    if (kind === 'before') run.stopAt(guard)
    const result = (isAppFilter(guard) ? guard.run : guard[kind]!).call(seen, seen)
    hooks.trigger('step', run, kind, guard, result)
    if (halts(yield result)) return false
    run.stopAt(undefined)
    return !!passed.add(guard)
  }

  const winning = matches.map(({ route }) => route)
  for (const filter of filtersFor(routes, kind, request.path, winning)) {
    if (passed.has(filter)) continue
    const { params } = request
    const own = paramsFor(routes.settings, filter, request)
    // What a before filter sets on the request is for the route. After that, it is published.
    const seen = own === params || kind === 'before' ? request : copyRequest(request)
    seen.params = own
    const hasPassed = yield* passes(filter, seen)
    if (own !== params) request.params = params
    if (!hasPassed) return filter
  }
  for (const { route, request: own } of matches) {
    if (own !== request && kind === 'before') Object.assign(own, { ...request, ...own })
    // The app's filters have seen the leading route only, and may read another's `meta`.
    if (kind === 'before' && own.route === route && route !== request.route && hasMeta(route)) {
      for (const filter of filtersFor(routes, kind, request.path, [route])) {
        const { params } = own
        own.params = paramsFor(routes.settings, filter, own)
        const hasPassed = yield* passes(filter, own)
        own.params = params
        if (!hasPassed) return filter
      }
    }
    for (const outer of enclosing(route)) {
      if (outer[kind] && !passed.has(outer) && !(yield* passes(outer, own))) return outer
    }
  }
  return undefined
}
