import type { PathParams } from '../../patterns/types.js'
import type { LazyModule } from '../types.js'
import { findDataScript } from './script.js'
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

const parsed = /* @__PURE__ */ new WeakMap<Element, HydrationData>()

/** Reads the document's hydration data. Gives nothing if it is missing or cut off. */
export function readHydrationData(codec?: Codec): HydrationData | undefined {
  const script = findDataScript()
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
