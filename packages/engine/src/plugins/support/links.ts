import { dataRouteOf } from '../../dom/links.js'
import type { App } from '../../index.js'
import { tryPath } from '../../request/address.js'

export const LINKS = 'a[href],area[href],[data-route]'

/** The path within the app that a link leads to, unless it leads elsewhere. */
export function targetOfLink(app: App, link: Element): string | undefined {
  const to = dataRouteOf(link)
  return to === undefined ? app.resolve(link.getAttribute('href')!) : tryPath(app.settings, to)
}

/** Keeps track of the page's links, those in open shadow roots too. */
export interface LinkWatcher {
  /** Reports every link that is on the page now. */
  scan(): void
  disconnect(): void
}

/** Calls `onLink` for each link that is added or gets a new target, and for all on `scan`. */
export function watchLinks(document: Document, onLink: (link: Element) => void): LinkWatcher {
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === 'attributes' ? [target] : addedNodes) {
        if ('getAttribute' in node && node.isConnected) visit(node as Element)
      }
    }
  })

  function visit(start: Element): void {
    // Not `start.matches`, which a form's field of that name would shadow.
    const { matches, querySelectorAll } = Element.prototype
    for (const element of [start, ...querySelectorAll.call(start, '*')]) {
      if (matches.call(element, LINKS)) onLink(element)
      if (element.shadowRoot?.host === element) enter(element.shadowRoot)
    }
  }

  function enter(root: Document | ShadowRoot): void {
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['href', 'data-route'],
    })
    for (const child of root.children) visit(child)
  }

  return { scan: () => enter(document), disconnect: () => observer.disconnect() }
}
