import { explain, hasEnv } from '../dev.js'
import { catchUp } from '../data/refresh.js'
import { createEvents } from '../events.js'
import { windowOf } from '../history/window.js'
import type { Core } from '../navigation/core.js'
import { stay } from '../navigation/document-load.js'
import { protect, type Report } from '../navigation/failure.js'
import { followHistory } from '../navigation/follow-history.js'
import { navigate, visit } from '../navigation/navigate.js'
import { createPages, isUnrouted } from '../navigation/pages.js'
import { createPosition } from '../navigation/position.js'
import { invalidate } from '../navigation/results.js'
import { createStore } from '../navigation/store.js'
import { requestMethods } from '../request/create.js'
import { createRoutes } from '../routing/routes.js'
import { explainMissingMembers } from './missing-members.js'
import { type AppOptions, createSettings } from './settings.js'
import type { App, EventMethods } from './types.js'

/** The members that every app has. The `fullApp` plugin adds the others. */
export type BareApp = EventMethods &
  Pick<
    App,
    | 'settings'
    | 'running'
    | 'logger'
    | 'use'
    | 'start'
    | 'stop'
    | 'navigate'
    | 'getSnapshot'
    | 'subscribe'
  >

// Registered, so that a classic script's app can be read by bindings from a bundle.
const CORE = Symbol.for('miles.core')

/** The core behind an app. */
export function coreOf(app: BareApp): Core {
  const core = (app as BareApp & { [CORE]?: Core })[CORE]
  if (!core) throw new TypeError(explain('not an app'))
  return core
}

function createCore(app: BareApp, options: AppOptions): Core {
  const settings = createSettings(options)
  const report: Report = (error) => {
    if (settings.throwErrors) (globalThis.reportError ?? console.error)(error)
    else app.logger.error(error)
  }
  const protectCall = (call: () => unknown): unknown => protect(report, call)
  const events = createEvents(app, protectCall)
  const store = createStore(report)
  return {
    settings,
    report,
    events,
    hooks: createEvents(app, protectCall),
    store,
    routes: createRoutes(settings),
    runs: { active: new Set(), serial: 0 },
    pages: createPages(store, events, report),
    position: createPosition(settings),
    data: { version: 0, mutated: 0 },
    blockers: new Set(),
    requestPrototype: requestMethods,
    features: {},
  }
}

/** Makes an app of the core alone. It does nothing until `start` is called. */
export function createBareApp(options: AppOptions): BareApp {
  const app = {} as BareApp
  const core = createCore(app, options)
  const { settings } = core
  let leaveHistory: () => void

  // While a document waits in the back/forward cache, the user may sign out or change anything.
  function onPageShow(event: Event): void {
    if (!(event as PageTransitionEvent).persisted) return
    stay(core)
    invalidate(core, true)
    void catchUp(core)
  }

  function setRunning(isRunning: boolean): void {
    const method = isRunning ? 'addEventListener' : 'removeEventListener'
    app.running = core.runs.isRunning = isRunning
    core.runs.isStopped = !isRunning
    windowOf(settings.history)?.[method]('pageshow', onPageShow)
    core.hooks.trigger('running', isRunning)
  }

  core.hooks.bind('idle', () => catchUp(core))
  const members: BareApp = {
    ...(core.events as unknown as EventMethods),
    settings,
    running: false,
    logger: Object.create(console) as Console,
    use(plugin, ...args) {
      if (hasEnv && process.env.NODE_ENV !== 'production') explainMissingMembers(app)
      plugin.apply(app as App, args)
    },
    navigate: (to, given) => navigate(core, { ...given, to }).outcome,
    getSnapshot: () => core.store.snapshot,
    subscribe: core.store.subscribe,

    start() {
      if (app.running) return
      if (isUnrouted(core.pages)) core.position.arrive()
      leaveHistory = followHistory(core)
      setRunning(true)
      core.events.trigger('start')
      // A navigation that was asked for before the start stands in for the page-load request.
      if (settings.generateRequestOnPageLoad && isUnrouted(core.pages)) visit(core, 'load')
    },

    stop() {
      if (!app.running) return
      leaveHistory()
      core.position.isAway = false
      core.pages.arrived = undefined
      setRunning(false)
      for (const run of core.runs.active) run.abort()
      stay(core)
      core.store.catchUp()
      core.store.publish()
      core.events.trigger('stop')
    },
  }
  return Object.assign(app, members, { [CORE]: core })
}
