import type { RouteRequest } from '../request/request.js'
import type { PathParams } from '../patterns/types.js'
import { chainOf } from '../request/route.js'
import { withoutHash } from '../url/split.js'
import type { BoundRoute, LazyModule } from './bound-route.js'

/** What a server loaded for one route. */
export interface RouteSeed {
  data?: unknown
  error?: unknown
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
}

/** The attribute that marks the script which holds the seeds. Its value is the format's version. */
export const SEED_ATTRIBUTE = 'data-miles="1"'

const parsed = new WeakMap<Element, Seeds>()

/** The seeds in the document, if a server put any there and they are whole. */
export function readSeeds(): Seeds | undefined {
  const script = globalThis.document?.querySelector(`script[${SEED_ATTRIBUTE}]`)
  if (!script) return undefined
  try {
    if (!parsed.has(script)) parsed.set(script, parseSeeds(script.textContent))
    return parsed.get(script)
  } catch {
    return undefined
  }
}

function parseSeeds(json: string): Seeds {
  const seeds = JSON.parse(json) as Seeds
  for (const { routes, refusal = {} } of Object.values(seeds.groups)) {
    for (const part of [...routes, refusal]) part.error &&= Object.assign(new Error(), part.error)
  }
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
