// The apps on one window tell each other of their writes, which fire no event of the browser's.
import type { RouterHistory } from './history.js'

/** The URLs that redirected to the entry. They go along, so that a loop between apps is stopped. */
export type Redirects = readonly string[]

type Listeners = Map<object, (redirects: Redirects) => void>

// Registered, as the apps may come from different bundles.
const NEIGHBOURS = Symbol.for('miles.neighbours.1')

function listenersOn(window: (Window & { [NEIGHBOURS]?: Listeners }) | undefined): Listeners {
  return window ? (window[NEIGHBOURS] ??= new Map()) : new Map()
}

/** Tells the others a moment later, so that none navigates in the middle of the writer's commit. */
export function announceWrite(
  { window }: RouterHistory,
  writer: object,
  redirects: Redirects,
): void {
  const listeners = listenersOn(window)
  for (const other of listeners.keys()) {
    if (other !== writer) queueMicrotask(() => listeners.get(other)?.(redirects))
  }
}

/** Hears the writes of all but `self`, and returns a function that stops it. */
export function hearWrites(
  { window }: RouterHistory,
  self: object,
  listener: (redirects: Redirects) => void,
): () => void {
  const listeners = listenersOn(window).set(self, listener)
  return () => void listeners.delete(self)
}
