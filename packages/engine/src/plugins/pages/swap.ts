import { bringIn, mayHaveShadowRoots } from '../support/markup.js'
import { copyAttributes, mergeAttributes } from './attributes.js'
import type { FirstPage } from './first-page.js'
import { createHead, whenStyled } from './head.js'
import { call } from './loading.js'
import { absolute, hasOtherEncoding, type Parsed } from './parse.js'
import { setAside } from './permanent.js'
import { enforce, policiesBeyond } from './policy.js'
import { createScripts } from './scripts.js'
import type { PagesOptions } from './types.js'

/** What a swap's caller does on either side of it, before the page's scripts run. */
export interface Hooks {
  before(region: Element): void
  after(region: Element): void
}

/** The document, as a place to show fetched pages. */
export interface Screen {
  /** It shows a page that it does not fit, so what comes next needs a new document. */
  isSpent: boolean
  /** Learns what the first page owns. Call it while waiting for the server. */
  prepare(): Promise<void>
  /** Whether a page would look and act here as in a document of its own. */
  fits(page: Parsed): Promise<boolean>
  /** Shows a page as well as can be, unless `signal` aborts first. */
  swap(page: Parsed, signal: AbortSignal, hooks: Hooks): Promise<void>
}

const refreshOf = ({ response, document: page }: Parsed): string | null | undefined =>
  response.headers.get('refresh') ??
  page.querySelector('meta[http-equiv=refresh i]')?.getAttribute('content')

/** Starts a page's refresh. Its target is spelt out, as the address may not be the page's own. */
function startRefresh(page: Parsed): void {
  const parts = /^\s*([\d.]+)[\s;,]*(?:url\s*=\s*)?(['"]?)(.*)/is.exec(refreshOf(page) ?? '')
  if (!parts) return
  const [, seconds, quote, rest = ''] = parts
  const target = quote ? rest.split(quote)[0]! : rest
  const content = `${seconds};url=${target ? absolute(target, page.base) : page.response.url}`
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'refresh', content }),
  )
}

/** Whether a page has text that only a document in its own encoding reads or sends rightly. */
function needsOwnEncoding(page: Parsed): boolean {
  const hasWideQuery = (link: Element): boolean =>
    /[^\t-~]/.test(link.getAttribute('href')!.split('?')[1] ?? '')
  // With no declared encoding, each browser guesses in its own way.
  if (!page.encoding) return /[^\t-~]/.test(page.html)
  return hasOtherEncoding(page) && Array.from(page.document.links).some(hasWideQuery)
}

const rootsOf = ({ documentElement, body }: Document): Element[] => [documentElement, body]

/** Takes the document as it is to be the first page. */
export function createScreen(
  first: FirstPage,
  { selector, runScripts = true }: PagesOptions,
): Screen {
  const head = createHead(selector)
  const scripts = createScripts(document.currentScript, selector)
  /** `<html>` and `<body>` as the server wrote them for the page that is shown. */
  let roots: Element[] = []
  let preparing: Promise<void> | undefined

  function adopt(): void {
    head.adopt()
    scripts.adopt()
    // A guess, for want of the markup: scripts tend to mark `<html>`, and servers `<body>`.
    const html = document.createElement('html')
    copyAttributes(document.documentElement, html, ['lang', 'dir'])
    roots = [html, document.implementation.createHTMLDocument().importNode(document.body ?? html)]
  }
  adopt()
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', adopt)

  const ownPolicies = ({ policies }: Parsed): Promise<string[]> =>
    first.policies(policies.length > 0)

  const screen: Screen = {
    isSpent: false,

    prepare: () =>
      (preparing ??= first.markup().then((markup) => {
        head.own(markup)
        if (markup) roots = rootsOf(markup)
      })),

    async fits(page) {
      await screen.prepare()
      const own = await ownPolicies(page)
      return !(
        screen.isSpent ||
        (selector !== undefined && page.selector !== selector) ||
        policiesBeyond(page.policies, own).length ||
        policiesBeyond(own, page.policies).length ||
        refreshOf(page) ||
        page.document.body.localName === 'frameset' ||
        needsOwnEncoding(page) ||
        head.clash(page) ||
        (runScripts && scripts.clash(page))
      )
    },

    async swap(page, signal, hooks) {
      if (screen.isSpent) policiesBeyond(page.policies, await ownPolicies(page)).forEach(enforce)
      await head.addStylesheets(page)
      if (signal.aborted) return
      const region = document.querySelector(page.selector) ?? document.body
      const run = scripts.plan(page)
      hooks.before(region)
      head.update(page)

      const before = roots
      roots = rootsOf(page.document).map((root) => root.cloneNode() as Element)
      rootsOf(document).forEach((live, index) =>
        mergeAttributes(before[index]!, roots[index]!, live),
      )
      // The region itself stays, for those who hold on to it.
      if (region !== document.body) {
        const names = [...region.getAttributeNames(), ...page.region.getAttributeNames()]
        copyAttributes(page.region, region, names)
      }
      const putBack = setAside(region, page.region)
      const refresh = refreshOf(page)
      for (const meta of refresh
        ? page.region.querySelectorAll('meta[http-equiv=refresh i]')
        : []) {
        page.document.head.append(meta)
      }
      region.replaceChildren(bringIn(page.region, mayHaveShadowRoots(page.html)))
      const styled = whenStyled(region)
      putBack()
      hooks.after(region)

      await styled
      const { onload } = window
      if (runScripts) await run(signal)
      if (signal.aborted) return
      const hasOwnOnload = window.onload !== onload || page.document.body.hasAttribute('onload')
      if (runScripts && hasOwnOnload && window.onload) call(window, 'load', window.onload)
      if (refresh) startRefresh(page)
    },
  }
  return screen
}
