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

/** One call of a route's loader. The page, prefetches, caches and components all share this record. */
export interface LoaderResult {
  data?: unknown
  error?: unknown
  /** Set until the loader has finished. It never rejects. */
  loading?: Promise<void> | void
  /** What the data depends on: the route's `loaderKey`, or else its params and the query. */
  key?: unknown
  /** When the loader was called, in milliseconds since the epoch. */
  readonly time: number
  /** The version of the data at that time. */
  readonly version: number
  /** The serial of the run that called it. */
  readonly serial: number
  /** A cache has served it past its time, so the page that shows it is to be refreshed. */
  isStale?: boolean
  /** How many hold it. The loader's signal is aborted when the last of them lets go. */
  users: number
  readonly controller: AbortController
}

/** A match as the engine keeps it. */
export interface MatchRecord extends Match<RouteRecord> {
  result?: LoaderResult | undefined
  /** It was committed before its loader had finished. */
  isLoading?: boolean
  /** A guard keeps it off the screen. */
  isRefused?: boolean
}

/** A result that a route can use in place of calling its loader. */
export type RouteResult = Pick<MatchRecord, 'route' | 'result'>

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

/** The match as a guard has left it: off the screen, and with no data. */
export function asRefused(match: MatchRecord, error?: unknown): MatchRecord {
  return { ...match, data: undefined, result: undefined, error, isLoading: false, isRefused: true }
}

/** The same matches on new requests, which have `changes` and the data of their own routes. */
export function withNewRequests(
  { request, matches }: Routed,
  changes?: Partial<RouteRequest>,
): Routed {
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
