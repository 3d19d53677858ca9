import type { App } from '../../app/types.js'
import { isMutation, type RouteRequest } from '../../request/request.js'
import { passes } from '../dispatch.js'
import type { DavisApp } from '../types/app.js'
import type { DavisRequest } from '../types/request.js'
import type { DavisStatic } from '../types/static.js'
import { filtersFor } from './filters.js'
import { createProbe, toDavisOptions } from './requests.js'
import { isDavisRoute } from './routes.js'

/**
 * Runs Davis's filters for each request of the engine that has not been through them: the page at
 * mount, the page under a state entry, a mutation. Gives the function that marks one which has.
 */
export function guard(
  Davis: DavisStatic,
  app: DavisApp,
  engine: App,
): (method: string, key: string) => void {
  const mutations = new WeakMap<RouteRequest, DavisRequest>()
  let admitted: string | undefined

  engine.before((request: RouteRequest) => {
    const { method, navigation, fullPath } = request
    // There is nothing to load, and a filter of Davis would redirect for real.
    if (request.isPrefetch || request.isLoad) return false
    // Nor does a refresh load anything, and Davis would not run its filters again.
    if (request.isRefresh) return true
    if (isMutation(method) && isDavisRoute(request)) return true
    if (admitted === `${method} ${navigation.key}`) {
      admitted = undefined
      return true
    }
    const probe = createProbe(Davis, toDavisOptions(request))
    if (isMutation(method)) mutations.set(request, probe)
    const hasPassed = passes(filtersFor(app, 'before', probe, fullPath), probe)
    if (!hasPassed) app.trigger('requestHalted', probe)
    // A newer request means that a filter has redirected.
    return hasPassed && Davis.Request.prev === probe
  })

  engine.after((request: RouteRequest) => {
    const probe = mutations.get(request)
    if (probe) passes(filtersFor(app, 'after', probe, request.fullPath), probe)
  })

  return (method, key) => void (admitted = `${method} ${key}`)
}
