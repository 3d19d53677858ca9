// A data router's routes, which may grow while it runs.
import { rankRoutes } from '../model/match-routes.js'
import { stripBasename } from '../model/paths.js'
import type {
  DataRouteMatch,
  DataRouteObject,
  PatchRoutesOnNavigationFunction,
  Path,
  RouteObject,
} from '../model/types.js'
import { toDataRoutes } from './routes.js'

/** What a search for routes has come to. With a `failure`, the matches are those of the path's start. */
export interface Discovery {
  matches: DataRouteMatch[] | null
  failure?: { error: unknown }
}

export interface RouteTree {
  /** Another array after each patch. */
  readonly routes: DataRouteObject[]
  match(path: Path, isPartial?: boolean): DataRouteMatch[] | null
  /** Adds those of the routes that are not there yet. */
  patch(routeId: string | null, children: RouteObject[]): void
  /** Whether `patchRoutesOnNavigation` might bring a better match than this. */
  mayImprove(matches: DataRouteMatch[] | null): boolean
  /** The matches of a path, or a promise of them if routes have to be asked for. */
  discover(path: Path, signal: AbortSignal, fetcherKey?: string): Discovery | Promise<Discovery>
}

const flatten = (routes: DataRouteObject[] = []): DataRouteObject[] =>
  routes.flatMap((route) => [route, ...flatten(route.children)])

function isSameRoute(added: RouteObject, old: RouteObject): boolean {
  if (added.id !== undefined && added.id === old.id) return true
  if (added.index !== old.index || added.path !== old.path) return false
  if (added.caseSensitive !== old.caseSensitive) return false
  return added.children?.length
    ? added.children.every((child) => old.children?.some((other) => isSameRoute(child, other)))
    : !old.children?.length
}

export function createRouteTree(
  given: RouteObject[],
  basename: string,
  ask?: PatchRoutesOnNavigationFunction,
): RouteTree {
  if (!given.length) throw new Error('A router needs at least one route')
  const ids = new Set<string>()
  let matcher: ReturnType<typeof rankRoutes<DataRouteObject>> | undefined

  async function search(path: Path, signal: AbortSignal, fetcherKey?: string): Promise<Discovery> {
    const patch: RouteTree['patch'] = (...args) =>
      signal.aborted ? undefined : tree.patch(...args)
    for (let start = tree.match(path, true) ?? []; ;) {
      try {
        await ask!({ path: path.pathname, matches: start, signal, fetcherKey, patch })
      } catch (error) {
        return { matches: start, failure: { error } }
      }
      const matches = tree.match(path)
      const next = tree.match(path, true) ?? []
      const goesOn = start.every(({ route }, depth) => route === next[depth]?.route)
      // New routes may have more routes to come within them.
      const isNew = goesOn ? next.length > start.length : !matches
      if (signal.aborted || !isNew || !tree.mayImprove(matches)) return { matches }
      start = next
    }
  }

  const tree = {
    routes: toDataRoutes(given, '', ids),
    match({ pathname }: Path, isPartial?: boolean) {
      const own = stripBasename(pathname, basename)
      return own === null ? null : (matcher ??= rankRoutes(tree.routes))(own, isPartial)
    },
    patch(routeId: string | null, children: RouteObject[]) {
      const parent = flatten(tree.routes).find(({ id }) => id === routeId)
      if (routeId && !parent) throw new Error(`No route has the id "${routeId}" to add routes to`)
      const siblings = parent ? (parent.children ??= []) : tree.routes
      const added = children.filter((child) => !siblings.some((old) => isSameRoute(child, old)))
      if (!added[0]) return
      siblings.push(...toDataRoutes(added, `${routeId || '_'}-patch-${siblings.length}-`, ids))
      tree.routes = [...tree.routes]
      matcher = undefined
    },
    mayImprove: (matches: DataRouteMatch[] | null) =>
      !!ask && (!matches || Object.keys(matches[0]!.params).length > 0),
    discover(path: Path, signal: AbortSignal, fetcherKey?: string) {
      const matches = tree.match(path)
      return tree.mayImprove(matches) ? search(path, signal, fetcherKey) : { matches }
    },
  }
  return tree
}
