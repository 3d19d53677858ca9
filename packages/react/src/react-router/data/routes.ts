import { explain, hasEnv } from '@miles-router/engine/bindings'
import { createElement } from 'react'
import type { DataRouteMatch, DataRouteObject, LazyMembers, RouteObject } from '../model/types.js'
import { warn } from '../model/warn.js'

const ELEMENTS = [
  ['Component', 'element'],
  ['ErrorBoundary', 'errorElement'],
  ['HydrateFallback', 'hydrateFallbackElement'],
] as const

/** Turns components into elements once, so that React can tell that they have not changed. */
function withElements(route: DataRouteObject): DataRouteObject {
  for (const [component, element] of ELEMENTS) {
    const type = route[component]
    if (!type) continue
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warn(
        !!route[element] &&
          `The route "${route.id}" has both ${component} and ${element}. Keep one.`,
      )
    Object.assign(route, { [element]: createElement(type), [component]: undefined })
  }
  route.hasErrorBoundary ||= route.errorElement != null
  return route
}

/** The router's own copies of the routes, each with an id. */
export function toDataRoutes(
  routes: RouteObject[],
  position = '',
  ids = new Set<string>(),
): DataRouteObject[] {
  return routes.map((route, index) => {
    const id = route.id ?? position + index
    if (ids.has(id)) throw new Error(`Two routes have the id "${id}"`)
    if (route.index && route.children) throw new Error(explain('index route with children', id))
    ids.add(id)
    const children = route.children && toDataRoutes(route.children, `${position}${index}-`, ids)
    return withElements({ ...route, id, ...(children && { children }) } as DataRouteObject)
  })
}

/** What is needed to match a route cannot come late. */
const NEEDED_EARLY = ['lazy', 'caseSensitive', 'path', 'id', 'index', 'children']

function adopt(route: DataRouteObject, members: LazyMembers): void {
  for (const [name, value] of Object.entries(members)) {
    const isDeclared = route[name as keyof LazyMembers] !== undefined && name !== 'hasErrorBoundary'
    if (NEEDED_EARLY.includes(name) || isDeclared) {
      if (hasEnv && process.env.NODE_ENV !== 'production')
        warn(
          `The "${name}" that lazy gave the route "${route.id}" is ignored. Declare it in one place: on the route.`,
        )
    } else if (value != null) Object.assign(route, { [name]: value })
  }
  withElements(route)
}

/** The calls of `lazy`, or of its members, that are under way. One that fails is made again. */
const loading = new WeakMap<DataRouteObject, Record<string, Promise<void> | undefined>>()

/** Loads what a route has left for later: all of it, or what is needed to have one `member`. */
export function loadLazy(
  route: DataRouteObject,
  member?: keyof LazyMembers,
): Promise<unknown> | undefined {
  const { lazy } = route
  if (!lazy) return undefined
  const calls = loading.get(route) ?? {}
  loading.set(route, calls)
  const once = (name: string, load: () => Promise<void>): Promise<void> =>
    (calls[name] ??= load().catch((error: unknown) => {
      calls[name] = undefined
      throw error
    }))

  if (typeof lazy === 'function') {
    // Middleware has to be known before anything runs, so only the object form can bring it.
    if (member === 'middleware') return undefined
    return once('', async () => {
      const { middleware, ...members } = await lazy()
      if (hasEnv && process.env.NODE_ENV !== 'production')
        warn(middleware && `Middleware for the route "${route.id}" needs lazy's object form.`)
      adopt(route, members)
      route.lazy = undefined
    })
  }
  const names = (Object.keys(lazy) as (keyof LazyMembers)[]).filter((name) => lazy[name])

  const loadOne = (name: keyof LazyMembers): Promise<void> =>
    once(name, async () =>
      adopt(route, { [name]: route[name] === undefined ? await lazy[name]!() : null }),
    )
  if (member) return lazy[member] && loadOne(member)
  return Promise.all(names.map(loadOne)).then(() => (route.lazy = undefined))
}

/** The id of the route that shows an error of the route `id`, or of the last one. */
export function boundaryOf(matches: DataRouteMatch[], id = matches.at(-1)!.route.id): string {
  const above = matches.slice(0, matches.findIndex(({ route }) => route.id === id) + 1)
  return (above.findLast(({ route }) => route.hasErrorBoundary) ?? matches[0]!).route.id
}

/** What is shown where nothing matches: the route that most looks like the root. */
export function rootMatches(routes: DataRouteObject[]): DataRouteMatch[] {
  const isRoot = ({ index, path }: DataRouteObject): boolean =>
    !routes[1] || !!index || !path || path === '/'
  const route = routes.find(isRoot) ?? { id: '__shim-error-route__' }
  return [{ params: {}, pathname: '', pathnameBase: '', route }]
}
