import { hasEnv } from '../dev.js'
import type { Steps } from '../maybe-async.js'
import type { Routed } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { enclosing, type FilterKind, type Guard, type RouteRecord } from '../request/route.js'
import type { Core } from './core.js'
import type { Run } from './run.js'
import { halts } from './steps.js'

export const hasMeta = (route: RouteRecord): boolean => Object.keys(route.meta).length > 0

/** Whether a route is kept out when a guard of its request refuses. */
export function covers(guard: Guard, route: RouteRecord): boolean {
  return guard.covers?.(route) ?? enclosing(route).includes(guard as RouteRecord)
}

/** The guards that need not run again for another route of the same request. */
export function passedFor(route: RouteRecord, passed: ReadonlySet<Guard>): Set<Guard> {
  // A filter of the app may well decide otherwise for a route with `meta`.
  return new Set([...passed].filter((guard) => !(guard.covers && hasMeta(route))))
}

/**
 * Runs the guards of one kind that cover a request: the app's filters, and then its routes' own. It
 * skips those that have `passed`, adds the rest, and gives false if one halts.
 */
export function* runGuards(
  { routes, hooks }: Pick<Core, 'routes' | 'hooks'>,
  run: Run,
  kind: FilterKind,
  { request, matches }: Routed,
  passed: Set<Guard>,
): Steps<boolean> {
  const isBefore = kind === 'before'
  const filtersFor = (winners: RouteRecord[]): Guard[] =>
    routes.filtersFor?.(kind, request.path, winners) ?? []

  function* passes(guards: Guard[], seen: RouteRequest, skipped = passed): Steps<boolean> {
    for (const guard of guards) {
      if (!guard[kind] || skipped.has(guard)) continue
      if (isBefore) run.guard = guard
      const result = guard[kind].call(seen, seen)
      if (hasEnv && process.env.NODE_ENV !== 'production')
        hooks.trigger('step', run, kind, guard, result)
      if (halts(yield result)) return false
      run.guard = undefined
      passed.add(guard)
    }
    return true
  }

  if (!(yield* passes(filtersFor(matches.map(({ route }) => route)), request))) return false
  for (const { route, request: own } of matches) {
    if (isBefore && own !== request) Object.assign(own, { ...request, ...own })
    // The app's filters have seen the leading route only, and may read another's `meta`.
    const isUnseen = isBefore && own.route === route && route !== request.route && hasMeta(route)
    if (isUnseen && !(yield* passes(filtersFor([route]), own, new Set()))) return false
    if (!(yield* passes(enclosing(route), own))) return false
  }
  return true
}
