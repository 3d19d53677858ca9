// Lets each side count the other's routes as found, and sends a mutation to the side that has it.
import type { Guest } from '../../app/guest.js'
import type { App } from '../../app/types.js'
import { parsePattern } from '../../patterns/parse.js'
import { isMutation, type RouteRequest } from '../../request/request.js'
import { createRoute, type RouteRecord } from '../../request/route.js'
import { pathOf } from '../../url/split.js'
import type { DavisApp } from '../types/app.js'
import type { DavisRequest } from '../types/request.js'
import type { DavisStatic } from '../types/static.js'
import { targetOf } from './entries.js'
import { toDavisOptions } from './requests.js'

/** Whether the engine's winner only stands for a route of Davis. */
export const isDavisRoute = ({ route }: RouteRequest): boolean =>
  !!route && !(route as RouteRecord).isRendered

/** Whether a component's route, other than a fallback, matches a request. */
export function hasComponentRoute({ settings }: App, guest: Guest, request: DavisRequest): boolean {
  return guest.hasBoundRoute(request.method, pathOf(targetOf(settings, request)))
}

/** Makes Davis's routes the engine's own, and takes components' mutations out of Davis's history. */
export function shareRoutes(Davis: DavisStatic, app: DavisApp, engine: App, guest: Guest): void {
  const standIns = new Map<string, RouteRecord>()
  let handedOver: DavisRequest | undefined

  function handOver(request: RouteRequest): void {
    // Davis has run its route for any other request before the engine hears of it.
    if (!isMutation(request.method)) return
    handedOver = new Davis.Request(toDavisOptions(request))
    Davis.location.assign(handedOver)
  }

  guest.shareRoutes((method, path) => {
    if (!app.lookupRoute(method, path)) return undefined
    if (!standIns.has(method)) {
      // A wildcard that is no fallback, so that a component's route is the more specific.
      standIns.set(
        method,
        createRoute(parsePattern, method, '/*_davis', undefined, [handOver], undefined),
      )
    }
    return { route: standIns.get(method)!, params: {} }
  })

  for (const name of ['assign', 'replace'] as const) {
    const write = Davis.location[name]
    Davis.location[name] = (target, options) => {
      if (!engine.running) return write.call(Davis.location, target, options)
      const request = typeof target === 'string' ? new Davis.Request(target) : target
      // One that was made ahead of time is still the newest, by which redirects are told.
      Davis.Request.prev = request
      if (
        request === handedOver ||
        !isMutation(request.method) ||
        !hasComponentRoute(engine, guest, request)
      ) {
        return write.call(Davis.location, request, options)
      }
      void engine.submit(
        request.method,
        pathOf(targetOf(engine.settings, request)),
        new URLSearchParams(request.queryString),
      )
    }
  }
}
