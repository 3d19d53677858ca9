import type { ParsedPattern } from '../patterns/model.js'
import type { ParamsOf, PathParams } from '../patterns/types.js'
import type { RouteRequest } from './request.js'
import { isNotFound } from './status-error.js'

/** A route's or filter's path. */
export type Path = string | RegExp

/** When a filter runs. */
export type FilterKind = 'before' | 'after'

/** What the compiler knows of a pattern's params: nothing, unless it is a literal. */
export type KnownParams<Pattern> = string extends keyof ParamsOf<Pattern> ? {} : ParamsOf<Pattern>

/** Answers a request. `next()` runs the next handler or matching route, and `next(error)` fails it. */
export type Handler<Request = RouteRequest> = (
  this: Request,
  request: Request,
  next: (passed?: Request | Error) => unknown,
) => unknown

/** Runs before or after a route. Any falsy result but `undefined` halts the request. */
export type FilterFunction<Request = RouteRequest> = (this: Request, request: Request) => unknown

/** Gives a route's data. */
export type Loader<Request = RouteRequest> = (request: Request) => unknown

/** One loader, or an object of them that run in parallel. */
export type Load<Request = RouteRequest> = Loader<Request> | Record<string, Loader<Request>>

/** The data that a loader, or an object of them, gives. */
export type Loaded<Source> = Source extends (request: never) => infer Result
  ? | Exclude<Awaited<Result>, void>
    | (undefined extends Awaited<Result> ? Nothing<Awaited<Result>> : never)
  : Source extends object
    ? { [Key in keyof Source]: Loaded<Source[Key]> }
    : undefined

/** `undefined` is data, but the `void` of a redirect is not. */
type Nothing<Result> = Result extends undefined ? undefined : never

/** The app's own facts about a route. Add to this interface to type them. */
export interface Meta {
  [name: string]: unknown
}

/** What a route's `view` may be. The `views` plugin adds its kinds to this interface. */
export interface ViewKinds<Request = RouteRequest> {
  /** Gives a node or text. */
  render: (request: Request) => unknown
  /** A custom element's name. */
  element: string
  /** Markup, a template's URL or a lazy module. */
  source: object
}

/** The options of a route or scope. */
export interface RouteOptions<Params = {}, Source = Load<RouteRequest<Params>>, Data = unknown> {
  /** Names the route for `href` and `remove`. */
  name?: string | undefined
  /** The page's title. A function is called once the data has loaded. */
  title?: string | ((request: RouteRequest<Params, Data>) => string) | undefined
  /** Anything that filters and plugins should know. It is merged over that of the scopes. */
  meta?: Meta | undefined
  /** Gives `request.data`, before the URL changes. */
  load?: Source | undefined
  /** While the route stays on screen, a navigation runs `load` only if this has changed. */
  loaderKey?: ((request: RouteRequest<Params>) => unknown) | undefined
  /** Tries the route after all others but the fallback, wherever it was declared. */
  last?: boolean | undefined
  /** What the `views` plugin shows. */
  view?: ViewKinds<RouteRequest<Params, Data>>[keyof ViewKinds] | undefined
}

/** A declared route, or a scope around routes. */
export interface Route extends RouteOptions {
  /** In lower case. */
  method: string
  /** The whole pattern, with the prefixes of its scopes. */
  path: Path
  meta: Meta
  /** In the order in which they run. */
  handlers: Handler[]
  /** The scope that it was declared in. */
  parent?: Route | undefined
}

/** A route that has filters of its own, or a filter of the app. */
export interface Guard extends Partial<Record<FilterKind, FilterFunction | undefined>> {
  /** Set on a filter of the app: whether it keeps this route out when it halts a request. */
  covers?(route: RouteRecord): boolean
}

/** A route as the engine keeps it. */
export interface RouteRecord extends Route, Guard {
  pattern: ParsedPattern
  parent?: RouteRecord | undefined
  /** A scope with no options, which is no layout and so has no match. */
  isPrefixOnly?: boolean
  /** The scope whose routes a filter without a path covers, if it is declared in this one. */
  filterScope?: RouteRecord | undefined
  /** A UI library renders it, and so tells when it is on screen. */
  isRendered?: boolean
  /** The route in whose element it was declared, if any. */
  owner?: RouteRecord | undefined
  /** Set if it shows the errors of the routes in it, or their `notFound()`. */
  errorElement?: unknown
  notFoundElement?: unknown
  /** After how many milliseconds of loading it is committed without its data, if ever. */
  pendingAfter?(request: RouteRequest): number | undefined
}

/** A route with the params that a path gave it. */
export interface Found<R extends Route = Route> {
  /** The route that matched. */
  route: R
  /** The params of the path alone. */
  params: PathParams
}

/** Throws if the pattern is bad. */
export type Parse = (path: Path) => ParsedPattern

export function createRoute(
  parse: Parse,
  method: string,
  path: Path,
  options: RouteOptions | undefined,
  handlers: Handler[],
  parent: RouteRecord | undefined,
): RouteRecord {
  return {
    ...options,
    method: method.toLowerCase(),
    path,
    pattern: parse(path),
    meta: { ...parent?.meta, ...options?.meta },
    handlers,
    parent,
  }
}

/** A route and its scopes, outermost first. */
export function chainOf(route: RouteRecord | undefined): RouteRecord[] {
  return route ? [...chainOf(route.parent), route] : []
}

/** The routes whose own filters cover `route`, outermost first. */
export function enclosing(route: RouteRecord | undefined): RouteRecord[] {
  return route ? [...enclosing(route.parent ?? route.owner), route] : []
}

/**
 * The route in whose place an error of `route` is shown: the one in the outlet of the nearest
 * `notFoundElement`, or the nearest with an `errorElement`, or else itself.
 */
export function boundaryOf(route: RouteRecord, error: unknown): RouteRecord {
  const around = enclosing(route)
  return (
    (isNotFound(error) &&
      around.findLast((_, at) => around[at - 1]?.notFoundElement !== undefined)) ||
    (around.findLast((outer) => outer.errorElement !== undefined) ?? route)
  )
}

/** Whether the route only stands in for a page that was not found. */
export function isFallback({ method, pattern }: RouteRecord): boolean {
  return method === 'get' && !!pattern.isFallback
}
