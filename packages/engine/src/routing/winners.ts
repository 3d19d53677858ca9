import { copyRequest } from '../request/create.js'
import type { MatchRecord } from '../request/match.js'
import { isMutation, type RouteRequest } from '../request/request.js'
import { chainOf } from '../request/route.js'
import { type Fields, isRecord, nestFields } from '../url/fields.js'
import type { Routes, Winner } from './routes.js'

/** A request's params before any route has a say: its query, and then its fields or its data. */
export function valuesOf({ method, query, state, formData }: RouteRequest): Fields {
  if (isMutation(method)) return { ...query, ...nestFields(formData!) }
  return { ...query, ...(method === 'state' && isRecord(state) && (state as Fields)) }
}

/** The members that a route gives a request. A name in its path is never filled from `values`. */
function routeMembers(
  values: Fields,
  { route, params }: Winner,
): Pick<RouteRequest, 'route' | 'params'> {
  const others = { ...values }
  for (const key of route.pattern.keys) delete others[key]
  return { route, params: { ...others, ...params } }
}

/** A winner's matches, not yet loaded. Only a page has layouts. */
export function toMatches({ route: leaf, params }: Winner, request: RouteRequest): MatchRecord[] {
  return (leaf.method === 'get' ? chainOf(leaf) : [leaf])
    .filter((route) => !route.isPrefixOnly)
    .map((route) => ({ route, params, request, data: undefined, error: undefined }))
}

/** The request as another of its routes sees it. */
export function requestFor(
  winner: Winner,
  request: RouteRequest,
  values = valuesOf(request),
): RouteRequest {
  return copyRequest(request, { ...routeMembers(values, winner), data: undefined })
}

/** Finds the routes of a request that is not published yet. The leading one gets the request itself. */
export function lookUp(routes: Routes, request: RouteRequest): MatchRecord[] {
  const { method, path } = request
  const values = request.route ? valuesOf(request) : request.params
  const [leader, all] = routes.find(method, path, true)
  Object.assign(request, leader ? routeMembers(values, leader) : { route: leader, params: values })
  return (leader && isMutation(method) ? [leader] : all).flatMap((winner) =>
    toMatches(winner, winner === leader ? request : requestFor(winner, request, values)),
  )
}
