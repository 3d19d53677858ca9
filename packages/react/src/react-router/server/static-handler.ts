// Runs the action and the loaders of one request on a server. It needs no app, and keeps nothing.
import {
  argsOf,
  type Call,
  callOne,
  isRedirect,
  isResponse,
  noHandler,
  type Result,
  toResult,
} from '../data/call.js'
import { aboveError, mergeResults } from '../data/revalidation.js'
import { createRouteTree } from '../data/route-tree.js'
import { boundaryOf, loadLazy, rootMatches } from '../data/routes.js'
import { pathFor, targetMatch } from '../data/targets.js'
import { RouterContextProvider } from '../model/context.js'
import { createPath, isAbsoluteUrl } from '../model/paths.js'
import {
  type DataWithResponseInit,
  isRouteErrorResponse,
  json,
  routerError,
} from '../model/responses.js'
import type {
  DataRouteMatch,
  DataRouteObject,
  Future,
  Location,
  RouteData,
  RouteObject,
  Unchecked,
} from '../model/types.js'
import { isVersion6 } from '../model/version.js'
import { type Responder, runMiddleware } from './middleware.js'

/** All that a request has loaded, for `createStaticRouter` and for the response's status and headers. */
export interface StaticHandlerContext {
  basename: string
  location: Location
  matches: DataRouteMatch[]
  loaderData: RouteData
  actionData: RouteData | null
  errors: RouteData | null
  statusCode: number
  loaderHeaders: Record<string, Headers>
  actionHeaders: Record<string, Headers>
}

/** The options of a static handler's `query`. */
export interface QueryOptions {
  /** The `context` of loaders, actions and middleware. */
  requestContext?: unknown
  /** Picks the routes whose loaders run. */
  filterMatchesToLoad?: ((match: DataRouteMatch) => boolean) | undefined
  /** Leaves each error with the route that threw it. */
  skipLoaderErrorBubbling?: boolean | undefined
  /** Runs no loader after an action. */
  skipRevalidation?: boolean | undefined
  /** Makes the response that middleware sees. Without it, no middleware runs. */
  generateMiddlewareResponse?:
    | ((query: (request: Request) => Promise<StaticHandlerContext | Response>) => unknown)
    | undefined
}

/** The options of a static handler's `queryRoute`. */
export interface QueryRouteOptions extends Pick<QueryOptions, 'requestContext'> {
  /** The default is the route that the URL names. */
  routeId?: string | undefined
  generateMiddlewareResponse?:
    | ((queryRoute: (request: Request) => Promise<Response>) => unknown)
    | undefined
}

/** Loads the data of a server's requests. */
export interface StaticHandler {
  dataRoutes: DataRouteObject[]
  /** Runs any action, and then the loaders. A redirect is given as its response. */
  query(request: Request, options?: QueryOptions): Promise<StaticHandlerContext | Response>
  /** Runs one loader or action, and gives or throws what that does. */
  queryRoute(request: Request, options?: QueryRouteOptions): Promise<Unchecked>
}

/** The options of `createStaticHandler`. */
export interface StaticHandlerOptions {
  basename?: string | undefined
  /** Flags of earlier versions, whose behaviour is now the only one. */
  future?: object | undefined
}

const isRead = ({ method }: Request): boolean => /^(GET|HEAD|OPTIONS)$/.test(method)
const statusOf = (error: unknown): number => (isRouteErrorResponse(error) ? error.status : 500)

const headersOf = (results: (Result | undefined)[]): Record<string, Headers> =>
  Object.fromEntries(
    results.flatMap((result) =>
      result?.headers ? [[result.id, new Headers(result.headers)]] : [],
    ),
  )

function locationOf(request: Request): Location {
  const { pathname, search, hash } = new URL(request.url)
  return { pathname, search, hash, state: null, key: 'default' }
}

/** A response or text as it is, and anything else as JSON. */
function toResponse(value: unknown): Response {
  if (isResponse(value)) return value
  if (typeof value === 'string') return new Response(value)
  const wrapped = value as DataWithResponseInit<unknown> | undefined
  if (wrapped?.type !== 'DataWithResponseInit') return json(value ?? null)
  return json(wrapped.data, wrapped.init ?? undefined)
}

export function createHandler(
  routes: RouteObject[],
  basename = '/',
  future: Future,
): StaticHandler {
  const tree = createRouteTree(routes, basename)

  /** The routes of a request, or else why none can take it. */
  function find(request: Request, isForRoute?: boolean): DataRouteMatch[] | { error: unknown } {
    const location = locationOf(request)
    const isKnown = /^(GET|HEAD|POST|PUT|PATCH|DELETE)$/.test(request.method)
    if (!isKnown && !(isForRoute && request.method === 'OPTIONS'))
      return { error: routerError(405, `"${request.method}" is no method of a route`) }
    return (
      tree.match(location) ?? { error: routerError(404, `No route matches "${location.pathname}"`) }
    )
  }

  /** Calls the chosen routes, and throws the response of the first that redirects. */
  async function callChosen(call: Call): Promise<Parameters<typeof toResult>[0][]> {
    const { matches, chosen, request } = call
    const args = argsOf(call)
    const [given] = await Promise.all([
      Promise.all(chosen.map((match) => callOne(match, call, args))),
      Promise.allSettled(matches.map(async ({ route }) => loadLazy(route))),
    ])
    request.signal.throwIfAborted()
    return given.map((one, at) => {
      const { id } = chosen[at]!.route
      const { result } = one
      if (!isResponse(result) || !isRedirect(result)) return [id, one]
      const to = result.headers.get('Location')!
      if (isAbsoluteUrl(to)) throw result
      const from = { location: locationOf(request), matches }
      const headers = new Headers(result.headers)
      headers.set(
        'Location',
        createPath(pathFor(from, { basename, future }, to, { fromRouteId: id })),
      )
      throw new Response(null, { status: result.status, statusText: result.statusText, headers })
    })
  }

  /** The context of a page on which no loader has run. */
  function failedContext(
    request: Request,
    matches: DataRouteMatch[],
    id: string,
    error: unknown,
  ): StaticHandlerContext {
    return {
      basename,
      location: locationOf(request),
      matches,
      loaderData: {},
      actionData: null,
      errors: { [id]: error },
      statusCode: statusOf(error),
      loaderHeaders: {},
      actionHeaders: {},
    }
  }

  async function loadPage(
    request: Request,
    matches: DataRouteMatch[],
    context: unknown,
    { filterMatchesToLoad = () => true, skipLoaderErrorBubbling, skipRevalidation }: QueryOptions,
  ): Promise<StaticHandlerContext> {
    const location = locationOf(request)
    const call = async (more: Omit<Call, 'matches' | 'context'>): Promise<Result[]> =>
      Promise.all((await callChosen({ matches, context, ...more })).map(toResult))

    const chosen = [targetMatch(matches, location)]
    const [action] = isRead(request)
      ? []
      : await call({ handler: 'action', request, chosen, isRequired: true })
    const failed = action?.type === 'error' ? action : undefined
    const isSkipped = action && skipRevalidation
    const above =
      skipLoaderErrorBubbling && failed
        ? matches.slice(0, matches.indexOf(chosen[0]!))
        : aboveError(matches, action)
    const { url, headers, signal } = request
    const results = await call({
      handler: 'loader',
      request: action ? new Request(url, { headers, signal }) : request,
      chosen: above.filter((match) => {
        const { loader, lazy } = match.route
        return !isSkipped && (loader || lazy) && filterMatchesToLoad(match)
      }),
    })

    const { loaderData, errors } = mergeResults({}, matches, results, failed)
    // In version 6, a route whose loader has not run has `null` for its data.
    if (isVersion6(future)) {
      for (const { route } of matches)
        if (!results.some(({ id }) => id === route.id)) loaderData[route.id] = null
    }
    const failures = [failed ?? [], results.filter(({ type }) => type === 'error')].flat()
    const unusual = results.findLast(({ status = 200 }) => status !== 200)
    return {
      basename,
      location,
      matches,
      loaderData,
      actionData: action?.type === 'data' ? { [action.id]: action.value } : null,
      errors:
        skipLoaderErrorBubbling && errors
          ? Object.fromEntries(failures.map(({ id, value }) => [id, value]))
          : errors,
      statusCode:
        action?.status ?? (failures[0] ? statusOf(failures[0].value) : (unusual?.status ?? 200)),
      loaderHeaders: headersOf(results),
      actionHeaders: headersOf([action]),
    }
  }

  const orRedirect = (thrown: unknown): Response => {
    if (isResponse(thrown) && isRedirect(thrown)) return thrown
    throw thrown
  }

  return {
    dataRoutes: tree.routes,

    async query(request, options = {}) {
      const { requestContext: context = new RouterContextProvider() } = options
      const respond = options.generateMiddlewareResponse as Responder<unknown> | undefined
      const matches = find(request)
      if (!Array.isArray(matches)) {
        const root = rootMatches(tree.routes)
        const failed = failedContext(request, root, root[0]!.route.id, matches.error)
        return respond ? respond(async () => failed) : failed
      }
      let loaded: StaticHandlerContext | undefined
      const query = (sent: Request): Promise<StaticHandlerContext | Response> =>
        loadPage(sent, matches, context, options).then((page) => (loaded = page), orRedirect)
      if (!respond) return query(request)

      return runMiddleware(
        { matches, request, context },
        () => respond(query),
        async (thrown, id) => {
          if (isResponse(thrown)) return thrown
          const { value: error } = await toResult([id, { type: 'error', result: thrown }])
          // Before any loader has run, no route below the first that has one can be shown.
          const first = matches.find(({ route }) => route.id === id || (!loaded && route.loader))!
          const shownBy = options.skipLoaderErrorBubbling ? id : boundaryOf(matches, first.route.id)
          const failed = failedContext(request, matches, shownBy, error)
          const { errors, statusCode } = failed
          return respond(async () => (loaded ? { ...loaded, errors, statusCode } : failed))
        },
      )
    },

    async queryRoute(request, options = {}) {
      const { routeId, requestContext: context = new RouterContextProvider() } = options
      const matches = find(request, true)
      if (!Array.isArray(matches)) throw matches.error
      const match = routeId
        ? matches.find(({ route }) => route.id === routeId)
        : targetMatch(matches, locationOf(request))
      if (!match) throw routerError(403, `The route "${routeId}" does not match ${request.url}`)

      const queryRoute = async (sent: Request): Promise<unknown> => {
        const handler = isRead(sent) ? 'loader' : 'action'
        const call = { matches, context, handler, request: sent } as const
        const { route } = match
        if (!route[handler] && !route.lazy) throw noHandler(route.id, call, 400)
        const { type, result } = (
          await callChosen({ ...call, chosen: [match], isRequired: handler === 'action' })
        )[0]![1]
        if (type === 'error') throw result
        return result
      }
      const respond = options.generateMiddlewareResponse as Responder<Response> | undefined
      if (!respond) return queryRoute(request).catch(orRedirect)
      return runMiddleware(
        { matches, request, context },
        () => respond((sent) => queryRoute(sent).catch(orRedirect).then(toResponse)),
        async (thrown) => {
          if (isResponse(thrown)) return thrown
          throw thrown
        },
      )
    },
  }
}

/** Makes what loads the data of a server's requests. */
export function createStaticHandler(
  routes: RouteObject[],
  options?: StaticHandlerOptions,
): StaticHandler {
  return createHandler(routes, options?.basename, {})
}
