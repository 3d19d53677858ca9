import type { Fields } from '../../url/fields.js'
import type { DavisLocationOptions } from './location.js'

/** What a request is made from. Options of the program's own are kept on `raw` too. */
export interface DavisRequestOptions {
  /** The path with its query, or a whole URL. */
  fullPath?: string
  /** `'get'` by default. */
  method?: string
  /** `''` by default. */
  title?: string
  /** Now by default, in milliseconds. */
  timestamp?: number
  /** Hands the request to the browser when no route matches. */
  delegateToServer?: () => void
  /** Marks the request for the page as it was loaded. */
  forPageLoad?: boolean
  [option: string]: unknown
}

/** What a history entry keeps of a request. */
export type StoredRequest = Required<
  Pick<DavisRequestOptions, 'title' | 'fullPath' | 'method' | 'timestamp'>
>

/** A request. Augment this interface to type the methods that `helpers` adds. */
export interface DavisRequest {
  /** In lower case, after any `_method`. */
  method: string
  /** `fullPath` up to its `?`, not decoded. */
  path: string
  /** The path and query, with each `+` as `%20`. */
  fullPath: string
  /** What follows the `?`, if there is one. */
  queryString: string | undefined
  /** The query or fields, decoded, and the route's captures, not decoded. */
  params: Fields
  /** The link's or form's `title`. */
  title: string
  /** When the request was first made, in milliseconds. */
  timestamp: number
  /** The options that the request was made from. */
  raw: DavisRequestOptions & StoredRequest
  /** Whether the request is for the page as it was loaded. */
  isForPageLoad: boolean
  /** Hands the link or form to the browser. */
  delegateToServer: () => void
  /** The callback that `whenStale` keeps. */
  _staleCallback: (this: DavisRequest, next: DavisRequest) => void
  /** Replaces the location with a GET, which runs to its end. It does not end this request. */
  redirect(path: string, options?: DavisLocationOptions): void
  /** Keeps one callback, for when the next request is made. */
  whenStale(callback: (this: DavisRequest, next: DavisRequest) => void): void
  /** Calls the callback that `whenStale` keeps. */
  makeStale(next: DavisRequest): void
  /** The address to show: the decoded `fullPath` of a GET, and otherwise `''`. */
  location(): string
  /** Like `GET /a`. */
  toString(): string
  /** What a history entry keeps. */
  toJSON(): StoredRequest
  /** Sets the document's title. Needs `Davis.title`. */
  setTitle(title: string): void
  /** Sends a page view. Needs `Davis.googleAnalytics` or `Davis.mixpanel`. */
  track(): void
  /** Sends no page view for this request. Needs the same. */
  noTrack(): void
}

/** `Davis.Request`. Making a request makes the one before it stale. */
export interface DavisRequestClass {
  new (fullPath: string, options?: DavisRequestOptions): DavisRequest
  new (options: DavisRequestOptions): DavisRequest
  prototype: DavisRequest
  /** The request made last. */
  prev: DavisRequest | null
  /** A GET for the current location, with the document's title. */
  forPageLoad(): DavisRequest
}
