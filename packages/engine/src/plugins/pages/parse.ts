import { parseDocument } from '../support/markup.js'
import { trusted } from '../support/trusted.js'
import { dropUntrustedScripts, policiesOf } from './policy.js'
import type { Page } from './types.js'

/** A page that is ready to be swapped in. Showing it uses it up. */
export interface Parsed extends Page {
  document: Document
  /** The part to swap, as both pages have it. */
  selector: string
  /** That part of this page. */
  region: Element
  /** What the page's relative URLs resolve against. */
  base: string
  policies: string[]
}

const URL_ATTRIBUTES = ['href', 'src', 'action', 'formaction', 'poster']

export function absolute(url: string, base: string): string {
  try {
    return new URL(url, base).href
  } catch {
    return url
  }
}

export const hasOtherEncoding = ({ encoding }: Page): boolean =>
  !!encoding && encoding !== document.characterSet.toLowerCase()

/** Parses a page. Without `selector` in both pages, the body is what is swapped. */
export function parsePage(page: Page, wanted = '#app'): Parsed {
  const { html, response, encoding } = page
  const parsed = parseDocument(html)
  const policies = policiesOf(response.headers, parsed)
  dropUntrustedScripts(parsed, policies)
  if (hasOtherEncoding(page)) {
    for (const form of parsed.querySelectorAll('form:not([accept-charset])')) {
      Element.prototype.setAttribute.call(form, 'accept-charset', encoding!)
    }
  }
  const baseHref = parsed.querySelector('base[href]')?.getAttribute('href') ?? ''
  const selector = parsed.querySelector(wanted) && document.querySelector(wanted) ? wanted : 'body'
  return {
    ...page,
    document: parsed,
    selector,
    region: parsed.querySelector(selector) ?? parsed.body,
    base: absolute(baseHref, response.url),
    policies,
  }
}

/** For a page that is shown under another URL than its own: makes its URLs lead where they did. */
export function pinUrls({ document: parsed, base, response }: Parsed): void {
  const { getAttribute, setAttribute } = Element.prototype
  for (const form of parsed.querySelectorAll('form:not([action]),form[action=""]')) {
    setAttribute.call(form, 'action', response.url)
  }
  for (const name of URL_ATTRIBUTES) {
    for (const element of parsed.querySelectorAll(`[${name}]:not([${name}^="#"],base)`)) {
      const url = absolute(getAttribute.call(element, name)!, base)
      // A script or an embed takes only a trusted URL, and any other element takes one as text.
      setAttribute.call(element, name, trusted('createScriptURL', url))
    }
  }
}
