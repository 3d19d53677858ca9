import { attempt } from '../maybe-async.js'
import { matchPattern } from '../patterns/match.js'
import type { MatchOptions } from '../patterns/model.js'
import type { ParsedPattern } from '../patterns/parse.js'
import { spellingsOf } from '../patterns/spellings.js'
import type { PathParams } from '../patterns/types.js'
import { copyRequest } from '../request/create.js'
import type { RouteRequest } from '../request/request.js'
import {
  chainOf,
  type FilterFunction,
  type FilterKind,
  type Guard,
  type Path,
  type RouteRecord,
} from '../request/route.js'

/** A declared filter. */
export interface Filter {
  /** When it runs. */
  kind: FilterKind
  /** The paths that it covers, if not all. */
  path: Path | undefined
  /** The function that was declared. */
  run: FilterFunction
}

export interface FilterRecord extends Filter, Guard {
  pattern: ParsedPattern | undefined
  /** Limits it to the routes declared in this scope. */
  scope: RouteRecord | undefined
  /** The same for all the filters that one call declared. */
  call: object
}

/** The params that a filter's pattern reads from a path, as the `routes` that matched it do. */
function matchFilter(
  options: MatchOptions,
  pattern: ParsedPattern,
  path: string,
  routes: (RouteRecord | undefined)[],
): PathParams | undefined {
  const others = routes.flatMap((route) => (route ? spellingsOf(route.pattern, path, options) : []))
  // The path as it came is the best reading, unless it may hide a slash from the filter.
  for (const spelling of /%2f/i.test(path) ? [...others, path] : [path, ...others]) {
    const params = matchPattern(pattern, spelling, options)
    if (params) return params
  }
  return undefined
}

/** The filters of one kind that cover a path, when `routes` are the ones that matched it. */
export function filtersFor(
  settings: MatchOptions,
  filters: readonly FilterRecord[],
  kind: FilterKind,
  path: string,
  routes: (RouteRecord | undefined)[],
): FilterRecord[] {
  return filters
    .filter(
      (filter) =>
        filter.kind === kind &&
        (!filter.scope || routes.some((route) => route && filter.covers!(route))) &&
        (!filter.pattern || matchFilter(settings, filter.pattern, path, routes)),
    )
    .filter(
      // A function that was declared for several paths runs once, however many of them match.
      ({ call, run, pattern }, index, { [index - 1]: previous }) =>
        previous?.call !== call || previous.run !== run || previous.pattern === pattern,
    )
}

/** A filter reads its own pattern's params, even where the route gives a name another segment. */
function paramsFor(
  options: MatchOptions,
  { pattern }: FilterRecord,
  { path, params, route }: RouteRequest,
): RouteRequest['params'] {
  const names = pattern?.keys.filter((key) => key !== '*') ?? []
  if (!names.length) return params
  const winner = route as RouteRecord | undefined
  const own = matchFilter(options, pattern!, path, [winner]) ?? {}
  const routes = (winner && matchPattern(winner.pattern, path, options)) ?? {}
  const differing = names.filter(
    (name) => !(name in routes) || String(own[name]) !== String(routes[name]),
  )
  return differing.length
    ? { ...params, ...Object.fromEntries(differing.map((name) => [name, own[name]])) }
    : params
}

/** Makes a filter that a request can be run through like any guard. */
export function createFilter(
  options: MatchOptions,
  members: Omit<FilterRecord, keyof Guard>,
): FilterRecord {
  const { kind, run, scope } = members
  const filter: FilterRecord = {
    ...members,
    covers: (route) => !scope || chainOf(route).includes(scope),
    [kind](request: RouteRequest): unknown {
      const { params } = request
      const own = paramsFor(options, filter, request)
      if (own === params) return run.call(request, request)
      // What a before filter sets on the request is for the route. By an after filter, it is published.
      const seen = kind === 'before' ? request : copyRequest(request)
      seen.params = own
      return attempt(
        () => run.call(seen, seen),
        (result) => {
          request.params = params
          return result
        },
      )
    },
  }
  return filter
}
