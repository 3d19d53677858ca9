import type { DavisApp, DavisAppClass } from './app.js'
import type { DavisLocation, DavisLocationDelegate, HashRoutingOptions } from './location.js'
import type { DavisRequestClass } from './request.js'
import type { DavisRouteClass } from './router.js'

type Callback<Item, Result> = (item: Item, index: number, array: Item[]) => Result

/** The array methods as functions. */
export interface DavisUtils {
  every<Item>(array: ArrayLike<Item>, test: Callback<Item, unknown>, thisArg?: unknown): boolean
  forEach<Item>(array: ArrayLike<Item>, visit: Callback<Item, void>, thisArg?: unknown): void
  filter<Item>(array: ArrayLike<Item>, test: Callback<Item, unknown>, thisArg?: unknown): Item[]
  map<Item, To>(array: ArrayLike<Item>, convert: Callback<Item, To>, thisArg?: unknown): To[]
  toArray<Item>(arrayLike: ArrayLike<Item>, start?: number): Item[]
}

type Extension = (davis: DavisStatic) => void
type Mixin = (this: object) => void
type Plugin = (this: DavisApp) => void

/** `Davis` itself. Any member may be replaced. */
export interface DavisStatic {
  /** Makes an app, calls `config` with it as `this`, and starts it when the DOM is ready. */
  (config?: (this: DavisApp) => void): DavisApp
  new (config?: (this: DavisApp) => void): DavisApp
  /** The page's jQuery, or `null`. */
  $: unknown
  /** The release of Davis.js that this stands in for. */
  version: string
  /** Does nothing. */
  noop: () => void
  /** Whether an app can start here. */
  supported(): boolean
  /** Calls an extension with `Davis`. */
  extend(extension: Extension): void
  /** The array methods as functions. */
  utils: DavisUtils
  /** Gives `this` routes and filters of its own. */
  router: Mixin
  /** Gives `this` events of its own. */
  event: Mixin
  /** Gives `this` `listen` and `unlisten`. */
  listener: Mixin
  /** Gives `this` a `logger`. */
  logger: Mixin
  /** Reads and changes the address. */
  location: DavisLocation
  /** The default location delegate, on the browser's history. */
  history: DavisLocationDelegate
  /** Makes an app that does not start by itself. */
  App: DavisAppClass
  /** Makes a route. */
  Route: DavisRouteClass
  /** Makes a request. */
  Request: DavisRequestClass
  /** An extension that keeps the path in the fragment. */
  hash: Extension
  /** Makes an extension that keeps the path in the fragment, with a prefix. */
  hashRouting(options?: HashRoutingOptions): Extension
  /** An extension that sets `$` to the page's Zepto. */
  zepto: Extension
  /** A plugin that sets the document's title from the request's. */
  title: Plugin
  /** A plugin that pushes a page view to `_gaq` after each GET. */
  googleAnalytics: Plugin
  /** A plugin that calls `mpq.track_pageview()` after each GET. */
  mixpanel: Plugin
}
