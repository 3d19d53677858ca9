import { createEvents } from '../events.js'
import { createJournal } from '../history/journal.js'
import { evict, prune } from '../navigation/cache.js'
import { navigate, visit } from '../navigation/navigate.js'
import { prefetch } from '../navigation/prefetch.js'
import { requestMethods } from '../navigation/request.js'
import { submit } from '../navigation/submit.js'
import { createRegistry } from '../routing/registry.js'
import type { RouteRecord } from '../routing/route.js'
import { createTable } from '../routing/table.js'
import { withoutHash } from '../url/split.js'
import { normalizeBase, parseHref } from './address.js'
import { CORE, type Core, protect } from './core.js'
import { createLifecycle } from './lifecycle.js'
import { createLookup, tryPath } from './lookup.js'
import { type AppOptions, createSettings } from './settings.js'
import type { Declarer } from './declarer.js'
import type { App, EventMethods } from './types.js'

/** Builds what depends on the settings. */
function applySettings(core: Core, hasNewHistory: boolean): void {
  const { settings } = core
  core.base = normalizeBase(settings.base)
  core.table = createTable<RouteRecord>(settings)
  for (const route of core.routes) core.table.add(route)
  if (hasNewHistory) core.journal = createJournal(settings.history)
}

/** Makes an app. It does nothing until `start` is called. */
export function createApp(options: AppOptions = {}): App {
  const app = {} as App
  const settings = createSettings(options)
  const events = createEvents(app, (call) => protect(core, call))
  const core = {
    app,
    settings,
    events,
    helpers: { ...requestMethods },
    routes: new Set(),
    named: new Set(),
    filters: [],
    snapshot: Object.freeze({
      request: undefined,
      layer: undefined,
      pending: undefined,
      matches: [],
      error: undefined,
    }),
    subscribers: new Set(),
    blockers: new Set(),
    cache: new Map(),
    submissions: new Set(),
    runs: new Set(),
    staleReason: new DOMException('The request is stale', 'AbortError'),
    serial: 0,
    committed: 0,
    version: 0,
    loadedVersion: 0,
  } satisfies Partial<Core> as unknown as Core
  applySettings(core, true)

  const members: App = {
    ...(createRegistry(core) as unknown as Declarer),
    ...(events as unknown as EventMethods),
    ...createLookup(core),
    ...createLifecycle(core),
    settings,
    running: false,
    logger: Object.create(console) as Console,

    configure(change) {
      const { history } = settings
      change.call(settings, settings)
      if (settings.history !== history && app.running) {
        settings.history = history
        throw new Error('Stop the app before changing its history')
      }
      applySettings(core, settings.history !== history)
    },
    use: (plugin, ...args) => void plugin.apply(app, args),
    helpers: (methods) => void Object.assign(core.helpers, methods),

    navigate: (to, options) => navigate(core, { ...options, to }).outcome,
    trans: (to, state) => navigate(core, { method: 'state', to, state }).outcome,
    submit: (method, to, fields, options) => submit(core, method, to, fields, options),
    reload() {
      evict(core)
      // Outside the base there is nothing to visit, and going there gives the error that says so.
      const run =
        visit(core, 'reload') ??
        navigate(core, { to: parseHref(core, settings.history.url()).href })
      return run.outcome
    },
    back: () => app.go(-1),
    forward: () => app.go(1),

    prefetch: (urls) => Promise.all([urls].flat().map((url) => prefetch(core, url))),
    cache: {
      info() {
        prune(core)
        return { size: core.cache.size, urls: [...core.cache.keys()] }
      },
      clear: (url) =>
        evict(core, (key) => url === undefined || key === withoutHash(tryPath(core, url) ?? '')),
    },

    getSnapshot: () => core.snapshot,
    subscribe(listener) {
      // Wrapped, so that one function can hold two subscriptions.
      const subscriber = (): void => listener()
      core.subscribers.add(subscriber)
      return () => void core.subscribers.delete(subscriber)
    },
  }
  return Object.assign(app, members, { [CORE]: core })
}
