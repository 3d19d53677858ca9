import type { Entry } from '../history/entry.js'
import type { RouteRequest } from '../request/request.js'
import { isThenable, type Steps } from '../maybe-async.js'
import type { Position } from './position.js'

/** A move that a blocker is asked about. */
export interface Transition {
  /** The page that is shown, or the state request over it. */
  from: RouteRequest
  /** Where the user is going. When the document is being left, its path is empty. */
  to: RouteRequest
}

/** Gives `true`, or a promise of it, to keep the user where they are. */
export type Blocker = (transition: Transition) => unknown

/** Asks the blockers in turn. `entry` is where a Back or Forward has already taken the history. */
export function* isBlocked(
  all: ReadonlySet<{ ask: Blocker }>,
  position: Position,
  transition: Transition,
  entry?: Entry,
): Steps<boolean> {
  let isUndone = false
  for (const blocker of Array.from(all)) {
    const answer = all.has(blocker) && blocker.ask({ ...transition })
    // The address bar shows the page that the user is being asked about.
    if (entry && isThenable(answer)) {
      isUndone = true
      position.undoMove()
    }
    if (yield answer) return true
  }
  if (isUndone) {
    position.isAway = true
    yield position.journal.travel(entry!)
  }
  return false
}
