import type { Location } from '../model/types.js'
import type { ViewTransitionEnds } from './contexts.js'

/** What links compare themselves with. The pathnames have no basename. */
export interface LinkLocations {
  location: Location
  /** Where the navigation that is under way leads. */
  next?: string | undefined
  transition?: ViewTransitionEnds | undefined
}

/** Tells links of a navigation without a context, through which every one of them would render. */
export interface LinkStore {
  read(): LinkLocations
  /** Called while rendering, so that the links which render along are right at once. */
  write(locations: LinkLocations): void
  /** Has the other links look, once that render has committed. */
  announce(): void
  subscribe(listener: () => void): () => void
}

export function createLinkStore(): LinkStore {
  const listeners = new Set<() => void>()
  let current: LinkLocations
  return {
    read: () => current,
    write: (locations) => void (current = locations),
    announce: () => listeners.forEach((listener) => listener()),
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
