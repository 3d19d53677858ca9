import { absolute, type Parsed } from './parse.js'

/** A stylesheet that takes longer than this many milliseconds holds up the page no more. */
const STYLESHEET_TIMEOUT = 10_000
// A policy or an encoding cannot be taken back, and scripts are run, not merged.
const MERGED = 'base,link,style,meta:not([charset],[http-equiv]),script[type*=json i],template'

/** Keeps the head in step with the page. What scripts have put there is left alone. */
export interface Head {
  /** Takes what is in the head now to be the first page's. */
  adopt(): void
  /** Adds a page's new stylesheets, and resolves when all of its stylesheets have loaded. */
  addStylesheets(page: Parsed): Promise<unknown>
  /** Adds the rest of a page's head, and removes what only earlier pages had. */
  update(page: Parsed): void
}

/** Equal for elements that do the same, whichever page they came with. */
function keyOf(element: Element, base: string): string {
  const attributes = Array.from(element.attributes, ({ name, value }) =>
    name === 'nonce' ? '' : `${name}=${name === 'href' ? absolute(value, base) : value}`,
  )
  return JSON.stringify([element.localName, attributes.filter(Boolean).sort(), element.innerHTML])
}

/** Bundlers and style libraries mark the elements that they add. */
function isAddedByScript(element: Element): boolean {
  return (
    element.localName === 'style' &&
    (!element.textContent || element.getAttributeNames().some((name) => name.startsWith('data-')))
  )
}

function whenLoaded(link: Element): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, STYLESHEET_TIMEOUT)
    for (const type of ['load', 'error']) {
      link.addEventListener(type, () => resolve(clearTimeout(timer)), { once: true })
    }
  })
}

const isFetchedSheet = (element: Element): boolean =>
  element.matches(
    'link[rel~=stylesheet i][href]:not([href=""],[disabled],[type]:not([type^="text/css" i]))',
  )

export function createHead(): Head {
  const owned = new Map<string, { element: Element; loaded?: Promise<unknown> | undefined }>()

  const kept = new Set<string>()

  /** Adds what is new among the elements that `isDue` picks, each after the one before it. */
  function add({ document: page, base }: Parsed, isDue: (element: Element) => boolean): string[] {
    let previous: Element | undefined
    return Array.from(page.head.querySelectorAll(MERGED), (source) => {
      const key = keyOf(source, base)
      if (!owned.get(key)?.element.isConnected && isDue(source)) {
        const element = document.importNode(source, true)
        const href = element.getAttribute('href')
        if (href) element.setAttribute('href', absolute(href, base))
        owned.set(key, {
          element,
          loaded: isFetchedSheet(element) ? whenLoaded(element) : undefined,
        })
        if (previous) previous.after(element)
        else document.head.insertBefore(element, document.head.querySelector('link,style'))
      }
      const element = owned.get(key)?.element
      // Only styles have an order that matters.
      if (element?.isConnected && element.matches('link[rel~=stylesheet i],style'))
        previous = element
      return key
    })
  }

  return {
    adopt() {
      for (const element of document.head.querySelectorAll(MERGED)) {
        const base = element.localName === 'base' ? location.href : document.baseURI
        const key = keyOf(element, base)
        if (!owned.has(key)) owned.set(key, { element })
        if (isAddedByScript(element)) kept.add(key)
      }
    },
    addStylesheets: (page) =>
      Promise.all(add(page, isFetchedSheet).flatMap((key) => owned.get(key)?.loaded ?? [])),
    update(page) {
      const wanted = new Set(add(page, () => true))
      for (const [key, { element }] of owned) {
        if (wanted.has(key) || kept.has(key)) continue
        element.remove()
        owned.delete(key)
      }
      document.title = page.document.title
    },
  }
}
