import type { Load, Meta, RouteRequest } from '@miles-router/engine'
import type { KnownParams } from '@miles-router/engine/bindings'
import type { ComponentType, Key, ReactNode } from 'react'
import type { DefinedTarget } from './target.js'

/** What a route's `lazy` loads. */
export interface LazyRoute {
  /** The page. A module with `routes` needs none. */
  default?: ComponentType
  /** They become the route's children, in time for the request that loaded them. */
  routes?: RouteList | ReactNode
  /** Used if the route has no `loader` of its own. */
  loader?: Load<never> | undefined
}

type RequestAt<Path> = RouteRequest<KnownParams<Path>>

/** Typed as a method, whose parameter may be narrower: a callback can ask for a parent's params. */
type Callback<Path, Rest extends unknown[] = [], Result = unknown> = {
  call(this: RequestAt<Path>, request: RequestAt<Path>, ...rest: Rest): Result
}['call']

/** The props of `Route`. Callbacks are always those of the latest render. */
export interface RouteProps<Path extends string | RegExp = string | RegExp> {
  /** A pattern, appended to the parent's. A GET route with no path and no `index` is a layout. */
  path?: Path | undefined
  /** Matches the parent's own path. */
  index?: boolean | undefined
  /** `get` by default. `state` lies over the page, and any other is a mutation. */
  method?: 'get' | 'state' | 'post' | 'put' | 'patch' | 'delete' | (string & {}) | undefined
  /** Names the route for `app.href`. */
  name?: string | undefined
  /** Becomes `request.title`, which the `title` plugin shows. */
  title?: string | Callback<Path, [], string> | undefined
  /** Anything that guards and plugins should know. It is merged over that of the routes around it. */
  meta?: Meta | undefined
  /** What the route shows. The default is its matching child. */
  element?: ReactNode
  /** Runs once the request has committed. A mutation does its work here. */
  handler?: Callback<Path, [next: (passed?: RouteRequest | Error) => unknown]> | undefined
  /** Guards this route and those in it. Any falsy result but `undefined` halts. */
  before?: Callback<Path> | undefined
  /** Runs after the handlers of this route and those in it. */
  after?: Callback<Path> | undefined
  /** Gives the data for `useLoaderData`, before the page changes. */
  loader?: Callback<Path> | Record<string, Callback<Path>> | undefined
  /** While the route stays on screen, a navigation runs its loader only if this has changed. */
  loaderKey?: Callback<Path> | undefined
  /** Loads the page's code when it is first needed. */
  lazy?: (() => Promise<LazyRoute>) | undefined
  /** Shown in place of `element` when this route, or one in it, fails. */
  errorElement?: ReactNode
  /** Shown in its outlet, for a URL under it that nothing matches and for `notFound()` from a route in it. */
  notFoundElement?: ReactNode
  /** Shown in its place while its loader is slow. On a first load it shows at once. */
  pendingElement?: ReactNode
  /** How many milliseconds the loader may take before `pendingElement` shows. The default is 300. */
  pendingAfter?: number | undefined
  /** Nested routes. */
  children?: ReactNode
}

/** A route as an object, with the props of `Route`. */
export interface RouteObject extends Omit<RouteProps, 'children'> {
  /** The definition to place. The other members add to it. */
  of?: DefinedTarget | undefined
  /** As on an element: the route keeps its state when its place in the list changes. */
  key?: Key | undefined
  /** Nested routes. */
  children?: RouteList | ReactNode
}

/** Route objects, among which elements and gaps may stand. */
export type RouteList = readonly (RouteObject | ReactNode)[]
