// Where in a shell the data script goes. Neither place can be imitated by the page's content.

const COMMENT = /<!--(?:-?>|.*?--!?>)/.source
/** The rest of a tag. A `>` in quotes does not end it. */
const ATTRIBUTES = /(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^>=])*>/.source
const TEXT_ELEMENTS = 'script|style|title|noscript|noframes|noembed|textarea|iframe|xmp'

/** A comment, an element whose content is text, or a tag: each as far as a browser reads it. */
const MARKUP = new RegExp(
  [
    COMMENT,
    `<(${TEXT_ELEMENTS})(?=[\\s/>])${ATTRIBUTES}.*?</\\1(?=[\\s/>])`,
    `<(/?[a-z][^\\s/>]*)${ATTRIBUTES}`,
  ].join('|'),
  'gis',
)

function findEndOfHead(shell: string): number | undefined {
  if (!/^(<!doctype html>)?<html/i.test(shell)) return undefined
  let templates = 0
  for (const { 2: tag = '', index } of shell.matchAll(MARKUP)) {
    const name = tag.toLowerCase()
    if (name === 'template') templates++
    else if (name === '/template') templates &&= templates - 1
    else if (!templates && name === '/head') return index
    else if (!templates && name === 'body') break
  }
  return undefined
}

/** Whether the page renders a title of its own. One in an SVG image names only that. */
export function hasTitle(shell: string): boolean {
  let depth = 0
  for (const { 0: whole, 1: text = '', 2: tag = '' } of shell.matchAll(MARKUP)) {
    if (/^(svg|template)$/i.test(tag) && !whole.endsWith('/>')) depth++
    else if (/^\/(svg|template)$/i.test(tag)) depth &&= depth - 1
    else if (!depth && text.toLowerCase() === 'title') return true
  }
  return false
}

/** Script text that no content can guess. In front of React's bootstrap scripts, it shows their place. */
export function createMarker(): string {
  return `/*${crypto.randomUUID()}*/`
}

/** Takes the marker out, and gives what lies before and from the script that held it. */
function splitAtMarker(shell: string, marker: string): [before: string, after: string] {
  const at = shell.indexOf(marker)
  if (at < 0) return [shell, '']
  const start = shell.lastIndexOf('<script', at)
  const [tag, rest] = [shell.slice(start, at), shell.slice(at + marker.length)]
  const EMPTY_END = '</script><script'
  // React gives its first script an id, which the next takes over if this one is left empty.
  const after = rest.startsWith(EMPTY_END)
    ? `<script${/ id="[^"]*"/.exec(tag)?.[0] ?? ''}${rest.slice(EMPTY_END.length)}`
    : tag + rest
  return [shell.slice(0, start), after]
}

/** Puts markup at the end of the head or, with none, between the content and its bootstrap scripts. */
export function place(shell: string, markup: string, marker: string | undefined): string {
  const [content, scripts] = marker ? splitAtMarker(shell, marker) : [shell, '']
  const at = findEndOfHead(content) ?? content.length
  return content.slice(0, at) + markup + content.slice(at) + scripts
}
