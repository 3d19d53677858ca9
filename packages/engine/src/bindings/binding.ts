import { type Engine, engineOf } from '../app/engine.js'
import type { App } from '../app/types.js'
import { enclosing, type RouteRecord } from '../request/route.js'
import { catchesErrors } from './bound-route.js'
import { createGroups, type Groups } from './groups.js'
import type { Codec } from './serialized.js'
import { createScreens, type Screens } from './screen.js'
import { readHydrationData } from './hydration-data.js'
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
  const hydrationData = readHydrationData(codec)
  const submissions = trackSubmissions(app, engine.departure)
  const { page, sent, hasInnerRoutes } = hydrationData ?? {}
  if (page) submissions.restore({ page, sent: sent && toSent(sent), hasInnerRoutes })
  return {
    app,
    engine,
    groups,
    screens: createScreens(app, engine, hydrationData),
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
