import { hasEnv, warnOnce } from '../../dev.js'
import { loadChunk } from '../../dom/load-chunk.js'
import { all, attempt, type MaybePromise } from '../../maybe-async.js'
import { callLoad } from '../../navigation/call-load.js'
import { isMutation, type RouteRequest } from '../../request/request.js'
import { createRoute, type Load, type Path } from '../../request/route.js'
import { warnOfPattern } from '../../routing/warnings.js'
import type { BoundRoute, Declared, Group, LazyModule, Tree } from '../types.js'

/** How many milliseconds a loader may take before its route's `pendingElement` shows. */
const PENDING_AFTER = 300

/** What the routes within a route are appended to: its path, less a wildcard at the end. */
export function prefixOf({ path }: BoundRoute): string {
  return typeof path === 'string' ? path.replace(/\/(\*\*?|\.\*|\(\.\*\))$/, '') : ''
}

/** Gives a route the callbacks of the latest render. */
function redeclare(route: BoundRoute, declared: Declared): BoundRoute {
  const { name, title, loaderKey, before, after, handler, errorElement, notFoundElement } = declared
  return Object.assign(route, {
    declared,
    name,
    title,
    loaderKey,
    before,
    after,
    errorElement,
    notFoundElement,
    handlers: handler ? [handler] : [],
    meta: { ...(route.parent ?? route.owner)?.meta, ...declared.meta },
  })
}

/** Makes a tree the one that a group's requests are routed by. */
export function setTree(group: Group, tree: Tree): void {
  if (group.tree === tree) return
  for (const [route, declared] of tree.routes.values()) {
    // A new route has had its callbacks since it was made.
    if (group.tree || route.declared !== declared) redeclare(route, declared)
  }
  group.tree = tree
  group.onTree?.(tree)
}

/** Whether a hot reload may have replaced the module, by running the file that holds `lazy` again. */
function mayBeReplaced(route: BoundRoute): boolean {
  const { moduleFrom, declared } = route
  // An inline function is new on every render, which is no reason to disturb a page on screen.
  return route.group.binding.app.getSnapshot().matches.some((match) => match.route === route)
    ? String(moduleFrom) !== String(declared.lazy)
    : moduleFrom !== declared.lazy
}

function warnOfModule(route: BoundRoute, module: LazyModule | undefined): void {
  if (module?.default || module?.routes || route.declared.element || isMutation(route.method))
    return
  warnOnce(
    route.group.binding.app,
    `The lazy module of ${route.path} has no default export. Export the page as its default, ` +
      'or write lazy={() => import(…).then(({ Page }) => ({ default: Page }))}.',
  )
}

function loadModule(
  route: BoundRoute,
  request: RouteRequest,
): MaybePromise<LazyModule | undefined> {
  const {
    declared: { lazy },
  } = route
  const { settings, routes } = route.group.binding.core
  if (!lazy) return undefined
  if (route.module && !(hasEnv && process.env.NODE_ENV !== 'production' && mayBeReplaced(route)))
    return route.module
  return loadChunk(settings.history, request, route.id, lazy).then((module) => {
    if (hasEnv && process.env.NODE_ENV !== 'production') {
      route.moduleFrom = lazy
      warnOfModule(route, module)
    }
    route.module = module
    if (module?.routes) {
      route.group.modules++
      setTree(route.group, route.group.tree!.reread())
    }
    routes.modules++
    return module
  })
}

/** Loads a route's code and data side by side, or takes the data from the server's page. */
function loadRoute(route: BoundRoute, request: RouteRequest): unknown {
  const { loader } = route.declared
  const served = !route.hasLoaded && route.group.binding.hydration?.resultFor(route, request)
  route.hasLoaded = true
  if (served && served.error) throw served.error
  const loadData = (load: Load | undefined): unknown =>
    served ? served.data : load && callLoad(load, request)
  const loadCode = (): MaybePromise<LazyModule | undefined> => loadModule(route, request)

  return loader
    ? attempt(
        () => all([loadData(loader), loadCode()]),
        ([data]) => data,
      )
    : attempt(loadCode, (module) => loadData(module?.loader as Load | undefined))
}

function pendingAfter(this: BoundRoute, { isForPageLoad }: RouteRequest): number | undefined {
  const { first, hydration } = this.group.binding
  // A server waits for the data, and the page that it has sent stays until the first load is done.
  if (this.declared.pendingElement === undefined || !first || (hydration && isForPageLoad)) return
  return isForPageLoad ? 0 : (this.declared.pendingAfter ?? PENDING_AFTER)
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
  const { app, core } = group.binding
  const route = createRoute(core.routes.parse, method, path, undefined, [], parent) as BoundRoute
  if (hasEnv && process.env.NODE_ENV !== 'production') warnOfPattern(app, path, method)
  route.id = id
  route.group = group
  route.owner = group.owner
  route.isRendered = true
  if (declared.loader || declared.lazy) {
    core.position.external?.refuse(declared.lazy ? 'Lazy routes' : 'Loaders')
    route.load = (request) => loadRoute(route, request)
    route.pendingAfter = pendingAfter
  }
  return redeclare(route, declared)
}
