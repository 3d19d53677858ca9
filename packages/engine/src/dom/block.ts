import { protect } from '../navigation/failure.js'
import { isThenable } from '../maybe-async.js'
import { type Core, featureOf } from '../navigation/core.js'
import { shownRequest } from '../navigation/visits.js'
import { createRequest } from '../request/create.js'
import { windowOf } from '../history/window.js'
import type { Blocker } from '../navigation/blockers.js'

/** Has the browser ask before the document is left, if a blocker says so at once. */
function askBeforeUnload(core: Core, event: BeforeUnloadEvent): void {
  if (core.documentLoad?.force) return
  const to = createRequest(core, 'get', {}, 'unload')
  const from = shownRequest(core) ?? to
  const isBlocked = [...core.blockers].some(({ ask }) => {
    const answer = protect(core.report, () => ask({ from, to }))
    return answer && !isThenable(answer)
  })
  if (!isBlocked) return
  event.preventDefault()
  // Chrome before 119 asks only for this.
  event.returnValue = true
}

/** Adds a blocker, and returns its remover. */
export function block(core: Core, ask: Blocker): () => void {
  const updateListener = featureOf(core, 'block', () => {
    const listener = (event: BeforeUnloadEvent): void => askBeforeUnload(core, event)
    // The listener is there only while it is needed, as it can keep a page out of the back/forward cache.
    const update = (): void => {
      const method =
        core.runs.isRunning && core.blockers.size ? 'addEventListener' : 'removeEventListener'
      windowOf(core.settings.history)?.[method]('beforeunload', listener as EventListener)
    }
    core.hooks.bind('running', update)
    return update
  })
  const blocker = { ask }
  core.blockers.add(blocker)
  updateListener()
  return () => {
    core.blockers.delete(blocker)
    updateListener()
  }
}
