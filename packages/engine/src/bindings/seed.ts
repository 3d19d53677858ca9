import type { RouteRequest } from '../navigation/request.js'
import type { PathParams } from '../patterns/types.js'
import { chainOf } from '../routing/route.js'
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
}

/** What a server's page shows. */
export interface Seeds {
  /** By the id of each group. */
  groups: Record<string, GroupSeed>
  /** What the page's route gave its request, for components that are outside routes. */
  params?: PathParams | undefined
  title?: string | undefined
}

/** The attribute that marks the script which holds the seeds. Its value is the format's version. */
export const SEED_ATTRIBUTE = 'data-miles="1"'

const parsed = new WeakMap<Element, Seeds>()

/** The seeds in the document, if a server put any there. */
export function readSeeds(): Seeds | undefined {
  const script = globalThis.document?.querySelector(`script[${SEED_ATTRIBUTE}]`)
  if (!script) return undefined
  if (!parsed.has(script)) {
    const seeds = JSON.parse(script.textContent) as Seeds
    for (const { routes, refusal = {} } of Object.values(seeds.groups)) {
      for (const part of [...routes, refusal]) part.error &&= Object.assign(new Error(), part.error)
    }
    parsed.set(script, seeds)
  }
  return parsed.get(script)
}

/** What the server loaded for a route of the first page. Below an error, it is that error. */
export function seedFor(route: BoundRoute, request: RouteRequest): RouteSeed | undefined {
  const isFirstPage = request.isForPageLoad && route.method === 'get'
  const routes = (isFirstPage && route.group.seed?.routes) || []
  return routes[chainOf(route).length - 1] ?? routes.find(({ error }) => error)
}
