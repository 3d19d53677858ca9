import { createPrefetches, type Prefetches } from '../data/prefetch.js'
import { createRefresher } from '../data/refresh.js'
import type { DataParts } from '../data/submit.js'
import { createEvents } from '../events.js'
import { createBlockers } from '../navigation/blockers.js'
import { createDeparture } from '../navigation/departure.js'
import { createDisplay } from '../navigation/display.js'
import { protect, type Report } from '../navigation/failure.js'
import { createFreshness } from '../navigation/freshness.js'
import type { Parts } from '../navigation/parts.js'
import { createPosition } from '../navigation/position.js'
import { createRuns, type Hooks } from '../navigation/run.js'
import { createStage } from '../navigation/stage.js'
import { createStore } from '../navigation/store.js'
import { createHelpers, type Helpers, requestsWith } from '../request/create.js'
import type { RouteRequest } from '../request/request.js'
import type { Settings } from '../request/settings.js'
import { createRoutes } from '../routing/routes.js'
import type { App } from './types.js'

/** All the parts of one app. */
export interface Engine extends DataParts {
  readonly prefetches: Prefetches
  readonly helpers: Helpers
}

// Registered, so that a classic script's app can be read by bindings from a bundle.
export const ENGINE = Symbol.for('miles.engine')

/** The parts behind an app that `createApp` made. */
export function engineOf(app: App): Engine {
  const engine = (app as App & { [ENGINE]?: Engine })[ENGINE]
  if (!engine) throw new TypeError('Expected an app made by createApp(), or one with a bridge')
  return engine
}

/** Makes the parts, each from those before it. */
export function createEngine(app: App, settings: Settings): Engine {
  const report: Report = (error) => {
    if (settings.throwErrors) (globalThis.reportError ?? console.error)(error)
    else app.logger.error(error)
  }
  const events = createEvents(app, (call) => protect(report, call))
  const hooks: Hooks = createEvents(app, (call) => protect(report, call))
  const helpers = createHelpers()
  const store = createStore(report)
  const display = createDisplay(store, events)
  const stage = createStage(store, display)
  const newest = (): RouteRequest | undefined => (stage.next ?? stage.layer ?? stage.page)?.request
  const parts: Parts = {
    settings,
    events,
    hooks,
    report,
    createRequest: requestsWith(helpers, () => stage.page?.request.fullPath),
    routes: createRoutes(settings),
    runs: createRuns({ events, hooks, report, store, newest }),
    store,
    stage,
    display,
    position: createPosition(settings),
    freshness: createFreshness(hooks),
    blockers: createBlockers(),
    departure: createDeparture(settings, store),
  }
  return {
    ...parts,
    helpers,
    refresher: createRefresher(parts),
    prefetches: createPrefetches(parts),
  }
}
