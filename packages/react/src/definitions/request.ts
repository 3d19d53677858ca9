// The request that a definition's callbacks get.
import type { RouteRequest } from '@miles-router/engine'
import { type BoundRoute, enclosing } from '@miles-router/engine/bindings'
import type { Values } from '../query/standard-schema.js'
import { pick } from '../query/values.js'
import { type Definition, definitionIn } from '../props/definition.js'
import { localsFor } from './locals.js'

/** The routes around a request's own, down to that of the definition. */
function routesTo(definition: Definition, request: RouteRequest): BoundRoute[] {
  const around = enclosing(request.route as BoundRoute) as BoundRoute[]
  const at = around.findLastIndex((route) => definition.isOf(route))
  return at < 0 ? around : around.slice(0, at + 1)
}

/** The params that a route's own pattern declares. */
export function paramsIn({ pattern }: BoundRoute, params: Values): Values {
  const keys = pattern.keys.filter((key) => params[key] !== undefined)
  return pick(params, keys)
}

export const pathParams = (definition: Definition, request: RouteRequest): Values =>
  paramsIn(routesTo(definition, request).at(-1)!, request.params)

/** Routes share a request, so the parsed values go in a view of it. Writes reach the request itself. */
export function requestFor(
  definition: Definition,
  request: RouteRequest,
  overrides?: Partial<RouteRequest>,
): RouteRequest {
  const around = routesTo(definition, request).map(({ declared }) => definitionIn(declared))
  const members: Values = {
    params: { ...request.params, ...definition.readParams(pathParams(definition, request))[0] },
    query: definition.readQuery?.(request.query)[0] ?? request.query,
    locals: localsFor(request.locals, [...around, definition]),
    ...overrides,
  }
  return new Proxy(request, {
    get: (_, name: keyof RouteRequest) => (Object.hasOwn(members, name) ? members : request)[name],
  })
}
