'use client'

export { createBrowserRouter, createHashRouter, createMemoryRouter } from './data/router.js'
export { IDLE_BLOCKER, IDLE_FETCHER, IDLE_NAVIGATION } from './data/store.js'
export {
  createBrowserHistory as UNSAFE_createBrowserHistory,
  createHashHistory as UNSAFE_createHashHistory,
  createMemoryHistory as UNSAFE_createMemoryHistory,
} from './history/standalone.js'
export { createContext, RouterContextProvider } from './model/context.js'
export { generatePath, matchPath } from './model/match-path.js'
export { matchRoutes } from './model/match-routes.js'
export { createPath, parsePath, resolvePath } from './model/paths.js'
export {
  data,
  ErrorResponseImpl as UNSAFE_ErrorResponseImpl,
  isRouteErrorResponse,
  redirect,
  redirectDocument,
  replace,
} from './model/responses.js'
export { NavigationType } from './model/types.js'
export { Await, useAsyncError, useAsyncValue } from './react/await.js'
export {
  DataRouterContext as UNSAFE_DataRouterContext,
  DataRouterStateContext as UNSAFE_DataRouterStateContext,
  LocationContext as UNSAFE_LocationContext,
  NavigationContext as UNSAFE_NavigationContext,
  RouteContext as UNSAFE_RouteContext,
} from './react/contexts.js'
export {
  useActionData,
  useBlocker,
  useLoaderData,
  useMatches,
  useNavigation,
  usePrompt as unstable_usePrompt,
  useRevalidator,
  useRouteError,
  useRouteLoaderData,
} from './react/data-hooks.js'
export { useFetcher, useFetchers } from './react/fetcher.js'
export { Form } from './react/form.js'
export {
  Navigate,
  useBeforeUnload,
  useHref,
  useInRouterContext,
  useLocation,
  useMatch,
  useNavigate,
  useNavigationType,
  useParams,
  useResolvedPath,
} from './react/hooks.js'
export { Link, useLinkClickHandler } from './react/link.js'
export { NavLink, useViewTransitionState } from './react/nav-link.js'
export { RouterProvider } from './react/provider.js'
export { renderMatches } from './react/render.js'
export { Router } from './react/router.js'
export {
  BrowserRouter,
  HashRouter,
  HistoryRouter as unstable_HistoryRouter,
  MemoryRouter,
  StaticRouter,
} from './react/routers.js'
export {
  createRoutesFromChildren,
  createRoutesFromElements,
  Outlet,
  Route,
  Routes,
  useOutlet,
  useOutletContext,
  useRoutes,
} from './react/routes.js'
export { ScrollRestoration } from './react/scroll.js'
export { createSearchParams, useSearchParams } from './react/search-params.js'
export { createRoutesStub } from './react/stub.js'
export { useFormAction, useSubmit } from './react/submit.js'
export { createStaticHandler } from './server/static-handler.js'
export { createStaticRouter, StaticRouterProvider } from './server/static-router.js'
export {
  HydratedRouter,
  Links,
  Meta,
  PrefetchPageLinks,
  Scripts,
  ServerRouter,
  createRequestHandler,
  href,
  createCookie,
  createCookieSessionStorage,
  createMemorySessionStorage,
  createSession,
  createSessionStorage,
  isCookie,
  isSession,
  unstable_RSCHydratedRouter,
  unstable_RSCStaticRouter,
  unstable_createCallServer,
  unstable_getRSCStream,
  unstable_routeRSCServerRequest,
  unstable_useRoute,
  unstable_useRouterState,
} from './unsupported.js'

export type { DataRouter, DOMRouterOpts, MemoryRouterOpts } from './data/router.js'
export type { HydrationState } from './data/hydration.js'
export type { RouterSubscriber } from './data/store.js'
export type * from './model/aliases.js'
export type { RouterContext } from './model/context.js'
export type { ParamParseKey, PathMatch, PathParam, PathPattern } from './model/match-path.js'
export type { ErrorResponse, RedirectFunction } from './model/responses.js'
export type {
  ActionFunction,
  ActionFunctionArgs,
  Blocker,
  BlockerFunction,
  DataRouteMatch,
  DataRouteObject,
  Fetcher,
  FormEncType,
  FormMethod,
  Future,
  HTMLFormMethod,
  IndexRouteObject,
  LoaderFunction,
  LoaderFunctionArgs,
  Location,
  MiddlewareFunction,
  NavigateOptions,
  Navigation,
  Navigator,
  NonIndexRouteObject,
  Params,
  PatchRoutesOnNavigationFunction,
  PatchRoutesOnNavigationFunctionArgs,
  Path,
  RelativeRoutingType,
  RevalidationState,
  RouteMatch,
  RouteObject,
  RouterNavigateOptions,
  RouterState,
  ShouldRevalidateFunction,
  ShouldRevalidateFunctionArgs,
  To,
  UIMatch,
} from './model/types.js'
export type { AwaitProps } from './react/await.js'
export type { FetcherSubmitFunction, FetcherWithComponents } from './react/fetcher.js'
export type { FetcherFormProps, FormProps } from './react/form.js'
export type { NavigateFunction, NavigateProps } from './react/hooks.js'
export type { LinkProps } from './react/link.js'
export type { NavLinkProps, NavLinkRenderProps } from './react/nav-link.js'
export type { ClientOnErrorFunction, RouterProviderProps } from './react/provider.js'
export type { RouterProps } from './react/router.js'
export type {
  BrowserRouterProps,
  HashRouterProps,
  HistoryRouterProps,
  MemoryRouterProps,
  StaticRouterProps,
} from './react/routers.js'
export type {
  IndexRouteProps,
  LayoutRouteProps,
  OutletProps,
  PathRouteProps,
  RouteProps,
  RoutesProps,
} from './react/routes.js'
export type { GetScrollRestorationKeyFunction, ScrollRestorationProps } from './react/scroll.js'
export type { SetURLSearchParams, URLSearchParamsInit } from './react/search-params.js'
export type {
  FetcherSubmitOptions,
  SubmitFunction,
  SubmitOptions,
  SubmitTarget,
} from './react/submit.js'
export type { InitialEntry } from './history/histories.js'
export type { RoutesTestStubProps } from './react/stub.js'
export type { StaticHandler, StaticHandlerContext } from './server/static-handler.js'
export type { StaticRouterProviderProps } from './server/static-router.js'
