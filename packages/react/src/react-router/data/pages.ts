// What happens within the engine's loading of a page: the action, and then the loaders.
import type { RouteRequest } from '@miles-router/engine'
import type { DataRouteMatch, Location, Navigation, RouterState } from '../model/types.js'
import { actionOf } from '../session/session.js'
import { type Answer, callRoute, callRoutes, hasMiddleware } from './call.js'
import type { Fetchers, Refetch } from './fetchers.js'
import {
  type Cause,
  chooseLoaders,
  downToError,
  mergeAnswers,
  needsHydration,
} from './revalidation.js'
import { boundaryOf, rootMatches } from './routes.js'
import { destinationOf, follow, notFound, type Site, type Trip, urlOf } from './site.js'
import { IDLE_BLOCKER, IDLE_NAVIGATION } from './store.js'
import { addressee, isMutation, requestFor } from './targets.js'

/** Shows what has loaded. It is called when the engine commits. */
export type Landing = () => void

type Loading = Landing | undefined | Promise<Landing | undefined>

/** One request for a page, on its way. */
interface Visit {
  request: RouteRequest
  location: Location
  matches: DataRouteMatch[]
  trip: Trip
  context: unknown
}

/** Owns how fresh the loaders' data is. */
export interface Pages {
  /** Loads the page of a navigation. */
  visit(request: RouteRequest): Loading
  /** Loads the page that is shown again, if it is out of date. */
  refresh(request: RouteRequest): Loading
  /** Shows a location whose routes have nothing to load, or that has none. */
  show(location: Location, request?: RouteRequest): void
  /** No navigation is under way any more. */
  rest(): void
}

export function missing(
  site: Site,
  location: Location,
): Pick<RouterState, 'matches' | 'loaderData' | 'errors'> {
  const matches = rootMatches(site.routes)
  const failed: Answer = { id: matches[0]!.route.id, type: 'error', value: notFound(location) }
  // The router has no store yet while its first state is made.
  return { matches, ...mergeAnswers(site.store?.state.loaderData ?? {}, matches, [], failed) }
}

function navigationOf(state: 'loading' | 'submitting', { location, trip }: Visit): Navigation {
  return { ...IDLE_NAVIGATION, ...(!trip.isFetchers && trip.submission), state, location }
}

export function createPages(site: Site, fetchers: Fetchers): Pages {
  const { session, store, trips } = site
  const { controls } = session
  /** The engine's version of the data, as of the loaders' latest run. */
  let loadedVersion = 0
  let isLeaving = false
  let isRefreshOwed = false

  function arrive(
    location: Location,
    request: RouteRequest | undefined,
    changes: Partial<RouterState>,
  ): void {
    const trip = (request && trips.get(request.navigation)) ?? {}
    const isAction = isMutation(trip.submission) && !trip.isFetchers && !trip.isRedirect
    const { blockers, initialized } = store.state
    store.update(
      {
        historyAction: request ? actionOf(request.navigation) : 'POP',
        location,
        initialized: true,
        navigation: IDLE_NAVIGATION,
        actionData: null,
        restoreScrollPosition: isAction && initialized ? false : null,
        preventScrollReset: !!trip.preventScrollReset || isAction,
        blockers: new Map(Array.from(blockers.keys(), (key) => [key, IDLE_BLOCKER])),
        ...changes,
      },
      trip,
    )
  }

  /** For a page that has nothing to load, and so is as fresh as it can be. */
  function settle(): Partial<RouterState> {
    loadedVersion = controls.version()
    return { ...fetchers.finish([], loadedVersion), revalidation: 'idle' }
  }

  function redirect(
    { request, location, matches, trip }: Visit,
    answer: Answer,
    by?: Refetch,
  ): undefined {
    const to = destinationOf(site, answer, by?.path ?? location, by?.matches ?? matches)
    isLeaving = typeof to === 'string'
    follow(site, answer, to, trip, request.redirect)
  }

  /** Runs the loaders that are due, and gives what they have answered. `land` shows it. */
  function load(
    visit: Visit,
    cause: Cause,
    land: (changes: Partial<RouterState>) => void,
  ): Loading {
    const { request, location, matches, context } = visit
    const { state } = store
    const { submission, answer } = cause
    const version = controls.version()
    const isOutdated = version > loadedVersion
    const comparison = {
      currentUrl: urlOf(site, state.location),
      currentParams: state.matches[0]!.params,
      nextUrl: urlOf(site, location),
      nextParams: matches[0]!.params,
      ...submission,
      actionResult: answer?.value,
      actionStatus: answer?.status,
    }
    const isFirst = request.isForPageLoad && !request.isRefresh
    const chosen = isFirst
      ? downToError(matches, state.errors).filter((match) => needsHydration(match, state))
      : chooseLoaders(state, matches, comparison, cause, isOutdated)
    const refetches = isFirst ? [] : fetchers.choose(matches, comparison, cause, isOutdated)
    const own = request.isRefresh ? undefined : answer
    const actionData = own?.type === 'data' && { actionData: { [own.id]: own.value } }

    const landing =
      (answers?: Answer[]): Landing =>
      () => {
        const failures = refetches.flatMap(({ entry, answer: got }) =>
          got?.type === 'error' ? { ...got, id: boundaryOf(matches, entry.routeId) } : [],
        )
        const failed = own?.type === 'error' ? own : undefined
        const { loaderData, errors } = mergeAnswers(
          store.state.loaderData,
          matches,
          answers ?? [],
          failed,
        )
        // Beside data from after the action, its own route's would be old.
        if (failed && answers?.every(({ type }) => type !== 'error')) delete loaderData[failed.id]
        const all = {
          ...(isFirst && state.errors),
          ...Object.fromEntries(failures.map(({ id, value }) => [id, value])),
          ...errors,
        }
        loadedVersion = version
        isRefreshOwed = false
        land({
          ...fetchers.finish(refetches, version),
          ...actionData,

          ...(version === controls.version() && { revalidation: 'idle' }),
          matches,
          loaderData,
          errors: Object.keys(all).length ? all : null,
        })
      }
    if (!chosen.length && !refetches.length && !matches.some(hasMiddleware)) return landing()

    const isSeen = !isFirst && !request.isRefresh
    if (isSeen || refetches.length) {
      const navigation = isSeen && { navigation: navigationOf('loading', visit) }
      store.update(
        { ...fetchers.begin(refetches, version), ...navigation, ...actionData },
        { flushSync: visit.trip.flushSync },
      )
    }
    const { signal } = request
    const calling = { handler: 'loader', context } as const
    const refetch = async (one: Refetch): Promise<unknown> => {
      const call = {
        ...calling,
        matches: one.matches,
        request: requestFor(urlOf(site, one.path), signal),
      }
      return (one.answer = await callRoute(call, addressee(one.matches, one.path)))
    }
    const calls = callRoutes({
      ...calling,
      matches,
      chosen,
      request: requestFor(comparison.nextUrl, signal),
    })
    return Promise.all([calls, ...refetches.map(refetch)]).then(([answers]) => {
      if (signal.aborted) return undefined
      const redirected = answers.findLast(({ type }) => type === 'redirect')
      const by = redirected
        ? undefined
        : refetches.findLast((one) => one.answer!.type === 'redirect')
      return redirected || by ? redirect(visit, redirected ?? by!.answer!, by) : landing(answers)
    })
  }

  /** Runs the action. Gives nothing if that has redirected, or the navigation has been overtaken. */
  async function act(visit: Visit): Promise<Answer | undefined> {
    const { request, location, matches, trip, context } = visit
    store.update({ navigation: navigationOf('submitting', visit) }, { flushSync: trip.flushSync })
    // Even one that is overtaken may have changed something.
    controls.outdate(true)
    const call = { matches, handler: 'action', context } as const
    const sent = requestFor(urlOf(site, location), request.signal, trip.submission)
    const answer = await callRoute({ ...call, request: sent }, addressee(matches, location))
    if (request.signal.aborted) return undefined
    controls.outdate(true)
    if (answer.type === 'redirect') {
      const to = destinationOf(site, answer, location, matches) as Location
      const here = store.state.location
      const isHere = to.pathname === here.pathname && to.search === here.search && !to.hash
      return redirect({ ...visit, trip: { ...trip, replace: trip.replace ?? isHere } }, answer)
    }
    // Back is to return to the form.
    if (answer.type === 'error' && !trip.replace)
      Object.assign(request.navigation, { type: 'push', delta: 1 })
    return answer
  }

  return {
    visit(request) {
      const { state } = store
      const location = session.locationOf(request)
      const trip = trips.get(request.navigation) ?? {}
      const land = (changes: Partial<RouterState>): void => arrive(location, request, changes)
      isLeaving = false
      if (request.isForPageLoad && state.initialized) return undefined
      const matches = site.match(location)
      if (!matches) return () => land({ ...settle(), ...missing(site, location) })

      const visit = { request, location, matches, trip, context: site.createContext() }
      const { submission, defaultShouldRevalidate, error } = trip
      const cause = { submission, defaultShouldRevalidate }
      if (error)
        return load(
          visit,
          { answer: { id: matches.at(-1)!.route.id, type: 'error', value: error } },
          land,
        )
      if (isMutation(submission) && !trip.isSpent) {
        return act(visit).then((answer) => {
          if (answer?.type !== 'error' || answer.status !== 404)
            return answer && load(visit, { ...cause, answer }, land)
          // A page that is not there has nothing to load.
          return () =>
            land({
              ...settle(),
              matches,
              ...mergeAnswers(store.state.loaderData, matches, [], answer),
            })
        })
      }
      const isSamePage =
        location.pathname === state.location.pathname && location.search === state.location.search
      const isSettled = state.initialized && controls.version() === loadedVersion
      return isSamePage && location.hash && isSettled ? () => land({}) : load(visit, cause, land)
    },

    refresh(request) {
      const { location, navigation, matches } = store.state
      if (controls.version() === loadedVersion) return undefined
      // A navigation is about to replace this page, and is followed by a refresh if it needs one.
      isRefreshOwed = navigation.state !== 'idle'
      if (isRefreshOwed) return undefined
      const cause = fetchers.cause()
      if (!cause && !site.match(location)) return () => store.update(settle())
      const trip = { submission: cause?.submission, isFetchers: true }
      const visit = { request, location, matches, trip, context: site.createContext() }
      return load(visit, cause ?? {}, (changes) =>
        store.update({ ...(!cause && { actionData: null }), ...changes }),
      )
    },

    show(location, request) {
      const matches = site.match(location)
      arrive(location, request, matches ? {} : missing(site, location))
    },

    rest() {
      const isIdle = store.state.navigation.state === 'idle'
      if (isLeaving || (isIdle && !isRefreshOwed)) return
      isRefreshOwed = false
      if (!isIdle) store.update({ navigation: IDLE_NAVIGATION })
      // What was left to that navigation is due now.
      if (controls.version() > loadedVersion) void session.app.refresh()
      else store.update(fetchers.finish([], loadedVersion))
    },
  }
}
