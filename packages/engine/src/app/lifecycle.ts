import { formMatches } from '../dom/forms.js'
import { listenToPage } from '../dom/listener.js'
import { routeSubmit } from '../dom/route-form.js'
import { routeClick } from '../dom/route-link.js'
import { blocksUnload } from '../navigation/blockers.js'
import { evict } from '../navigation/cache.js'
import { visit } from '../navigation/navigate.js'
import type { Core } from './core.js'
import { hasWindow } from './settings.js'
import type { App } from './types.js'

type Lifecycle = Pick<App, 'start' | 'stop' | 'listen' | 'unlisten' | 'block' | 'go' | 'settled'>

/** The methods that attach an app to its history and its page, and take it off again. */
export function createLifecycle(core: Core): Lifecycle {
  const { app, events, blockers, runs } = core
  const moves = new Set<Promise<unknown>>()
  let leaveHistory: (() => void) | undefined
  let leavePage: (() => void) | undefined

  function onBeforeUnload(event: Event): void {
    if (blocksUnload(core)) event.preventDefault()
  }

  // The listener is there only while it is needed, as it can keep a page out of the back/forward cache.
  function guardUnload(): void {
    if (!hasWindow()) return
    if (app.running && blockers.size) window.addEventListener('beforeunload', onBeforeUnload)
    else window.removeEventListener('beforeunload', onBeforeUnload)
  }

  return {
    listen() {
      if (!hasWindow()) return
      leavePage ??= listenToPage({
        click: (event) => routeClick(core, event),
        submit(event) {
          if (formMatches(event.target as Element, core.settings.formSelector))
            routeSubmit(core, event)
        },
      })
    },

    unlisten() {
      leavePage?.()
      leavePage = undefined
    },

    start() {
      if (app.running) return
      app.running = true
      core.isStopped = false
      if (!core.committed && !core.next) core.shown = core.journal.read()
      leaveHistory = core.journal.listen(
        (entry) => {
          core.isDisplaced = true
          if (!visit(core, 'pop', entry)) core.isDisplaced = false
        },
        () => {},
      )
      app.listen()
      guardUnload()
      events.trigger('start')
      // A navigation that was asked for earlier stands in for the page-load request.
      if (core.settings.generateRequestOnPageLoad && !core.committed && !core.next)
        visit(core, 'load')
    },

    stop() {
      if (!app.running) return
      app.running = false
      core.isStopped = true
      core.committed = 0
      leaveHistory!()
      app.unlisten()
      guardUnload()
      evict(core)
      for (const run of runs) run.makeStale()
      events.trigger('stop')
    },

    block(ask) {
      const blocker = { ask }
      blockers.add(blocker)
      guardUnload()
      return () => {
        blockers.delete(blocker)
        guardUnload()
      }
    },

    go(delta) {
      if (core.isStopped || !delta) return
      const { journal } = core
      const move = journal.travelling?.then(() => journal.go(delta)) ?? journal.go(delta)
      const tracked: Promise<unknown> = move.then(() => moves.delete(tracked))
      moves.add(tracked)
    },

    async settled() {
      const waits = (): unknown[] =>
        [
          ...moves,
          core.journal.travelling,
          ...Array.from(runs, (run) => !run.request.isPrefetch && run.outcome),
        ].filter(Boolean)
      while (waits().length) await Promise.race(waits())
    },
  }
}
