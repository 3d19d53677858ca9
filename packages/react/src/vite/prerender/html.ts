// Reads the links of a page, and writes a page that redirects.

const ATTRIBUTES = /(?:"[^"]*"|'[^']*'|[^>"'])*/.source
/** Comments and elements of text come first, so that what looks like a link in them is passed over. */
const MARKUP = new RegExp(
  `<!--.*?-->|<(script|style|textarea|title)[\\s>].*?</\\1|<(?:a|area)\\s(${ATTRIBUTES})>`,
  'gis',
)
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

function unescape(text: string): string {
  return text.replace(
    /&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi,
    (whole, code: string, name: string) =>
      code
        ? String.fromCodePoint(Number(`0${code}`))
        : Object.hasOwn(NAMED, name)
          ? NAMED[name]!
          : whole,
  )
}

/** The `href` of each link, but for those marked `rel="external"`. */
export function linksIn(html: string): Set<string> {
  const links = new Set<string>()
  for (const { 2: attributes } of html.matchAll(MARKUP)) {
    let href: string | undefined
    let isExternal = false
    for (const [, name, double, single, bare] of attributes?.matchAll(ATTRIBUTE) ?? []) {
      const value = double ?? single ?? bare ?? ''
      if (/^href$/i.test(name!)) href ??= value
      else if (/^rel$/i.test(name!)) isExternal = /\bexternal\b/i.test(value)
    }
    if (href && !isExternal) links.add(unescape(href))
  }
  return links
}

export function redirectPage(location: string): string {
  const to = location.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)
  return (
    '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Redirecting</title>' +
    `<meta http-equiv="refresh" content="0;url=${to}"><meta name="robots" content="noindex">` +
    `<link rel="icon" href="data:,"></head><body><a href="${to}">${to}</a></body></html>`
  )
}
