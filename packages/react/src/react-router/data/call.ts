// Calls loaders or an action within their middleware, and reads what they give.
import { join } from '../model/paths.js'
import { type DataWithResponseInit, ErrorResponseImpl, routerError } from '../model/responses.js'
import type { DataRouteMatch, LoaderFunctionArgs } from '../model/types.js'
import { boundaryOf, loadLazy } from './routes.js'

/** What a route has given or thrown, as middleware sees it. */
export interface HandlerResult {
  type: 'data' | 'error'
  result: unknown
}
type HandlerResults = Record<string, HandlerResult>

/** What a route has given, with any body read. A redirect's value is its `Response`. */
export interface Result {
  id: string
  type: 'data' | 'error' | 'redirect'
  value: unknown
  status?: number | undefined
  headers?: HeadersInit | undefined
}

/** One round of calls. */
export interface Call {
  matches: DataRouteMatch[]
  /** Those of the matches whose handler is called. */
  chosen: DataRouteMatch[]
  handler: 'loader' | 'action'
  request: Request
  context: unknown
  /** A route with no such handler is an error. */
  isRequired?: boolean
  /** Version 6 may wait here for deferred values. */
  settle?: ((id: string, given: HandlerResult) => Promise<HandlerResult>) | undefined
}

const failure = (result: unknown): HandlerResult => ({ type: 'error', result })

const allSettled = (values: unknown[]): Promise<PromiseSettledResult<unknown>[]> =>
  Promise.allSettled(values as Promise<unknown>[])

export function hasMiddleware({ route: { middleware, lazy } }: DataRouteMatch): boolean {
  return !!middleware?.length || (typeof lazy === 'object' && !!lazy.middleware)
}

export function noHandler(
  id: string,
  { handler, request }: Omit<Call, 'chosen'>,
  status: 400 | 404 = 404,
): unknown {
  const asked = `${request.method} ${new URL(request.url).pathname}`
  return routerError(
    handler === 'action' ? 405 : status,
    `The route "${id}" has no ${handler} for ${asked}`,
  )
}

export async function callOne(
  { route }: DataRouteMatch,
  call: Call,
  args: LoaderFunctionArgs,
): Promise<HandlerResult> {
  const { handler } = call
  const mayLackLoader = route.lazy || route.middleware?.length
  const run = async (): Promise<unknown> => {
    // A handler that is there already need not wait for the rest of its route.
    if (!route[handler] && route.lazy) await loadLazy(route, handler)
    if (route[handler]) return route[handler](args)
    if (call.isRequired && (handler === 'action' || !mayLackLoader)) throw noHandler(route.id, call)
    return undefined
  }
  // Both are awaited even if one fails, as the route may bring what shows the error.
  const [code, own] = await Promise.allSettled([loadLazy(route), run()])
  if (code.status === 'rejected') return failure(code.reason)
  if (own.status === 'rejected') return failure(own.reason)
  const given: HandlerResult = { type: 'data', result: own.value }
  return call.settle?.(route.id, given) ?? given
}

async function callAll(call: Call, args: LoaderFunctionArgs): Promise<HandlerResults> {
  const { matches, chosen, handler } = call
  const lateMiddleware = matches.map(({ route }) => loadLazy(route, 'middleware'))
  if (lateMiddleware.some(Boolean)) {
    for (const [depth, loaded] of (await allSettled(lateMiddleware)).entries()) {
      if (loaded.status === 'rejected')
        return { [matches[depth]!.route.id]: failure(loaded.reason) }
    }
  }
  const chain = matches.flatMap(({ route }, depth) =>
    (route.middleware ?? []).map((run) => ({ run, depth })),
  )
  // The code of the other routes is needed next, and loads meanwhile.
  const others = allSettled(matches.map(({ route }) => loadLazy(route)))

  async function from(index: number): Promise<HandlerResults> {
    if (!chain[index]) {
      const given = await Promise.all(chosen.map((match) => callOne(match, call, args)))
      return Object.fromEntries(given.map((one, at) => [chosen[at]!.route.id, one]))
    }
    const { run, depth } = chain[index]
    let inner: Promise<HandlerResults> | undefined
    try {
      await run(args, () => {
        if (inner) throw new Error('A middleware has called next() twice')
        return (inner = from(index + 1))
      })
      return await (inner ?? from(index + 1))
    } catch (error) {
      if (inner) return { ...(await inner), [matches[depth]!.route.id]: failure(error) }
      // No loader has run, so no route below the first that needed one can be shown.
      await others
      const first = handler === 'loader' ? Math.max(matches.indexOf(chosen[0]!), 0) : depth
      const { id } = matches[Math.min(depth, first)]!.route
      return {
        [isResponse(error) && isRedirect(error)
          ? matches[depth]!.route.id
          : boundaryOf(matches, id)]: failure(error),
      }
    }
  }
  const given = await from(0)
  await others
  return given
}

export function isResponse(value: unknown): value is Response {
  const { status, statusText, headers, body } = (value ?? {}) as Partial<Response>
  return (
    typeof status === 'number' &&
    typeof statusText === 'string' &&
    typeof headers === 'object' &&
    body !== undefined
  )
}

export const isRedirect = ({ status, headers }: Response): boolean =>
  [301, 302, 303, 307, 308].includes(status) && headers.has('Location')

function readBody(response: Response): Promise<unknown> | null {
  if (!/\bapplication\/json\b/.test(response.headers.get('Content-Type') ?? ''))
    return response.text()
  return response.body && response.json()
}

export async function toResult([id, { type, result }]: [string, HandlerResult]): Promise<Result> {
  let value = result
  let init: ResponseInit | null | undefined
  if (isResponse(result)) {
    if (isRedirect(result)) return { id, type: 'redirect', value, status: result.status }
    init = result
    try {
      value = await readBody(result)
    } catch (error) {
      return { id, type: 'error', value: error }
    }
  } else if (
    (result as DataWithResponseInit<unknown> | undefined)?.type === 'DataWithResponseInit'
  ) {
    ;({ data: value, init } = result as DataWithResponseInit<unknown>)
    init ??= {}
  }
  if (type === 'error' && init)
    value = new ErrorResponseImpl(
      init.status ?? 500,
      init.statusText ?? 'Internal Server Error',
      value,
    )
  return {
    id,
    type,
    value,
    status: value instanceof ErrorResponseImpl ? value.status : init?.status,
    headers: init?.headers,
  }
}

export function argsOf({
  matches,
  request,
  context,
}: Pick<Call, 'matches' | 'request' | 'context'>): LoaderFunctionArgs {
  const pattern = join('', ...matches.map(({ route }) => route.path ?? '').filter(Boolean)) || '/'
  return { request, url: new URL(request.url), pattern, params: matches[0]!.params, context }
}

/** Gives the results, parents first. A middleware's error stands for those that it kept from running. */
export async function callRoutes(call: Call): Promise<Result[]> {
  const given = await callAll(call, argsOf(call))
  const ids = call.matches.map(({ route }) => route.id).filter((id) => given[id])
  return Promise.all(ids.map((id) => toResult([id, given[id]!])))
}

/** Calls one route, and gives the result that counts. */
export async function callRoute(
  call: Omit<Call, 'chosen'>,
  match: DataRouteMatch,
): Promise<Result> {
  const { route } = match
  const { id } = route
  if (call.handler === 'action' && !route.action && !route.lazy)
    return { id, type: 'error', value: noHandler(id, call) }
  const results = await callRoutes({ ...call, chosen: [match], isRequired: true })
  return { ...(results.find((result) => result.id === id) ?? results[0]!), id }
}
