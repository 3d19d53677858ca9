import type { App, RouteRequest } from '@miles-router/engine'
import { controlsOf, createBareApp, createKey } from '@miles-router/engine/bindings'
import { createAppAdapter } from '../history/app-adapter.js'
import {
  browserLocations,
  hashLocations,
  type LocationHistory,
  memoryLocations,
  type MemoryOptions,
} from '../history/histories.js'
import { spellingOf } from '../history/navigator.js'
import { addAllMembers, addFullPatterns } from '../miles-features.js'
import { RouterContextProvider } from '../model/context.js'
import type {
  Blocker,
  BlockerFunction,
  DataRouteMatch,
  DataRouteObject,
  Fetcher,
  Future,
  Location,
  Navigator,
  PatchRoutesOnNavigationFunction,
  RouteObject,
  RouterNavigateOptions,
  RouterState,
  To,
} from '../model/types.js'
import { unsupported } from '../unsupported.js'
import { createBlockers } from './blockers.js'
import { hasMiddleware } from './call.js'
import type { RouterParts, Version6 } from './parts.js'
import { createFetcherStore } from './fetcher-store.js'
import { createFetchers } from './fetchers.js'
import { hydrationDataOn, type HydrationState } from './hydration.js'
import { createLoads } from './loads.js'
import { errorPage } from './navigations.js'
import { createReloads } from './reloads.js'
import { downToError, needsHydration } from './revalidation.js'
import { createRouteTree, type RouteTree } from './route-tree.js'
import { rootMatches } from './routes.js'
import { createStore, idleState, type RouterSubscriber } from './store.js'
import { pathFor, readSubmission } from './targets.js'

/** The options of every data router. */
export interface RouterOptions {
  basename?: string | undefined
  hydrationData?: HydrationState | undefined
  /** Makes the `context` of each navigation and fetch. */
  getContext?: (() => RouterContextProvider) | undefined
  /** Adds routes when a navigation or a fetcher may need them. */
  patchRoutesOnNavigation?: PatchRoutesOnNavigationFunction | undefined
  /** Flags of earlier versions, whose behaviour is now the only one. */
  future?: Record<string, unknown> | undefined
}

/** The options of a router on a window's history. */
export interface DOMRouterOpts extends RouterOptions {
  window?: Window | undefined
}

/** The options of a router in memory. */
export interface MemoryRouterOpts extends RouterOptions, MemoryOptions {}

/** A router with loaders and actions. */
export interface DataRouter {
  /** The app of Miles that it runs on. */
  readonly app: App
  readonly basename: string
  readonly future: Future
  readonly routes: DataRouteObject[]
  readonly state: RouterState
  readonly window: Window | undefined
  /** Goes somewhere, or moves by a number of entries. Resolves when that has ended, or is blocked. */
  navigate(to: To | number | null, options?: RouterNavigateOptions): Promise<void>
  /** Runs the loaders of the page again. */
  revalidate(): Promise<void>
  /** Hears each change of the state, and returns the listener's remover. */
  subscribe(subscriber: RouterSubscriber): () => void
  /** Stops the router. */
  dispose(): void
  createHref: Navigator['createHref']
  createURL: NonNullable<Navigator['createURL']>
  encodeLocation: NonNullable<Navigator['encodeLocation']>
  fetch(key: string, routeId: string, to: To | null, options?: RouterNavigateOptions): Promise<void>
  getFetcher(key: string): Fetcher
  deleteFetcher(key: string): void
  resetFetcher(key: string, options?: { reason?: unknown }): void
  getBlocker(key: string, ask: BlockerFunction): Blocker
  deleteBlocker(key: string): void
  /** Adds routes to the route with this id, or with `null` to the top. */
  patchRoutes(routeId: string | null, children: RouteObject[]): void
  /** Does nothing, as a router starts when it is made. */
  initialize(): DataRouter
}

const INSTEAD: Record<string, string> = {
  dataStrategy: 'middleware',
  instrumentations: "middleware, or the events of the router's app",
}

export function checkOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const instead = value && INSTEAD[name.replace('unstable_', '')]
    if (instead) throw new TypeError(`Miles has no "${name}" option. Use ${instead}.`)
  }
}

/** The members of React Router's router that are left out, with what to use in their place. */
const LEFT_OUT = {
  enableScrollRestoration: '<ScrollRestoration>',
  match: 'matchRoutes(router.routes, location)',
  _internalSetRoutes: 'router.patchRoutes(), or a new router',
  _internalSetStateDoNotUseOrYouWillBreakYourApp: 'hydrationData',
}

function firstState(
  tree: RouteTree,
  location: Location,
  hydrationData: HydrationState | undefined,
  future: Future,
): RouterState {
  const state = {
    ...idleState(location, hydrationData),
    restoreScrollPosition: hydrationData ? (false as const) : null,
  }
  const matches = tree.match(location)
  if (tree.mayImprove(matches) && !(matches && hydrationData)) {
    const start = tree.match(location, true) ?? rootMatches(tree.routes)
    return { ...state, matches: start, initialized: false }
  }
  if (!matches) return { ...state, ...errorPage(tree, location, {}) }
  const isDue = (match: DataRouteMatch): unknown =>
    hydrationData && future.v7_partialHydration === false
      ? match.route.lazy
      : needsHydration(match, state) || (!hydrationData && hasMiddleware(match))
  return { ...state, matches, initialized: !downToError(matches, state.errors).some(isDue) }
}

export function createRouter(
  routes: RouteObject[],
  history: LocationHistory,
  options: RouterOptions,
  { future, deferrals }: Version6 = { future: {} },
): DataRouter {
  checkOptions(options)
  const basename = (options.basename || '/').replace(/^\/?/, '/')
  const tree = createRouteTree(routes, basename, options.patchRoutesOnNavigation)
  const hydrationData = options.hydrationData ?? (history.window && hydrationDataOn(history.window))
  const first = firstState(tree, history.location(), hydrationData, future)
  const store = createStore(first, future.v7_fetcherPersist === false)
  const adapter = createAppAdapter(createBareApp, history, basename)
  const controls = controlsOf(adapter.app)
  const { app } = controls
  addAllMembers(app)
  addFullPatterns(app)
  const parts: RouterParts = {
    app,
    adapter,
    controls,
    history,
    basename,
    store,
    tree,
    future,
    deferrals,
    createContext: options.getContext ?? (() => new RouterContextProvider()),
  }
  const fetcherStore = createFetcherStore(parts)
  const loads = createLoads(parts, fetcherStore)
  const reloads = createReloads(parts, loads, fetcherStore)
  const { navigations } = reloads
  const fetchers = createFetchers(parts, fetcherStore, loads, reloads)
  const blockers = createBlockers(parts, navigations.isOwn)

  const load = (request: RouteRequest): unknown => {
    if (request.isRefresh) return reloads.refresh()
    return request.isLoad ? fetchers.perform(request) : undefined
  }
  // The routes are matched at this edge, so the engine has one that takes every path.
  controls.takeAll('get', { load, meta: { cache: false } })
  for (const method of ['post', 'put', 'patch', 'delete']) {
    controls.takeAll(method, { handlers: [fetchers.perform] })
  }
  // Not as the route's loader, whose data a prefetch could keep for a later navigation.
  app.bind(
    'load',
    (request) => request.method === 'get' && !request.isPrefetch && navigations.load(request),
  )
  app.bind('commit', navigations.commit)
  app.bind('move', (request) => navigations.show(adapter.locationOf(request), request))
  const stopOutside = adapter.onOutside(navigations.show)
  app.bind('stop', () => {
    stopOutside()
    loads.active.forEach(loads.abort)
  })
  app.start()

  async function navigate(to: To | number | null, more: RouterNavigateOptions = {}): Promise<void> {
    if (typeof to === 'number') {
      const blocked = blockers.whenBlocked()
      if (to) app.go(to)
      else if (history.window) history.go(0)
      else controls.reload()
      return Promise.race([blocked, app.settled()])
    }
    const { path, submission, error } = readSubmission(
      pathFor(store.state, parts, to, more),
      more,
      future,
    )
    const details = { ...more, submission, error }
    // An entry that only differs by its fragment has to be a page of its own, or Back would pass the blocker by.
    const go = (): unknown => navigations.go(path, details, app.navigate, blockers.isOn())
    const location = { ...history.encode(path), state: more.state ?? null, key: createKey() }
    const action = navigations.replaces(details) ? 'REPLACE' : 'PUSH'
    if (!blockers.holds(location, action, (stays) => stays || go())) await go()
  }

  const router: DataRouter = {
    ...Object.fromEntries(
      Object.entries(LEFT_OUT).map(([name, instead]) => [
        name,
        unsupported(`router.${name}()`, instead),
      ]),
    ),
    ...spellingOf(history),
    app: app as App,
    basename,
    future,
    window: history.window,
    get routes() {
      return tree.routes
    },
    get state() {
      return store.state
    },
    navigate,
    revalidate: reloads.revalidate,
    subscribe: store.subscribe,
    initialize: () => router,
    dispose: app.stop,
    fetch: fetchers.fetch,
    getFetcher: fetchers.retain,
    deleteFetcher: fetchers.release,
    resetFetcher: fetchers.reset,
    getBlocker: blockers.set,
    deleteBlocker: blockers.delete,
    patchRoutes(routeId, children) {
      tree.patch(routeId, children)
      store.update({})
    },
  }
  return router
}

/** Makes and starts a router on the address bar's path. */
export function createBrowserRouter(
  routes: RouteObject[],
  options: DOMRouterOpts = {},
): DataRouter {
  return createRouter(routes, browserLocations(options.window), options)
}

/** Makes and starts a router on the address bar's fragment. */
export function createHashRouter(routes: RouteObject[], options: DOMRouterOpts = {}): DataRouter {
  return createRouter(routes, hashLocations(options.window), options)
}

/** Makes and starts a router that keeps its entries in memory. */
export function createMemoryRouter(
  routes: RouteObject[],
  options: MemoryRouterOpts = {},
): DataRouter {
  return createRouter(routes, memoryLocations(options), options)
}
