import type { App, RouteRequest } from '@miles-router/engine'
import { RouterContextProvider } from '../model/context.js'
import { rankRoutes } from '../model/match-routes.js'
import { stripBasename } from '../model/paths.js'
import type {
  Blocker,
  BlockerFunction,
  DataRouteObject,
  Fetcher,
  Navigator,
  RouteObject,
  RouterNavigateOptions,
  RouterState,
  To,
} from '../model/types.js'
import {
  browserEntries,
  type Entries,
  hashEntries,
  memoryEntries,
  type MemoryOptions,
} from '../session/histories.js'
import { ANY_PATH, createSession } from '../session/session.js'
import { createBlockers } from './blockers.js'
import { hasMiddleware } from './call.js'
import { createFetchers } from './fetchers.js'
import { createPages, type Landing, missing } from './pages.js'
import { downToError, needsHydration } from './revalidation.js'
import { toDataRoutes } from './routes.js'
import { type HydrationState, servedData } from './served.js'
import type { Site } from './site.js'
import { createStore, IDLE_NAVIGATION, type RouterSubscriber, type Store } from './store.js'
import { isMutation, orderFor, pathFor } from './targets.js'

/** The options of every data router. */
export interface RouterOptions {
  basename?: string | undefined
  hydrationData?: HydrationState | undefined
  /** Makes the `context` of each navigation and fetch. */
  getContext?: (() => RouterContextProvider) | undefined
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
  encodeLocation: NonNullable<Navigator['encodeLocation']>
  fetch(key: string, routeId: string, to: To | null, options?: RouterNavigateOptions): Promise<void>
  getFetcher(key: string): Fetcher
  deleteFetcher(key: string): void
  resetFetcher(key: string, options?: { reason?: unknown }): void
  getBlocker(key: string, ask: BlockerFunction): Blocker
  deleteBlocker(key: string): void
}

const INSTEAD: Record<string, string> = {
  dataStrategy: 'middleware',
  patchRoutesOnNavigation: 'lazy, or a Miles route whose lazy module gives routes',
  instrumentations: "middleware, or the events of the router's app",
}

function checkOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const instead = value && INSTEAD[name.replace('unstable_', '')]
    if (instead) throw new TypeError(`Miles has no "${name}" option. Use ${instead}.`)
  }
}

function firstState(site: Site, hydrationData: HydrationState | undefined): RouterState {
  const location = site.session.entries.location()
  const matches = site.match(location)
  const given = {
    loaderData: hydrationData?.loaderData ?? {},
    errors: hydrationData?.errors ?? null,
  }
  const isDue = (match: RouterState['matches'][0]): boolean =>
    needsHydration(match, given) || (!hydrationData && hasMiddleware(match))
  return {
    historyAction: 'POP',
    location,
    ...(matches ? { matches, ...given } : missing(site, location)),
    initialized: !matches || !downToError(matches, given.errors).some(isDue),
    navigation: IDLE_NAVIGATION,
    restoreScrollPosition: hydrationData ? false : null,
    preventScrollReset: false,
    revalidation: 'idle',
    actionData: hydrationData?.actionData ?? null,
    fetchers: new Map(),
    fetcherData: new Map(),
    blockers: new Map(),
  }
}

function createRouter(given: RouteObject[], entries: Entries, options: RouterOptions): DataRouter {
  checkOptions(options)
  if (!given.length) throw new Error('A router needs at least one route')
  const basename = (options.basename || '/').replace(/^\/?/, '/')
  const session = createSession(entries, basename)
  const { app, controls, navigator } = session
  const routes = toDataRoutes(given)
  const match = rankRoutes(routes)
  const parts: Omit<Site, 'store'> = {
    session,
    routes,
    trips: new WeakMap(),
    match({ pathname }) {
      const own = stripBasename(pathname, basename)
      return own === null ? null : match(own)
    },
    createContext: options.getContext ?? (() => new RouterContextProvider()),
  }
  const store: Store = createStore(firstState(parts as Site, options.hydrationData))
  const site = { ...parts, store }
  const fetchers = createFetchers(site)
  const pages = createPages(site, fetchers)
  const blockers = createBlockers(site)

  /** What a navigation or a refresh has loaded, until the engine commits it. */
  const landings = new WeakMap<object, Landing | undefined>()
  function prepare({ navigation }: RouteRequest, loading: ReturnType<typeof pages.visit>): unknown {
    const keep = (landing: Landing | undefined): void => void landings.set(navigation, landing)
    return loading instanceof Promise ? loading.then(keep) : keep(loading)
  }
  function land({ navigation }: RouteRequest): void {
    const landing = landings.get(navigation)
    landings.delete(navigation)
    landing?.()
  }

  const load = (request: RouteRequest): unknown => {
    if (request.isRefresh) return prepare(request, pages.refresh(request))
    return request.isLoad ? fetchers.perform(request) : undefined
  }
  app.get(ANY_PATH, { last: true, load, meta: { cache: false } })
  for (const method of ['post', 'put', 'patch', 'delete']) {
    app.route(method, ANY_PATH, { last: true }, fetchers.perform)
  }
  // Not as the route's loader, whose data a prefetch could keep for a later navigation.
  app.bind(
    'load',
    (request) =>
      request.method === 'get' && !request.isPrefetch && prepare(request, pages.visit(request)),
  )
  app.bind('commit', land).bind('update', land)
  app.bind('move', (request) => pages.show(session.locationOf(request), request))
  controls.onIdle(pages.rest)
  app.bind('stop', session.onOutside(pages.show))
  app.start()

  async function navigate(to: To | number | null, more: RouterNavigateOptions = {}): Promise<void> {
    const blocked = blockers.whenBlocked()
    if (typeof to === 'number') {
      navigator.go(to)
      return Promise.race([blocked, app.settled()])
    }
    const { location } = store.state
    const { path, submission, error } = orderFor(pathFor(store.state, basename, to, more), more)
    const isRepeat =
      isMutation(submission) && submission.formAction === location.pathname + location.search
    const how = {
      replace: more.replace ?? isRepeat,
      state: more.state,
      rerun: !!submission || blockers.isOn(),
    }
    const trip = { ...more, submission, error }
    await Promise.race([
      blocked,
      session.go(path, how, app.navigate, ({ navigation }) => site.trips.set(navigation, trip)),
    ])
  }

  function revalidate(): Promise<void> {
    store.update({ revalidation: 'loading' })
    return new Promise((resolve) => {
      const stop = store.subscribe(({ revalidation }) => {
        if (revalidation === 'loading') return
        stop()
        resolve()
      })
      void app.refresh()
    })
  }

  return {
    app,
    basename,
    routes,
    window: entries.window,
    get state() {
      return store.state
    },
    navigate,
    revalidate,
    subscribe: store.subscribe,
    dispose: app.stop,
    createHref: navigator.createHref,
    encodeLocation: entries.encode,
    fetch: fetchers.fetch,
    getFetcher: fetchers.retain,
    deleteFetcher: fetchers.release,
    resetFetcher: fetchers.reset,
    getBlocker: blockers.set,
    deleteBlocker: blockers.delete,
  }
}

/** Makes and starts a router on the address bar's path. */
export function createBrowserRouter(
  routes: RouteObject[],
  options: DOMRouterOpts = {},
): DataRouter {
  return createRouter(routes, browserEntries(options.window), {
    ...options,
    hydrationData: options.hydrationData ?? servedData(options.window),
  })
}

/** Makes and starts a router on the address bar's fragment. */
export function createHashRouter(routes: RouteObject[], options: DOMRouterOpts = {}): DataRouter {
  return createRouter(routes, hashEntries(options.window), {
    ...options,
    hydrationData: options.hydrationData ?? servedData(options.window),
  })
}

/** Makes and starts a router that keeps its entries in memory. */
export function createMemoryRouter(
  routes: RouteObject[],
  options: MemoryRouterOpts = {},
): DataRouter {
  return createRouter(routes, memoryEntries(options), options)
}
