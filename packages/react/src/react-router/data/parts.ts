import type { ControlledApp, Controls } from '@miles-router/engine/bindings'
import type { AppAdapter } from '../history/app-adapter.js'
import type { LocationHistory } from '../history/histories.js'
import { toUrl } from '../model/paths.js'
import { routerError } from '../model/responses.js'
import type { Future, NavigateOptions, Path, RouterState, Submission } from '../model/types.js'
import type { Call } from './call.js'
import type { Load } from './loads.js'
import type { RouteTree } from './route-tree.js'
import type { Store } from './store.js'

/** What a navigation carries, besides where it goes. */
export interface NavigationDetails extends NavigateOptions {
  submission?: Submission | undefined
  /** Why it cannot be sent. */
  error?: unknown
  /** Its action has run, and has redirected here. */
  hasActed?: boolean
  /** The submission is a fetcher's, and does not show as the navigation's. */
  isFetchers?: boolean
  isRedirect?: boolean
}

/** When a load waits for the values that a loader has deferred. */
export interface Deferrals {
  forPage(load: Load, shown: RouterState): Call['settle']
  forFetcher: Call['settle']
}

/** What version 6's entry adds to a router. */
export interface Version6 {
  future: Future
  deferrals?: Deferrals | undefined
}

/** What the parts of a data router share. */
export interface RouterParts extends Version6 {
  readonly app: ControlledApp
  readonly controls: Controls
  readonly adapter: AppAdapter
  readonly history: LocationHistory
  readonly basename: string
  readonly store: Store
  readonly tree: RouteTree
  createContext(): unknown
}

export const urlOf = ({ history }: RouterParts, path: Path): URL =>
  toUrl({ ...path, hash: '' }, history.origin)

export const notFound = ({ pathname }: Path): unknown =>
  routerError(404, `No route matches "${pathname}"`)

/** Whether an action's status keeps the loaders from running again. */
export const isRefused = ({ future }: RouterParts, status = 0): boolean =>
  status >= 400 && future.v7_skipActionErrorRevalidation !== false
