import { type Core, protect } from '../app/core.js'
import type { Entry } from '../history/entry.js'
import { returnToShown } from './commit.js'
import { isThenable, type Steps } from './maybe-async.js'
import { createRequest, type RouteRequest } from './request.js'

/** A move that a blocker is asked about. */
export interface Transition {
  /** The page that is shown, or the state request over it. */
  from: RouteRequest
  /** Where the user is going. When the document is being left, its path is empty. */
  to: RouteRequest
}

/** Gives `true`, or a promise of it, to keep the user where they are. */
export type Blocker = (transition: Transition) => unknown

const shownRequest = ({ snapshot }: Core): RouteRequest | undefined =>
  snapshot.layer ?? snapshot.request

/** Asks the blockers in turn. `entry` is where a Back or Forward has already taken the history. */
export function* isBlocked(core: Core, to: RouteRequest, entry?: Entry): Steps<boolean> {
  const from = shownRequest(core)
  let isUndone = false
  for (const blocker of from ? Array.from(core.blockers) : []) {
    const answer = core.blockers.has(blocker) && blocker.ask({ from: from!, to })
    // The address bar shows the page that the user is being asked about.
    if (entry && isThenable(answer)) {
      isUndone = true
      returnToShown(core)
    }
    if (yield answer) return true
  }
  if (isUndone) {
    core.isDisplaced = true
    yield core.journal.travel(entry!)
  }
  return false
}

/** Whether the browser should ask before the document is left. It cannot wait for a promise. */
export function blocksUnload(core: Core): boolean {
  const to = createRequest(core, 'get', {}, 'unload')
  const from = shownRequest(core) ?? to
  return [...core.blockers].some(({ ask }) => {
    const answer = protect(core, () => ask({ from, to }))
    return answer && !isThenable(answer)
  })
}
