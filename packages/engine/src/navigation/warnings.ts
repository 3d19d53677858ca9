// Navigations that are unlikely to do what was meant. For development only.
import { warnOnce } from '../dev.js'
import { tryPath } from '../request/address.js'
import type { RouteRequest, Target } from '../request/request.js'
import { hasRoute, type Routes } from '../routing/routes.js'
import { joinPaths } from '../url/split.js'

/** Warns of a relative target that was written for a router which appends it to the page's path. */
export function warnOfRelative(routes: Routes, to: Target, method: string, page = ''): void {
  if (typeof to !== 'string' || /^([/?#]|\w+:|$)/.test(to) || !page) return
  const [resolved, appended] = [to, joinPaths(page, to)].map((one) => tryPath(routes.settings, one))
  if (!resolved || !appended) return
  if (hasRoute(routes, method, resolved) || !hasRoute(routes, method, appended)) return
  warnOnce(
    routes,
    `"${to}" resolves as an href does, so at ${page} it leads to ${resolved}, which has no route. ` +
      `If you meant ${appended}, write that.`,
  )
}

const warnedOfNoRoute = /* @__PURE__ */ new WeakSet<Routes>()

/** Warns of the first page that nothing answers. An app with no routes at all means to have none. */
export function warnOfNoRoute(
  routes: Routes,
  { path }: RouteRequest,
  isUnrendered?: boolean,
): void {
  // Where components declare routes too, their renderer knows when all have had their turn.
  const [first, second] = routes.sources
  const hasRoutes = !isUnrendered || (!second && first?.list?.().some((route) => !route.isRendered))
  if (!hasRoutes || warnedOfNoRoute.has(routes) || routes.find('get', path)[0]) return
  warnedOfNoRoute.add(routes)
  warnOnce(routes, `No route matches ${path}. Declare one, or a route for "*" as the fallback.`)
}

/** Warns of state that the history has refused because it cannot clone it. */
export function warnOfState(routes: Routes, { fullPath }: RouteRequest, error: unknown): void {
  if ((error as Error | undefined)?.name !== 'DataCloneError') return
  warnOnce(
    routes,
    `The state for ${fullPath} cannot be cloned, so the history refuses it. ` +
      'Leave out functions, elements and proxies, or pass an id in their place.',
  )
}
