import type { Events } from '../events.js'
import type { CreateRequest } from '../request/create.js'
import type { Settings } from '../request/settings.js'
import type { Routes } from '../routing/routes.js'
import type { Blockers } from './blockers.js'
import type { Departure } from './departure.js'
import type { Display } from './display.js'
import type { Report } from './failure.js'
import type { Freshness } from './freshness.js'
import type { Position } from './position.js'
import type { Hooks, Runs } from './run.js'
import type { Stage } from './stage.js'
import type { Store } from './store.js'

/**
 * The owners that a navigation works with. This holds no state of its own, and a function that
 * does less than navigate picks those that it needs.
 */
export interface Parts {
  readonly settings: Settings
  readonly events: Events
  readonly hooks: Hooks
  readonly report: Report
  readonly createRequest: CreateRequest

  readonly routes: Routes
  readonly runs: Runs
  readonly store: Store
  readonly stage: Stage
  readonly display: Display
  readonly position: Position
  readonly freshness: Freshness
  readonly blockers: Blockers
  readonly departure: Departure
}
