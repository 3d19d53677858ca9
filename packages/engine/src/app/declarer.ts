import type { RouteRequest } from '../request/request.js'
import type { Filter } from '../routing/filters.js'
import type {
  FilterFunction,
  Handler,
  KnownParams,
  Load,
  Loaded,
  Route,
  RouteOptions,
} from '../request/route.js'
import type { App } from './types.js'

type Under<Prefix extends string, Path> = Path extends string ? `${Prefix}/${Path}` : Path
type ParamsUnder<Prefix extends string, Path> = KnownParams<Under<Prefix, Path>>

/** Declares a route of one method, and returns it. An array of paths gives a route for each. */
export interface DeclareRoute<Prefix extends string = ''> {
  <const Path extends string | RegExp>(
    path: Path,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>>>[]
  ): Route
  <
    const Path extends string | RegExp,
    Source extends Load<RouteRequest<ParamsUnder<Prefix, Path>>>,
  >(
    path: Path,
    options: RouteOptions<ParamsUnder<Prefix, Path>, Source, NoInfer<Loaded<Source>>>,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>, Loaded<Source>>>[]
  ): Route
  <const Path extends string | RegExp>(
    paths: readonly Path[],
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>>>[]
  ): Route[]
  <
    const Path extends string | RegExp,
    Source extends Load<RouteRequest<ParamsUnder<Prefix, Path>>>,
  >(
    paths: readonly Path[],
    options: RouteOptions<ParamsUnder<Prefix, Path>, Source, NoInfer<Loaded<Source>>>,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>, Loaded<Source>>>[]
  ): Route[]
}

type Filters<Params> = [
  FilterFunction<RouteRequest<Params>>,
  ...FilterFunction<RouteRequest<Params>>[],
]
type Removable = Route | Filter | FilterFunction<never> | string | RegExp

/** Declares filters, for every method. What it returns stands for them all. */
export interface DeclareFilter<Prefix extends string = ''> {
  (...filters: Filters<ParamsUnder<Prefix, ''>>): Filter
  <const Path extends string | RegExp>(
    path: Path | readonly Path[],
    ...filters: Filters<ParamsUnder<Prefix, Path>>
  ): Filter
}

/** Declares the routes of a scope. It gets the app, typed with the scope's params. */
export type ScopeBody<Prefix extends string> = (this: App<Prefix>, app: App<Prefix>) => void

/** The methods that declare routes, scopes and filters. */
export interface Declarer<Prefix extends string = ''> {
  /** Declares a page. */
  get: DeclareRoute<Prefix>
  /** Declares a POST mutation. */
  post: DeclareRoute<Prefix>
  /** Declares a PUT mutation. */
  put: DeclareRoute<Prefix>
  /** Declares a PATCH mutation. */
  patch: DeclareRoute<Prefix>
  /** Declares a DELETE mutation. */
  del: DeclareRoute<Prefix>
  /** Declares a state route, which `trans` opens over the page. */
  state: DeclareRoute<Prefix>
  /** Gives the function that declares routes of a method. */
  route(method: string): DeclareRoute<Prefix>
  /** Declares a route of any method. */
  route<const Path extends string | RegExp>(
    method: string,
    path: Path,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>>>[]
  ): Route
  /** Declares a route of any method, with options. */
  route<
    const Path extends string | RegExp,
    Source extends Load<RouteRequest<ParamsUnder<Prefix, Path>>>,
  >(
    method: string,
    path: Path,
    options: RouteOptions<ParamsUnder<Prefix, Path>, Source, NoInfer<Loaded<Source>>>,
    ...handlers: Handler<RouteRequest<ParamsUnder<Prefix, Path>, Loaded<Source>>>[]
  ): Route
  /** Puts a prefix on what `body` declares or, with no body, on all that follows. */
  scope<const Path extends string>(
    path: Path | readonly Path[],
    body?: ScopeBody<`${Prefix}/${Path}`>,
  ): void
  /** Declares a layout: a scope whose `load` and `view` wrap its routes. */
  scope<const Path extends string>(
    path: Path | readonly Path[],
    options: RouteOptions<ParamsUnder<Prefix, Path>>,
    body?: ScopeBody<`${Prefix}/${Path}`>,
  ): void
  /** Declares a filter that runs before the loaders, and may halt the request. */
  before: DeclareFilter<Prefix>
  /** Declares a filter that runs after the handlers. */
  after: DeclareFilter<Prefix>
  /** Adds the routes and filters that another app has now, under a prefix. */
  mount(prefix: string, other: App): void
  /** Removes a route or a filter. A string removes the routes with that name or whole pattern. */
  remove(target: Removable): void
  /** Removes several. */
  remove(...targets: (Removable | readonly Removable[])[]): void
}
