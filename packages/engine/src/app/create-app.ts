import { load } from '../data/background.js'
import { submit } from '../data/submit.js'
import { readSubmitted } from '../dom/submitted.js'
import { navigate, visit } from '../navigation/navigate.js'
import { parseHref, tryPath } from '../request/address.js'
import { createRegistry } from '../routing/registry.js'
import { withoutHash } from '../url/split.js'
import type { Declarer } from './declarer.js'
import { createEngine, ENGINE, engineOf } from './engine.js'
import { createLifecycle } from './lifecycle.js'
import { createLookup } from './lookup.js'
import { type AppOptions, createSettings } from './settings.js'
import type { App, EventMethods } from './types.js'

/** Makes an app. It does nothing until `start` is called. */
export function createApp(options: AppOptions = {}): App {
  const app = {} as App
  const settings = createSettings(options)
  const engine = createEngine(app, settings)
  const { routes, store, prefetches } = engine
  const registry = createRegistry(routes, app)

  const members: App = {
    ...(registry as unknown as Declarer),
    ...(engine.events as unknown as EventMethods),
    ...createLookup(routes),
    ...createLifecycle(app, engine),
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
      routes.rebuild()
      if (settings.history !== history) engine.position.reopen()
    },
    use: (plugin, ...args) => void plugin.apply(app, args),
    helpers: engine.helpers.add,
    mount: (prefix, other) => registry.mount(prefix, engineOf(other).routes),

    navigate: (to, given) => navigate(engine, { ...given, to }).outcome,
    trans: (to, state, given) => navigate(engine, { ...given, method: 'state', to, state }).outcome,
    submit: (method, to, fields, given) =>
      submit(engine, { method, to, ...readSubmitted(fields), options: given }),
    reload() {
      prefetches.clear()
      // Outside the base there is nothing to visit, and going there gives the error that says so.
      const run =
        visit(engine, 'reload') ??
        navigate(engine, { to: parseHref(settings, settings.history.url()).href })
      return run.outcome
    },
    refresh: engine.refresher.refresh,
    load: (to, given) => load(engine, to, given),
    back: () => app.go(-1),
    forward: () => app.go(1),

    prefetch: (urls) => Promise.all([urls].flat().map((url) => prefetches.prefetch(url))),
    cache: {
      info() {
        const urls = prefetches.urls()
        return { size: urls.length, urls }
      },
      clear(url) {
        // As a listener of a click, it gets an event.
        const key = typeof url === 'string' ? withoutHash(tryPath(settings, url) ?? '') : undefined
        engine.hooks.trigger('clear', key)
      },
    },

    getSnapshot: () => store.snapshot,
    subscribe: store.subscribe,
  }
  return Object.assign(app, members, { [ENGINE]: engine })
}
