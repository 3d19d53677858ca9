import { absolute, type Parsed } from './parse.js'
import { needsOwnNonce } from './policy.js'

/** A stylesheet that takes longer than this many milliseconds holds up the page no more. */
const STYLESHEET_TIMEOUT = 10_000
// A policy or an encoding cannot be taken back, and scripts are run, not merged.
const MERGED = 'base,link,style,meta:not([charset],[http-equiv]),script[type*=json i],template'
const STYLES = 'link[rel~=stylesheet i],style'
const FETCHED_SHEET =
  'link[rel~=stylesheet i][href]:not([href=""],[disabled],[type]:not([type^="text/css" i]))'

/** Keeps the head, and the styles around the region, in step with the page. What scripts add stays. */
export interface Head {
  /** Notes what the document has now. */
  adopt(): void
  /** Settles which of that is the first page's own, by its markup if that is known. */
  own(markup: Document | undefined): void
  /** Whether a page's styles could not apply here as they would in a document of their own. */
  clash(page: Parsed): boolean
  /** Adds a page's new stylesheets, and resolves when all of its stylesheets have loaded. */
  addStylesheets(page: Parsed): Promise<unknown>
  /** Adds the rest of a page's head, and removes what only earlier pages had. */
  update(page: Parsed): void
}

const follows = (node: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING)

function mergedOf(page: Document, region: Element): Element[] {
  const inBody = region === page.body ? [] : Array.from(page.body.querySelectorAll(STYLES))
  return [...page.head.querySelectorAll(MERGED), ...inBody.filter((one) => !region.contains(one))]
}

/** Equal for elements that do the same, whichever page they came with. */
function keyOf(element: Element, base: string, region: Element): string {
  const attributes = Array.from(element.attributes, ({ name, value }) =>
    name === 'nonce' ? '' : `${name}=${name === 'href' ? absolute(value, base) : value}`,
  )
  const { localName, innerHTML } = element
  return JSON.stringify([
    localName,
    attributes.filter(Boolean).sort(),
    innerHTML,
    follows(element, region),
  ])
}

/** The same for an element in the markup and on the page, where a script may have changed it. */
function identityOf(element: Element): string {
  const names = ['href', 'name', 'property'].map((name) => element.getAttribute(name))
  return JSON.stringify([element.localName, names, element.innerHTML])
}

/** Style libraries go on writing to their elements, also to those that a server has rendered. */
const isOfLibrary = (element: Element): boolean =>
  element.localName === 'style' &&
  (!element.textContent ||
    element
      .getAttributeNames()
      .some((name) => /^data-(emotion|styled|jss|vite|css-hash)/.test(name)))

function whenLoaded(link: Element): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, STYLESHEET_TIMEOUT)
    for (const type of ['load', 'error']) {
      link.addEventListener(type, () => resolve(clearTimeout(timer)), { once: true })
    }
  })
}

/** Resolves when the stylesheets within a region that was just swapped in have loaded. */
export const whenStyled = (region: Element): Promise<unknown> =>
  Promise.all(Array.from(region.querySelectorAll(FETCHED_SHEET), whenLoaded))

export function createHead(selector = '#app'): Head {
  const owned = new Map<string, { element: Element; loaded?: Promise<unknown> | undefined }>()
  const regionOf = (page: Document): Element => page.querySelector(selector) ?? page.body
  /** The first page's elements, with the keys that they had when they were first seen. */
  const adopted = new Map<Element, string>()
  const url = location.href
  let base = document.baseURI
  const firstKeyOf = (element: Element): string =>
    keyOf(element, element.localName === 'base' ? url : base, regionOf(element.ownerDocument))

  const keysOf = (page: Parsed): [Element, string][] =>
    mergedOf(page.document, page.region).map((source) => [
      source,
      keyOf(source, page.base, page.region),
    ])

  function liveOf(key: string): Element | undefined {
    const element = owned.get(key)?.element
    return element?.isConnected ? element : undefined
  }

  /** Adds what is new among the elements that match `due`, each after the one before it. */
  function add(page: Parsed, due: string): string[] {
    const region = document.querySelector(page.selector) ?? document.body
    let previous: Element | undefined
    return keysOf(page).map(([source, key]) => {
      if (!liveOf(key) && source.matches(due)) {
        const element = document.importNode(source, true)
        const href = element.getAttribute('href')
        if (href) element.setAttribute('href', absolute(href, page.base))
        owned.set(key, {
          element,
          loaded: element.matches(FETCHED_SHEET) ? whenLoaded(element) : undefined,
        })
        const isFirstAfter =
          follows(source, page.region) && !(previous && follows(previous, region))
        if (isFirstAfter) region.after(element)
        else if (previous) previous.after(element)
        else document.head.insertBefore(element, document.head.querySelector('link,style'))
      }
      // Only styles have an order that matters.
      if (liveOf(key)?.matches(STYLES)) previous = liveOf(key)
      return key
    })
  }

  return {
    adopt() {
      base = document.baseURI
      const region = regionOf(document)
      for (const element of region ? mergedOf(document, region) : []) {
        if (!adopted.has(element)) adopted.set(element, firstKeyOf(element))
      }
    },

    own(markup) {
      const unclaimed = new Map<string, Element[]>()
      for (const [element, key] of adopted) {
        const identity = identityOf(element)
        unclaimed.set(identity, [...(unclaimed.get(identity) ?? []), element])
        if (!markup && !owned.has(key)) owned.set(key, { element })
      }
      for (const source of markup ? mergedOf(markup, regionOf(markup)) : []) {
        const element = unclaimed.get(identityOf(source))?.shift()
        if (element) owned.set(firstKeyOf(source), { element })
      }
    },

    clash(page) {
      const styles = keysOf(page).filter(([source]) => source.matches(STYLES))
      const staying = [...new Set(styles.flatMap(([, key]) => liveOf(key) ?? []))]
      const arriving = [
        ...styles.flatMap(([source, key]) => (liveOf(key) ? [] : source)),
        ...(page.policies.length ? page.region.querySelectorAll(STYLES) : []),
      ]
      return (
        // A stylesheet that is moved loads again, and the page would show without it.
        staying.some((element, index) => index && !follows(element, staying[index - 1]!)) ||
        arriving.some((source) => {
          const href = source.getAttribute('href')
          return needsOwnNonce(source, page.policies, href ? absolute(href, page.base) : undefined)
        })
      )
    },

    addStylesheets: (page) =>
      Promise.all(add(page, FETCHED_SHEET).flatMap((key) => owned.get(key)?.loaded ?? [])),

    update(page) {
      const wanted = new Set(add(page, '*'))
      for (const [key, { element }] of owned) {
        if (wanted.has(key) || (adopted.has(element) && isOfLibrary(element))) continue
        element.remove()
        owned.delete(key)
      }
      document.title = page.document.title
    },
  }
}
