import { inDevelopment, warnOnce } from '../dev.js'
import { loadChunk } from '../dom/load-chunk.js'
import { callLoad } from '../navigation/call-load.js'
import { all, attempt, type MaybePromise } from '../navigation/maybe-async.js'
import { isMutation, type RouteRequest } from '../request/request.js'
import {
  createRoute,
  type FilterFunction,
  type Handler,
  type Load,
  type Path,
  type RouteOptions,
  type RouteRecord,
} from '../request/route.js'
import { warnOfPattern } from '../routing/mistakes.js'
import type { Group } from './groups.js'
import { servedRouteFor } from './hydration-data.js'

/** What `lazy` loads. */
export interface LazyModule {
  default?: unknown
  /** They become the route's children. */
  routes?: unknown
  loader?: Load<never> | undefined
}

/** What a component says of a route. */
export interface Declared extends Pick<RouteOptions, 'name' | 'title' | 'meta' | 'loaderKey'> {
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

/** What the routes within a route are appended to: its path, less a wildcard at the end. */
export function prefixOf({ path }: BoundRoute): string {
  return typeof path === 'string' ? path.replace(/\/(\*\*?|\.\*|\(\.\*\))$/, '') : ''
}

/** Gives a route the callbacks of the latest render. */
export function redeclare(route: BoundRoute, declared: Declared): BoundRoute {
  const { name, title, loaderKey, before, after, handler } = declared
  const handlers = handler ? [handler] : []
  const meta = { ...(route.parent ?? route.group.owner)?.meta, ...declared.meta }
  return Object.assign(route, { declared, name, title, meta, loaderKey, before, after, handlers })
}

/** Whether a hot reload may have replaced the module, by running the file that holds `lazy` again. */
function mayBeReplaced(route: BoundRoute): boolean {
  const { moduleFrom, declared, group } = route
  // An inline function is new on every render, which is no reason to disturb a page on screen.
  return group.binding.app.getSnapshot().matches.some((match) => match.route === route)
    ? String(moduleFrom) !== String(declared.lazy)
    : moduleFrom !== declared.lazy
}

function keepModule(route: BoundRoute, module: LazyModule, from: Declared['lazy']): LazyModule {
  inDevelopment(() => {
    route.moduleFrom = from
    if (module?.default || module?.routes || route.declared.element || isMutation(route.method))
      return
    warnOnce(
      route.group.binding.app,
      `The lazy module of ${route.path} has no default export. Export the page as its default, ` +
        'or write lazy={() => import(…).then(({ Page }) => ({ default: Page }))}.',
    )
  })
  route.module = module
  if (module?.routes) route.group.grow()
  route.group.binding.engine.routes.grow()
  return module
}

/** Loads a route's code and data side by side, or takes the data from the server's page. */
function loadBound(route: BoundRoute, request: RouteRequest): unknown {
  const { loader, lazy } = route.declared
  const served = !route.hasLoaded && servedRouteFor(route, request)
  route.hasLoaded = true
  if (served && served.error) throw served.error
  const loadData = (load: Load | undefined): unknown =>
    served ? served.data : load && callLoad(load, request)
  let kept = route.module
  inDevelopment(() => {
    if (mayBeReplaced(route)) kept = undefined
  })
  const loadCode = (): MaybePromise<LazyModule | undefined> =>
    kept ??
    (lazy &&
      loadChunk(route.group.binding.app.settings.history, request, route.id, lazy).then((module) =>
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
  inDevelopment(() => warnOfPattern(group.binding.app, path, method))
  route.id = id
  route.group = group
  if (declared.loader || declared.lazy) {
    group.binding.engine.position.keeper?.refuse(declared.lazy ? 'Lazy routes' : 'Loaders')
    route.load = (request) => loadBound(route, request)
  }
  return redeclare(route, declared)
}
