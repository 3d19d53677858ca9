import { toFullApp } from '../app/full-app.js'
import type { Navigation, Plugin, RouteRequest } from '../index.js'
import { whileRunning } from './support/while-running.js'

/** The options of `routeEvents`. */
export interface RouteEventsOptions {
  /** Where the events are dispatched. The default is the window. */
  target?: EventTarget | undefined
}

/** The `detail` of each event that `routeEvents` dispatches. */
export interface RouteEventDetail {
  /** The request that the event is about. */
  request: RouteRequest
  /** The request's params. */
  params: RouteRequest['params']
}

/** Dispatches `miles:before`, which can be cancelled, `miles:route:<name>` and `miles:after`. */
export function routeEvents({ target = globalThis.window }: RouteEventsOptions = {}): Plugin {
  return function () {
    toFullApp(this)
    if (!target) return
    const dispatch = (name: string, request: RouteRequest, cancelable?: boolean): boolean => {
      const detail: RouteEventDetail = { request, params: request.params }
      return target.dispatchEvent(new CustomEvent(`miles:${name}`, { detail, cancelable }))
    }

    function announce(request: RouteRequest): void {
      if (request.route?.name) dispatch(`route:${request.route.name}`, request)
      dispatch('after', request)
    }

    whileRunning(this, ({ on, onStop }) => {
      // A filter may run again when a handler passes the request on to another route.
      const asked = new WeakSet<Navigation>()
      const filter = this.before((request) => {
        if (
          request.isPrefetch ||
          request.isLoad ||
          request.isRefresh ||
          asked.has(request.navigation)
        )
          return true
        asked.add(request.navigation)
        return dispatch('before', request, true)
      })
      on('pageShown', (request) => this.getSnapshot().error ?? announce(request))
      on('routeComplete', (request) => request.method === 'get' || announce(request))
      onStop(() => this.remove(filter))
    })
  }
}
