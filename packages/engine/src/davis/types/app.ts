import type { DavisRequest } from './request.js'
import type { DavisRoute, DavisRouter } from './router.js'

/** The settings, which all apps share. */
export interface DavisSettings {
  /** Which links are routed; `'a'` by default. */
  linkSelector: string
  /** Which forms are routed; `'form'` by default. */
  formSelector: string
  /** Throws a handler's error on, as by default, instead of logging it. */
  throwErrors: boolean
  /** Keeps running when no route matches, instead of stopping and asking the server. */
  handleRouteNotFound: boolean
  /** Routes the current address at `start()`. */
  generateRequestOnPageLoad: boolean
}

/** An app's events, with their arguments. */
export interface DavisEventMap {
  start: []
  stop: []
  unsupported: []
  lookupRoute: [request: DavisRequest]
  routeNotFound: [request: DavisRequest]
  requestHalted: [request: DavisRequest]
  runRoute: [request: DavisRequest, route: DavisRoute]
  routeComplete: [request: DavisRequest, route: DavisRoute]
  routeError: [request: DavisRequest, route: DavisRoute, error: unknown]
}

type ArgumentsOf<Name> = Name extends keyof DavisEventMap ? DavisEventMap[Name] : never[]

/** What `Davis.event` gives an object. */
export interface DavisEvents {
  /** Adds a listener. */
  bind<Name extends string>(
    name: Name,
    listener: (this: this, ...args: ArgumentsOf<Name>) => unknown,
  ): this
  /** Removes a listener, or all of an event's. */
  unbind(name: string, listener?: (...args: never[]) => unknown): this
  /** Calls an event's listeners. */
  trigger(name: string, ...args: unknown[]): this
}

/** What `Davis.listener` gives an object. */
export interface DavisListener {
  /** Starts turning clicks and submits into requests. */
  listen(): void
  /** Leaves them to the browser again. */
  unlisten(): void
}

/** What `Davis.logger` gives an object. */
export interface DavisLogging {
  /** Writes lines to the console, each led by the date. */
  logger: Record<'info' | 'warn' | 'error', (...parts: unknown[]) => void>
}

/** An app in the Davis dialect. */
export interface DavisApp extends DavisRouter, DavisEvents, DavisListener, DavisLogging {
  /** Lives on the prototype, so all apps share it. */
  settings: DavisSettings
  /** True from `start()` to `stop()`. */
  running: boolean
  /** Whether the app has ever started. */
  boundToInternalEvents: boolean
  /** Calls `config` with the settings. */
  configure(config: (this: DavisSettings, settings: DavisSettings) => void): void
  /** Calls a plugin with the app as `this`. */
  use<Args extends unknown[]>(plugin: (this: DavisApp, ...args: Args) => void, ...args: Args): void
  /** Adds methods to the requests of all apps. */
  helpers(helpers: Record<string, unknown> & ThisType<DavisRequest>): void
  /** Takes a request through the filters and its route. The app calls this itself. */
  _dispatch(request: DavisRequest): void
  /** Starts routing, or fires `unsupported`. */
  start(): void
  /** Stops routing. */
  stop(): void
}

/** `Davis.App`, which makes an app that does not start by itself. */
export interface DavisAppClass {
  new (): DavisApp
  prototype: DavisApp
}
