import type { DavisRequest } from './request.js'

/** How to change the location. A delegate gets these untouched. */
export interface DavisLocationOptions {
  /** Changes the address and tells no listener. */
  silent?: boolean
  [option: string]: unknown
}

/** Hears each change of location. */
export type DavisRequestListener = (request: DavisRequest) => void

/** Keeps the address for `Davis.location`. */
export interface DavisLocationDelegate {
  /** The current path and query. */
  current(): string
  /** Adds an entry for the request, and calls the listeners. */
  assign(request: DavisRequest, options?: DavisLocationOptions): void
  /** Puts the request in place of the current entry, and calls the listeners. */
  replace(request: DavisRequest, options?: DavisLocationOptions): void
  /** Adds a listener. */
  onChange(listener: DavisRequestListener): void
}

/** `Davis.location`, which forwards to its delegate. */
export interface DavisLocation extends Pick<DavisLocationDelegate, 'current' | 'onChange'> {
  /** Goes to a request or path, in a new entry. */
  assign(request: DavisRequest | string, options?: DavisLocationOptions): void
  /** Goes to a request or path, in the current entry. */
  replace(request: DavisRequest | string, options?: DavisLocationOptions): void
  /** Changes the delegate, which needs only the methods that get called. */
  setLocationDelegate(delegate: Partial<DavisLocationDelegate>): void
}

/** The options of `Davis.hashRouting`. */
export interface HashRoutingOptions {
  /** What stands between the `#` and the path. */
  prefix?: string
  /** Uses the fragment even where the history API works. */
  forceHashRouting?: boolean
  /** Rewrites the first address into the style that is in use. */
  normalizeInitialLocation?: boolean
  /** Polls the fragment instead of hearing `hashchange`. */
  forcePolling?: boolean
  /** Milliseconds between polls; 100 by default. */
  pollerInterval?: number
  /** A stand-in for `window.location`. */
  location?: Pick<Location, 'pathname' | 'hash' | 'assign' | 'replace'>
}
