import type { ComponentType, ReactNode } from 'react'
import type { RouterContextProvider } from './context.js'

/** A value that React Router's types leave unchecked, as they do parsed JSON. Apps compile by that. */
export type Unchecked = ReturnType<JSON['parse']>

/** The parts of a URL within an origin. */
export interface Path {
  /** Starts with `/`. */
  pathname: string
  /** With its `?`, or empty. */
  search: string
  /** With its `#`, or empty. */
  hash: string
}

/** A target: a URL, or parts of one. */
export type To = string | Partial<Path>

/** An entry of the history. */
export interface Location<State = Unchecked> extends Path {
  /** What the navigation was given, or `null`. */
  state: State
  /** Names the entry. That of the first is `default`. */
  key: string
}

/** How an entry was reached. */
export const NavigationType = { Pop: 'POP', Push: 'PUSH', Replace: 'REPLACE' } as const
export type NavigationType = (typeof NavigationType)[keyof typeof NavigationType]

/** Whether `..` goes up a route or a segment. */
export type RelativeRoutingType = 'route' | 'path'

/** The params of a path, by name. */
export type Params<Key extends string = string> = { readonly [Name in Key]: string | undefined }

/** What a loader, an action or a middleware is given. */
export interface LoaderFunctionArgs<Context = Unchecked> {
  /** Its signal is aborted when the result is no longer wanted. */
  request: Request
  /** The request's URL. */
  url: URL
  /** The whole pattern that matched. */
  pattern: string
  /** The params of the path. */
  params: Params
  /** What middleware has passed on. */
  context: Context
}
/** What an action is given. */
export type ActionFunctionArgs<Context = Unchecked> = LoaderFunctionArgs<Context>

/** Gives a route's data. With `hydrate`, it runs on the first page even if that came with data. */
export type LoaderFunction<Context = Unchecked> = ((
  args: LoaderFunctionArgs<Context>,
) => unknown) & {
  hydrate?: boolean
}
/** Answers a submission. */
export type ActionFunction<Context = Unchecked> = (args: ActionFunctionArgs<Context>) => unknown
/** Runs around the loaders and the action of its route, and of those within it. */
export type MiddlewareFunction<Result = unknown> = (
  args: LoaderFunctionArgs<Readonly<RouterContextProvider>>,
  next: () => Promise<Result>,
) => unknown

/** A form's method, as the router reports it. */
export type FormMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
/** A form's method, as it may be written. */
export type HTMLFormMethod = FormMethod | Lowercase<FormMethod>
/** How a submission's body is written. */
export type FormEncType =
  | 'application/x-www-form-urlencoded'
  | 'multipart/form-data'
  | 'application/json'
  | 'text/plain'

/** What was submitted. Just one of `formData`, `json` and `text` is set. */
export interface Submission {
  formMethod: FormMethod
  formAction: string
  formEncType: FormEncType
  formData: FormData | undefined
  json: Unchecked
  text: string | undefined
}

type MaybeSubmission = { [Name in keyof Submission]: Submission[Name] | undefined }

/** What `shouldRevalidate` is given. */
export interface ShouldRevalidateFunctionArgs extends Partial<MaybeSubmission> {
  currentUrl: URL
  currentParams: Params
  nextUrl: URL
  nextParams: Params
  actionResult?: Unchecked
  actionStatus?: number | undefined
  /** What would be decided without the function. */
  defaultShouldRevalidate: boolean
}
/** Decides whether a route that stays loads again. */
export type ShouldRevalidateFunction = (args: ShouldRevalidateFunctionArgs) => boolean

/** The members of a route that `lazy` may bring. */
export interface LazyMembers {
  loader?: LoaderFunction | undefined
  action?: ActionFunction | undefined
  middleware?: MiddlewareFunction<Unchecked>[] | undefined
  shouldRevalidate?: ShouldRevalidateFunction | undefined
  handle?: Unchecked
  element?: ReactNode
  Component?: ComponentType | null | undefined
  errorElement?: ReactNode
  ErrorBoundary?: ComponentType | null | undefined
  hydrateFallbackElement?: ReactNode
  HydrateFallback?: ComponentType | null | undefined
  hasErrorBoundary?: boolean | undefined
}

/** A route. */
export interface RouteObject extends LazyMembers {
  id?: string | undefined
  path?: string | undefined
  index?: boolean | undefined
  caseSensitive?: boolean | undefined
  children?: RouteObject[] | undefined
  lazy?:
    | (() => Promise<LazyMembers>)
    | { [Name in keyof LazyMembers]?: () => Promise<LazyMembers[Name] | null> }
    | undefined
}
/** A route that shows at its parent's own path. */
export type IndexRouteObject = RouteObject & { index: true; children?: undefined }
/** Any other route. */
export type NonIndexRouteObject = RouteObject & { index?: false | undefined }

/** A route of a data router, which has given it an id. */
export interface DataRouteObject extends RouteObject {
  id: string
  children?: DataRouteObject[] | undefined
}

/** A route, with what it has matched. */
export interface RouteMatch<Key extends string = string, Route extends RouteObject = RouteObject> {
  params: Params<Key>
  /** The start of the path that it has matched. */
  pathname: string
  /** The same, less a splat. */
  pathnameBase: string
  route: Route
}
/** A match of a data router. */
export type DataRouteMatch = RouteMatch<string, DataRouteObject>

/** What `useMatches` gives for each route. */
export interface UIMatch<Data = unknown, Handle = unknown> {
  id: string
  pathname: string
  params: Params
  /** The same as `loaderData`. */
  data: Data | undefined
  loaderData: Data | undefined
  handle: Handle
}

/** The navigation that is under way. */
export type Navigation = MaybeSubmission &
  ({ state: 'idle'; location: undefined } | { state: 'loading' | 'submitting'; location: Location })

/** A load or a submission that is no navigation. */
export interface Fetcher<Data = Unchecked> extends MaybeSubmission {
  state: 'idle' | 'loading' | 'submitting'
  /** What its loader or action last gave. */
  data: Data | undefined
}

/** What `useBlocker` gives. */
export type Blocker =
  | { state: 'unblocked'; location: undefined; proceed: undefined; reset: undefined }
  | { state: 'blocked'; location: Location; proceed: () => void; reset: () => void }
  | { state: 'proceeding'; location: Location; proceed: undefined; reset: undefined }

/** Gives `true` to hold a navigation back. */
export type BlockerFunction = (move: {
  currentLocation: Location
  nextLocation: Location
  historyAction: NavigationType
}) => boolean

/** Values by the ids of their routes. */
export type RouteData = Record<string, Unchecked>

/** Whether `revalidate()` is at work. */
export type RevalidationState = 'idle' | 'loading'

/** All that a data router shows. */
export interface RouterState {
  historyAction: NavigationType
  location: Location
  matches: DataRouteMatch[]
  /** The first page has loaded. */
  initialized: boolean
  navigation: Navigation
  /** `false` where a saved position is not to be gone back to. */
  restoreScrollPosition: false | null
  preventScrollReset: boolean
  revalidation: RevalidationState
  loaderData: RouteData
  actionData: RouteData | null
  errors: RouteData | null
  /** The fetchers that are at work. */
  fetchers: Map<string, Fetcher>
  /** What each fetcher last gave. */
  fetcherData: Map<string, unknown>
  blockers: Map<string, Blocker>
}

/** The options of a navigation. */
export interface NavigateOptions {
  replace?: boolean | undefined
  state?: Unchecked
  relative?: RelativeRoutingType | undefined
  preventScrollReset?: boolean | undefined
  /** Render the change at once, and not as a transition. */
  flushSync?: boolean | undefined
  viewTransition?: boolean | undefined
  /** Stands in for the router's own decision on loading the routes that stay. */
  defaultShouldRevalidate?: boolean | undefined
}

/** The options of a data router's own `navigate` and `fetch`. */
export interface RouterNavigateOptions extends NavigateOptions {
  /** The route that a relative target is relative to. */
  fromRouteId?: string | undefined
  formMethod?: HTMLFormMethod | undefined
  formEncType?: FormEncType | undefined
  formData?: FormData | undefined
  body?: Unchecked
}

/** What `Router` moves through the history with. */
export interface Navigator {
  createHref(to: To): string
  createURL?(to: To): URL
  encodeLocation?(to: To): Path
  go(delta: number): void
  push(to: To, state?: Unchecked, options?: NavigateOptions): void
  replace(to: To, state?: Unchecked, options?: NavigateOptions): void
}

/** A navigator that also knows where it is, as those of the declarative routers do. */
export interface History extends Required<Navigator> {
  /** How the current entry was reached. */
  action: NavigationType
  readonly location: Location
  /** The current entry's position. */
  readonly index?: number | undefined
  /** Hears each change of the location, and returns the listener's remover. */
  listen(listener: (update: { action: NavigationType; location: Location }) => void): () => void
}

/** Version 6's flags. Only its entry sets them, so `false` asks for the old behaviour and no flag for the new. */
export interface Future {
  v7_relativeSplatPath?: boolean | undefined
  v7_startTransition?: boolean | undefined
  v7_fetcherPersist?: boolean | undefined
  v7_normalizeFormMethod?: boolean | undefined
  v7_partialHydration?: boolean | undefined
  v7_skipActionErrorRevalidation?: boolean | undefined
}

/** What `patchRoutesOnNavigation` is given. */
export interface PatchRoutesOnNavigationFunctionArgs {
  /** The pathname that routes are wanted for. */
  path: string
  /** The routes that match the start of it. */
  matches: DataRouteMatch[]
  signal: AbortSignal
  /** Set if a fetcher is asking. */
  fetcherKey: string | undefined
  /** Adds routes to the route with this id, or with `null` to the top. */
  patch(routeId: string | null, children: RouteObject[]): void
}
/** Adds routes when a path has no match, or might have a better one than by a param or a splat. */
export type PatchRoutesOnNavigationFunction = (
  args: PatchRoutesOnNavigationFunctionArgs,
) => void | Promise<void>
