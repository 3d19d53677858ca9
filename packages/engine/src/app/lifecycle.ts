import { formMatches } from '../dom/forms.js'
import { listenToPage } from '../dom/listener.js'
import { routeSubmit } from '../dom/route-form.js'
import { optionsOf, routeClick } from '../dom/route-link.js'
import { askBeforeUnload } from '../dom/unload.js'
import { windowOf } from '../history/window.js'
import { followHistory } from '../navigation/follow.js'
import { visit } from '../navigation/navigate.js'
import type { Engine } from './engine.js'
import type { App } from './types.js'

type Lifecycle = Pick<App, 'start' | 'stop' | 'listen' | 'unlisten' | 'block' | 'go' | 'settled'>

/** The methods that attach an app to its history and its page, and take it off again. */
export function createLifecycle(app: App, engine: Engine): Lifecycle {
  const { settings, events, blockers, runs, stage, position } = engine
  const moves = new Set<Promise<unknown>>()
  let leaveHistory: (() => void) | undefined
  let leavePage: (() => void) | undefined
  const warn = (message: string): void => app.logger.warn(message)
  const onBeforeUnload = (event: BeforeUnloadEvent): void => askBeforeUnload(engine, event)

  // The listener is there only while it is needed, as it can keep a page out of the back/forward cache.
  function guardUnload(): void {
    const window = windowOf(settings.history)
    if (app.running && blockers.all.size) window?.addEventListener('beforeunload', onBeforeUnload)
    else window?.removeEventListener('beforeunload', onBeforeUnload)
  }

  function onSubmit(event: SubmitEvent): void {
    if (!formMatches(event.target as Element, settings.formSelector)) return
    routeSubmit(engine, event, (form) => optionsOf(form, warn))
  }

  return {
    listen() {
      const window = windowOf(settings.history)
      const click = (event: MouseEvent): void => routeClick(engine, event, warn)
      leavePage ??= window && listenToPage({ click, submit: onSubmit }, window)
    },

    unlisten() {
      leavePage?.()
      leavePage = undefined
    },

    start() {
      if (app.running) return
      app.running = true
      runs.resume()
      if (stage.isUnrouted()) position.arrive()
      leaveHistory = followHistory(engine)
      app.listen()
      guardUnload()
      events.trigger('start')
      // A navigation that was asked for before the start stands in for the page-load request.
      if (settings.generateRequestOnPageLoad && stage.isUnrouted()) visit(engine, 'load')
    },

    stop() {
      if (!app.running) return
      app.running = false
      leaveHistory!()
      app.unlisten()
      guardUnload()
      position.accept()
      stage.rewind()
      runs.stop()
      engine.prefetches.clear()
      engine.departure.release()
      engine.display.catchUp()
      events.trigger('stop')
    },

    block(ask) {
      const remove = blockers.add(ask)
      guardUnload()
      return () => {
        remove()
        guardUnload()
      }
    },

    go(delta) {
      if (runs.isStopped || !delta) return
      const { journal } = position
      const move = journal.travelling?.then(() => journal.go(delta)) ?? journal.go(delta)
      const tracked: Promise<unknown> = move.then(() => moves.delete(tracked))
      moves.add(tracked)
    },

    async settled() {
      const waits = (): unknown[] =>
        [
          ...moves,
          position.journal.travelling,
          ...Array.from(runs.active, (run) => !run.isBackground && run.outcome),
        ].filter(Boolean)
      while (waits().length) await Promise.race(waits())
    },
  }
}
