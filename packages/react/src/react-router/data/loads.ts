// A load is one round of a page's loaders, with the fetchers that load again alongside. Loads overlap.
import type { LoaderResult } from '@miles-router/engine/bindings'
import type { DataRouteMatch, Location, RouterState } from '../model/types.js'
import { callRoutes, hasMiddleware, type Result } from './call.js'
import { type RouterParts, urlOf } from './parts.js'
import type { FetcherStore, Refetch } from './fetcher-store.js'
import { readRedirect, type Redirect } from './redirects.js'
import {
  chooseLoaders,
  downToError,
  type LoadReason,
  mergeResults,
  needsHydration,
  NEXT_PAGE,
} from './revalidation.js'
import { boundaryOf } from './routes.js'
import type { RenderOptions } from './store.js'
import { requestFor } from './targets.js'

/** The page that a load is for. */
export interface LoadTarget {
  location: Location
  matches: DataRouteMatch[]
  context: unknown
  /** It is the first, and loads only what it did not come with. */
  isFirst?: boolean
  /** Routes that load in any case. */
  required?: DataRouteMatch[] | undefined
}

export interface Load extends LoadTarget {
  readonly reason: LoadReason
  /** The engine's record, with the load's signal and the version of its data. */
  readonly record: LoaderResult
  chosen: DataRouteMatch[]
  readonly refetches: Refetch[]
  results?: Result[]
  /** Resolves when it has its results, unless it has nothing to call. */
  loading?: Promise<Redirect | undefined>
}

/** Owns the loads that are under way, and the record of the one that is shown. */
export interface Loads {
  readonly active: Set<Load>
  /** The reasons for loads that are still to start, once the app's filters have passed. */
  readonly queued: Set<LoadReason>
  /** How many navigations and revalidations have come to their loaders. */
  pages: number
  /** Whether the data on screen has to load again at the next chance. */
  isOutdated(): boolean
  /** Makes it so, and starts nothing. */
  outdate(): void
  /** Starts a load. If it has anything to call, `changes` go to the state first. */
  start(
    target: LoadTarget,
    reason: LoadReason,
    changes?: Partial<RouterState>,
    options?: RenderOptions,
  ): Load
  abort(load: Load | undefined): void
  /** Ends a load, and gives the state of `matches` with its results. `failed` is an action's error. */
  finish(load: Load, matches: DataRouteMatch[], failed?: Result): Partial<RouterState>
  /** Whether no load for this reason is under way or still to start. */
  isOver(reason: LoadReason): boolean
}

export function createLoads(parts: RouterParts, fetchers: FetcherStore): Loads {
  const { store, controls, deferrals } = parts
  const active = new Set<Load>()
  const queued = new Set<LoadReason>()
  let shown = controls.createResult()

  async function callAll(load: Load): Promise<Redirect | undefined> {
    const { location, matches, chosen, context, refetches, record } = load
    const { signal } = record.controller
    const [results] = await Promise.all([
      callRoutes({
        handler: 'loader',
        matches,
        chosen,
        context,
        request: requestFor(urlOf(parts, location), signal),
        settle: deferrals?.forPage(load, store.state),
      }),
      ...refetches.map(async (refetch) => (refetch.result = await fetchers.load(refetch, signal))),
    ])
    load.results = results
    const own = results.findLast(({ type }) => type === 'redirect')
    if (own) return readRedirect(parts, own, load)
    const other = refetches.findLast(({ result }) => result?.type === 'redirect')
    if (!other) return undefined
    other.fetcher.awaits = NEXT_PAGE
    return readRedirect(parts, other.result!, other)
  }

  const loads: Loads = {
    active,
    queued,
    pages: 0,
    isOutdated: () => !controls.isFresh(shown),
    outdate() {
      shown.isStale = true
      fetchers.interrupt()
    },
    isOver: (reason) => !queued.has(reason) && ![...active].some((load) => load.reason === reason),
    abort(load) {
      if (active.delete(load!)) load!.record.controller.abort()
    },

    start(target, reason, changes, options) {
      const { location, matches, isFirst, required = [] } = target
      const { state } = store
      const isOutdated = loads.isOutdated()
      const comparison = {
        currentUrl: urlOf(parts, state.location),
        currentParams: state.matches[0]!.params,
        nextUrl: urlOf(parts, location),
        nextParams: matches[0]!.params,
        ...reason.submission,
        actionResult: reason.action?.value,
        actionStatus: reason.action?.status,
      }
      // A page that its action has not found has nothing to load.
      const isGone = reason.action?.type === 'error' && reason.action.status === 404
      const wanted = isGone ? [] : matches
      const due = isFirst
        ? downToError(matches, state.errors).filter((match) => needsHydration(match, state))
        : isGone
          ? []
          : chooseLoaders(state, matches, comparison, reason, isOutdated)
      const chosen = matches.filter((match) => due.includes(match) || required.includes(match))
      const refetches = isFirst ? [] : fetchers.choose(wanted, comparison, reason, isOutdated)
      const load: Load = { ...target, reason, record: controls.createResult(), chosen, refetches }
      active.add(load)
      if (chosen[0] || refetches[0] || wanted.some(hasMiddleware)) {
        if (changes || refetches[0])
          store.update({ ...fetchers.begin(refetches, reason), ...changes }, options)
        load.loading = callAll(load)
      }
      return load
    },

    finish(load, matches, failed) {
      const { record, reason, refetches, results } = load
      const { state } = store
      active.delete(load)
      for (const older of active) {
        if (older.record.serial > record.serial) continue
        // After a refused action this one has left most routes out, and they still need the older one.
        if (load.loading && !reason.hasFailed) loads.abort(older)
        else
          older.chosen = older.chosen.filter(
            ({ route }) => !load.chosen.some((match) => match.route === route),
          )
      }
      if (record.serial > shown.serial) shown = record

      // The page may have changed since the load began, or a newer load have brought a route's data.
      const usable = (results ?? []).filter(({ id, type }) => {
        const loaded = load.matches.find(({ route }) => route.id === id)!
        const isShown = matches.some(
          ({ route, pathname }) => route.id === id && pathname === loaded.pathname,
        )
        return isShown && (type === 'error' || load.chosen.includes(loaded))
      })
      const { loaderData, errors } = mergeResults(state.loaderData, matches, usable, failed)
      // Beside data from after the action, its own route's would be old.
      if (failed && results?.every(({ type }) => type !== 'error')) delete loaderData[failed.id]
      const all = { ...(load.isFirst && state.errors) }
      for (const { fetcher, result } of refetches) {
        if (result?.type === 'error' && fetcher.awaits === reason)
          all[boundaryOf(matches, fetcher.routeId)] = result.value
      }
      Object.assign(all, errors)
      const isArrival = matches !== state.matches
      return {
        ...fetchers.finish(
          refetches.filter(({ fetcher }) => fetcher.awaits === reason),
          (other) => (other === NEXT_PAGE ? isArrival : loads.isOver(other)),
        ),
        loaderData,
        errors: Object.keys(all).length ? all : null,
      }
    },
  }
  return loads
}
