import { allShown } from '../support/shown.js'

/** Finds an element again after its page has been rendered anew. It holds on to no element. */
export type Bookmark = () => HTMLElement | undefined

/** Remembers the focused control by its tag, its label, and its place among those that have the same. */
export function bookmarkFocus(document: Document): Bookmark | undefined {
  const element = document.activeElement as HTMLElement | null
  if (!element || element.tabIndex < 0) return undefined
  // With an attribute the browser does the search, which matters on a page of a thousand links.
  const name = ['id', 'href'].find((one) => element.getAttribute(one))
  const text = name ? undefined : element.textContent
  const selector = name
    ? `[${name}=${JSON.stringify(element.getAttribute(name))}]`
    : element.localName
  const findAll = (): HTMLElement[] =>
    allShown(document, selector).filter((other) => name || other.textContent === text)
  const index = findAll().indexOf(element)
  return () => findAll()[index]
}
