import {
  type BoundRoute,
  createBoundRoute,
  createTree,
  type Declared,
  type Group,
  explain,
  hasEnv,
  joinPaths,
  prefixOf,
  type Tree,
  warnOfRepeat,
  warnOfUnknown,
} from '@miles-router/engine/bindings'
import type { ReactElement, ReactNode } from 'react'
import { Fragment, isValidElement } from '../react.js'
import type { Definition } from '../props/definition.js'
import type { RouteObject, RouteProps } from '../props/route.js'
import { type FileRoute, FROM_FILE } from './from-file.js'

/** The compiler keeps this list whole. */
export function propNames(): string[] {
  return Object.keys({
    of: 0,
    path: 0,
    index: 0,
    method: 0,
    name: 0,
    title: 0,
    meta: 0,
    element: 0,
    handler: 0,
    before: 0,
    after: 0,
    loader: 0,
    loaderKey: 0,
    lazy: 0,
    errorElement: 0,
    notFoundElement: 0,
    pendingElement: 0,
    pendingAfter: 0,
    children: 0,
    key: 0,
  } satisfies Record<keyof RouteObject, 0>)
}

/** A server's group, which declares only the routes that its request could match. */
export interface NarrowGroup extends Group {
  /** The positions of those among siblings, or nothing for all. */
  pick?(siblings: readonly ReactNode[], prefix: string): number[] | undefined
}

/** Reads elements and route objects into a tree. Routes that were there at the last commit keep their identity. */
export function declareRoutes(
  group: NarrowGroup,
  children: ReactNode,
  base: string,
  routeType: unknown,
  earlier = group.tree,
): Tree {
  const routes = new Map<string, [BoundRoute, Declared]>()
  const leaves: BoundRoute[] = []
  const lazyParents: BoundRoute[] = []

  function declare(given: RouteProps, place: string, parent: BoundRoute | undefined): BoundRoute {
    const outerPath = parent ? prefixOf(parent) : base
    const { of } = given as { of?: Definition }
    if (hasEnv && process.env.NODE_ENV !== 'production' && 'of' in given && !of?.place) {
      throw new TypeError(`A <Route> under ${outerPath || '/'} has an \`of\` that is no definition`)
    }
    const props = of?.place(given, outerPath, parent ?? group.owner, routes) ?? given
    const { path: own, index, name, before, loader, lazy, notFoundElement } = props
    const method = props.method?.toLowerCase() ?? 'get'
    // A base that no route of ours has given is a host's, whose users write whole paths too.
    const isWhole = !group.owner && base && `${joinPaths('', String(own))}/`.startsWith(`${base}/`)
    const prefix = !parent && !of && isWhole ? '' : outerPath
    const path = own instanceof RegExp ? own : joinPaths(prefix, own ?? '')
    const file = (props as FileRoute)[FROM_FILE]
    if (hasEnv && process.env.NODE_ENV !== 'production') {
      const { app } = group.binding
      if (file) file.onDeclare(group.binding)
      else {
        if (!of) warnOfRepeat(app, prefix, own)
        warnOfUnknown(app, given, propNames(), `The <Route> for ${path} has no prop`)
      }
    }
    // A route that gains a guard or a loader is a new one, and goes through them.
    const id = `${place} ${method} ${path} ${+!before}${+!loader}${+!lazy}`
    const declared = props as Declared
    const route =
      earlier?.routes.get(id)?.[0] ?? createBoundRoute(group, id, method, path, declared, parent)
    routes.set(id, [route, declared])
    if (name) group.binding.names.set(name, route)
    // Children come first, so that an index route wins over its parent.
    walk(props.children, id, route)
    if (notFoundElement !== undefined) {
      declare({ path: '*', element: notFoundElement }, `${id}>404`, route).pattern.isFallback = true
    }
    if (file?.isLayout) return route
    if (route.module?.routes) walk(route.module.routes as ReactNode, `${id}>lazy`, route)
    const mayBringRoutes = lazy && !file && method === 'get' && !index && typeof path === 'string'
    if (mayBringRoutes && (own !== undefined || !props.children)) lazyParents.push(route)
    if (own !== undefined || index || method !== 'get') leaves.push(route)
    return route
  }

  function walk(node: ReactNode, outer: string, parent: BoundRoute | undefined): void {
    const siblings = (Array.isArray(node) ? node : [node]) as ReactNode[]
    const picked = group.pick?.(siblings, parent ? prefixOf(parent) : base)
    for (const position of picked ?? siblings.keys()) {
      const child = siblings[position]
      if (!child || child === true) continue
      const { key, type, props } = child as ReactElement<RouteProps>
      const place = `${outer}>${key ? `$${key}` : position}`
      if (type === routeType) declare(props, place, parent)
      else if (type === Fragment) walk(props.children, place, parent)
      else if (typeof child === 'object' && !isValidElement(child)) {
        if (Symbol.iterator in child) walk([...child], place, parent)
        else if ('then' in child) throw new TypeError(explain('Promise in Routes'))
        else declare(child as RouteProps, place, parent)
      } else if (typeof child !== 'string' || child.trim()) {
        const found = typeof type === 'function' ? type.name : (type ?? child)
        throw new TypeError(explain('not a Route', found))
      }
    }
  }

  walk(children, '', undefined)
  const reread = (): Tree => declareRoutes(group, children, base, routeType, tree)
  const tree = createTree(group, { routes, leaves, lazyParents, reread })
  return tree
}
