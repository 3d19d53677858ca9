import {
  type BoundRoute,
  createBoundRoute,
  createTree,
  type Declared,
  type Group,
  inDevelopment,
  joinPaths,
  type Tree,
  warnOfRepeat,
  warnOfUnknown,
} from '@miles-router/engine/bindings'
import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react'
import type { RouteObject, RouteProps } from '../components/route-props.js'

/** What the routes within a route are appended to: its path, less a wildcard at the end. */
export function prefixOf({ path }: BoundRoute): string {
  return typeof path === 'string' ? path.replace(/\/(\*\*?|\.\*|\(\.\*\))$/, '') : ''
}

/** The compiler keeps this list whole. */
function propNames(): string[] {
  return Object.keys({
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
    lazy: 0,
    errorElement: 0,
    children: 0,
    key: 0,
  } satisfies Record<keyof RouteObject, 0>)
}

/** Reads elements and route objects into a tree. Routes that were there at the last commit keep their identity. */
export function declareRoutes(
  group: Group,
  children: ReactNode,
  base: string,
  routeType: unknown,
): Tree {
  const routes: Tree['routes'] = new Map()
  const leaves: BoundRoute[] = []

  function declare(props: RouteProps, place: string, parent: BoundRoute | undefined): void {
    const { path: own, index, name, before, loader, lazy } = props
    const method = props.method?.toLowerCase() ?? 'get'
    const prefix = parent ? prefixOf(parent) : base
    const path = own instanceof RegExp ? own : joinPaths(prefix, own ?? '')
    inDevelopment(() => {
      const { core } = group.binding
      warnOfRepeat(core, prefix, own)
      warnOfUnknown(core, props, propNames(), `The <Route> for ${path} has no prop`)
    })
    // A route that gains a guard or a loader is a new one, and goes through them.
    const id = `${place} ${method} ${path} ${+!before}${+!loader}${+!lazy}`
    const declared = props as Declared
    const route =
      group.tree?.routes.get(id)?.[0] ?? createBoundRoute(group, id, method, path, declared, parent)
    routes.set(id, [route, declared])
    if (name) group.binding.names.set(name, route)
    // Children come first, so that an index route wins over its parent.
    walk(props.children, id, route)
    if (own !== undefined || index || method !== 'get') leaves.push(route)
  }

  function walk(node: ReactNode, outer: string, parent: BoundRoute | undefined): void {
    const siblings = (Array.isArray(node) ? node : [node]) as ReactNode[]
    siblings.forEach((child, position) => {
      if (!child || child === true) return
      const { key, type, props } = child as ReactElement<RouteProps>
      const place = `${outer}>${key ? `$${key}` : position}`
      if (type === routeType) declare(props, place, parent)
      else if (type === Fragment) walk(props.children, place, parent)
      else if (typeof child === 'object' && !isValidElement(child)) {
        if (Symbol.iterator in child) walk([...child], place, parent)
        else if ('then' in child) throw new TypeError('Routes hold no promise: await it first')
        else declare(child as RouteProps, place, parent)
      } else if (typeof child !== 'string' || child.trim()) {
        const found = typeof type === 'function' ? type.name : (type ?? child)
        throw new TypeError(`Routes hold only <Route> elements and fragments, not ${found}`)
      }
    })
  }

  walk(children, '', undefined)
  return createTree(group, routes, leaves)
}
