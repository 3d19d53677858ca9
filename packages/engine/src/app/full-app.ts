import { explain } from '../dev.js'
import { load } from '../data/load.js'
import { evict, prefetch, prefetchesOf } from '../data/prefetch.js'
import { refresh } from '../data/refresh.js'
import { block } from '../dom/block.js'
import { createJournal } from '../history/journal.js'
import { type Core, featureOf } from '../navigation/core.js'
import { navigate, visit } from '../navigation/navigate.js'
import { nextRouteIn } from '../navigation/next-route.js'
import { parseHref, tryPath } from '../request/address.js'
import type { TargetOptions } from '../request/request.js'
import { createOwnRoutes, type OwnRoutes } from '../routing/own-routes.js'
import { createRegistry } from '../routing/registry.js'
import { withoutHash } from '../url/split.js'
import { type BareApp, coreOf } from './bare-app.js'
import type { Declarer } from './declarer.js'
import { submitFields } from './submit.js'
import { transOf } from './trans.js'
import { addHelpers } from './helpers.js'
import { createLookup } from './lookup.js'
import { addListening } from './plain-links.js'
import type { App, Plugin } from './types.js'

export const ownRoutesOf = (core: Core): OwnRoutes =>
  featureOf(core, 'ownRoutes', () => createOwnRoutes(core.routes))

/** `go`, and `settled`, which waits for its moves too. */
export function createMoves({ runs, position, settings }: Core): Pick<App, 'go' | 'settled'> {
  const moves = new Set<Promise<unknown>>()
  const waits = (): unknown[] =>
    [
      ...moves,
      position.journal.travelling,
      ...Array.from(runs.active, (run) => !run.isBackground && run.outcome),
    ].filter(Boolean)

  return {
    go(delta) {
      if (runs.isStopped || !delta) return
      const { journal } = position
      const start = (): Promise<unknown> =>
        new Promise((arrived) => journal.expectMove(() => settings.history.go(delta), arrived))
      const move = journal.travelling?.then(start) ?? start()
      const tracked: Promise<unknown> = move.then(() => moves.delete(tracked))
      moves.add(tracked)
    },
    async settled() {
      while (waits().length) await Promise.all(waits())
    },
  }
}

/** Adds all the members but `listen` and `unlisten`. */
export function addMembers(app: App, core: Core): void {
  const { settings } = core
  const own = ownRoutesOf(core)
  const registry = createRegistry(own, app)
  // A helper that is added later has to reach the requests that are there by then.
  addHelpers(app, {})
  core.nextRoute = nextRouteIn(core, own)

  const members: Omit<App, keyof BareApp | 'listen' | 'unlisten'> = {
    ...(registry as unknown as Declarer),
    ...createLookup(core, own),
    ...createMoves(core),

    configure(change) {
      const { history } = settings
      change.call(settings, settings)
      if (settings.history !== history && app.running) {
        settings.history = history
        throw new Error(explain('app is running'))
      }
      own.rebuild()
      if (settings.history !== history) core.position.journal = createJournal(settings.history)
    },
    helpers: (methods) => addHelpers(app, methods),
    mount: (prefix, other) => registry.mount(prefix, ownRoutesOf(coreOf(other))),
    block: (ask) => block(core, ask),

    trans: transOf(core),
    submit: (...args) => submitFields(core, ...args),
    reload() {
      evict(prefetchesOf(core), () => true)
      // Outside the base there is nothing to visit, and going there gives the error that says so.
      const run =
        visit(core, 'reload') ??
        navigate(core, { to: parseHref(settings, settings.history.url()).href })
      return run.outcome
    },
    refresh: () => refresh(core),
    load: (to, given) => load(core, to, given).outcome,
    back: () => app.go(-1),
    forward: () => app.go(1),

    prefetch: (targets, given) =>
      Promise.all([targets].flat().map((to) => prefetch(core, to, 'get', given as TargetOptions))),
    cache: {
      info() {
        const urls = Array.from(prefetchesOf(core).values(), ({ request }) => request.fullPath)
        return { size: urls.length, urls }
      },
      clear(url) {
        // As a listener of a click, it gets an event.
        const key = typeof url === 'string' ? withoutHash(tryPath(settings, url) ?? '') : undefined
        core.hooks.trigger('clear', key)
      },
    },
  }
  Object.assign(app, members)
}

/** Gives an app all the members of `App`, unless it has them. */
export function toFullApp(app: BareApp): App {
  const core = coreOf(app)
  addListening(app as App)
  featureOf(core, 'fullApp', () => addMembers(app as App, core))
  return app as App
}

/** Gives the app of a `BareProvider` all the members of `App`, for the plugins of your own that follow. */
export function fullApp(): Plugin {
  return function () {
    toFullApp(this)
  }
}
