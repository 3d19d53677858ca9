import { decode } from '../url/decode.js'
import { joinDecoded, matchPattern } from './match.js'
import type { MatchOptions, ParsedPattern, Piece, Variant } from './model.js'
import type { PathParams } from './types.js'

const ESCAPED_SLASH = /%2f/gi

/** Escapes only what would be read as something else. */
const escape = (text: string): string => text.replace(/[%/?#\\]/g, encodeURIComponent)

/** The path that a variant has for `params`, if it takes just those. */
function spell({ segments, endsInSlash }: Variant, params: PathParams): string[] {
  const names = segments.flatMap((segment) => segment.params.map(({ name }) => name))
  const given = Object.keys(params).filter((name) => params[name])
  if (names.length !== given.length || given.some((name) => !names.includes(name))) return []
  const write = (piece: Piece): string => {
    if (typeof piece === 'string') return escape(piece)
    const value = params[piece.name]!
    const parts = typeof value !== 'string' ? value : piece.spans ? value.split('/') : [value]
    return parts.map(escape).join('/')
  }
  const parts = segments.map(({ pieces }) => pieces.map(write).join(''))
  return [`/${parts.join('/')}${endsInSlash ? '/' : ''}`]
}

/** Unescapes the slashes of each capture that reads the same either way. */
function spellCaptures(regexp: RegExp, path: string): string {
  const indexed = new RegExp(regexp, `${regexp.flags.replace(/[dgy]/g, '')}d`)
  const read = (text: string): string =>
    JSON.stringify(Array.from(indexed.exec(text) ?? [], (value?: string) => decode(value ?? '')))
  let text = joinDecoded(path.split('/').map((part) => decode(part)))
  const wanted = read(text)
  for (let group = 1, found; (found = indexed.exec(text)) && group < found.length; group++) {
    const [start, end] = found.indices![group] ?? [0, 0]
    const other =
      text.slice(0, start) + text.slice(start, end).replace(ESCAPED_SLASH, '/') + text.slice(end)
    if (read(other) === wanted) text = other
  }
  return text
}

/**
 * The other paths that mean to a pattern what `path` does: a wildcard gives `a/b` for `a%2Fb` too,
 * and optional text gives nothing. Dot segments that come to light are also given resolved.
 */
export function spellingsOf(pattern: ParsedPattern, path: string, options: MatchOptions): string[] {
  const { source, variants } = pattern
  const params =
    (variants[1] || path.search(ESCAPED_SLASH) >= 0) && matchPattern(pattern, path, options)
  if (!params) return []
  const spellings =
    typeof source === 'string'
      ? variants.flatMap((variant) => spell(variant, params))
      : [spellCaptures(source, path)]
  return spellings.flatMap((spelling) =>
    /\/\.\.?(\/|$)/.test(spelling) ? [new URL(`http://a${spelling}`).pathname, spelling] : spelling,
  )
}
