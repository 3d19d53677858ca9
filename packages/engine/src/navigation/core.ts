import type { Events } from '../events.js'
import type { RequestDefaults } from '../request/create.js'
import type { MatchRecord } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import type { Guard } from '../request/route.js'
import type { Settings } from '../request/settings.js'
import type { Routes } from '../routing/routes.js'
import type { Blocker } from './blockers.js'
import type { DocumentLoad } from './document-load.js'
import type { Report } from './failure.js'
import type { NextRoute } from './handlers.js'
import type { Result } from './outcome.js'
import type { Pages } from './pages.js'
import type { Position } from './position.js'
import type { DataVersion } from './results.js'
import type { Run, Runs } from './run.js'
import type { Store } from './store.js'

/** The core's internal events, by which features hear of it. Apps have `AppEvents` instead. */
export type HookMap = {
  /** The app has started or stopped. It comes ahead of the public event. */
  running: [isRunning: boolean]
  start: [run: Run]
  /** A guard, a loader or a route's handlers have been called, and have given `result`. In development only. */
  step: [run: Run, kind: 'before' | 'after' | 'load' | 'handle', by: Guard, result: unknown]
  /** With no result, the run has redirected or has handed over. In development only. */
  end: [run: Run, result: Result | undefined]
  /** A guard has halted a request, redirected it or thrown. */
  refuse: [request: RouteRequest]
  /** A page's guards have passed. A cache may give `RouteResult`s for it. If one is still loading, it is asked again afterwards. */
  reuse: [request: RouteRequest, matches: readonly MatchRecord[]]
  /** No navigation is under way any more. */
  idle: []
  /** All that has been loaded so far is out of date. */
  invalidate: [byMutation: boolean | undefined]
  /** What is cached for a URL, or for all, is not to be used. */
  clear: [url: string | undefined]
  /** Someone wants to see the caches. A listener gives the `CachedPage`s that it holds. */
  inspect: []
}

export type Hooks = Events<unknown, HookMap>

/** The owners of one app's state. A function picks those that it needs. */
export interface Core extends RequestDefaults {
  readonly settings: Settings
  readonly events: Events
  readonly hooks: Hooks
  readonly report: Report

  readonly routes: Routes
  readonly runs: Runs
  readonly store: Store
  readonly pages: Pages
  readonly position: Position
  readonly data: DataVersion
  documentLoad?: DocumentLoad | undefined
  /** Each is wrapped, so that one function can be added twice. */
  readonly blockers: Set<{ ask: Blocker }>

  /** What `next()` does after a route's last handler. Only the app's own routes pass a request on. */
  nextRoute?: NextRoute
  /** The state of each feature that is in use, by its name. */
  readonly features: Record<string, unknown>
}

/**
 * A feature's state, which is made when it is first asked for. It goes by name, so that a classic
 * script and a bundle that share an app also share its features.
 */
export function featureOf<State>(
  { features }: Pick<Core, 'features'>,
  name: string,
  create: () => State,
): State {
  if (!(name in features)) features[name] = create()
  return features[name] as State
}
