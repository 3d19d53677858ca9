import type { FilterKind, Path } from '../request/route.js'

/** A prefix under which routes are being declared. */
export interface Scope {
  /** The whole prefix, the outer scopes' included. */
  path: string
}

/** What a dialect does with declarations. Paths arrive with the scope's prefix on them. */
export interface Dialect<S extends Scope, Route, Filter> {
  /** Puts a scope's prefix in front of a path. */
  join(prefix: string, path: string): string
  /** `hasBody` is false for a prefix that holds for all that follows. */
  createScope(path: string, options: object | undefined, parent: S | undefined, hasBody: boolean): S
  /** `rest` is the arguments after the path. */
  addRoute(method: string, path: Path, rest: unknown[], scope: S | undefined): Route
  /** `more` is the arguments after `run`. */
  addFilter(
    kind: FilterKind,
    path: Path | undefined,
    run: unknown,
    scope: S | undefined,
    more: unknown[],
  ): Filter
}

type DeclareRoute<Route> = (path: Path, ...rest: unknown[]) => Route
type DeclareFilter<Filter> = (pathOrFilter: unknown, ...filters: unknown[]) => Filter

/** The declaring methods, loosely typed: each dialect publishes its own signatures. */
export interface Declarations<Route, Filter>
  extends
    Record<'get' | 'post' | 'put' | 'patch' | 'del' | 'state', DeclareRoute<Route>>,
    Record<FilterKind, DeclareFilter<Filter>> {
  route(method: string, path?: Path, ...rest: unknown[]): Route | DeclareRoute<Route>
  scope(path: string, ...rest: unknown[]): void
}

/** Makes the methods that declare routes, scopes and filters on `owner`. */
export function createDeclarations<S extends Scope, Route, Filter>(
  owner: object,
  dialect: Dialect<S, Route, Filter>,
): Declarations<Route, Filter> {
  let scope: S | undefined
  const inScope = <P extends Path>(path: P): P | string =>
    typeof path === 'string' ? dialect.join(scope?.path ?? '', path) : path

  const routeFor =
    (method: string): DeclareRoute<Route> =>
    (path, ...rest) =>
      dialect.addRoute(method, inScope(path), rest, scope)

  const filterFor =
    (kind: FilterKind): DeclareFilter<Filter> =>
    (pathOrFilter, ...filters) =>
      typeof [pathOrFilter].flat()[0] === 'function'
        ? dialect.addFilter(kind, undefined, pathOrFilter, scope, filters)
        : dialect.addFilter(
            kind,
            inScope(pathOrFilter as Path),
            filters[0],
            scope,
            filters.slice(1),
          )

  return {
    route: (method, path, ...rest) =>
      path === undefined ? routeFor(method) : routeFor(method)(path, ...rest),
    get: routeFor('get'),
    post: routeFor('post'),
    put: routeFor('put'),
    patch: routeFor('patch'),
    del: routeFor('delete'),
    state: routeFor('state'),
    before: filterFor('before'),
    after: filterFor('after'),
    scope(path, ...rest) {
      const options = rest.find((argument) => typeof argument === 'object') ?? undefined
      const body = rest.find((argument) => typeof argument === 'function')
      const outer = scope
      scope = dialect.createScope(inScope(path), options, outer, !!body)
      if (!body) return
      try {
        body.call(owner, owner)
      } finally {
        scope = outer
      }
    },
  }
}
