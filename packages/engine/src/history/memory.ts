import type { RouterHistory } from './history.js'

/** Keeps the entries in memory: for tests, servers and widgets. `url` may be a full URL. */
export function memoryHistory(url = '/'): RouterHistory {
  const origin = /^https?:\/\/[^/?#]+/i.exec(url)?.[0]
  const first = url.slice(origin?.length)
  const entries = [{ url: first.replace(/^\/?/, '/'), state: null as unknown }]
  const listeners = new Set<() => void>()
  let index = 0

  const write = (at: number, url: string, state: unknown): void => {
    // Cloned as a browser does it, so that a test refuses what a browser would. jsdom cannot.
    entries[at] = { url, state: globalThis.structuredClone?.(state) ?? state }
    index = at
  }

  return {
    origin,
    url: () => entries[index]!.url,
    state: () => entries[index]!.state,
    length: () => entries.length,
    replace: (url, state) => write(index, url, state),
    push(url, state) {
      write(index + 1, url, state)
      entries.length = index + 1
    },
    go(delta) {
      if (!delta || !entries[index + delta]) return false
      index += delta
      return listeners.forEach((listener) => listener())
    },
    listen(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
