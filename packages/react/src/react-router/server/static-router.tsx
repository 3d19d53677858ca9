import type { ReactElement } from 'react'
import type { DataRouter } from '../data/router.js'
import { toDataRoutes } from '../data/routes.js'
import { IDLE_BLOCKER, IDLE_FETCHER, idleState } from '../data/store.js'
import { isRouteErrorResponse } from '../model/responses.js'
import type { DataRouteObject, Future, RouteObject } from '../model/types.js'
import { useProvider } from '../react/provider.js'
import { refuseMove, STATIC_NAVIGATOR } from '../react/routers.js'
import type { StaticHandlerContext } from './static-handler.js'

export function createFixedRouter(
  given: RouteObject[],
  context: StaticHandlerContext,
  future: Future,
): DataRouter {
  const routes = toDataRoutes(given)
  let siblings: DataRouteObject[] | undefined = routes
  const matches = context.matches.map((match) => {
    const own = siblings?.find(({ id }) => id === match.route.id)
    siblings = own?.children
    // What `lazy` has brought is on the handler's copy of the route.
    return own && !own.lazy ? { ...match, route: own } : match
  })
  const { createHref, createURL, encodeLocation } = STATIC_NAVIGATOR
  const router: Omit<DataRouter, 'app'> = {
    basename: context.basename,
    future,
    routes,
    state: { ...idleState(context.location, context), matches },
    window: undefined,
    createHref,
    createURL,
    encodeLocation,
    getFetcher: () => IDLE_FETCHER,
    getBlocker: () => IDLE_BLOCKER,
    subscribe: () => () => {},
    deleteFetcher() {},
    deleteBlocker() {},
    dispose() {},
    initialize: refuseMove,
    navigate: refuseMove,
    revalidate: refuseMove,
    fetch: refuseMove,
    resetFetcher: refuseMove,
    patchRoutes: refuseMove,
  }
  return router as DataRouter
}

/** Makes a router that stays at what a static handler has loaded. It has no `app`. */
export function createStaticRouter(
  routes: RouteObject[],
  context: StaticHandlerContext,
  _options?: { future?: object | undefined },
): DataRouter {
  return createFixedRouter(routes, context, {})
}

/** An error as JSON, in the form that React Router's clients read too. Its stack stays on the server. */
function serialize(error: unknown): unknown {
  if (isRouteErrorResponse(error)) return { ...error, __type: 'RouteErrorResponse' }
  if (!(error instanceof Error)) return error
  const { message, name } = error
  return { message, __type: 'Error', ...(name !== 'Error' && { __subType: name }) }
}

function scriptFor({ loaderData, actionData, errors }: StaticHandlerContext): string {
  const entries = errors && Object.entries(errors).map(([id, error]) => [id, serialize(error)])
  const json = JSON.stringify({
    loaderData,
    actionData,
    errors: entries && Object.fromEntries(entries),
  })
  // Parsed as JSON, where `__proto__` is a key like any other, and with nothing that could end the script.
  const literal = JSON.stringify(json).replace(
    /[&<>\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  return `window.__staticRouterHydrationData = JSON.parse(${literal});`
}

/** The props of `StaticRouterProvider`. */
export interface StaticRouterProviderProps {
  router: DataRouter
  context: StaticHandlerContext
  /** `false` leaves out the script that hands the data to the browser's router. */
  hydrate?: boolean | undefined
  /** For that script. */
  nonce?: string | undefined
}

/** Shows a static router on a server. */
export function StaticRouterProvider(props: StaticRouterProviderProps): ReactElement {
  const { router, context, hydrate = true, nonce } = props
  if (!router || !context)
    throw new TypeError('<StaticRouterProvider> needs a router and a context')
  const script = hydrate && (
    <script
      suppressHydrationWarning
      nonce={nonce}
      dangerouslySetInnerHTML={{ __html: scriptFor(context) }}
    />
  )
  return useProvider({ router }, { isStatic: true, script })
}
