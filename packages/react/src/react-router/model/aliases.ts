// Further names that React Router has for the same types, or for parts of them.
import type { LazyMembers, Navigation, RouteObject, RouterNavigateOptions } from './types.js'

/** What all routes have. */
export type BaseRouteObject = Omit<RouteObject, 'index' | 'children'>
/** A route's `lazy`, as a function. */
export type LazyRouteFunction<Route = RouteObject> = () => Promise<
  Omit<Route, Exclude<keyof RouteObject, keyof LazyMembers>>
>
/** A search param's name and value. */
export type ParamKeyValuePair = [string, string]
/** The options of a router's `fetch`. */
export type RouterFetchOptions = RouterNavigateOptions
/** A navigation in each of its states. */
export interface NavigationStates {
  Idle: Navigation & { state: 'idle' }
  Loading: Navigation & { state: 'loading' }
  Submitting: Navigation & { state: 'submitting' }
}
/** A link's `discover`. */
export type DiscoverBehavior = 'render' | 'none'
/** A link's `prefetch`. */
export type PrefetchBehavior = 'intent' | 'render' | 'none' | 'viewport'
/** Gives the scroll position to save. */
export type GetScrollPositionFunction = () => number
/** The `context` of loaders and actions. An app adds its own members to this interface. */
export interface AppLoadContext {
  [name: string]: unknown
}
