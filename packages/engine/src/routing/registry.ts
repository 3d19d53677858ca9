import { type Core, coreOf } from '../app/core.js'
import type { App } from '../app/types.js'
import { matchPattern } from '../patterns/match.js'
import { type ParsedPattern, parsePattern } from '../patterns/parse.js'
import { joinPaths } from '../url/split.js'
import {
  createDeclarations,
  type Declarations,
  type FilterKind,
  type Path,
} from './declarations.js'
import { pathUnder } from './prefix.js'
import {
  chainOf,
  createRoute,
  type FilterFunction,
  type Handler,
  type RouteOptions,
  type RouteRecord,
} from './route.js'

/** A declared filter. */
export interface Filter {
  /** When it runs. */
  kind: FilterKind
  /** The paths that it covers, if not all. */
  path: Path | undefined
  /** The function that was declared. */
  run: FilterFunction
}

export interface FilterRecord extends Filter {
  pattern: ParsedPattern | undefined
  /** Limits it to the routes declared in this scope. */
  scope: RouteRecord | undefined
}

type Scope = RouteRecord & { path: string }

interface Registry extends Declarations<RouteRecord, Filter> {
  mount(prefix: string, app: App): void
  remove(target: unknown): void
}

/** The filters of one kind that cover a path, when `routes` are the ones that matched it. */
export function filtersFor(
  core: Core,
  kind: FilterKind,
  path: string,
  routes: (RouteRecord | undefined)[],
): FilterRecord[] {
  return core.filters.filter(
    (filter) =>
      filter.kind === kind &&
      (!filter.scope || routes.some((route) => chainOf(route).includes(filter.scope!))) &&
      (!filter.pattern || matchPattern(filter.pattern, path, core.settings)),
  )
}

function checkFunctions(values: unknown[], what: string, path: Path | undefined): void {
  if (values.some((value) => typeof value !== 'function')) {
    throw new TypeError(`The ${what} for ${path} is not a function`)
  }
}

/** The methods that add and remove an app's own routes and filters. */
export function createRegistry(core: Core): Registry {
  let latestScope: Scope

  function addRoute(route: RouteRecord): RouteRecord {
    core.routes.add(route)
    core.table.add(route)
    if (route.name) core.named.add(route)
    return route
  }

  function addFilter(kind: FilterKind, path?: Path, run?: unknown, scope?: RouteRecord): Filter {
    checkFunctions([run], 'filter', path)
    const pattern = path === undefined ? path : parsePattern(path)
    const filter = { kind, path, pattern, scope, run: run as FilterFunction }
    core.filters.push(filter)
    return filter
  }

  const declarations = createDeclarations<Scope, RouteRecord, Filter>(core.app, {
    join: (prefix, path) => (prefix ? joinPaths(prefix, path) : path),
    createScope(path, options, parent, hasBody) {
      latestScope = createRoute('get', path, options, [], parent) as Scope
      latestScope.isPrefixOnly = !options
      latestScope.filterScope = hasBody ? latestScope : parent?.filterScope
      return latestScope
    },
    addRoute(method, path, rest, scope) {
      const options = typeof rest[0] === 'object' ? (rest.shift() as RouteOptions) : undefined
      checkFunctions(rest, 'handler', path)
      return addRoute(createRoute(method, path, options, rest as Handler[], scope))
    },
    addFilter: (kind, path, run, scope) =>
      addFilter(kind, path, run, path === undefined ? scope?.filterScope : undefined),
  })

  return {
    ...declarations,

    mount(prefix, app) {
      const other = coreOf(app)
      declarations.scope(prefix, () => {})
      const root = latestScope
      const copies = new Map<RouteRecord | undefined, RouteRecord>([[undefined, root]])
      const copy = (route: RouteRecord | undefined): RouteRecord => {
        if (route && !copies.has(route)) {
          const path = pathUnder(root.path, route.path)
          copies.set(
            route,
            createRoute(route.method, path, route, route.handlers, copy(route.parent)),
          )
        }
        return copies.get(route)!
      }
      Array.from(other.routes, copy).forEach(addRoute)
      for (const { kind, path, run, scope } of other.filters.slice()) {
        if (scope) addFilter(kind, undefined, run, copy(scope))
        else addFilter(kind, pathUnder(root.path, path ?? '/*'), run)
      }
    },

    remove(target) {
      core.filters = core.filters.filter((filter) => filter !== target && filter.run !== target)
      const isRoute = core.routes.has(target as RouteRecord)
      for (const route of isRoute ? [target as RouteRecord] : core.routes) {
        if (isRoute || (target && (route.name === target || route.path === target))) {
          core.routes.delete(route)
          core.named.delete(route)
          core.table.remove(route)
        }
      }
    },
  }
}
