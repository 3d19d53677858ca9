import type { FilterKind, Path } from '../../request/route.js'
import type { DavisRequest } from './request.js'

/** A route's handler or a filter. A filter halts with any falsy result but `undefined`. */
export type DavisHandler = (
  this: DavisRequest,
  request: DavisRequest,
  next: (request: DavisRequest) => unknown,
) => unknown

/** A route or a filter. */
export interface DavisRoute {
  /** Tested against a request's method. */
  method: RegExp
  /** Tested against a request's path. */
  path: RegExp
  /** The names that the captures take, in order. */
  paramNames: string[]
  /** Each runs when the one before it calls `next`. */
  handlers: DavisHandler[] | undefined
  /** Whether both method and path match. */
  match(method?: string, path?: string): boolean
  /** Zeroes the `lastIndex` of both RegExps. */
  reset(): void
  /** Puts the captures in `params`, and gives the first handler's result. */
  run(request: Pick<DavisRequest, 'path'> & Partial<DavisRequest>): unknown
  /** The two RegExps. */
  toString(): string
}

/** `Davis.Route`. A string path is RegExp source, with `:name` and `*name` for captures. */
export interface DavisRouteClass {
  new (method: Path, path: Path, handlers?: DavisHandler | DavisHandler[]): DavisRoute
  prototype: DavisRoute
}

type DeclareRoute = (path: Path, ...handlers: DavisHandler[]) => DavisRoute
type LookupFilters = (method?: string, path?: string) => DavisRoute[]
interface DeclareFilter {
  (filter: DavisHandler): DavisRoute
  (path: string, filter: DavisHandler): DavisRoute
}

/** What `Davis.router` gives an object. */
export interface DavisRouter {
  /** Declares a route of any method. */
  route(method: Path, path: Path, ...handlers: DavisHandler[]): DavisRoute
  /** Gives a function that declares routes of one method. */
  route(method: Path): DeclareRoute
  /** Declares a GET route. */
  get: DeclareRoute
  /** Declares a POST route. */
  post: DeclareRoute
  /** Declares a PUT route. */
  put: DeclareRoute
  /** Declares a PATCH route. */
  patch: DeclareRoute
  /** Declares a DELETE route. */
  del: DeclareRoute
  /** Declares a route for `trans`. */
  state: DeclareRoute
  /** Puts `prefix` before the string paths in `body`, or with no body before all that follow. */
  scope(prefix: string, body?: (this: this, router: this) => void): void
  /** Goes to a state route: a new entry at the same address, with `data` as its params. */
  trans(path: string, data?: object): void
  /** Declares a filter that runs before the route is looked up. */
  before: DeclareFilter
  /** Declares a filter that runs after the route. */
  after: DeclareFilter
  /** Gives `before` or `after`. */
  filter(kind: FilterKind): DeclareFilter
  /** Gives `lookupBeforeFilter` or `lookupAfterFilter`. */
  lookupFilter(kind: FilterKind): LookupFilters
  /** The first declared route that matches. */
  lookupRoute(method: string, path: string): DavisRoute | undefined
  /** The before filters that match. */
  lookupBeforeFilter: LookupFilters
  /** The after filters that match. */
  lookupAfterFilter: LookupFilters
}
