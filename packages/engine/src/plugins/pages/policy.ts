// Content-Security-Policy. A document keeps the policies that it was loaded with.

/** A page's policies: those of its header, and those of the metas in its head. */
export function policiesOf(headers: Headers | undefined, page: Document): string[] {
  const metas = page.head.querySelectorAll(':scope > meta[http-equiv=content-security-policy i]')
  return [
    ...(headers?.get('content-security-policy') ?? '').split(','),
    ...Array.from(metas, (meta) => meta.getAttribute('content') ?? ''),
  ].filter((policy) => policy.trim())
}

/** What a policy says of a page's content, and so what a `<meta>` can say. */
const rulesOf = (policy: string): string =>
  policy
    .split(';')
    .map((directive) => directive.trim())
    .filter((directive) => directive && !/^(report-|frame-ancestors|sandbox)/i.test(directive))
    .join('; ')

const signatureOf = (policy: string): string => rulesOf(policy).replace(/'nonce-[^']*'/gi, 'nonce')

/** The policies of one list that the other lacks, whatever their nonces. */
export const policiesBeyond = (policies: string[], others: string[]): string[] =>
  policies.filter((policy) => !['', ...others].map(signatureOf).includes(signatureOf(policy)))

/** Puts this document under one more policy, for the rest of its life. */
export function enforce(policy: string): void {
  const meta = document.createElement('meta')
  Object.assign(meta, { httpEquiv: 'content-security-policy', content: rulesOf(policy) })
  document.head.append(meta)
}

/** The sources of the one directive by which a policy judges a kind of element. */
function sourcesOf(policy: string, kind: string): string[] {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/))
  const [sources = []] = [`${kind}-src-elem`, `${kind}-src`, 'default-src'].flatMap((name) =>
    directives.filter(([first]) => first!.toLowerCase() === name),
  )
  return sources
}

const has = (sources: string[], keyword: string): boolean =>
  sources.some((source) => source.toLowerCase() === `'${keyword}'`)

const hasNonceOf = (sources: string[], element: Element): boolean =>
  sources.some((source) => /^'nonce-(.+)'$/i.exec(source)?.[1] === element.getAttribute('nonce'))

/** Data blocks never run. Any other type may, whatever else its name holds. */
const isData = (script: Element): boolean =>
  /^\s*[\w.+/-]*json\s*(;|$)/i.test(script.getAttribute('type') ?? '')

/** Under `strict-dynamic` any script that we add would run, so each such policy is applied here. */
export function dropUntrustedScripts(page: Document, policies: string[]): void {
  for (const sources of policies.map((policy) => sourcesOf(policy, 'script'))) {
    if (!has(sources, 'strict-dynamic')) continue
    for (const script of page.querySelectorAll('script')) {
      // Markup in an attribute means that an injected tag has swallowed a trusted one's nonce.
      const isDangling = Array.from(script.attributes).some(({ name, value }) =>
        /<(script|style)/i.test(name + value),
      )
      if ((isDangling || !hasNonceOf(sources, script)) && !isData(script)) script.remove()
    }
  }
}

/** Whether a script or style is allowed by its own response's nonce alone, which this document lacks. */
export function needsOwnNonce(element: Element, policies: string[], url?: string): boolean {
  const nonce = element.getAttribute('nonce')
  const live = nonce ? Array.from(document.querySelectorAll<HTMLElement>('[nonce]')) : []
  if (!nonce || live.some((other) => other.nonce === nonce)) return false
  const isScript = element.localName === 'script'
  return policies.some((policy) => {
    const sources = sourcesOf(policy, isScript ? 'script' : 'style')
    const isAllowedAnyway =
      !!url &&
      (has(sources, 'strict-dynamic') || (has(sources, 'self') && url.startsWith(`${origin}/`)))
    return hasNonceOf(sources, element) && !isAllowedAnyway
  })
}

/** Whether a response asks for sandboxing, which only a document of its own can have. */
export const isSandboxed = ({ headers }: Response): boolean =>
  /(^|[;,])\s*sandbox\b/i.test(headers.get('content-security-policy') ?? '')
