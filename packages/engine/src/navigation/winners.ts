import type { Core, Winner } from '../app/core.js'
import { chainOf } from '../routing/route.js'
import type { Fields } from '../url/fields.js'
import type { Candidate } from './filters.js'
import { deriveRequest, type RouteRequest } from './request.js'
import type { MatchRecord } from './store.js'

/** A mutation is any request that shows nothing itself. */
export const isMutation = (method: string): boolean => method !== 'get' && method !== 'state'

/** The members that a route gives a request. A name in its path is never filled from `values`. */
export function routeMembers(
  values: Fields,
  { route, params }: Winner,
): Pick<RouteRequest, 'route' | 'params'> {
  const others = { ...values }
  for (const key of route.pattern.keys) delete others[key]
  return { route, params: { ...others, ...params } }
}

/** Looks up a request's routes. The leading one gets the request itself, and others a view of it. */
export function findWinners(core: Core, request: RouteRequest): Candidate[] {
  const { method, path, params } = request
  const [leader, all] = core.findInGroups?.(method, path) ?? [core.table.match(method, path)]
  if (!leader) return []
  Object.assign(request, routeMembers(params, leader))
  return (!all || isMutation(method) ? [leader] : all).map((winner) => ({
    ...winner,
    request:
      winner === leader
        ? request
        : deriveRequest(request, { ...routeMembers(params, winner), data: undefined }),
  }))
}

/** A winner's matches, not yet loaded. Only a page has layouts. */
export function toMatches({ route: leaf, params, request }: Candidate): MatchRecord[] {
  return (leaf.method === 'get' ? chainOf(leaf) : [leaf])
    .filter((route) => !route.isPrefixOnly)
    .map((route) => ({ route, params, request, data: undefined, error: undefined }))
}
