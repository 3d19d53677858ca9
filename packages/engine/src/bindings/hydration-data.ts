import type { RouteRequest } from '../request/request.js'
import type { PathParams } from '../patterns/types.js'
import { copyRequest, setAddress } from '../request/create.js'
import { chainOf } from '../request/route.js'
import { cut, withoutHash } from '../url/split.js'
import type { BoundRoute, LazyModule } from './bound-route.js'
import { type Codec, createDeserializer, type Serialized } from './serialized.js'

/** What a server loaded for one route. */
export interface ServedRoute extends Serialized {
  /** Kept here, as React drops a component's state when its first render suspends. */
  loading?: Promise<unknown>
  module?: LazyModule
}

/** What a server showed for one group. */
export interface ServedGroup {
  /** Parents first, down to the route that shows an error, if one does. */
  routes: ServedRoute[]
  refusal?: { error?: unknown } | undefined
  /** Set in the browser: the URL and the matched routes that this data belongs to. */
  owner?: { url: string; ids: string[]; params: PathParams | undefined }
  /** Set in the browser: the lazy modules that were loaded before hydrating, by route id. */
  modules?: Record<string, ServedRoute>
}

/** What tells a form from the others on its page. */
export interface FormMark {
  /** Without an id, every form with this method and action matches. */
  id?: string | undefined
  method: string
  action: string
}

/** A form that was sent with no script. Its `data` or `error` is the handler's. */
export interface ServedSubmission extends Serialized {
  form: FormMark
  /** The path within the app that it went to, and that the address bar shows. */
  to: string
  /** Those of its fields that the page has read. */
  fields: [name: string, value: string][]
}

/** What a server sends with its page, so that the browser can hydrate without loading again. */
export interface HydrationData {
  /** The path and query that were served, within the app. Older scripts lack it. */
  url?: string | undefined
  /** By the id of each group. */
  groups: Record<string, ServedGroup>
  /** The pattern that won in each group. Older scripts lack it. */
  winners?: Record<string, string | undefined>
  /** What the page's route gave its request, for components that are outside routes. */
  params?: PathParams | undefined
  title?: string | undefined
  /** If the server takes forms: the `href` that they send to identify this page. */
  page?: string | undefined
  /** If the server takes forms: some routes are declared inside this page's elements. */
  hasInnerRoutes?: boolean | undefined
  sent?: ServedSubmission | undefined
}

/**
 * The attribute that marks the script with the hydration data. Its value is the format's version:
 * 2 adds `page`, `hasInnerRoutes`, `sent`, and a value's `encoded` and `promises` to 1.
 */
export const DATA_ATTRIBUTE = 'data-miles'

const parsed = new WeakMap<Element, HydrationData>()

/** Reads the document's hydration data. Gives nothing if it is missing or cut off. */
export function readHydrationData(codec?: Codec): HydrationData | undefined {
  const script = globalThis.document?.querySelector(
    `script[${DATA_ATTRIBUTE}="1"],script[${DATA_ATTRIBUTE}="2"]`,
  )
  if (!script || parsed.has(script)) return parsed.get(script!)
  let hydrationData: HydrationData
  let values: (Serialized | undefined)[]
  try {
    hydrationData = JSON.parse(script.textContent) as HydrationData
    values = Object.values(hydrationData.groups).flatMap(({ routes, refusal }) => [
      ...routes,
      refusal,
    ])
  } catch {
    return undefined
  }
  const deserialize = createDeserializer(codec)
  for (const value of [...values, hydrationData.sent]) if (value) deserialize(value)
  parsed.set(script, hydrationData)
  return hydrationData
}

/** A URL's path and query. A static host may add or drop a final slash, so that is left out. */
function partsOf(url: string): [path: string, query: string] {
  const [path, query] = cut(withoutHash(url), '?')
  return [path.replace(/\/$/, ''), query]
}

/** The group's hydration data, if the server showed this route at this request's path. */
function servedAtPath(route: BoundRoute, request: RouteRequest): ServedGroup | undefined {
  const group = route.group.hydrationData
  const owner = group?.owner
  const isServed =
    request.isForPageLoad &&
    owner?.ids.includes(route.id) &&
    partsOf(owner.url)[0] === partsOf(request.fullPath)[0]
  return isServed ? group : undefined
}

/** The group's hydration data, if the server showed this route at this request's path and query. */
export function servedWith(route: BoundRoute, request: RouteRequest): ServedGroup | undefined {
  const group = servedAtPath(route, request)
  return group && partsOf(group.owner!.url)[1] === request.queryString ? group : undefined
}

function isSameKey(a: unknown, b: unknown): boolean {
  const entriesOf = (key: unknown): unknown[] | false =>
    Array.isArray(key) ? key : key?.constructor === Object && Object.entries(key)
  const [first, second] = [entriesOf(a), entriesOf(b)]
  if (!first || !second) return Object.is(a, b)
  return first.length === second.length && first.every((item, at) => isSameKey(item, second[at]))
}

/** Whether the route's `loaderKey` is the same for the server's URL as for this request. */
function hasServedKey(route: BoundRoute, request: RouteRequest, { owner }: ServedGroup): boolean {
  if (!route.loaderKey) return false
  const served = copyRequest(request, { state: undefined })
  try {
    setAddress(route.group.binding.app.settings, served, owner!.url)
    Object.assign(served.params, owner!.params)
    return isSameKey(route.loaderKey(served), route.loaderKey(request))
  } catch {
    // Loading calls it again, and puts the error on the route.
    return false
  }
}

/** What the server loaded for a route of the first page. Below an error, it is that error. */
export function servedRouteFor(route: BoundRoute, request: RouteRequest): ServedRoute | undefined {
  const group = servedAtPath(route, request)
  const own = group?.routes[chainOf(route).length - 1]
  if (servedWith(route, request)) return own ?? group!.routes.find(({ error }) => error)
  // The query differs, as when a link to a static host adds `?utm_source`.
  return own && !own.error && hasServedKey(route, request, group!) ? own : undefined
}
