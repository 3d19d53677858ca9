import { type Core, coreOf } from '../app/core.js'
import type { App } from '../app/types.js'
import { inDevelopment } from '../dev.js'
import { type ParsedPattern, parsePattern } from '../patterns/parse.js'
import { joinPaths } from '../url/split.js'
import {
  createDeclarations,
  type Declarations,
  type FilterKind,
  type Path,
} from './declarations.js'
import { warnOfOptions, warnOfPattern, warnOfRepeat } from './mistakes.js'
import { pathUnder } from './prefix.js'
import {
  createRoute,
  type FilterFunction,
  type Handler,
  isFallback,
  type RouteOptions,
  type RouteRecord,
} from './route.js'

export { filtersFor } from './filters.js'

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
  /** The same for all the filters that one call declared. */
  call: object
}

type Scope = RouteRecord & { path: string }

interface Registry extends Declarations<RouteRecord | RouteRecord[], Filter> {
  mount(prefix: string, app: App): void
  remove(...targets: unknown[]): void
}

/** The paths of an argument that is one, or an array of them. */
function pathsIn(argument: unknown): Path[] {
  const paths = [argument].flat(Infinity) as Path[]
  if (!paths.length || paths.some((path) => typeof path !== 'string' && !path?.exec)) {
    throw new TypeError(
      `A path is a string, a RegExp or an array of them, not "${String(argument)}"`,
    )
  }
  return paths
}

function checkFunctions(values: unknown[], what: string, path: Path | undefined): void {
  if (values.some((value) => typeof value !== 'function')) {
    throw new TypeError(`The ${what} for ${path} is not a function`)
  }
}

/** The methods that add and remove an app's own routes and filters. */
export function createRegistry(core: Core): Registry {
  let latestScope: Scope

  function addRoute(route: RouteRecord, answersToName = !!route.name): RouteRecord {
    core.routes.add(route)
    core.table.add(route)
    if (answersToName) core.named.add(route)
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
      places.map((place) => ({ kind, ...place, scope, run, call })),
    )
    core.filters.push(...filters)
    return filters[0]!
  }

  function join(prefix: string, path: string): string {
    inDevelopment(() => warnOfRepeat(core, prefix, path))
    return prefix ? joinPaths(prefix, path) : path
  }

  // A string arrives with its scope's prefix, and the strings of an array do not.
  const scopedPaths = (argument: unknown, scope: Scope | undefined): Path[] =>
    pathsIn(argument).map((path) =>
      path !== argument && typeof path === 'string' ? join(scope?.path ?? '', path) : path,
    )

  const declarations = createDeclarations<Scope, RouteRecord | RouteRecord[], Filter>(core.app, {
    join,
    createScope(path, options, parent, hasBody) {
      inDevelopment(() => warnOfOptions(core, path, options))
      latestScope = createRoute('get', path, options, [], parent) as Scope
      latestScope.isPrefixOnly = !options
      latestScope.filterScope = hasBody ? latestScope : parent?.filterScope
      return latestScope
    },
    addRoute(method, given, rest, scope) {
      const handlers = rest.flat(Infinity)
      const options =
        typeof handlers[0] === 'object' ? (handlers.shift() as RouteOptions) : undefined
      checkFunctions(handlers, 'handler', given)
      const routes = scopedPaths(given, scope).map((path) =>
        createRoute(method, path, options, handlers as Handler[], scope),
      )
      inDevelopment(() => {
        warnOfOptions(core, given, options)
        for (const route of routes) warnOfPattern(core, route.path, route.method)
      })
      // A name builds the first of the paths.
      routes.forEach((route, index) => addRoute(route, !index && !!route.name))
      return Array.isArray(given) ? routes : routes[0]!
    },
    addFilter(kind, given, run, scope, more) {
      // A later argument that is left empty, as by `isAdmin && check`, is no filter.
      const flat = [run, more.filter(Boolean)].flat(Infinity)
      if (given === undefined) return addFilters(kind, [given], flat, scope?.filterScope)
      const paths = scopedPaths(given, scope)
      inDevelopment(() => paths.forEach((path) => warnOfPattern(core, path)))
      return addFilters(kind, paths, flat, undefined)
    },
  })

  function remove(target: unknown): void {
    const call = (target as FilterRecord | undefined)?.call
    core.filters = core.filters.filter((filter) => filter.call !== call && filter.run !== target)
    const isRoute = core.routes.has(target as RouteRecord)
    const isMeant = ({ name, path }: RouteRecord): boolean =>
      target instanceof RegExp ? `${path}` === `${target}` : name === target || path === target
    for (const route of isRoute ? [target as RouteRecord] : core.routes) {
      if (isRoute || (target && isMeant(route))) {
        core.routes.delete(route)
        core.named.delete(route)
        core.table.remove(route)
      }
    }
  }

  return {
    ...declarations,

    scope(prefixes, ...rest) {
      for (const prefix of pathsIn(prefixes)) declarations.scope(prefix as string, ...rest)
    },

    mount(prefix, app) {
      const other = coreOf(app)
      declarations.scope(prefix, () => {})
      const root = latestScope
      const copies = new Map<RouteRecord | undefined, RouteRecord>([[undefined, root]])
      const copy = (route: RouteRecord | undefined): RouteRecord => {
        if (route && !copies.has(route)) {
          const path = pathUnder(root.path, route.path)
          const made = createRoute(route.method, path, route, route.handlers, copy(route.parent))
          if (isFallback(route)) made.pattern.isFallback = true
          copies.set(route, made)
        }
        return copies.get(route)!
      }
      for (const route of Array.from(other.routes)) addRoute(copy(route), other.named.has(route))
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
