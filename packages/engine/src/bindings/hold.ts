// The life of an app whose components start and stop it.
import type { App } from '../app/types.js'
import { fromHistory, withBase } from '../request/address.js'
import { withoutHash } from '../url/split.js'
import type { Binding } from './binding.js'
import type { Screens } from './screen.js'

/** Lets an app that was stopped navigate, as it is about to be started again. */
export function resume({ engine }: Binding): void {
  engine.runs.resume()
}

/** A page that answers a form is at the form's action. It takes its own URL, which a reload then gets. */
function leaveAction({ settings }: App, { hydrationData }: Screens): void {
  const { history } = settings
  if (
    hydrationData?.sent &&
    fromHistory(settings, withoutHash(history.url())) === hydrationData.sent.to
  ) {
    history.replace(withBase(settings, hydrationData.url ?? '/'), history.state())
  }
}

/** For each app that is held: by how many, and whether one of them started it. */
const holds = new WeakMap<App, { count: number; hasStarted?: boolean }>()

/** Keeps the app running until the returned function is called, and a moment longer. */
export function hold({ app, engine, groups, screens }: Binding): () => void {
  const held = holds.get(app) ?? { count: 0 }
  holds.set(app, held)
  held.count++
  if (!app.running) {
    held.hasStarted = true
    groups.dropUnmounted()
    leaveAction(app, screens)
    app.start()
  }
  return () => {
    held.count--
    queueMicrotask(() => {
      if (held.count || !held.hasStarted) return
      held.hasStarted = false
      app.stop()
      // The URL may be another by the next mount, which must not begin with this page.
      screens.reset()
      engine.stage.clear()
    })
  }
}
