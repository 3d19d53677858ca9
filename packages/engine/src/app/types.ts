import type { LoadOptions } from '../data/load.js'
import type { Blocker } from '../navigation/blockers.js'
import type { Outcome } from '../navigation/outcome.js'
import type { Snapshot } from '../navigation/store.js'
import type { GoTo, HrefOf, OpenAt, PrefetchAt, SubmitTo } from '../patterns/register.js'
import type { Match } from '../request/match.js'
import type {
  NamedTarget,
  NavigateOptions,
  RouteRequest,
  Target,
  TransOptions,
} from '../request/request.js'
import type { Found, Route } from '../request/route.js'
import type { Settings } from '../request/settings.js'
import type { Filter } from '../routing/filters.js'
import type { Declarer } from './declarer.js'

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
  /** A page that was kept mounted is coming back, as it was left by the `earlier` request. */
  pageKept: [request: RouteRequest, earlier: RouteRequest]
  /** A new page is on screen: its handlers have finished, or React has rendered it. */
  pageShown: [request: RouteRequest]
  /** What is shown has other data or routes, and no new entry: after a refresh, or `next()`. */
  update: [request: RouteRequest]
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
  navigate: GoTo<NamedTarget, NavigateOptions, Promise<Outcome>>
  /** Makes a request as a form would. `fields` is an object, `FormData`, `URLSearchParams`, a form or its submit button. */
  submit: SubmitTo<NamedTarget, NavigateOptions, Promise<Outcome>>
  /** Opens a state route over the page. `data` must be structured-cloneable. */
  trans: OpenAt<TransOptions, Promise<Outcome>>
  /** Routes the current entry again, with every loader. */
  reload(): Promise<Outcome>
  /** Runs the guards and loaders of what is shown again, in the background. It overtakes nothing. */
  refresh(): Promise<Outcome>
  /** Runs a URL's guards and loaders, and shows nothing. The outcome's `result` is the route's data. */
  load(to: Target, options?: LoadOptions): Promise<Outcome>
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
  /** The `href` of a named route, a pattern or a definition, with the base. Throws if a param is missing. */
  href: HrefOf
  /** The `fullPath` that a plain link's `href` leads to, or `undefined` if it leaves the app. */
  resolve(href: string): string | undefined

  /** Runs the before filters and loaders of pages ahead of time. Gives an outcome for each. */
  prefetch: PrefetchAt<Promise<Outcome[]>>
  /** What `prefetch` has loaded. */
  cache: {
    /** What is in the cache. */
    info(): { size: number; urls: string[] }
    /** Drops one URL, or all. That takes in what `dataCache` and `KeepAlive` hold. */
    clear(url?: string): void
  }

  /** The current snapshot: the same object until something changes. */
  getSnapshot(): Snapshot
  /** Calls `listener` after each change of the snapshot, and returns its remover. */
  subscribe(listener: () => void): () => void
}
