import { copyRequest } from './create.js'
import type { RouteRequest } from './request.js'
import type { Found, Route, RouteRecord } from './route.js'

/** A route or layout that is on screen. */
export interface Match<R extends Route = Route> extends Found<R> {
  /** The request as this route sees it. */
  request: RouteRequest
  /** What its `load` gave. */
  data: unknown
  /** What its `load` or a handler threw. */
  error: unknown
}

/** A match as the engine keeps it. */
export interface MatchRecord extends Match<RouteRecord> {
  /** Where its data came from. */
  source?: Source | undefined
}

/** When a route's data was loaded, and for what. */
export interface Source {
  /** In milliseconds since the epoch. */
  time: number
  /** That of the run which loaded it. */
  serial: number
  /** What the route's `loaderKey` gave. */
  key: unknown
}

/** A route's data, which spares its loader. */
export type Known = Pick<MatchRecord, 'route' | 'data' | 'error' | 'source'>

/** A request with its routes. Where several routes win, each has a request of its own. */
export interface Routed {
  readonly request: RouteRequest
  readonly matches: readonly MatchRecord[]
}

export const hasFailed = (match: Match): boolean => match.error !== undefined

/** Whether the route has won its request, and is not only a layout around the winner. */
export const isLeaf = ({ route, request }: Match): boolean => request.route === route

/** The match of a route, if it is among them. */
export function matchOf<M extends Pick<Match, 'route'>>(
  matches: readonly M[],
  route: Route,
): M | undefined {
  return matches.find((match) => match.route === route)
}

/** The same matches on new requests, which have `changes` and the data of their own routes. */
export function renew({ request, matches }: Routed, changes: Partial<RouteRequest>): Routed {
  const copies = new Map<RouteRequest, RouteRequest>()
  const copyOf = (old: RouteRequest): RouteRequest => {
    const own = matches.find((match) => match.request === old && isLeaf(match))
    if (!copies.has(old)) copies.set(old, copyRequest(old, { data: own?.data, ...changes }))
    return copies.get(old)!
  }
  return {
    request: copyOf(request),
    matches: matches.map((match) => ({ ...match, request: copyOf(match.request) })),
  }
}
