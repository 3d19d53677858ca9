import { createHead } from './head.js'
import type { Parsed } from './parse.js'
import { createScripts } from './scripts.js'

/** Shows a page, unless `signal` aborts first. `onSwap` comes before the page's scripts. */
export type Swap = (
  page: Parsed,
  signal: AbortSignal,
  onSwap: (region: Element) => void,
) => Promise<void>

function copyAttributes(from: Element, to: Element, names: string[]): void {
  for (const name of names) {
    const attribute = from.getAttributeNode(name)
    if (!attribute) to.removeAttribute(name)
    else if (attribute.value !== to.getAttribute(name))
      to.setAttributeNode(attribute.cloneNode() as Attr)
  }
}

/** Takes the document as it is to be the first page. */
export function createSwap(runsScripts: boolean): Swap {
  const head = createHead()
  const scripts = createScripts(document.currentScript)
  const adopt = (): void => {
    head.adopt()
    scripts.adopt()
  }
  adopt()
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', adopt)

  return async (page, signal, onSwap) => {
    await head.addStylesheets(page)
    if (signal.aborted) return
    const runScripts = scripts.plan(page)
    const source = page.document.querySelector(page.selector)!
    const region = document.querySelector(page.selector) ?? document.body
    head.update(page)
    copyAttributes(page.document.documentElement, document.documentElement, ['lang', 'dir'])
    // The region itself stays, for those who hold on to it.
    copyAttributes(source, region, [...region.getAttributeNames(), ...source.getAttributeNames()])
    const content = page.document.createRange()
    content.selectNodeContents(source)
    region.replaceChildren(content.extractContents())
    onSwap(region)
    if (runsScripts) await runScripts(signal)
  }
}
