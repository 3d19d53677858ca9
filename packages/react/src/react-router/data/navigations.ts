// What happens within a navigation of the engine: the action, the loaders, and the commit.
import type { RouteRequest } from '@miles-router/engine'
import { actionOf } from '../history/app-adapter.js'
import type { Location, Navigation, Path, RouterState } from '../model/types.js'
import { callRoute, type Result } from './call.js'
import { isRefused, type NavigationDetails, notFound, type RouterParts, urlOf } from './parts.js'
import type { Load, Loads } from './loads.js'
import { detailsAfter, readRedirect, type Redirect } from './redirects.js'
import { type LoadReason, mergeResults } from './revalidation.js'
import type { Discovery, RouteTree } from './route-tree.js'
import { rootMatches } from './routes.js'
import { IDLE_BLOCKER, IDLE_NAVIGATION } from './store.js'
import { isMutation, requestFor, targetMatch } from './targets.js'

/** A navigation, from its action or its loaders until its commit. */
export interface PendingNavigation {
  readonly request: RouteRequest
  readonly location: Location
  readonly details: NavigationDetails
  readonly context: unknown
  discovery?: Discovery
  action?: Result
  /** Its own load. A revalidation puts another in its place. */
  load?: Load
  /** Lets the engine commit, with a load that has finished: its own, or a newer one for its page. */
  resolve?(load: Load): void
  loaded?: Load
  /** Gives the state that its commit brings. */
  changes?(): Partial<RouterState>
}

type Start = RouteRequest['redirect']

/** Owns the navigation that is under way. */
export interface Navigations {
  pending(): PendingNavigation | undefined
  /** Another document is loading, so the state stays as it is. */
  isLeaving: boolean
  /** Whether the router has started this navigation, and not one of Miles's own components. */
  isOwn(request: RouteRequest): boolean
  /** Whether it takes the place of the current entry, as a form that posts to its own URL does. */
  replaces(details: NavigationDetails): boolean
  /** Navigates with `start`, which is the engine's `navigate` or a request's `redirect`. */
  go<Outcome>(
    path: Path,
    details: NavigationDetails,
    start: (...args: Parameters<Start>) => Outcome,
    rerun?: boolean,
  ): Outcome
  follow(redirect: Redirect, details: NavigationDetails, start: Start): void
  /** Loads the page of a request whose filters have passed. */
  load(request: RouteRequest): unknown
  commit(request: RouteRequest): void
  /** Shows a location whose routes have nothing to load, or that has none. */
  show(location: Location, request?: RouteRequest): void
}

/** What a navigation tells the owner of revalidations. */
export interface NavigationEvents {
  /** It is about to run its action, or else its loaders. */
  onStart(isAction: boolean): void
  /** Its action may have changed the data. */
  onMutation(): void
  /** It commits, with this load if it has had any. Gives what else changes. */
  onCommit(load: Load | undefined): Partial<RouterState>
}

/** The page for an error that no route's loader threw: by default, that nothing matches. */
export function errorPage(
  tree: RouteTree,
  location: Location,
  loaderData: RouterState['loaderData'],
  { matches: found, failure }: Discovery = { matches: null },
): Pick<RouterState, 'matches' | 'loaderData' | 'errors'> {
  const matches = found?.[0] ? found : rootMatches(tree.routes)
  const value = failure ? failure.error : notFound(location)
  const failed: Result = { id: matches.at(-1)!.route.id, type: 'error', value }
  return { matches, ...mergeResults(loaderData, matches, [], failed) }
}

export function createNavigations(
  parts: RouterParts,
  loads: Loads,
  events: NavigationEvents,
): Navigations {
  const { adapter, controls, store, tree } = parts
  const detailsOf = new WeakMap<object, NavigationDetails>()
  let pending: PendingNavigation | undefined

  const stateOf = (
    state: 'loading' | 'submitting',
    { location, details }: PendingNavigation,
  ): Navigation => ({
    ...IDLE_NAVIGATION,
    ...(!details.isFetchers && details.submission),
    state,
    location,
  })

  const actionDataOf = ({ action }: PendingNavigation): Partial<RouterState> | false =>
    action?.type === 'data' && { actionData: { [action.id]: action.value } }

  function begin(request: RouteRequest): PendingNavigation {
    if (pending?.request.navigation === request.navigation) return pending
    const navigation: PendingNavigation = {
      request,
      location: adapter.locationOf(request),
      details: detailsOf.get(request.navigation) ?? {},
      context: parts.createContext(),
    }
    navigations.isLeaving = false
    // A load that has been shown is not aborted, as its data may still be streaming.
    request.signal.addEventListener('abort', () => loads.abort(navigation.load))
    return (pending = navigation)
  }

  function arrive(
    location: Location,
    request?: RouteRequest,
    changes?: Partial<RouterState>,
  ): void {
    const details = (request && detailsOf.get(request.navigation)) ?? {}
    const isAction = isMutation(details.submission) && !details.isFetchers && !details.isRedirect
    const { blockers, initialized } = store.state
    store.update(
      {
        historyAction: request ? actionOf(request.navigation) : 'POP',
        location,
        initialized: true,
        navigation: IDLE_NAVIGATION,
        actionData: null,
        restoreScrollPosition: isAction && initialized ? false : null,
        preventScrollReset: !!details.preventScrollReset || isAction,
        blockers: new Map(Array.from(blockers.keys(), (key) => [key, IDLE_BLOCKER])),
        ...changes,
      },
      details,
    )
  }

  async function act(request: RouteRequest): Promise<void> {
    const navigation = begin(request)
    const { location, details, context } = navigation
    // The request's own signal ends with its page, and the action's data may outlive that.
    const controller = new AbortController()
    const { signal } = controller
    request.signal.addEventListener('abort', () => navigation.action || controller.abort())
    const finding = tree.discover(location, signal)
    if (!(finding instanceof Promise || finding.matches)) return
    events.onStart(true)
    store.update(
      { navigation: stateOf('submitting', navigation) },
      { flushSync: details.flushSync },
    )
    const { matches, failure } = (navigation.discovery =
      finding instanceof Promise ? await finding : finding)
    if (!matches || failure || signal.aborted) return

    // Even one that is overtaken may have changed something.
    events.onMutation()
    const sent = requestFor(urlOf(parts, location), signal, details.submission)
    const call = { matches, handler: 'action', context, request: sent } as const
    const action = await callRoute(call, targetMatch(matches, location))
    if (signal.aborted) return
    events.onMutation()
    navigation.action = action
    if (action.type === 'redirect') {
      const redirect = readRedirect(parts, action, { location, matches })
      const { pathname, search, hash } = redirect.to as Path
      const here = store.state.location
      const isHere = pathname === here.pathname && search === here.search && !hash
      const replace = details.replace ?? isHere
      navigations.follow(redirect, { ...details, replace }, request.redirect)
    } else if (action.type === 'error' && !details.replace) {
      // Back is to return to the form.
      Object.assign(request.navigation, { type: 'push', delta: 1 })
    }
  }

  function loadPage(navigation: PendingNavigation, discovery: Discovery): unknown {
    const { request, location, details, context } = navigation
    const { matches, failure } = discovery
    const { submission, defaultShouldRevalidate, error } = details
    if (request.signal.aborted) return undefined
    if (!matches || failure) {
      navigation.changes = () => errorPage(tree, location, store.state.loaderData, discovery)
      return undefined
    }
    if (error) navigation.action = { id: matches.at(-1)!.route.id, type: 'error', value: error }
    const { action } = navigation
    const isFirst = request.isForPageLoad
    const reason: LoadReason = error
      ? { action }
      : { submission, action, defaultShouldRevalidate, hasFailed: isRefused(parts, action?.status) }
    const isSeen = !isFirst || parts.future.v7_partialHydration === false
    const load = loads.start(
      { location, matches, context, isFirst },
      reason,
      isSeen
        ? { navigation: stateOf('loading', navigation), ...actionDataOf(navigation) }
        : undefined,
      { flushSync: details.flushSync },
    )
    const commitWith = (loaded: Load): void => {
      navigation.loaded = loaded
      navigation.changes = () => ({
        ...loads.finish(loaded, matches, action?.type === 'error' ? action : undefined),
        ...actionDataOf(navigation),
        matches,
      })
    }
    navigation.load = load
    // A subscriber may have navigated on hearing of this load.
    if (request.signal.aborted) return loads.abort(load)
    if (!load.loading) return commitWith(load)
    return new Promise<void>((resolve, reject) => {
      navigation.resolve = (loaded) => resolve(commitWith(loaded))
      void load.loading!.then((redirect) => {
        if (!loads.active.has(load)) return
        if (!redirect) return resolve(navigation.loaded ? undefined : commitWith(load))
        loads.active.delete(load)
        navigations.follow(redirect, details, request.redirect)
      }, reject)
    })
  }

  const navigations: Navigations = {
    isLeaving: false,
    pending: () => (pending?.request.signal.aborted ? undefined : pending),
    isOwn: ({ navigation }) => detailsOf.has(navigation),

    replaces({ replace, submission }) {
      const { pathname, search } = store.state.location
      return replace ?? (isMutation(submission) && submission.formAction === pathname + search)
    },

    go(path, details, start, rerun) {
      const { submission, error, state, isRedirect, hasActed } = details
      const prepare = ({ navigation }: RouteRequest): void => {
        // A redirect's `replace` is not handed on to the next redirect.
        detailsOf.set(navigation, isRedirect ? { ...details, replace: undefined } : details)
        if (!isMutation(submission) || hasActed || error) return
        controls.mutateFirst(navigation, {
          method: submission.formMethod.toLowerCase(),
          formData: submission.formData ?? new FormData(),
          run: act,
        })
      }
      const replace = navigations.replaces(details)
      const options = {
        replace,
        state,
        prepare,
        force: isRedirect,
        rerun: !!submission || rerun || loads.isOutdated(),
      }
      return adapter.go(path, options, start)
    },

    follow(redirect, details, start) {
      const next = detailsAfter(parts, redirect, details)
      const { to } = redirect
      navigations.isLeaving = typeof to === 'string'
      if (typeof to === 'string') start(to, { document: true, replace: next.replace })
      else navigations.go(to, next, start)
    },

    load(request) {
      const { state } = store
      if (request.isForPageLoad && state.initialized) return undefined
      const navigation = begin(request)
      const { location, details } = navigation
      events.onStart(false)
      const isSamePage =
        location.pathname === state.location.pathname && location.search === state.location.search
      const isNewFragment = isSamePage && location.hash && !isMutation(details.submission)
      if (isNewFragment && state.initialized && !loads.isOutdated()) {
        navigation.changes = () => ({})
        return undefined
      }
      const finding = navigation.discovery ?? tree.discover(location, request.signal)
      if (!(finding instanceof Promise)) return loadPage(navigation, finding)
      if (!request.isForPageLoad) store.update({ navigation: stateOf('loading', navigation) })
      return finding.then((discovery) => loadPage(navigation, discovery))
    },

    commit(request) {
      if (pending?.request.navigation !== request.navigation) return
      const { location, changes, loaded } = pending
      pending = undefined
      arrive(location, request, { ...changes?.(), ...events.onCommit(loaded) })
    },

    show(location, request) {
      const isLost = !tree.match(location)
      arrive(location, request, isLost ? errorPage(tree, location, store.state.loaderData) : {})
    },
  }
  return navigations
}
