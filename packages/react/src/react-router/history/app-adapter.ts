// An app of the engine, seen in React Router's terms: locations in place of requests.
import type { NavigateOptions, Navigation, RouteRequest } from '@miles-router/engine'
import type { BareApp, createBareApp, PreparedOptions } from '@miles-router/engine/bindings'
import { createPath, stripBasename, toPath, withBasename } from '../model/paths.js'
import type { Location, NavigationType, Path } from '../model/types.js'
import type { LocationHistory } from './histories.js'

export interface AppAdapter {
  readonly app: BareApp
  /** The location that a page's request is for. */
  locationOf(request: RouteRequest): Location
  /** A path, which has the basename, as a target of the engine. */
  targetOf(path: Path): string
  /** Has `start`, which is the engine's `navigate` or a request's `redirect`, go to a path. */
  go<Result>(
    path: Path,
    options: PreparedOptions,
    start: (to: string, options: NavigateOptions) => Result,
  ): Result
  /** Hears the moves to entries outside the basename, which the engine leaves alone. */
  onOutside(listener: (location: Location) => void): () => void
}

export function actionOf({ type }: Navigation): NavigationType {
  if (type === 'push') return 'PUSH'
  return type === 'replace' ? 'REPLACE' : 'POP'
}

/** `createApp` is handed in, so that a router which needs no app carries none of the engine. */
export function createAppAdapter(
  createApp: typeof createBareApp,
  history: LocationHistory,
  basename: string,
): AppAdapter {
  const base = basename.replace(/\/$/, '')
  /** The engine ends its root with a slash, and here that is for the basename to say. */
  const write = (method: 'push' | 'replace') => (url: string, state: unknown) => {
    const path = toPath(url)
    const isRoot = path.pathname === `${base}/`
    history[method](isRoot ? createPath({ ...path, pathname: basename }) : url, state)
  }
  const locations = new WeakMap<Navigation, Location>()

  function targetOf(path: Path): string {
    // As a whole URL, one outside the basename is refused as such.
    const pathname =
      stripBasename(path.pathname, basename) ??
      (history.origin ?? 'http://localhost') + path.pathname
    return createPath({ ...path, pathname })
  }

  return {
    app: createApp({
      base,
      history: { ...history, push: write('push'), replace: write('replace') },
    }),
    targetOf,
    locationOf({ navigation, fullPath, state = null }) {
      if (!locations.has(navigation)) {
        const made = { ...withBasename(toPath(fullPath), basename), state, key: navigation.key }
        locations.set(navigation, actionOf(navigation) === 'POP' ? history.location() : made)
      }
      return locations.get(navigation)!
    },
    go(given, options, start) {
      const path = history.encode(given)
      const prepared: PreparedOptions = {
        ...options,
        push: !options.replace,
        prepare(request) {
          const location = { ...path, state: options.state ?? null, key: request.navigation.key }
          locations.set(request.navigation, location)
          history.expect?.(location)
          options.prepare?.(request)
        },
      }
      return start(targetOf(path), prepared)
    },
    onOutside: (listener) =>
      history.listen(() => {
        const location = history.location()
        if (stripBasename(location.pathname, basename) === null) listener(location)
      }),
  }
}
