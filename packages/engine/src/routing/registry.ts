import { explain, hasEnv } from '../dev.js'
import { parsePattern } from '../patterns/parse.js'
import {
  createRoute,
  type FilterFunction,
  type FilterKind,
  type Handler,
  isFallback,
  type Path,
  type RouteOptions,
  type RouteRecord,
} from '../request/route.js'
import { joinPaths } from '../url/split.js'
import { createDeclarations, type Declarations } from './declarations.js'
import { createFilter, type Filter, type FilterRecord } from './filters.js'
import { warnOfOptions, warnOfPattern, warnOfRepeat } from './warnings.js'
import { pathUnder } from './prefix.js'
import type { OwnRoutes } from './own-routes.js'

type Scope = RouteRecord & { path: string }

interface Registry extends Declarations<RouteRecord | RouteRecord[], Filter> {
  mount(prefix: string, other: OwnRoutes): void
  remove(...targets: unknown[]): void
}

/** The paths of an argument that is one, or an array of them. */
function pathsIn(argument: unknown): Path[] {
  const paths = [argument].flat(Infinity) as Path[]
  if (!paths.length || paths.some((path) => typeof path !== 'string' && !path?.exec)) {
    throw new TypeError(explain('invalid path', argument))
  }
  return paths
}

function checkFunctions(values: unknown[], what: string, path: Path | undefined): void {
  if (values.some((value) => typeof value !== 'function')) {
    throw new TypeError(explain('not a function', what, path))
  }
}

/** The methods that add and remove an app's own routes and filters. Scopes get `app` as `this`. */
export function createRegistry(routes: OwnRoutes, app: object): Registry {
  let latestScope: Scope

  /** A name builds the first of a route's paths. */
  function addRoute(route: RouteRecord, index = 0): RouteRecord {
    routes.add(route, !index && !!route.name)
    return route
  }

  function addFilters(
    kind: FilterKind,
    paths: (Path | undefined)[],
    runs: unknown[],
    scope: RouteRecord | undefined,
    call: object = {},
  ): Filter {
    checkFunctions(runs.length ? runs : [undefined], 'filter', paths[0])
    const places = paths.map((path) => ({
      path,
      pattern: path === undefined ? path : parsePattern(path, 'filter'),
    }))
    const filters = (runs as FilterFunction[]).flatMap((run) =>
      places.map((place) => createFilter(routes.settings, { kind, ...place, scope, run, call })),
    )
    routes.filters.push(...filters)
    return filters[0]!
  }

  function join(prefix: string, path: string): string {
    if (hasEnv && process.env.NODE_ENV !== 'production') warnOfRepeat(app, prefix, path)
    return prefix ? joinPaths(prefix, path) : path
  }

  // A string arrives with its scope's prefix, and the strings of an array do not.
  const scopedPaths = (argument: unknown, scope: Scope | undefined): Path[] =>
    pathsIn(argument).map((path) =>
      path !== argument && typeof path === 'string' ? join(scope?.path ?? '', path) : path,
    )

  const declarations = createDeclarations<Scope, RouteRecord | RouteRecord[], Filter>(app, {
    join,
    createScope(path, options, parent, hasBody) {
      if (hasEnv && process.env.NODE_ENV !== 'production') warnOfOptions(app, path, options)
      latestScope = createRoute(parsePattern, 'get', path, options, [], parent) as Scope
      latestScope.isPrefixOnly = !options
      latestScope.filterScope = hasBody ? latestScope : parent?.filterScope
      return latestScope
    },
    addRoute(method, given, rest, scope) {
      // `flat` is slow enough to show in the start of a large app.
      const handlers = rest.some(Array.isArray) ? rest.flat(Infinity) : rest
      const options =
        typeof handlers[0] === 'object' ? (handlers.shift() as RouteOptions) : undefined
      checkFunctions(handlers, 'handler', given)
      if (hasEnv && process.env.NODE_ENV !== 'production') warnOfOptions(app, given, options)
      const make = (path: Path): RouteRecord => {
        const route = createRoute(parsePattern, method, path, options, handlers as Handler[], scope)
        if (hasEnv && process.env.NODE_ENV !== 'production') warnOfPattern(app, path, route.method)
        return route
      }
      if (typeof given === 'string') return addRoute(make(given))
      // All are made before any is added, so that one bad pattern adds none.
      const made = scopedPaths(given, scope).map(make).map(addRoute)
      return Array.isArray(given) ? made : made[0]!
    },
    addFilter(kind, given, run, scope, more) {
      // A later argument that is left empty, as by `isAdmin && check`, is no filter.
      const flat = [run, more.filter(Boolean)].flat(Infinity)
      if (given === undefined) return addFilters(kind, [given], flat, scope?.filterScope)
      const paths = scopedPaths(given, scope)
      if (hasEnv && process.env.NODE_ENV !== 'production')
        paths.forEach((path) => warnOfPattern(app, path))
      return addFilters(kind, paths, flat, undefined)
    },
  })

  function remove(target: unknown): void {
    const call = (target as FilterRecord | undefined)?.call
    routes.filters = routes.filters.filter(
      (filter) => filter.call !== call && filter.run !== target,
    )
    const isRoute = routes.all.has(target as RouteRecord)
    const isMeant = ({ name, path }: RouteRecord): boolean =>
      target instanceof RegExp ? `${path}` === `${target}` : name === target || path === target
    for (const route of isRoute ? [target as RouteRecord] : routes.all.keys()) {
      if (isRoute || (target && isMeant(route))) routes.remove(route)
    }
  }

  return {
    ...declarations,

    scope(prefixes, ...rest) {
      for (const prefix of pathsIn(prefixes)) declarations.scope(prefix as string, ...rest)
    },

    mount(prefix, other) {
      declarations.scope(prefix, () => {})
      const root = latestScope
      const copies = new Map<RouteRecord | undefined, RouteRecord>([[undefined, root]])
      const copy = (route: RouteRecord | undefined): RouteRecord => {
        if (route && !copies.has(route)) {
          const path = pathUnder(root.path, route.path)
          const made = createRoute(
            parsePattern,
            route.method,
            path,
            route,
            route.handlers,
            copy(route.parent),
          )
          if (isFallback(route)) made.pattern.isFallback = true
          copies.set(route, made)
        }
        return copies.get(route)!
      }
      for (const [route, isNamed] of Array.from(other.all)) routes.add(copy(route), isNamed)
      for (const { kind, path, run, scope, call } of other.filters.slice()) {
        if (scope) addFilters(kind, [undefined], [run], copy(scope), call)
        else addFilters(kind, [pathUnder(root.path, path ?? '/*')], [run], undefined, call)
      }
    },

    remove(...targets) {
      // As the callback of `forEach`, it also gets an index and the whole array.
      if (typeof targets[1] === 'number') remove(targets[0])
      else targets.flat().forEach(remove)
    },
  }
}
