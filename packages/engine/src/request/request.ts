import type { DefinedTarget, GoTo } from '../patterns/register.js'
import type { BuildParams } from '../patterns/types.js'
import type { Fields } from '../url/fields.js'
import type { Query } from '../url/query.js'
import type { Route } from './route.js'

/** The route of a name, wherever it is declared. */
export interface NamedTarget {
  /** The route's `name`. */
  name: string
  /** Stands in for the `params` option. */
  params?: BuildParams | undefined
}

/** Where a navigation goes: a path, a pattern or a URL, a route by its name, or a definition. */
export type Target = string | NamedTarget | DefinedTarget

/** What turns a pattern or path into a target. */
export interface TargetOptions {
  /** Makes the target a pattern, and fills it in. */
  params?: BuildParams | undefined
  /** Merged into the target's query. A function gets the page's query, and gives the values. */
  query?: ((current: Query) => object) | object | undefined
}

/** The options of `navigate`, `submit` and `redirect`. */
export interface NavigateOptions extends TargetOptions {
  /** Overwrite the current entry instead of adding one. */
  replace?: boolean | undefined
  /** Add an entry even for the current URL. */
  push?: boolean | undefined
  /** Run the page's guards and loaders even if only the fragment changes. */
  rerun?: boolean | undefined
  /** Ask no blocker. */
  force?: boolean | undefined
  /** Kept with the entry, and given back as `request.state`. It must be structured-cloneable. */
  state?: unknown
  /** The page's title, in place of the route's. */
  title?: string | undefined
  /** `false` keeps the `scroll` plugin from moving the page. */
  scroll?: boolean | undefined
  /** `false` keeps the `focus` plugin from moving the focus. */
  focus?: boolean | undefined
  /** Change the address and nothing else. */
  silent?: boolean | undefined
  /** Load the target as a new document. Only this may leave the origin. */
  document?: boolean | undefined
}

/** The options of `trans`. */
export interface TransOptions extends Pick<NavigateOptions, 'replace' | 'force'> {
  /** Put the layer's path in the address bar. A page load there gives the GET route of that path. */
  address?: boolean | undefined
}

/** How a request moves through the history. */
export interface Navigation {
  /** `pop` is Back or Forward. Only a blocker sees `unload`, when the document is being left. */
  type: 'load' | 'push' | 'replace' | 'pop' | 'reload' | 'unload'
  /** Names the entry that the request lands on, for as long as that entry lasts. */
  key: string
  /** How many entries it moves by: negative for Back, and 0 where that is not known. */
  delta: number
  /** The `scroll` option. */
  scroll?: boolean | undefined
  /** The `focus` option. */
  focus?: boolean | undefined
  /** The page stays: only a fragment or a state request over it changes. */
  isSamePage?: boolean
}

/** Values that filters pass on. Add to this interface to type them. */
export interface Locals {
  [name: string]: unknown
}

/** The methods that `app.helpers` adds to requests. Add to this interface to type them. */
export interface RequestHelpers {}

/**
 * One request. `Params` are those that its route's pattern declares. Once it is in a snapshot, the
 * app never changes it: new data comes in a new request, with the same `navigation` and `locals`.
 * `Parsed` is what a definition makes of `params`, `query` and `locals`.
 */
export interface RouteRequest<
  Params = {},
  Data = unknown,
  Parsed = unknown,
> extends RequestHelpers {
  /** In lower case. */
  method: string
  /** As in the URL, less the base. */
  path: string
  /** The path with its query and fragment. */
  fullPath: string
  /** With no leading `?`. */
  queryString: string
  /** With its leading `#`, or empty. */
  hash: string
  /** The query, the form's fields and the path's params. Later ones win. */
  params: [Parsed] extends [{ params: infer Own }] ? Own : Params & Fields
  /** The parsed query. */
  query: [Parsed] extends [{ query: infer Own }] ? Own : Query
  /** The query as the platform reads it. Changing it changes no URL. */
  readonly searchParams: URLSearchParams
  /** The fields that were submitted. */
  formData: FormData | undefined
  /** The form that was submitted. */
  form: HTMLFormElement | undefined
  /** The `state` option, or a state request's data. */
  state: unknown
  /** From the `title` option, else from the route. */
  title: string
  /** When the request was made, in milliseconds since the epoch. */
  timestamp: number
  /** The route that matched. */
  route: Route | undefined
  /** The `fullPath` of the page before. */
  from: string | undefined
  /** What the route's `load` gave. */
  data: Data
  /** For filters to pass values on. */
  locals: [Parsed] extends [{ locals: infer Own }] ? Locals & Own : Locals
  /** Aborted when the request goes stale. */
  signal: AbortSignal
  /** Made by `start`, for the URL that the document was opened at. */
  isForPageLoad: boolean
  /** Made by `prefetch`: filters and loaders run, and nothing is shown. */
  isPrefetch: boolean
  /** Made by `load`: filters and loaders run, and the caller gets the data. */
  isLoad: boolean
  /** Made by `refresh`, or after a mutation: the filters and loaders of what is shown run again. */
  isRefresh: boolean
  /** How the request moves through the history. */
  navigation: Navigation
  /** Set this in a `routeError` listener that displays the error, and it is not reported. */
  errorShown?: boolean
  /** Ends this request and goes elsewhere. */
  redirect: GoTo<NamedTarget, NavigateOptions, void>
  /** Calls back with the newer request when one overtakes this one or replaces its page. */
  whenStale(callback: (newer: RouteRequest) => void): void
  /** The `fullPath` of a GET, and otherwise empty. */
  location(): string
  /** Like `GET /notes`. */
  toString(): string
  /** What names the request, with none of its data. */
  toJSON(): Pick<RouteRequest, 'title' | 'fullPath' | 'method' | 'timestamp'>
}

/** A mutation is any request that shows nothing itself. */
export const isMutation = (method: string): boolean => method !== 'get' && method !== 'state'
