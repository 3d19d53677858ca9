import { writerOf } from '../../history/writer.js'
import { withoutHash } from '../../url/split.js'
import { fragmentTarget } from '../support/fragment.js'
import { readPositions, scrollAll } from './scrollers.js'

/** Opens the `<details>` and `hidden="until-found"` elements that keep a target out of sight. */
export function reveal(target: Element): void {
  for (let node: Element | null = target; node; node = node.parentElement) {
    if (node.matches('[hidden=until-found i]')) {
      node.dispatchEvent(new Event('beforematch', { bubbles: true }))
      node.removeAttribute('hidden')
    }
    if (node.matches('details > :not(summary)')) node.parentElement!.toggleAttribute('open', true)
  }
}

/**
 * Makes `:target` what a fragment names, or nothing. Only the browser's own move to a fragment does
 * that, so one is made in place, and all else that it changes is put back.
 */
export function markTarget(window: Window, hash: string): void {
  const { document, history, location } = window
  const target = fragmentTarget(document, hash)
  // A DOM with no layout is a test's, whose navigation is not the browser's.
  if (
    (document.querySelector(':target') ?? undefined) === target ||
    !document.documentElement.clientWidth
  )
    return
  const { URL: url, activeElement } = document
  const state: unknown = history.state
  const positions = readPositions(document)
  const writer = writerOf(window)
  writer.isQuiet = true
  try {
    location.replace(withoutHash(url) + (target ? hash : '#'))
    history.replaceState(state, '', url)
  } catch {
    // The browser takes no more writes for now, and has made neither.
  }
  writer.isQuiet = false
  scrollAll(document, positions)
  if (document.activeElement !== activeElement) {
    ;(activeElement as HTMLElement | null)?.focus({ preventScroll: true })
  }
}
