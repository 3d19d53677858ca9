import type { DataRouter } from '../data/router.js'
import type { Location } from '../model/types.js'
import type { ViewTransitionEnds } from './contexts.js'

/** What links compare themselves with, and navigate by. The pathnames have no basename. */
export interface LinkLocations {
  location: Location
  /** Where the navigation that is under way leads. */
  next?: string | undefined
  transition?: ViewTransitionEnds | undefined
  router: DataRouter | undefined
}

/** Tells links of a navigation without a context, through which every one of them would render. */
export interface LinkStore {
  read(): LinkLocations
  /** Called while rendering, so that the links which render along are right at once. */
  write(locations: LinkLocations): void
  /** Has the other links look, once that render has committed. */
  announce(): void
  /** Calls back when this pathname, or one below it, comes or goes. */
  subscribe(pathname: string, listener: () => void): () => void
}

/** How many of a path's segments tell links apart. A URL may have very many. */
const DEPTH = 16

const segmentsOf = (pathname: string): string[] =>
  pathname.toLowerCase().match(/[^/]+/g)?.slice(0, DEPTH) ?? []

export function createLinkStore(): LinkStore {
  const listeners = new Map<string, Set<() => void>>()
  /** The pathnames that some link may have read since all were last told. */
  const seen = new Set<string>()
  let current: LinkLocations

  function write(locations: LinkLocations): void {
    current = locations
    seen.add(current.location.pathname).add(current.next ?? '')
  }

  return {
    read: () => current,
    write,
    announce() {
      for (const segments of Array.from(seen, segmentsOf)) {
        do listeners.get(segments.join('/'))?.forEach((listener) => listener())
        while (segments.pop())
      }
      seen.clear()
      write(current)
    },
    subscribe(pathname, listener) {
      const key = segmentsOf(pathname).join('/')
      const same = listeners.get(key) ?? new Set()
      listeners.set(key, same.add(listener))
      return () => {
        if (same.delete(listener) && !same.size) listeners.delete(key)
      }
    },
  }
}
