import type { Page } from './types.js'

/** A page that is ready to be swapped in. Showing it uses it up. */
export interface Parsed {
  document: Document
  /** The part to swap, as both pages have it. */
  selector: string
  /** What the page's relative URLs resolve against. */
  base: string
}

const URL_ATTRIBUTES = ['href', 'src', 'action', 'formaction', 'poster']

export function absolute(url: string, base: string): string {
  try {
    return new URL(url, base).href
  } catch {
    return url
  }
}

/** A page's policies: those of its header, and those of the metas in its head. */
function policiesOf({ response }: Page, parsed: Document): string[] {
  const metas = parsed.querySelectorAll('head > meta[http-equiv=content-security-policy i]')
  return [
    ...(response.headers.get('content-security-policy') ?? '').split(','),
    ...Array.from(metas, (meta) => meta.getAttribute('content') ?? ''),
  ]
}

/** The sources of the one directive by which a policy judges script elements. */
function scriptSourcesOf(policy: string): string[] {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/))
  const [sources = []] = ['script-src-elem', 'script-src', 'default-src'].flatMap((name) =>
    directives.filter(([first]) => first!.toLowerCase() === name),
  )
  return sources
}

/** Data blocks never run. Any other type may, whatever else its name holds. */
const isData = (script: Element): boolean =>
  /^\s*[\w.+/-]*json\s*(;|$)/i.test(script.getAttribute('type') ?? '')

/** Under `strict-dynamic` any script that we add would run, so each such policy is applied here. */
function dropUntrustedScripts(parsed: Document, policies: string[]): void {
  for (const sources of policies.map(scriptSourcesOf)) {
    if (!sources.some((source) => /^'strict-dynamic'$/i.test(source))) continue
    const nonces = sources.map((source) => /^'nonce-(.+)'$/i.exec(source)?.[1])
    for (const script of parsed.querySelectorAll('script')) {
      // Markup in an attribute means that an injected tag has swallowed a trusted one's nonce.
      const isDangling = Array.from(script.attributes).some(({ name, value }) =>
        /<(script|style)/i.test(name + value),
      )
      const isTrusted = !isDangling && nonces.includes(script.getAttribute('nonce') ?? '')
      if (!isTrusted && !isData(script)) script.remove()
    }
  }
}

/** Whether a page asks for sandboxing, which only a document of its own can have. */
export function isSandboxed({ response }: Page): boolean {
  return /(^|[;,])\s*sandbox\b/i.test(response.headers.get('content-security-policy') ?? '')
}

/** Parses a page. Without `selector` in both pages, the body is what is swapped. */
export function parsePage(page: Page, selector = '#app'): Parsed {
  const { html, response, encoding } = page
  // The newer parser also makes declarative shadow roots. Neither runs or loads anything.
  const parsed =
    Document.parseHTMLUnsafe?.(html) ?? new DOMParser().parseFromString(html, 'text/html')
  // They were parsed as if scripts were off, and would come to life on this page.
  for (const noscript of parsed.querySelectorAll('noscript')) noscript.remove()
  dropUntrustedScripts(parsed, policiesOf(page, parsed))
  if (encoding && encoding !== document.characterSet.toLowerCase()) {
    for (const form of parsed.querySelectorAll('form:not([accept-charset])')) {
      Element.prototype.setAttribute.call(form, 'accept-charset', encoding)
    }
  }
  const baseHref = parsed.querySelector('base[href]')?.getAttribute('href') ?? ''
  return {
    document: parsed,
    selector:
      parsed.querySelector(selector) && document.querySelector(selector) ? selector : 'body',
    base: absolute(baseHref, response.url),
  }
}

/** Whether a page would show wrongly, or run with rights that it lacks, in this document. */
export function needsOwnDocument(page: Page, parsed: Parsed, selector?: string): boolean {
  return (
    (selector !== undefined && parsed.selector !== selector) ||
    // With no declared encoding, each browser guesses in its own way.
    (!page.encoding && /[^\t-~]/.test(page.html)) ||
    isSandboxed(page) ||
    page.response.headers.has('refresh') ||
    !!parsed.document.querySelector('meta[http-equiv=refresh i],frameset') ||
    Array.from(parsed.document.scripts).some(({ text }) => /\bdocument\.write(ln)?\(/.test(text))
  )
}

/** For a page that is shown under another URL than its own: makes its URLs lead where they did. */
export function pinUrls({ document: parsed, base }: Parsed, url: string): void {
  const { getAttribute, setAttribute } = Element.prototype
  for (const form of parsed.querySelectorAll('form:not([action]),form[action=""]')) {
    setAttribute.call(form, 'action', url)
  }
  for (const name of URL_ATTRIBUTES) {
    for (const element of parsed.querySelectorAll(`[${name}]:not([${name}^="#"],base)`)) {
      setAttribute.call(element, name, absolute(getAttribute.call(element, name)!, base))
    }
  }
}
