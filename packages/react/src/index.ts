'use client'

export {
  browserHistory,
  createApp,
  hashHistory,
  isStatusError,
  memoryHistory,
  notFound,
  statusError,
} from '@miles-router/engine'
export { Form, type FormProps } from './components/form.js'
export { hydration } from './components/hydration.js'
export { KeepAlive, type KeepAliveProps } from './components/keep-alive.js'
export { Link, type LinkProps, type LinkStatus } from './components/link.js'
export { useOutlet, useOutletContext } from './components/own-page.js'
export { BareProvider, type RouterProviderProps } from './components/provider.js'
export { RouterProvider } from './components/router-provider.js'
export { Redirect, type RedirectProps } from './components/redirect.js'
export { Outlet, type OutletProps, Route, Routes, type RoutesProps } from './components/routes.js'
export { defineRoute } from './definitions/define-route.js'
export { useApp, useNavigate, usePending, useTrans } from './hooks/app.js'
export { type BlockerState, useBlocker } from './hooks/blocker.js'
export { type LoadState, useLoad } from './hooks/load.js'
export { type RouteMatch, useMatch, useMatches, useRouteData } from './hooks/matches.js'
export { type SetQuery, useQuery } from './hooks/query.js'
export { useRequest } from './hooks/request.js'
export { type LoaderData, useLoaderData, useParams, useRouteError } from './hooks/route.js'
export { useSubmission, useSubmit } from './hooks/submission.js'

export type { App, Outcome, Register, RouteRequest, StatusError } from '@miles-router/engine'
export type { Codec, PendingKind, Submission } from '@miles-router/engine/bindings'
export type { RequestOf, RouteDefinition } from './props/definition-types.js'
export type { LazyRoute, RouteList, RouteObject, RouteProps } from './props/route.js'
export type { QueryIssue, QuerySchema } from './query/standard-schema.js'
