import type { Core } from '../app/core.js'
import { inDevelopment, warnOnce } from '../dev.js'
import { loadChunk } from '../dom/load-chunk.js'
import { all, attempt, type MaybePromise } from '../navigation/maybe-async.js'
import { callLoad } from '../navigation/loaders.js'
import type { RouteRequest } from '../navigation/request.js'
import { isMutation } from '../navigation/winners.js'
import type { Path } from '../routing/declarations.js'
import { warnOfPattern } from '../routing/mistakes.js'
import {
  createRoute,
  type FilterFunction,
  type Handler,
  type Load,
  type RouteOptions,
  type RouteRecord,
} from '../routing/route.js'
import type { Group } from './groups.js'
import { seedFor } from './seed.js'

/** What `lazy` loads. */
export interface LazyModule {
  default: unknown
  loader?: Load<never> | undefined
}

/** What a component says of a route. */
export interface Declared extends Pick<RouteOptions, 'name' | 'title' | 'meta'> {
  before?: FilterFunction | undefined
  after?: FilterFunction | undefined
  handler?: Handler | undefined
  loader?: Load | undefined
  lazy?: (() => Promise<LazyModule>) | undefined
  element?: unknown
  errorElement?: unknown
}

/** A route that a component declared. */
export interface BoundRoute extends RouteRecord {
  /** Its place in its group, with all that cannot change without making it another route. */
  id: string
  group: Group
  parent?: BoundRoute | undefined
  declared: Declared
  module?: LazyModule | undefined
  /** The `lazy` that gave the module. */
  moduleFrom?: Declared['lazy']
  hasLoaded?: boolean
}

export const isBound = (route: RouteRecord): route is BoundRoute => !!route.group

/** Whether the route says how to show an error. */
export const catchesErrors = (route: RouteRecord): boolean =>
  isBound(route) && route.declared.errorElement !== undefined

/** Gives a route the callbacks of the latest render. */
export function redeclare(route: BoundRoute, declared: Declared): BoundRoute {
  const { name, title, before, after, handler } = declared
  const handlers = handler ? [handler] : []
  const meta = { ...(route.parent ?? route.group.owner)?.meta, ...declared.meta }
  return Object.assign(route, { declared, name, title, meta, before, after, handlers })
}

/** Whether a hot reload may have replaced the module, by running the file that holds `lazy` again. */
function mayBeReplaced({ snapshot }: Core, route: BoundRoute): boolean {
  const { moduleFrom, declared } = route
  // An inline function is new on every render, which is no reason to disturb a page on screen.
  return snapshot.matches.some((match) => match.route === route)
    ? String(moduleFrom) !== String(declared.lazy)
    : moduleFrom !== declared.lazy
}

function keepModule(route: BoundRoute, module: LazyModule, from: Declared['lazy']): LazyModule {
  inDevelopment(() => {
    route.moduleFrom = from
    if (module?.default || route.declared.element || isMutation(route.method)) return
    warnOnce(
      route.group.binding.core,
      `The lazy module of ${route.path} has no default export. Export the page as its default, ` +
        'or write lazy={() => import(…).then(({ Page }) => ({ default: Page }))}.',
    )
  })
  return (route.module = module)
}

/** Loads a route's code and data side by side, or takes the data from the server's page. */
function loadBound(core: Core, route: BoundRoute, request: RouteRequest): unknown {
  const { loader, lazy } = route.declared
  const seed = !route.hasLoaded && seedFor(route, request)
  route.hasLoaded = true
  if (seed && seed.error) throw seed.error
  const loadData = (load: Load | undefined): unknown =>
    seed ? seed.data : load && callLoad(load, request)
  let kept = route.module
  inDevelopment(() => {
    if (mayBeReplaced(core, route)) kept = undefined
  })
  const loadCode = (): MaybePromise<LazyModule | undefined> =>
    kept ??
    (lazy &&
      loadChunk(core.settings.history, request, route.id, lazy).then((module) =>
        keepModule(route, module, lazy),
      ))

  return loader
    ? attempt(
        () => all([loadData(loader), loadCode()]),
        ([data]) => data,
      )
    : attempt(loadCode, (module) => loadData(module?.loader as Load | undefined))
}

/** Throws if the pattern is bad. */
export function createBoundRoute(
  group: Group,
  id: string,
  method: string,
  path: Path,
  declared: Declared,
  parent: BoundRoute | undefined,
): BoundRoute {
  const route = createRoute(method, path, undefined, [], parent) as BoundRoute
  inDevelopment(() => warnOfPattern(group.binding.core, path, method))
  route.id = id
  route.group = group
  if (declared.loader || declared.lazy) {
    group.binding.core.checkSupport?.(declared.lazy ? 'Lazy routes' : 'Loaders')
    route.load = (request) => loadBound(group.binding.core, route, request)
  }
  return redeclare(route, declared)
}
