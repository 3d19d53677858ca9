import * as React from 'react'
import type { Context, ReactNode } from 'react'
import { createContext, useContext } from '../../react.js'
import type { DataRouter } from '../data/router.js'
import { isVersion6 } from '../model/version.js'
import type {
  Future,
  Location,
  NavigationType,
  Navigator,
  RouteMatch,
  RouterState,
} from '../model/types.js'
import type { LinkStore } from './link-store.js'

export interface NavigationValue {
  basename: string
  navigator: Navigator
  static: boolean
  useTransitions?: boolean | undefined
  future: Future
}

export interface LocationValue {
  location: Location
  navigationType: NavigationType
}

export interface RouteValue {
  outlet: ReactNode
  /** The route and those around it, outermost first. */
  matches: RouteMatch[]
  isDataRoute: boolean
}

export interface DataRouterValue extends Omit<NavigationValue, 'future'> {
  router: DataRouter
  onError?: ((error: unknown, errorInfo?: unknown) => void) | undefined
}

/** The two ends of a view transition that is running. */
export type ViewTransitionEnds = readonly [from: Location, to: Location]

const NO_ROUTE: RouteValue = { outlet: null, matches: [], isDataRoute: false }

// Null outside a router, but typed as React Router's are, so that packages which read them compile.
export const NavigationContext = /* @__PURE__ */ createContext<NavigationValue>(null!)
export const LocationContext = /* @__PURE__ */ createContext<LocationValue>(null!)
/** Only version 6's routers provide it. */
export const FutureContext = /* @__PURE__ */ createContext<Future>({})
export const RouteContext = /* @__PURE__ */ createContext(NO_ROUTE)
export const DataRouterContext = /* @__PURE__ */ createContext<DataRouterValue | null>(null)
export const DataRouterStateContext = /* @__PURE__ */ createContext<RouterState | null>(null)
/** The id of the enclosing route, if that is a data router's own. It outlasts navigations. */
export const DataRouteIdContext = /* @__PURE__ */ createContext<string | undefined>(undefined)
export const RouteErrorContext = /* @__PURE__ */ createContext<{ error: unknown } | null>(null)
export const ViewTransitionContext = /* @__PURE__ */ createContext<ViewTransitionEnds | undefined>(
  undefined,
)
export const LinkStoreContext = /* @__PURE__ */ createContext<LinkStore | null>(null)

const Unused = /* @__PURE__ */ createContext(undefined)
// Not imported by name, as a bundler would then refuse React 18.
const { use } = { ...React } as Partial<typeof React>

/** Reads a context only where it is needed, so that its changes render nothing else. */
export function useContextIf<Value>(isNeeded: boolean, context: Context<Value>): Value | undefined {
  if (use) return isNeeded ? use(context) : undefined
  // oxlint-disable-next-line react/rules-of-hooks -- React has `use` always or never.
  return useContext(isNeeded ? context : (Unused as unknown as Context<Value>))
}

/** `user` names the hook or component in the error. */
export function useNavigationValue(user: string): NavigationValue {
  const value = useContext(NavigationContext)
  if (!value) throw new Error(`${user} must be inside a router`)
  return value
}

/** Version 6 has no `data-discover` on its links and forms. */
export const discoverByDefault = ({ future }: NavigationValue): 'render' | 'none' =>
  isVersion6(future) ? 'none' : 'render'

export function useDataRouter(user: string): DataRouter {
  const value = useContext(DataRouterContext)
  if (!value) throw new Error(`${user} must be inside a data router, as from createBrowserRouter()`)
  return value.router
}

export function useRouterState(user: string): RouterState {
  useDataRouter(user)
  return useContext(DataRouterStateContext)!
}

/** The id of the enclosing route. */
export function useRouteId(user = 'useRouteId()'): string {
  const dataId = useContext(DataRouteIdContext)
  const id = useContextIf(dataId === undefined, RouteContext)?.matches.at(-1)?.route.id ?? dataId
  if (id === undefined) throw new Error(`${user} must be inside a route that has an id`)
  return id
}
