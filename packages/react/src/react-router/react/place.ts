import type { Location } from '../model/types.js'
import type { ViewTransitionEnds } from './contexts.js'

/** What links compare themselves with. The pathnames have no basename. */
export interface Whereabouts {
  location: Location
  /** Where the navigation that is under way leads. */
  next?: string | undefined
  transition?: ViewTransitionEnds | undefined
}

/** Tells links of a navigation without a context, through which every one of them would render. */
export interface Place {
  read(): Whereabouts
  /** Called while rendering, so that the links which render along are right at once. */
  write(whereabouts: Whereabouts): void
  /** Has the other links look, once that render has committed. */
  announce(): void
  subscribe(listener: () => void): () => void
}

export function createPlace(): Place {
  const listeners = new Set<() => void>()
  let current: Whereabouts
  return {
    read: () => current,
    write: (whereabouts) => void (current = whereabouts),
    announce: () => listeners.forEach((listener) => listener()),
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
