// What a declarative router stands on. It writes to the history by itself, until one of Miles's own
// components asks for an app. From then on it goes through that app, with its guards and blockers.
import type { RouteRequest } from '@miles-router/engine'
import { announceWrite, createKey, hearWrites, takeEveryPath } from '@miles-router/engine/bindings'
import type { HostRouter } from '../../context.js'
import { addFullPatterns } from '../miles-features.js'
import { createPath, textOf, toPath, toUrl } from '../model/paths.js'
import type { History, Location, NavigationType, Navigator, To } from '../model/types.js'
import { actionOf, type AppAdapter, createAppAdapter } from './app-adapter.js'
import type { EntryState, LocationHistory } from './histories.js'

/** The members of a navigator that only spell targets. */
export function spellingOf(
  history: LocationHistory,
): Pick<History, 'createHref' | 'createURL' | 'encodeLocation'> {
  const createHref: Navigator['createHref'] = (to) => history.toHref?.(textOf(to)) ?? textOf(to)
  return {
    createHref,
    createURL: (to) => toUrl(to, history.origin),
    encodeLocation: history.encode,
  }
}

export function createNavigator(
  history: LocationHistory,
  basename = '/',
): [navigator: History, host: HostRouter] {
  const listeners = new Set<Parameters<History['listen']>[0]>()
  let adapter: AppAdapter | undefined
  let stopFollowing: (() => void) | undefined | false

  let index = -1

  /** The engine's record of the current entry, which it is given if other code or the user has made it. */
  function readEntry(): EntryState['miles'] {
    const state = (history.state() ?? null) as EntryState | null
    const key = createKey()
    if (!state?.miles && typeof state === 'object' && !Array.isArray(state))
      history.setState!({ ...state, miles: { v: 1, key, index: index + 1, line: key, page: key } })
    const entry = (history.state() as EntryState | null)?.miles
    index = entry?.index ?? 0
    return entry
  }

  function followHistory(): () => void {
    function onMove(): void {
      readEntry()
      notify(history.location())
    }
    const stops = [history.listen(onMove), hearWrites(history, navigator, onMove)]
    return () => stops.forEach((stop) => stop())
  }

  function notify(location: Location, action: NavigationType = 'POP'): void {
    navigator.action = action
    for (const listener of Array.from(listeners)) listener({ action, location })
  }

  function followApp({ app, locationOf, onOutside }: AppAdapter): () => void {
    const onArrive = (request: RouteRequest): unknown =>
      request.method === 'get' &&
      !request.isForPageLoad &&
      notify(locationOf(request), actionOf(request.navigation))
    const stopOutside = onOutside(notify)
    app.bind('commit', onArrive).bind('move', onArrive)
    app.start()
    return () => {
      app.unbind('commit', onArrive).unbind('move', onArrive)
      stopOutside()
      app.stop()
      // React may be about to run the children's effects again, ahead of the router's.
      resume()
    }
  }

  /** Follows the app or else the history, for as long as someone listens. */
  function follow(): void {
    if (stopFollowing) stopFollowing()
    stopFollowing = listeners.size > 0 && (adapter ? followApp(adapter) : followHistory())
  }

  const write = (method: 'push' | 'replace') => (to: To, state: unknown) => {
    const given = toPath(to)
    const path = { ...given, pathname: given.pathname || history.location().pathname }
    const replace = method === 'replace'
    if (adapter) return void adapter.go(path, { state, replace }, adapter.app.navigate)
    const key = createKey()
    const location = { ...history.encode(path), state: state ?? null, key }
    history.expect?.(location)
    const url = createPath(location).replace(/^\/\//, '/.//')
    const entry = readEntry()
    const line = entry?.line ?? key
    const miles = { v: 1, key, index: replace ? index : index + 1, line, page: key, state }
    history[method](url, { ...(replace && entry && (history.state() as object)), miles })
    index = miles.index
    announceWrite(history, navigator, [])
    notify(location, replace ? 'REPLACE' : 'PUSH')
  }

  const navigator: History = {
    ...spellingOf(history),
    action: 'POP',
    get location() {
      return history.location()
    },
    get index() {
      return (history.state() as EntryState | null)?.miles?.index
    },
    push: write('push'),
    replace: write('replace'),
    go(delta) {
      if (delta || history.window) history.go(delta)
      else notify(history.location())
    },
    listen(listener) {
      if (listeners.add(listener).size === 1) follow()
      return () => {
        if (listeners.delete(listener) && !listeners.size) follow()
      }
    },
  }

  let resume: () => void
  const host: HostRouter = {
    getApp(createApp) {
      adapter = createAppAdapter(createApp, history, basename)
      addFullPatterns(adapter.app)
      resume = takeEveryPath(adapter.app)
      follow()
      return (host.app = adapter.app)
    },
  }
  // Numbers the first entry, which apps read as `history.state.idx`.
  readEntry()
  return [navigator, host]
}
