const LINKS = 'a[href],area[href]'

/** Keeps track of the page's links, those in open shadow roots too. */
export interface LinkWatcher {
  /** Reports every link that is on the page now. */
  scan(): void
  disconnect(): void
}

/** Calls `onLink` for each link that is added or gets a new `href`, and for all on `scan`. */
export function watchLinks(onLink: (link: Element) => void): LinkWatcher {
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === 'attributes' ? [target] : addedNodes) {
        if (node instanceof Element && node.isConnected) visit(node)
      }
    }
  })

  function visit(start: Element): void {
    // Not `start.matches`, which a form's field of that name would shadow.
    const { matches, querySelectorAll } = Element.prototype
    for (const element of [start, ...querySelectorAll.call(start, '*')]) {
      if (matches.call(element, LINKS)) onLink(element)
      if (element.shadowRoot instanceof ShadowRoot) enter(element.shadowRoot)
    }
  }

  function enter(root: Document | ShadowRoot): void {
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['href'] })
    for (const child of root.children) visit(child)
  }

  return { scan: () => enter(document), disconnect: () => observer.disconnect() }
}
