// React Router 6.30's meaning: all of the main entry, but for what is named here.
export * from '../index.js'
export { json, type JsonFunction } from '../model/responses.js'
export { useRouteId as UNSAFE_useRouteId } from '../react/contexts.js'
export { useFetcher, useNavigate, useRevalidator, useSubmit } from './hooks.js'
export { generatePath } from './paths.js'
export { AbortedDeferredError, defer } from './responses.js'
export {
  BrowserRouter,
  createBrowserRouter,
  createHashRouter,
  createMemoryRouter,
  createStaticHandler,
  createStaticRouter,
  HashRouter,
  HistoryRouter as unstable_HistoryRouter,
  MemoryRouter,
  Router,
  RouterProvider,
  StaticRouter,
  StaticRouterProvider,
} from './routers.js'

export type { FormMethod as V7_FormMethod } from '../model/types.js'
export type { FetcherWithComponents, NavigateFunction, SubmitFunction } from './hooks.js'
export type { Hash, Pathname, Search } from './paths.js'
export type { FormMethod, FutureConfig, RouterProviderProps } from './routers.js'
