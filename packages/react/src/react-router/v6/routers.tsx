// The same routers, with version 6's behaviour wherever the app has not set the flag for the new one.
import type { ComponentType, ReactElement, ReactNode } from 'react'
import { useMemo } from '../../react.js'
import * as data from '../data/router.js'
import {
  browserLocations,
  hashLocations,
  type LocationHistory,
  memoryLocations,
} from '../history/histories.js'
import type { Future, HTMLFormMethod, RouteObject } from '../model/types.js'
import { FutureContext } from '../react/contexts.js'
import { type RouterProviderProps as ProviderProps, useProvider } from '../react/provider.js'
import { Router as AnyRouter, type RouterProps } from '../react/router.js'
import * as declarative from '../react/routers.js'
import {
  createHandler,
  type StaticHandler,
  type StaticHandlerContext,
  type StaticHandlerOptions,
} from '../server/static-handler.js'
import * as fixed from '../server/static-router.js'
import { cancelDropped, deferrals } from './responses.js'

/** The flags that switch to version 7's behaviour, one at a time. */
export type FutureConfig = Future

/** A form's method, as the router reports it without `v7_normalizeFormMethod`. */
export type FormMethod = Lowercase<HTMLFormMethod>

interface WithFuture {
  future?: Future | undefined
}

/** A flag that is not set is off. */
const flagsOf = (future: Future | undefined): Future => ({
  v7_fetcherPersist: !!future?.v7_fetcherPersist,
  v7_normalizeFormMethod: !!future?.v7_normalizeFormMethod,
  v7_partialHydration: !!future?.v7_partialHydration,
  v7_relativeSplatPath: !!future?.v7_relativeSplatPath,
  v7_skipActionErrorRevalidation: !!future?.v7_skipActionErrorRevalidation,
})

type Version6<Props> = (props: Omit<Props, 'future'> & WithFuture) => ReactElement

function withFlags<Props>(Inner: ComponentType<Props>): Version6<Props> {
  return function Version6Router(props) {
    const { v7_relativeSplatPath = false, v7_startTransition = false } = props.future ?? {}
    const future = useMemo(() => ({ v7_relativeSplatPath }), [v7_relativeSplatPath])
    return (
      <FutureContext.Provider value={future}>
        <Inner {...(props as Props)} useTransitions={v7_startTransition} />
      </FutureContext.Provider>
    )
  }
}

/** A router on the address bar's path. */
export const BrowserRouter = /* @__PURE__ */ withFlags(declarative.BrowserRouter)
/** A router on the address bar's fragment. */
export const HashRouter = /* @__PURE__ */ withFlags(declarative.HashRouter)
/** A router that keeps its entries in memory. */
export const MemoryRouter = /* @__PURE__ */ withFlags(declarative.MemoryRouter)
/** A router on a history that the app has made. */
export const HistoryRouter = /* @__PURE__ */ withFlags(declarative.HistoryRouter)
/** A router that stays at one location, as for rendering on a server. */
export const StaticRouter = /* @__PURE__ */ withFlags(declarative.StaticRouter)
/** A router whose location and history are its owner's. */
export const Router = /* @__PURE__ */ withFlags<RouterProps>(AnyRouter)

type Options<Base> = Omit<Base, 'future'> & WithFuture

const createRouter = (
  routes: RouteObject[],
  history: LocationHistory,
  { future, ...options }: Options<data.RouterOptions>,
): data.DataRouter =>
  cancelDropped(data.createRouter(routes, history, options, { future: flagsOf(future), deferrals }))

/** Makes and starts a router on the address bar's path. */
export const createBrowserRouter = (
  routes: RouteObject[],
  options: Options<data.DOMRouterOpts> = {},
): data.DataRouter => createRouter(routes, browserLocations(options.window), options)

/** Makes and starts a router on the address bar's fragment. */
export const createHashRouter = (
  routes: RouteObject[],
  options: Options<data.DOMRouterOpts> = {},
): data.DataRouter => createRouter(routes, hashLocations(options.window), options)

/** Makes and starts a router that keeps its entries in memory. */
export const createMemoryRouter = (
  routes: RouteObject[],
  options: Options<data.MemoryRouterOpts> = {},
): data.DataRouter => createRouter(routes, memoryLocations(options), options)

/** The props of `RouterProvider`. */
export interface RouterProviderProps extends Options<ProviderProps> {
  /** Shown until the first page has loaded, unless the router has `v7_partialHydration`. */
  fallbackElement?: ReactNode
}

/** Shows a data router. */
export function RouterProvider({
  fallbackElement,
  future,
  ...props
}: RouterProviderProps): ReactElement {
  const flags = props.router.future
  const fallback = flags.v7_partialHydration ? undefined : <>{fallbackElement}</>
  const useTransitions = !!future?.v7_startTransition
  return (
    <FutureContext.Provider value={flags}>
      {useProvider({ ...props, useTransitions }, { fallback })}
    </FutureContext.Provider>
  )
}

/** Makes what loads the data of a server's requests. */
export function createStaticHandler(
  routes: RouteObject[],
  options?: StaticHandlerOptions,
): StaticHandler {
  return createHandler(routes, options?.basename, flagsOf(options?.future))
}

/** Makes a router that stays at what a static handler has loaded. It has no `app`. */
export function createStaticRouter(
  routes: RouteObject[],
  context: StaticHandlerContext,
  options?: WithFuture,
): data.DataRouter {
  return fixed.createFixedRouter(routes, context, flagsOf(options?.future))
}

/** Shows a static router on a server. */
export function StaticRouterProvider(props: fixed.StaticRouterProviderProps): ReactElement {
  return (
    <FutureContext.Provider value={props.router?.future}>
      <fixed.StaticRouterProvider {...props} />
    </FutureContext.Provider>
  )
}
