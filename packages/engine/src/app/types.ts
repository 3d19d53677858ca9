import type { Blocker } from '../navigation/blockers.js'
import type { NavigateOptions, RouteRequest } from '../navigation/request.js'
import type { Outcome } from '../navigation/run.js'
import type { Match, Snapshot } from '../navigation/store.js'
import type { BuildParams } from '../patterns/types.js'
import type { Filter } from '../routing/registry.js'
import type {
  FilterFunction,
  Found,
  Handler,
  KnownParams,
  Load,
  Loaded,
  Route,
  RouteOptions,
} from '../routing/route.js'
import type { Settings } from './settings.js'

type Under<Prefix extends string, Path> = Path extends string ? `${Prefix}/${Path}` : Path
type ParamsUnder<Prefix extends string, Path> = KnownParams<Under<Prefix, Path>>

/** Declares a route of one method, and returns it. */
export interface DeclareRoute<Prefix extends string = ''> {
  <const Path extends string | RegExp>(
    path: Path,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>>>[]
  ): Route
  <
    const Path extends string | RegExp,
    Source extends Load<RouteRequest<ParamsUnder<Prefix, Path>>>,
  >(
    path: Path,
    options: RouteOptions<ParamsUnder<Prefix, Path>, Source, NoInfer<Loaded<Source>>>,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>, Loaded<Source>>>[]
  ): Route
}

/** Declares a filter, for every method, and returns it. */
export interface DeclareFilter<Prefix extends string = ''> {
  (filter: FilterFunction<RouteRequest<ParamsUnder<Prefix, ''>>>): Filter
  <const Path extends string | RegExp>(
    path: Path,
    filter: FilterFunction<RouteRequest<ParamsUnder<Prefix, Path>>>,
  ): Filter
}

/** Declares the routes of a scope. It gets the app, typed with the scope's params. */
export type ScopeBody<Prefix extends string> = (this: App<Prefix>, app: App<Prefix>) => void

/** The methods that declare routes, scopes and filters. */
export interface Declarer<Prefix extends string = ''> {
  /** Declares a page. */
  get: DeclareRoute<Prefix>
  /** Declares a POST mutation. */
  post: DeclareRoute<Prefix>
  /** Declares a PUT mutation. */
  put: DeclareRoute<Prefix>
  /** Declares a PATCH mutation. */
  patch: DeclareRoute<Prefix>
  /** Declares a DELETE mutation. */
  del: DeclareRoute<Prefix>
  /** Declares a state route, which `trans` opens over the page. */
  state: DeclareRoute<Prefix>
  /** Gives the function that declares routes of a method. */
  route(method: string): DeclareRoute<Prefix>
  /** Declares a route of any method. */
  route<const Path extends string | RegExp>(
    method: string,
    path: Path,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>>>[]
  ): Route
  /** Declares a route of any method, with options. */
  route<
    const Path extends string | RegExp,
    Source extends Load<RouteRequest<ParamsUnder<Prefix, Path>>>,
  >(
    method: string,
    path: Path,
    options: RouteOptions<ParamsUnder<Prefix, Path>, Source, NoInfer<Loaded<Source>>>,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>, Loaded<Source>>>[]
  ): Route
  /** Puts a prefix on what `body` declares or, with no body, on all that follows. */
  scope<const Path extends string>(path: Path, body?: ScopeBody<`${Prefix}/${Path}`>): void
  /** Declares a layout: a scope whose `load` and `view` wrap its routes. */
  scope<const Path extends string>(
    path: Path,
    options: RouteOptions<ParamsUnder<Prefix, Path>>,
    body?: ScopeBody<`${Prefix}/${Path}`>,
  ): void
  /** Declares a filter that runs before the loaders, and may halt the request. */
  before: DeclareFilter<Prefix>
  /** Declares a filter that runs after the handlers. */
  after: DeclareFilter<Prefix>
}

/** The arguments of each event. Add to this interface to type events of your own. */
export interface AppEvents {
  /** The app has started, and has not routed its first page yet. */
  start: []
  /** The app has stopped. */
  stop: []
  /** A request has passed its before filters. */
  lookupRoute: [request: RouteRequest]
  /** A route's handlers are about to run. */
  runRoute: [request: RouteRequest, route: Route]
  /** A route's handlers have finished. */
  routeComplete: [request: RouteRequest, route: Route]
  /** A request has failed. */
  routeError: [request: RouteRequest, route: Route | undefined, error: unknown]
  /** No route but the fallback has matched. */
  routeNotFound: [request: RouteRequest]
  /** A before filter has halted a request. */
  requestHalted: [request: RouteRequest]
  /** A request or a prefetch is running its loaders. A promise counts as one more of them. */
  load: [request: RouteRequest, matches: readonly Match[]]
  /** A page or state request has loaded, and nothing has changed yet. A promise delays the commit. */
  beforeCommit: [request: RouteRequest, matches: readonly Match[]]
  /** The URL and the snapshot have changed. A promise delays the handlers. */
  commit: [request: RouteRequest]
  /** A new page is on screen: its handlers have finished, or React has rendered it. */
  pageShown: [request: RouteRequest]
  /** The entry has changed and the page has not: a fragment, a closed layer or a silent address. */
  move: [request: RouteRequest]
  /** A form or `submit` has made a request. */
  submit: [request: RouteRequest, outcome: Promise<Outcome>]
}

/** Hears one event, with the app as `this`. */
export type Listener<Name extends string> = (
  this: App,
  ...args: Name extends keyof AppEvents ? AppEvents[Name] : never[]
) => unknown

/** The methods for events. A listener that throws is reported, and stops no other. */
export interface EventMethods {
  /** Adds a listener. */
  bind<Name extends keyof AppEvents | (string & {})>(name: Name, listener: Listener<Name>): App
  /** Removes a listener, or with none all of the event's. */
  unbind<Name extends keyof AppEvents | (string & {})>(name: Name, listener?: Listener<Name>): App
  /** Calls an event's listeners. */
  trigger(name: string, ...args: unknown[]): App
}

/** Adds behaviour to the app that it gets as `this`. */
export type Plugin<Args extends unknown[] = []> = (this: App, ...args: Args) => unknown

/** A router. Its methods work unbound. `Prefix` is the pattern of the scope that it is seen from. */
export interface App<Prefix extends string = ''> extends Declarer<Prefix>, EventMethods {
  /** The options, with their defaults filled in. */
  readonly settings: Settings
  /** True between `start` and `stop`. */
  running: boolean
  /** Gets errors when `throwErrors` is off. It writes to the console. */
  logger: Pick<Console, 'info' | 'warn' | 'error'>

  /** Adds the routes and filters that another app has now, under a prefix. */
  mount(prefix: string, other: App): void
  /** Removes a route or a filter. A string removes the routes with that name or whole pattern. */
  remove(target: Route | Filter | FilterFunction<never> | string | RegExp): void
  /** Changes settings. The function gets them as `this` and as its argument. */
  configure(change: (this: Settings, settings: Settings) => void): void
  /** Calls a plugin with the app as `this`. */
  use<Args extends unknown[]>(plugin: Plugin<Args>, ...args: Args): void
  /** Adds methods to this app's requests. */
  helpers(methods: Record<string, unknown> & ThisType<RouteRequest>): void

  /** Starts listening to the history and the page, and routes the current URL. */
  start(): void
  /** Drops what is under way and detaches everything. Nothing runs until the next `start`. */
  stop(): void
  /** Routes plain links and forms. `start` does this. */
  listen(): void
  /** Leaves plain links and forms to the browser. */
  unlisten(): void

  /** Goes to a page. The promise never rejects. */
  navigate(to: string, options?: NavigateOptions): Promise<Outcome>
  /** Makes a request as a form would. `fields` is an object, `FormData` or `URLSearchParams`. */
  submit(method: string, to: string, fields?: object, options?: NavigateOptions): Promise<Outcome>
  /** Opens a state route over the page. `data` must be structured-cloneable. */
  trans(path: string, data?: unknown): Promise<Outcome>
  /** Routes the current entry again, with every loader. */
  reload(): Promise<Outcome>
  /** Goes back by one entry. */
  back(): void
  /** Goes forward by one entry. */
  forward(): void
  /** Moves by a number of entries. */
  go(delta: number): void
  /** Resolves when no navigation or mutation is under way. */
  settled(): Promise<void>
  /** Adds a blocker, and returns its remover. */
  block(blocker: Blocker): () => void

  /** The route that a request would take, with its path's params. Nothing runs. */
  match(method: string, url: string): Found | undefined
  /** The route that a request would take. */
  lookupRoute(method: string, url: string): Route | undefined
  /** The before filters that cover a request. With no arguments, those that cover all. */
  lookupBeforeFilter(method?: string, url?: string): Filter[]
  /** The after filters that cover a request. With no arguments, those that cover all. */
  lookupAfterFilter(method?: string, url?: string): Filter[]
  /** The `href` of a named route or a pattern, with the base. Throws if a param is missing. */
  href(nameOrPattern: string, params?: BuildParams, query?: object): string
  /** The `fullPath` that a plain link's `href` leads to, or `undefined` if it leaves the app. */
  resolve(href: string): string | undefined

  /** Runs the before filters and loaders of pages ahead of time. Gives an outcome for each. */
  prefetch(urls: string | readonly string[]): Promise<Outcome[]>
  /** What `prefetch` has loaded. */
  cache: {
    /** What is in the cache. */
    info(): { size: number; urls: string[] }
    /** Drops one URL, or all. */
    clear(url?: string): void
  }

  /** The current snapshot: the same object until something changes. */
  getSnapshot(): Snapshot
  /** Calls `listener` after each change of the snapshot, and returns its remover. */
  subscribe(listener: () => void): () => void
}
