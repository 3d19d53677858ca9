// The engine's histories, with entries that also have what React Router keeps in them.
import { browserHistory, hashHistory, type RouterHistory } from '@miles-router/engine'
import { createPath, partsOf, textOf } from '../model/paths.js'
import type { Location, Path, To } from '../model/types.js'

/** An entry to start a memory router with. */
export type InitialEntry = string | Partial<Location>

/** The entries that a memory router starts with, and which is current. The default is the last. */
export interface MemoryOptions {
  initialEntries?: InitialEntry[] | undefined
  initialIndex?: number | undefined
}

/** A history whose entries are locations. */
export interface Entries extends RouterHistory {
  location(): Location
  /** A target as this history would spell it. */
  encode(to: To): Path
  /** Tells of a location that may be written next, under the engine's key for it. */
  expect?(location: Location): void
}

/** An entry's state. Libraries read `usr`, and an entry from before the switch has nothing else. */
interface Stored {
  usr?: unknown
  key?: string
  idx?: number
  miles?: { key: string; index: number; state?: unknown }
}

export const toPath = (to: To): Path => {
  const { pathname = '', search = '', hash = '' } = partsOf(to)
  return { pathname, search, hash }
}

/** A target as a browser would spell it. */
export function encodePath(to: To): Path {
  // The parser would drop a space at the end.
  const text = textOf(to).replace(/ $/, '%20')
  const { pathname, search, hash } = new URL(text.replace(/^\/\//, '/.//'), 'http://localhost')
  return { pathname, search, hash }
}

/** The engine's record of an entry that has a known place. */
const recordOf = (key: string, index: number): object => ({
  v: 1,
  key,
  index,
  line: 'idx',
  page: key,
})

function windowEntries(history: RouterHistory, window: Window): Entries {
  const { origin } = new URL(window.document.URL)
  const stored = (): Stored => (history.state() ?? {}) as Stored
  const write = (method: 'push' | 'replace') => (url: string, state: unknown) => {
    const { key, index, state: usr = null } = (state as Stored).miles!
    history[method](url, { ...(state as Stored), usr, key, idx: index })
  }
  return {
    ...history,
    origin: origin === 'null' ? undefined : origin,
    push: write('push'),
    replace: write('replace'),
    state() {
      const { miles, key = 'default', idx } = stored()
      return miles || !Number.isInteger(idx)
        ? history.state()
        : { ...stored(), miles: recordOf(key, idx!) }
    },
    location: () => ({
      ...toPath(history.url().replace(/^\/\.\//, '/')),
      state: stored().usr ?? null,
      key: stored().key ?? 'default',
    }),
    encode: encodePath,
  }
}

export function browserEntries(window: Window = globalThis.window): Entries {
  return windowEntries(browserHistory({ window }), window)
}

export function hashEntries(window: Window = globalThis.window): Entries {
  return windowEntries(hashHistory({ window }), window)
}

/** Unlike the engine's own, it keeps paths as they were written and state as it was given. */
export function memoryEntries({ initialEntries = ['/'], initialIndex }: MemoryOptions): Entries {
  const entries = (initialEntries.length ? initialEntries : ['/']).map((entry, index) => {
    const { state = null, key = index ? Math.random().toString(36).slice(2) : 'default' } =
      typeof entry === 'string' ? {} : entry
    const path = toPath(entry)
    const location: Location = { ...path, pathname: path.pathname || '/', state, key }
    return { location, state: { miles: recordOf(key, index) } as unknown }
  })
  const clamp = (index: number): number => Math.min(Math.max(index, 0), entries.length - 1)
  const listeners = new Set<() => void>()
  let at = clamp(initialIndex ?? Infinity)
  let expected: Location | undefined

  function write(index: number, url: string, state: unknown): void {
    const { key, state: given = null } = (state as Stored).miles!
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
