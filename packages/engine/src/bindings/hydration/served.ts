// Finds what a server loaded for a route, once the route's group has been tied to its data.
import { isSameKey } from '../../navigation/reuse.js'
import { copyRequest, setAddress } from '../../request/create.js'
import type { RouteRequest } from '../../request/request.js'
import { chainOf } from '../../request/route.js'
import { pathOf, withoutHash, cut } from '../../url/split.js'
import type { BoundMatch, BoundRoute, GroupMatches } from '../types.js'
import type { ServedGroup, ServedRoute } from './data.js'

/** A static host may add or drop a final slash, or write an escape in the other case. */
const bareOf = (url: string): string =>
  pathOf(url)
    .replace(/\/$/, '')
    .replace(/%../g, (escape) => escape.toUpperCase())

/** Whether the server showed this route at this request's path. */
function isServedAtPath({ owner }: ServedGroup, route: BoundRoute, request: RouteRequest): boolean {
  return (
    request.isForPageLoad &&
    !!owner?.ids.includes(route.id) &&
    bareOf(owner.url) === bareOf(request.path)
  )
}

const hasServedQuery = ({ owner }: ServedGroup, request: RouteRequest): boolean =>
  cut(withoutHash(owner!.url), '?')[1] === request.queryString

/** Whether the route's `loaderKey` is the same for the server's URL as for this request. */
function hasServedKey({ owner }: ServedGroup, route: BoundRoute, request: RouteRequest): boolean {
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
export function servedRoute(
  group: ServedGroup | undefined,
  route: BoundRoute,
  request: RouteRequest,
): ServedRoute | undefined {
  if (!group || !isServedAtPath(group, route, request)) return undefined
  const own = group.routes[chainOf(route).length - 1]
  if (hasServedQuery(group, request)) return own ?? group.routes.find(({ error }) => error)
  // The query differs, as when a link to a static host adds `?utm_source`.
  return own && !own.error && hasServedKey(group, route, request) ? own : undefined
}

/** What the server showed for a group's matches. */
export function servedMatches(
  group: ServedGroup | undefined,
  unloaded: BoundMatch[],
): GroupMatches | undefined {
  const winner = unloaded.at(-1)!
  const { route, request } = winner
  // A layout of the served page was never guarded as a page of its own.
  if (group?.owner?.ids.at(-1) !== route.id) return undefined
  if (!isServedAtPath(group, route, request) || !hasServedQuery(group, request)) return undefined
  const { routes, refusal } = group
  request.data = routes[unloaded.length - 1]?.data
  const page = unloaded.slice(0, routes.length).map((match, index) => {
    const { data, error } = routes[index]!
    return { ...match, data, error }
  })
  return { page, missing: refusal && winner, refusal }
}
