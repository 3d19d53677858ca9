import { allShown } from '../support/shown.js'
import type { Positions } from './storage.js'

/** What scrolls, each with the name under which its position is kept. */
function scrollers(document: Document): [name: string, element: Element][] {
  return [
    ['', document.scrollingElement ?? document.body],
    ...allShown(document, '[data-scroll]').map((element, index): [string, Element] => [
      element.dataset.scroll || element.id || `${index}`,
      element,
    ]),
  ]
}

export const readPositions = (document: Document): Positions =>
  Object.fromEntries(
    scrollers(document).map(([name, { scrollLeft, scrollTop }]) => [name, [scrollLeft, scrollTop]]),
  )

/** Changes when there is more or less to scroll through. */
export const readSizes = (document: Document): string =>
  scrollers(document)
    .map(([, { scrollWidth, scrollHeight }]) => [scrollWidth, scrollHeight])
    .join()

/** Without a position, what holds the main region goes to the top, and a sidebar stays. */
export function scrollAll(
  document: Document,
  positions: Positions = {},
  behavior: ScrollBehavior = 'instant',
): void {
  const [main] = allShown(document, 'main')
  for (const [name, element] of scrollers(document)) {
    const position = positions[name] ?? ((!name || (main && element.contains(main))) && [0, 0])
    // The DOMs that tests run on cannot scroll.
    if (position) element.scrollTo?.({ left: position[0], top: position[1], behavior })
  }
}

/** Scrolls to saved positions, and tells whether there was content enough for all of them. */
export function restore(document: Document, positions: Positions): boolean {
  scrollAll(document, positions)
  const reached = readPositions(document)
  return Object.entries(positions).every(([name, wanted]) => {
    const [left, top] = reached[name] ?? [0, 0]
    return !wanted || Math.hypot(wanted[0] - left, wanted[1] - top) < 2
  })
}
