// An app of the engine, seen in React Router's terms: locations in place of requests.
import {
  type App,
  createApp,
  type NavigateOptions,
  type Navigation,
  type RouteRequest,
} from '@miles-router/engine'
import { type Controls, controlsOf } from '@miles-router/engine/bindings'
import { createPath, stripBasename, textOf, withBasename } from '../model/paths.js'
import type { Location, NavigationType, Navigator, Path } from '../model/types.js'
import { type Entries, toPath } from './histories.js'

/** The routes are matched at this edge, so the engine has one that takes every path. */
export const ANY_PATH = /^/

export interface Session {
  readonly app: App
  readonly controls: Controls
  readonly entries: Entries
  readonly basename: string
  /** Its `push` and `replace` go straight to the engine. */
  readonly navigator: Navigator
  /** The location that a page's request is for. */
  locationOf(request: RouteRequest): Location
  /** A path, which has the basename, as a target of the engine. */
  targetOf(path: Path): string
  /** Has `start`, which is the engine's `navigate` or a request's `redirect`, go to a location. */
  go<Result>(
    path: Path,
    options: NavigateOptions,
    start: (to: string, options: NavigateOptions) => Result,
    onStart?: (request: RouteRequest) => void,
  ): Result
  /** Hears the moves to entries outside the basename, which the engine leaves alone. */
  onOutside(listener: (location: Location) => void): () => void
}

export function actionOf({ type }: Navigation): NavigationType {
  if (type === 'push') return 'PUSH'
  return type === 'replace' ? 'REPLACE' : 'POP'
}

export function createSession(entries: Entries, basename: string): Session {
  const stem = basename.replace(/\/$/, '')
  /** The engine ends its root with a slash, and here that is for the basename to say. */
  const spell = (url: string): string => {
    const path = toPath(url)
    return path.pathname === `${stem}/` ? createPath({ ...path, pathname: basename }) : url
  }
  const app = createApp({
    base: stem,
    history: {
      ...entries,
      push: (url, state) => entries.push(spell(url), state),
      replace: (url, state) => entries.replace(spell(url), state),
    },
  })
  // Plain links and forms are the browser's.
  app.listen = () => {}
  const controls = controlsOf(app)
  const locations = new WeakMap<Navigation, Location>()

  const session: Session = {
    app,
    controls,
    entries,
    basename,

    locationOf({ navigation, fullPath, state = null }) {
      if (!locations.has(navigation)) {
        const made = { ...withBasename(toPath(fullPath), basename), state, key: navigation.key }
        locations.set(navigation, actionOf(navigation) === 'POP' ? entries.location() : made)
      }
      return locations.get(navigation)!
    },
    targetOf(path) {
      const pathname = stripBasename(path.pathname, basename)
      // As a whole URL, one outside the basename is refused as such.
      return createPath({
        ...path,
        pathname: pathname ?? `${entries.origin ?? 'http://localhost'}${path.pathname}`,
      })
    },
    go(given, options, start, onStart) {
      const path = entries.encode(given)
      return controls.onNextRequest(
        (request) => {
          const location = { ...path, state: options.state ?? null, key: request.navigation.key }
          locations.set(request.navigation, location)
          entries.expect?.(location)
          onStart?.(request)
        },
        () => start(session.targetOf(path), { ...options, push: !options.replace }),
      )
    },
    onOutside: (listener) =>
      entries.listen(() => {
        const location = entries.location()
        if (stripBasename(location.pathname, basename) === null) listener(location)
      }),

    navigator: {
      createHref: (to) => entries.toHref?.(textOf(to)) ?? textOf(to),
      encodeLocation: entries.encode,
      go(delta) {
        if (delta) app.go(delta)
        else if (entries.window) entries.go(0)
        else void app.reload()
      },
      push: (to, state) => void session.go(resolved(to), { state }, app.navigate),
      replace: (to, state) => void session.go(resolved(to), { state, replace: true }, app.navigate),
    },
  }

  function resolved(to: Parameters<Navigator['push']>[0]): Path {
    const path = toPath(to)
    return { ...path, pathname: path.pathname || entries.location().pathname }
  }
  return session
}
