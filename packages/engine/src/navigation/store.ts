import { type Core, protect } from '../app/core.js'
import type { Found, Route, RouteRecord } from '../routing/route.js'
import type { RouteRequest } from './request.js'

/** A route or layout that is on screen. */
export interface Match<R extends Route = Route> extends Found<R> {
  /** The request as this route sees it. */
  request: RouteRequest
  /** What its `load` gave. */
  data: unknown
  /** What its `load` or a handler threw. */
  error: unknown
}

export type MatchRecord = Match<RouteRecord>

/** What an app shows at one moment. It never changes: a change makes a new one. */
export interface Snapshot {
  /** The page's GET, once one has committed. */
  readonly request: RouteRequest | undefined
  /** The state request that lies over the page. */
  readonly layer: RouteRequest | undefined
  /** The newest request that is under way. */
  readonly pending: RouteRequest | undefined
  /** The page's layouts and routes, parents first, and then the layer's route. */
  readonly matches: readonly Match[]
  /** The first error among the matches, or what kept the first page from showing. */
  readonly error: unknown
}

export const hasFailed = (match: Match): boolean => match.error !== undefined

/** The matches of the page, without those of the layer. */
export function pageMatches({ snapshot }: Core): MatchRecord[] {
  return snapshot.matches.filter(({ route }) => route.method === 'get') as MatchRecord[]
}

/** Whether a request, or the one that it is a view of, is the page's or the layer's. */
export function isShowing({ page, layer }: Core, { navigation }: RouteRequest): boolean {
  return [page, layer].some((run) => run?.request.navigation === navigation)
}

/** Makes a new snapshot and tells the subscribers, if there are changes or `pending` differs. */
export function publish(core: Core, changes?: Partial<Snapshot>): void {
  const pending = [...core.runs].findLast((run) => run.isPending && !run.isOver)?.request
  if (!changes && pending === core.snapshot.pending) return
  const { error } = changes?.matches
    ? (Object.freeze(changes.matches).find(hasFailed) ?? {})
    : core.snapshot
  core.snapshot = Object.freeze({ ...core.snapshot, error, ...changes, pending })
  for (const subscriber of Array.from(core.subscribers)) {
    if (core.subscribers.has(subscriber)) protect(core, subscriber)
  }
}

/** Publishes the matches with some swapped for newer ones of the same routes. */
export function updateMatches(core: Core, newer: Match[]): void {
  const matches = core.snapshot.matches.map((match) => {
    const found = newer.find(({ route }) => route === match.route)
    return found ? { ...match, data: found.data, error: found.error } : match
  })
  publish(core, { matches })
}
