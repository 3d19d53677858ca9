import type { Entry } from '../history/entry.js'
import type { Trail } from '../history/neighbours.js'
import { withoutHash } from '../url/split.js'
import { navigate, visit } from './navigate.js'
import type { Parts } from './parts.js'
import { intentFor } from './visits.js'

/** Routes an entry that another app on the window has written. That cannot be refused or undone. */
function followWrite(parts: Parts, written: Entry, trail: Trail): void {
  const { position, stage } = parts
  const shown = position.shown!
  // The other app's layers are its own, as are its reasons for loading this page again.
  const isSamePage = withoutHash(written.url) === withoutHash(shown.url)
  const entry = { ...written, ...(isSamePage && { page: shown.page }), layer: undefined }
  const isPush = entry.line === shown.line && entry.index > shown.index
  const intent = intentFor(parts, isSamePage ? 'pop' : isPush ? 'push' : 'replace', entry)
  if (isSamePage && !stage.page && stage.next) return
  position.accept()
  // The app that navigated sees to the scroll position and the focus.
  if (intent) navigate(parts, { ...intent, trail, force: true, scroll: false, focus: false })
  else stage.next?.makeStale()
}

/** Routes the user's moves through the history, and other apps'. Returns a function that stops it. */
export function followHistory(parts: Parts): () => void {
  const { position } = parts
  return position.journal.listen(
    (entry) => {
      position.displace()
      if (!visit(parts, 'pop', entry)) position.accept()
    },
    (entry, trail) => followWrite(parts, entry, trail),
  )
}
