import { SHOWN } from '../support/shown.js'

/** Finds an element again after its page has been rendered anew. It holds on to no element. */
export type Bookmark = () => HTMLElement | undefined

const labelOf = (element: Element): string | null =>
  element.id || element.getAttribute('href') || element.textContent

function findAll(document: Document, tag: string, label: string | null): HTMLElement[] {
  return ([...document.getElementsByTagName(tag)] as HTMLElement[]).filter(
    (element) => labelOf(element) === label && element.matches(SHOWN),
  )
}

/** Remembers the focused control by its tag, its label, and its place among those that have the same. */
export function bookmarkFocus(document: Document): Bookmark | undefined {
  const element = document.activeElement as HTMLElement | null
  if (!element || element.tabIndex < 0) return undefined
  const { localName } = element
  const label = labelOf(element)
  const index = findAll(document, localName, label).indexOf(element)
  return () => findAll(document, localName, label)[index]
}
