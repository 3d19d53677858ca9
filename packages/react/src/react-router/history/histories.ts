// The engine's histories, with entries that also have what React Router keeps in them.
import { browserHistory, hashHistory, type RouterHistory } from '@miles-router/engine'
import { createKey } from '@miles-router/engine/bindings'
import { createPath, encodePath, toPath } from '../model/paths.js'
import type { Location, Path, To } from '../model/types.js'

/** An entry to start a memory router with. */
export type InitialEntry = string | Partial<Location>

/** The entries that a memory router starts with, and which is current. The default is the last. */
export interface MemoryOptions {
  initialEntries?: InitialEntry[] | undefined
  initialIndex?: number | undefined
}

/** A history whose entries are locations. */
export interface LocationHistory extends RouterHistory {
  location(): Location
  /** A target as this history would spell it. */
  encode(to: To): Path
  /** Tells of a location that may be written next, under the engine's key for it. */
  expect?(location: Location): void
}

/** An entry's state. Libraries read `usr` and `idx`, and an entry from before the switch has no `miles`. */
export interface EntryState {
  usr?: unknown
  key?: string
  idx?: number
  miles?: { key: string; index: number; line: string; state?: unknown }
}

/** The engine's record of an entry that has a known position. */
const recordOf = (key: string, index: number, state: unknown): object => ({
  v: 1,
  key,
  index,
  line: 'idx',
  page: key,
  state: state ?? undefined,
})

function windowLocations(history: RouterHistory): LocationHistory {
  const { origin } = new URL(history.window!.document.URL)
  const stored = (): EntryState => (history.state() ?? {}) as EntryState
  const write = (method: 'push' | 'replace') => (url: string, state: unknown) => {
    const { key, index, state: usr = null } = (state as EntryState).miles!
    history[method](url, { ...(state as EntryState), usr, key, idx: index })
  }
  const setState = (state: unknown): void =>
    history.setState!({ ...(state as EntryState), idx: (state as EntryState).miles!.index })
  // An app of the engine, or an earlier release, has numbered this entry in `miles` alone.
  if (stored().miles && stored().idx === undefined) setState(stored())
  return {
    ...history,
    origin: origin === 'null' ? undefined : origin,
    push: write('push'),
    replace: write('replace'),
    setState,
    state() {
      const { miles, key = 'default', idx, usr } = stored()
      return miles || !Number.isInteger(idx)
        ? history.state()
        : { ...stored(), miles: recordOf(key, idx!, usr) }
    },
    location: () => ({
      ...toPath(history.url().replace(/^\/\.\//, '/')),
      state: stored().usr ?? null,
      key: stored().key ?? 'default',
    }),
    encode: encodePath,
  }
}

export function browserLocations(window?: Window): LocationHistory {
  return windowLocations(browserHistory({ window }))
}

export function hashLocations(window?: Window): LocationHistory {
  return windowLocations(hashHistory({ window }))
}

/** Unlike the engine's own, it keeps paths as they were written and state as it was given. */
export function memoryLocations({
  initialEntries = ['/'],
  initialIndex,
}: MemoryOptions): LocationHistory {
  const entries = (initialEntries.length ? initialEntries : ['/']).map((entry, index) => {
    const { state = null, key = index ? createKey() : 'default' } =
      typeof entry === 'string' ? {} : entry
    const path = toPath(entry)
    const location: Location = { ...path, pathname: path.pathname || '/', state, key }
    return { location, state: { miles: recordOf(key, index, state) } as unknown }
  })
  const clamp = (index: number): number => Math.min(Math.max(index, 0), entries.length - 1)
  const listeners = new Set<() => void>()
  let at = clamp(initialIndex ?? Infinity)
  let expected: Location | undefined

  function write(index: number, url: string, state: unknown): void {
    const { key, state: given = null } = (state as EntryState).miles!
    const location = expected?.key === key ? expected : { ...toPath(url), state: given, key }
    entries[(at = index)] = { location, state }
  }

  return {
    url: () => createPath(entries[at]!.location).replace(/^\/?/, '/'),
    state: () => entries[at]!.state,
    location: () => entries[at]!.location,
    encode: toPath,
    expect: (location) => void (expected = location),
    replace: (url, state) => write(at, url, state),
    push(url, state) {
      write(at + 1, url, state)
      entries.length = at + 1
    },
    go(delta) {
      if (clamp(at + delta) === at) return false
      at = clamp(at + delta)
      return listeners.forEach((listener) => listener())
    },
    listen(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
