import { halts } from '../navigation/steps.js'
import type { DavisApp } from './types/app.js'
import type { DavisRequest } from './types/request.js'
import type { DavisRoute } from './types/router.js'

/** Runs filters in turn until one halts, and tells whether all passed. */
export function passes(filters: DavisRoute[], request: DavisRequest): boolean {
  return !filters.some((filter) => halts(filter.run(request)))
}

type Dispatcher = Pick<DavisApp, 'lookupBeforeFilter' | 'lookupRoute' | 'lookupAfterFilter'> & {
  trigger(name: string, ...args: unknown[]): unknown
}

/** Takes a request, whose URL is in place already, through an app's filters and route. */
export function dispatch(app: Dispatcher, request: DavisRequest): void {
  if (!passes(app.lookupBeforeFilter(request.method, request.path), request)) {
    app.trigger('requestHalted', request)
    return
  }
  // A listener may rewrite the request, so its method and path are read anew each time.
  app.trigger('lookupRoute', request)
  const route = app.lookupRoute(request.method, request.path)
  if (!route) {
    app.trigger('routeNotFound', request)
    return
  }
  app.trigger('runRoute', request, route)
  try {
    route.run(request)
    app.trigger('routeComplete', request, route)
  } catch (error) {
    app.trigger('routeError', request, route, error)
  }
  passes(app.lookupAfterFilter(request.method, request.path), request)
}
