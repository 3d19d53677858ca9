// The apps on one window tell each other of their writes, which fire no event of the browser's.
import type { RouterHistory } from './history.js'

const WRITTEN = 'miles:written'

/** The URLs that redirected to the entry. They go along, so that a loop between apps is stopped. */
export type Trail = readonly string[]

interface Detail {
  writer: object
  trail: Trail
}

/** Tells the others a moment later, so that none navigates in the middle of the writer's commit. */
export function announceWrite({ window }: RouterHistory, writer: object, trail: Trail): void {
  const detail: Detail = { writer, trail }
  if (window) queueMicrotask(() => window.dispatchEvent(new CustomEvent(WRITTEN, { detail })))
}

/** Hears the writes of all but `self`, and returns a function that stops it. */
export function hearWrites(
  { window }: RouterHistory,
  self: object,
  listener: (trail: Trail) => void,
): () => void {
  const onWritten = (event: Event): void => {
    const { writer, trail } = (event as CustomEvent<Detail>).detail
    if (writer !== self) listener(trail)
  }
  window?.addEventListener(WRITTEN, onWritten)
  return () => window?.removeEventListener(WRITTEN, onWritten)
}
