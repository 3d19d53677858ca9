import { type Engine, engineOf } from '../app/engine.js'
import type { App } from '../app/types.js'
import { fromHistory, withBase } from '../request/address.js'
import { enclosing, type RouteRecord } from '../request/route.js'
import { withoutHash } from '../url/split.js'
import { catchesErrors } from './bound-route.js'
import { createGroups, type Groups } from './groups.js'
import type { Codec } from './parcel.js'
import { createScreens, type Screens } from './screen.js'
import { readSeeds } from './seed.js'
import { type Submissions, toSent, trackSubmissions } from './submissions.js'

/** What an app needs for components to declare its routes. There is one for each app. */
export interface Binding {
  readonly app: App
  /** For the functions of this folder. A UI library calls those, and never reads it. */
  readonly engine: Engine
  readonly groups: Groups
  readonly screens: Screens
  readonly submissions: Submissions
}

const bindings = new WeakMap<App, Binding>()

function createBinding(app: App, codec: Codec | undefined): Binding {
  const engine = engineOf(app)
  const { stage } = engine
  const groups = createGroups()
  engine.routes.include(groups)
  app.bind('routeError', (request, route) => {
    // What fails in a refresh is on screen only once it has been published, as another request.
    const isOnScreen = stage.page ? !!stage.sceneOf(request) : request.method === 'get'
    request.errorShown ||=
      isOnScreen && !request.isRefresh && enclosing(route as RouteRecord).some(catchesErrors)
  })
  const seeds = readSeeds(codec)
  const submissions = trackSubmissions(app, engine.departure)
  if (seeds?.page) submissions.restore(seeds.page, seeds.sent && toSent(seeds.sent))
  return {
    app,
    engine,
    groups,
    screens: createScreens(app, engine, seeds),
    submissions,
  }
}

/** `codec` reads what a server has written with it. */
export function bindingOf(app: App, codec?: Codec): Binding {
  if (!bindings.has(app)) bindings.set(app, createBinding(app, codec))
  return bindings.get(app)!
}

/** Throws where other code keeps the address, as `feature` needs the app to be in control of it. */
export function needsControl({ engine }: Binding, feature: string): void {
  engine.position.keeper?.refuse(feature)
}

/** Lets an app that was stopped navigate, as it is about to be started again. */
export function resume({ engine }: Binding): void {
  engine.runs.resume()
}

/** A page that answers a form is at the form's action. It takes its own URL, which a reload then gets. */
function leaveAction({ settings }: App, { seeds }: Screens): void {
  const { history } = settings
  if (seeds?.sent && fromHistory(settings, withoutHash(history.url())) === seeds.sent.to) {
    history.replace(withBase(settings, seeds.url ?? '/'), history.state())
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
