import type { Events } from '../events.js'
import type { Entry } from '../history/entry.js'
import type { Journal } from '../history/journal.js'
import type { Blocker } from '../navigation/blockers.js'
import type { Prefetched } from '../navigation/cache.js'
import type { Intent } from '../navigation/navigate.js'
import type { RouteRequest } from '../navigation/request.js'
import type { Outcome, Run, Verdict } from '../navigation/run.js'
import type { Snapshot } from '../navigation/store.js'
import type { FilterRecord } from '../routing/registry.js'
import type { Found, RouteRecord } from '../routing/route.js'
import type { Table } from '../routing/table.js'
import type { Settings } from './settings.js'
import type { App } from './types.js'

/** All of one app's state. The engine's functions take it, so that unused ones can be dropped. */
export interface Core {
  app: App
  settings: Settings
  events: Events<App>
  /** The prototype of this app's requests. */
  helpers: object
  isStopped?: boolean

  /** The base as a URL spells it, with no trailing slash. */
  base: string
  journal: Journal
  /** The entry that the snapshot belongs to. */
  shown?: Entry | undefined
  /** A Back or Forward has taken the history away from `shown`. */
  isDisplaced?: boolean

  routes: Set<RouteRecord>
  named: Set<RouteRecord>
  filters: FilterRecord[]
  table: Table<RouteRecord>
  /** Set by a binding that has routes of its own: the leading winner, and all in running order. */
  findInGroups?: (method: string, path: string) => [Winner | undefined, Winner[]]
  namedInGroups?: Map<string, RouteRecord>

  /** Set where other code keeps the address: it is handed each new navigation, and ends it. */
  divert?: (request: RouteRequest, intent: Intent) => Verdict | Promise<Outcome>
  /** Set where other code keeps the address: it throws for a feature that cannot work then. */
  checkSupport?: (feature: string) => void

  snapshot: Snapshot
  subscribers: Set<() => void>
  blockers: Set<{ ask: Blocker }>
  cache: Map<string, Prefetched>
  /** For each pending form, all that a second submit must share with it to be a double. */
  submissions: Set<unknown[]>

  /** Why signals abort. Each new error's stack would keep the request after it alive. */
  staleReason: DOMException
  /** Counts runs, and so orders them. */
  serial: number
  /** Every run that has no outcome yet. */
  runs: Set<Run>
  /** The navigation that may commit next. */
  next?: Run | undefined
  /** The serial of the navigation that committed last. */
  committed: number
  page?: Run | undefined
  layer?: Run | undefined
  refresh?: Run | undefined

  /** Counts mutations. Data that was loaded under a lower count is out of date. */
  version: number
  loadedVersion: number
  refreshVersion?: number
}

export type Winner = Found<RouteRecord>

// Registered, so that a classic script's app can be read by bindings from a bundle.
export const CORE = Symbol.for('miles.core')

/** The state behind an app that `createApp` made. */
export function coreOf(app: App): Core {
  const core = (app as App & { [CORE]?: Core })[CORE]
  if (!core) throw new TypeError('Expected an app made by createApp(), or one with a bridge')
  return core
}

/** The route that leads a request, among the app's own and those of its bindings. */
export function findRoute(core: Core, method: string, path: string): Winner | undefined {
  return core.findInGroups ? core.findInGroups(method, path)[0] : core.table.match(method, path)
}

/** Passes on an error that nothing displayed. */
export function report({ app, settings }: Core, error: unknown): void {
  if (settings.throwErrors) (globalThis.reportError ?? console.error)(error)
  else app.logger.error(error)
}

/** Calls the user's code so that a throw is reported and stops nothing else. */
export function protect<Result>(core: Core, call: () => Result): Result | undefined {
  try {
    return call()
  } catch (error) {
    report(core, error)
    return undefined
  }
}
