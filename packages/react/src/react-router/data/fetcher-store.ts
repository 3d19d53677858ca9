// The fetchers' state, and their loads.
import type { Outcome, RouteRequest } from '@miles-router/engine'
import type { DataRouteMatch, Fetcher, Path, RouterState, Submission } from '../model/types.js'
import { callRoute, type Result } from './call.js'
import { type RouterParts, urlOf } from './parts.js'
import { type Comparison, type LoadReason, NEXT_PAGE, revalidates } from './revalidation.js'
import { boundaryOf } from './routes.js'
import { IDLE_FETCHER, type RenderOptions } from './store.js'
import { isMutation, requestFor, targetMatch } from './targets.js'

export interface FetcherRecord {
  readonly key: string
  /** How many components use it. */
  users: number
  /** They have all gone, so it is forgotten once it is idle. */
  isAbandoned?: boolean
  /** The route that it was last used from, which shows its errors. */
  routeId?: string
  /** What it loads again after an action. */
  loaded?: FetchTarget | undefined
  /** That of its own latest load or submission, while that is under way. */
  controller?: AbortController | undefined
  /** An action or a revalidation has cut its load short, so that has to start again. */
  isInterrupted?: boolean
  /** It is loading until the loaders that run for this reason have finished. */
  awaits?: LoadReason | undefined
}

export interface FetchTarget {
  location: Path
  matches: DataRouteMatch[]
}

/** A fetcher that loads again along with the page. It has no result if a filter has kept it from that. */
export interface Refetch extends FetchTarget {
  fetcher: FetcherRecord
  result?: Result | undefined
}

type Changes = Pick<RouterState, 'fetchers' | 'fetcherData'>

/** Owns the fetchers. */
export interface FetcherStore {
  readonly records: Map<string, FetcherRecord>
  /** What the app's route is to do for a fetcher's request, by its `state`. */
  readonly jobs: WeakMap<object, (request: RouteRequest) => Promise<unknown>>
  recordOf(key: string): FetcherRecord
  set(record: FetcherRecord, fetcher: Partial<Fetcher>, options?: RenderOptions): void
  /** Makes a fetcher idle, and has its route show the error. */
  fail(record: FetcherRecord, error: unknown): void
  /** Calls the loader or the action that a target names, with no regard for the app's filters. */
  call(target: FetchTarget, signal: AbortSignal, submission?: Submission): Promise<Result>
  /** Calls the loader once the app's filters have passed. Gives nothing if they have not. */
  load(target: FetchTarget, signal: AbortSignal): Promise<Result | undefined>
  /** Aborts the loads that are under way, as their data is about to be out of date. */
  interrupt(): void
  /** Those that load again with a page. */
  choose(
    shown: DataRouteMatch[],
    comparison: Comparison,
    reason: LoadReason,
    isOutdated: boolean,
  ): Refetch[]
  /** Marks them as loading, which a revalidation does unseen. */
  begin(refetches: Refetch[], reason: LoadReason): Changes
  /** Makes those idle whose wait `isOver`. Gives nothing if there are none. */
  finish(refetches: Refetch[], isOver: (reason: LoadReason) => boolean): Changes | undefined
}

/** What a request has come to that the app has refused, or that a route of Miles's own has taken. */
export function resultOf({ status, error, result }: Outcome): Result | undefined {
  if (error !== undefined) return { id: '', type: 'error', value: error }
  return status === 'done' ? { id: '', type: 'data', value: result } : undefined
}

export function createFetcherStore(parts: RouterParts): FetcherStore {
  const { store, adapter, controls, deferrals } = parts
  const records = new Map<string, FetcherRecord>()
  const jobs: FetcherStore['jobs'] = new WeakMap()

  const draft = (): Changes => ({
    fetchers: new Map(store.state.fetchers),
    fetcherData: new Map(store.state.fetcherData),
  })

  function put(changes: Changes, record: FetcherRecord, fetcher: Partial<Fetcher>): Changes {
    const { key } = record
    const next = { ...IDLE_FETCHER, data: changes.fetchers.get(key)?.data, ...fetcher }
    if (fetcher.data !== undefined) changes.fetcherData.set(key, fetcher.data)
    changes.fetchers.set(key, next)
    if (next.state === 'idle') {
      record.awaits = undefined
      if (record.isAbandoned)
        for (const byKey of [records, changes.fetchers, changes.fetcherData]) byKey.delete(key)
    }
    return changes
  }

  const call: FetcherStore['call'] = ({ location, matches }, signal, submission) =>
    callRoute(
      {
        matches,
        handler: isMutation(submission) ? 'action' : 'loader',
        request: requestFor(urlOf(parts, location), signal, submission),
        context: parts.createContext(),
        settle: deferrals?.forFetcher,
      },
      targetMatch(matches, location),
    )

  return {
    records,
    jobs,
    call,
    recordOf(key) {
      if (!records.has(key)) records.set(key, { key, users: 0 })
      return records.get(key)!
    },
    set: (record, fetcher, options) => store.update(put(draft(), record, fetcher), options),
    fail(record, error) {
      const changes = put(draft(), record, {})
      const shown = !record.isAbandoned && {
        errors: { [boundaryOf(store.state.matches, record.routeId)]: error },
      }
      record.loaded = undefined
      changes.fetchers.delete(record.key)
      store.update({ ...changes, ...shown })
    },

    async load(target, signal) {
      let result: Result | undefined
      const state = {}
      jobs.set(state, async () => (result = await call(target, signal)))
      const to = adapter.targetOf(parts.history.encode(target.location))
      const outcome = await controls.load(to, signal, state)
      return result ?? resultOf(outcome)
    },

    interrupt() {
      for (const record of records.values()) {
        if (!record.loaded || !record.controller) continue
        record.controller.abort()
        record.isInterrupted = true
      }
    },
    choose: (shown, comparison, reason, isOutdated) =>
      [...records.values()].flatMap((fetcher) => {
        const { loaded, routeId, isAbandoned, isInterrupted, controller, awaits } = fetcher
        if (!loaded || isAbandoned || !shown.some(({ route }) => route.id === routeId)) return []
        // It would only redirect again.
        if (awaits === NEXT_PAGE) return []
        const match = targetMatch(loaded.matches, loaded.location)
        // One that is still loading has nothing to keep, and starts again if its data would be old.
        const isDue =
          isInterrupted ||
          (controller || awaits ? isOutdated : revalidates(match, comparison, reason, isOutdated))
        return isDue ? { ...loaded, fetcher } : []
      }),
    begin(refetches, awaits) {
      const changes = draft()
      for (const { fetcher } of refetches) {
        fetcher.controller?.abort()
        Object.assign(fetcher, { controller: undefined, isInterrupted: false, awaits })
        if (!awaits.isRevalidation) put(changes, fetcher, { state: 'loading' })
      }
      return changes
    },
    finish(refetches, isOver) {
      let changes: Changes | undefined
      for (const record of records.values()) {
        if (!record.awaits || !isOver(record.awaits)) continue
        const result = refetches.find(({ fetcher }) => fetcher === record)?.result
        changes = put(
          changes ?? draft(),
          record,
          result?.type === 'data' ? { data: result.value } : {},
        )
      }
      return changes
    },
  }
}
