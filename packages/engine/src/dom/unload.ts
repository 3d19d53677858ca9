import { protect } from '../navigation/failure.js'
import { isThenable } from '../navigation/maybe-async.js'
import type { Parts } from '../navigation/parts.js'
import { shownRequest } from '../navigation/visits.js'

/** Has the browser ask before the document is left, if a blocker says so at once. */
export function askBeforeUnload(parts: Parts, event: BeforeUnloadEvent): void {
  if (parts.departure.isForced) return
  const to = parts.createRequest('get', {}, 'unload')
  const from = shownRequest(parts) ?? to
  const isBlocked = [...parts.blockers.all].some(({ ask }) => {
    const answer = protect(parts.report, () => ask({ from, to }))
    return answer && !isThenable(answer)
  })
  if (!isBlocked) return
  event.preventDefault()
  // Chrome before 119 asks only for this.
  event.returnValue = true
}
