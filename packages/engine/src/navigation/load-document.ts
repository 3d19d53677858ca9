import { fillTarget, resolveDocument } from '../app/address.js'
import type { Core } from '../app/core.js'
import { isFragmentOf } from '../url/split.js'
import type { Steps } from './maybe-async.js'
import type { Intent } from './navigate.js'
import type { Verdict } from './run.js'

/** Leaves the app for a new document. */
// oxlint-disable-next-line require-yield -- As steps, so that a refusal becomes the outcome.
export function* loadDocument(core: Core, intent: Intent): Steps<Verdict> {
  const href = resolveDocument(core, fillTarget(core, intent.to, intent), intent.from)
  const { history } = core.settings
  // Undoing a Back now would cancel the load.
  core.isDisplaced = false
  core.next?.makeStale()
  if (history.load) history.load(href, !!intent.replace)
  else {
    // The browser only scrolls when a URL differs from its own by the fragment alone.
    const url = new URL(href, location.href).href
    const isSameDocument = isFragmentOf(url, location.href)
    location[intent.replace ? 'replace' : 'assign'](url)
    if (isSameDocument) location.reload()
  }
  return { status: 'done' }
}
