import type { Core } from '../app/core.js'
import { matchPattern } from '../patterns/match.js'
import type { ParsedPattern } from '../patterns/parse.js'
import { spellingsOf } from '../patterns/spellings.js'
import type { PathParams } from '../patterns/types.js'
import type { FilterKind } from './declarations.js'
import type { FilterRecord } from './registry.js'
import { chainOf, type RouteRecord } from './route.js'

/** The params that a filter's pattern reads from a path, as the `routes` that matched it do. */
export function matchFilter(
  { settings }: Core,
  pattern: ParsedPattern,
  path: string,
  routes: (RouteRecord | undefined)[],
): PathParams | undefined {
  const others = routes.flatMap((route) =>
    route ? spellingsOf(route.pattern, path, settings) : [],
  )
  // The path as it came is the best reading, unless it may hide a slash from the filter.
  for (const spelling of /%2f/i.test(path) ? [...others, path] : [path, ...others]) {
    const params = matchPattern(pattern, spelling, settings)
    if (params) return params
  }
  return undefined
}

/** The filters of one kind that cover a path, when `routes` are the ones that matched it. */
export function filtersFor(
  core: Core,
  kind: FilterKind,
  path: string,
  routes: (RouteRecord | undefined)[],
): FilterRecord[] {
  return core.filters
    .filter(
      (filter) =>
        filter.kind === kind &&
        (!filter.scope || routes.some((route) => chainOf(route).includes(filter.scope!))) &&
        (!filter.pattern || matchFilter(core, filter.pattern, path, routes)),
    )
    .filter(
      // A function that was declared for several paths runs once, however many of them match.
      ({ call, run, pattern }, index, { [index - 1]: previous }) =>
        previous?.call !== call || previous.run !== run || previous.pattern === pattern,
    )
}
