import type { App, AppOptions, PathParams } from '@miles-router/engine'
import {
  type BareApp,
  type Binding,
  bindingOf,
  type BoundMatch,
  type BoundRoute,
  type Codec,
  createBareApp,
  type createGroup,
  type FormHandle,
  type Group,
  type Screen,
  type trackLink,
  type Tree,
  type GroupMatches,
} from '@miles-router/engine/bindings'
import type { ComponentType, ReactElement, ReactNode } from 'react'
import { createContext, useContext } from './react.js'

/** What `render` does in place of the effects that a server never runs. */
export interface Server {
  /** The request's own app, made from the first provider's options. */
  appFor(options: AppOptions, hasOwnApp: boolean, codec: Codec | undefined): App
  /** The group that an earlier pass made at this place, or else a new one. */
  groupFor(id: string, members: Parameters<typeof createGroup>[0]): Group
  /** Takes note of a group, and gives its matches as the client will see it. */
  visit(id: string, group: Group, tree: Tree, matches: GroupMatches): GroupMatches
  redirect(follow: () => void): void
}

/** What `Form` hands to the `hydration` plugin. */
export interface ServedFormProps {
  form: ReactElement<{ action: string | undefined; children: [ReactNode, ReactNode] }>
  handle: FormHandle
  method: string
  /** Where its action leads, if it has one. */
  link: ReturnType<typeof trackLink> | undefined
}

/** A binding, with what its providers keep on it. */
export interface ProvidedBinding extends Binding {
  /** Names the plugins that have been added. */
  plugins?: Set<string>
  codec?: Codec | undefined
  /** Set by the `hydration` plugin. */
  ServedForm?: ComponentType<ServedFormProps>
}

/** What a provider gives. It is the same for as long as the app is. */
export interface Router {
  /** The app as it was given, which may be one of Davis. */
  app: object
  binding: ProvidedBinding
  server?: Server | undefined
  /** Renders the provider along with the state that has been set so far, and then calls back. */
  afterRender?: ((callback: () => void) => void) | undefined
  /** Made by the first `useNavigate`. */
  navigate?: App['navigate']
}

/** What a route gives to its element. */
export interface RouteContextValue {
  match: BoundMatch
  /** The screen that the route is a part of. It lags while a new page suspends. */
  screen: Screen
  /** The matches of its group and of those around it, parents first. */
  matches: readonly BoundMatch[]
  /** Its matching child, and the state route that is open within it. */
  child?: ReactNode
  layer?: ReactNode
  /** The nearest route that is a page, and not a layer. */
  owner: BoundRoute | undefined
  /** What the paths of routes within the element are appended to. */
  base: string
}

/** The same object for as long as a route is mounted. Reading it causes no render. */
export interface RouteHandle {
  readonly current: RouteContextValue
}

/** What a route gives its element where other code matches and renders the routes. */
export interface HostRoute {
  /** What the paths of routes within the element are appended to, unless they start with it. */
  base: string
  params: PathParams
  data: unknown
}

/** What other code gives in place of a `Router`. It carries none of the binding unless that is used. */
export interface HostRouter {
  app?: BareApp
  /** Sets `app` and gives it. A host that has none yet makes it with `createApp`, and runs it. */
  getApp(createApp: typeof createBareApp): BareApp
}

export const ServerContext = /* @__PURE__ */ createContext<Server | undefined>(undefined)
export const RouterContext = /* @__PURE__ */ createContext<Router | HostRouter | undefined>(
  undefined,
)
export const HostContext = /* @__PURE__ */ createContext<HostRoute | undefined>(undefined)
export const RouteContext = /* @__PURE__ */ createContext<RouteContextValue | undefined>(undefined)
export const HandleContext = /* @__PURE__ */ createContext<RouteHandle | undefined>(undefined)
/** True within a page that has been left, and keeps to the screen that it was a part of. */
export const LeftContext = /* @__PURE__ */ createContext(false)
export const OutletContext = /* @__PURE__ */ createContext<unknown>(undefined)
export const FormContext = /* @__PURE__ */ createContext<FormHandle | undefined>(undefined)

/** `user` names the hook or component in the error. */
export function useRouter(user: string): Router {
  const router = useContext(RouterContext)
  if (!router) throw new Error(`${user} must be inside a <RouterProvider>`)
  if ('binding' in router) return router
  return Object.assign(router, { binding: bindingOf(router.getApp(createBareApp)) }) as Router
}
