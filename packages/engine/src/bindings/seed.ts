import type { RouteRequest } from '../request/request.js'
import type { PathParams } from '../patterns/types.js'
import { chainOf } from '../request/route.js'
import { withoutHash } from '../url/split.js'
import type { BoundRoute, LazyModule } from './bound-route.js'
import { type Codec, createOpener, type Parcel } from './parcel.js'

/** What a server loaded for one route. */
export interface RouteSeed extends Parcel {
  /** Kept here, as React drops a component's state when its first render suspends. */
  loading?: Promise<unknown>
  module?: LazyModule
}

/** What a server showed for one group. */
export interface GroupSeed {
  /** Parents first, down to the route that shows an error, if one does. */
  routes: RouteSeed[]
  refusal?: { error?: unknown } | undefined
  /** Set in the browser: the URL, and the ids of the winner and its parents, that all this is for. */
  claim?: { url: string; ids: string[] }
  /** Set in the browser: by their routes' ids, the modules that hydration has had to load first. */
  opened?: Record<string, RouteSeed>
}

/** What tells a form from the others on its page. */
export interface FormMark {
  /** Where it has none, each form with this method and action is meant. */
  id?: string | undefined
  method: string
  action: string
}

/** A form that was sent with no script. Its parcel holds the handler's result or error. */
export interface SentSeed extends Parcel {
  form: FormMark
  /** The path within the app that it went to, and that the address bar shows. */
  to: string
  /** Those of its fields that the page has read. */
  fields: [name: string, value: string][]
}

/** What a server's page shows. */
export interface Seeds {
  /** The path and query that were served, within the app. A script may lack it. */
  url?: string | undefined
  /** By the id of each group. */
  groups: Record<string, GroupSeed>
  /** The pattern that won in each group. A script may lack it. */
  winners?: Record<string, string | undefined>
  /** What the page's route gave its request, for components that are outside routes. */
  params?: PathParams | undefined
  title?: string | undefined
  /** Where the server takes forms: the `href` by which they name this page. */
  page?: string | undefined
  /** There too: the page declares routes that only loading it brings to light. */
  hasInnerRoutes?: boolean | undefined
  sent?: SentSeed | undefined
}

/**
 * The attribute that marks the script which holds the seeds. Its value is the format's version:
 * 2 adds `page`, `hasInnerRoutes`, `sent`, and a parcel's `encoded` and `promises` to 1.
 */
export const SEED_ATTRIBUTE = 'data-miles'

const parsed = new WeakMap<Element, Seeds>()

/** The seeds in the document, if a server put any there and they are whole. */
export function readSeeds(codec?: Codec): Seeds | undefined {
  const script = globalThis.document?.querySelector(
    `script[${SEED_ATTRIBUTE}="1"],script[${SEED_ATTRIBUTE}="2"]`,
  )
  if (!script || parsed.has(script)) return parsed.get(script!)
  let seeds: Seeds
  let parcels: (Parcel | undefined)[]
  try {
    seeds = JSON.parse(script.textContent) as Seeds
    parcels = Object.values(seeds.groups).flatMap(({ routes, refusal }) => [...routes, refusal])
  } catch {
    return undefined
  }
  const open = createOpener(codec)
  for (const parcel of [...parcels, seeds.sent]) if (parcel) open(parcel)
  parsed.set(script, seeds)
  return seeds
}

/** The group's seed, if the server showed this route for this request. */
export function servedWith(route: BoundRoute, request: RouteRequest): GroupSeed | undefined {
  const { seed } = route.group
  const isServed =
    request.isForPageLoad &&
    seed?.claim?.url === withoutHash(request.fullPath) &&
    seed.claim.ids.includes(route.id)
  return isServed ? seed : undefined
}

/** What the server loaded for a route of the first page. Below an error, it is that error. */
export function seedFor(route: BoundRoute, request: RouteRequest): RouteSeed | undefined {
  const routes = servedWith(route, request)?.routes ?? []
  return routes[chainOf(route).length - 1] ?? routes.find(({ error }) => error)
}
