import type { Entry } from '../history/entry.js'
import type { Redirects } from '../history/neighbours.js'
import { withoutHash } from '../url/split.js'
import { navigate, visit } from './navigate.js'
import type { Core } from './core.js'
import { intentFor } from './visits.js'

/** Routes an entry that another app on the window has written. That cannot be refused or undone. */
function followWrite(core: Core, written: Entry, redirects: Redirects): void {
  const shown = core.position.shown!
  // The other app's layers are its own, as are its reasons for loading this page again.
  const isSamePage = withoutHash(written.url) === withoutHash(shown.url)
  const entry = { ...written, ...(isSamePage && { page: shown.page }), layer: undefined }
  const isPush = entry.line === shown.line && entry.index > shown.index
  const intent = intentFor(core, isSamePage ? 'pop' : isPush ? 'push' : 'replace', entry)
  if (isSamePage && !core.pages.page && core.pages.next) return
  core.position.isAway = false
  // The app that navigated sees to the scroll position and the focus.
  if (intent) navigate(core, { ...intent, redirects, force: true, scroll: false, focus: false })
  else core.pages.next?.abort()
}

/** Routes the user's moves through the history, and other apps'. Returns a function that stops it. */
export function followHistory(core: Core): () => void {
  return core.position.journal.listen(
    (entry) => {
      core.position.isAway = true
      if (!visit(core, 'pop', entry)) core.position.isAway = false
    },
    (entry, redirects) => followWrite(core, entry, redirects),
  )
}
