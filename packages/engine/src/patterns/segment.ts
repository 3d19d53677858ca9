import { toRegExp } from './constraint.js'
import { fold, type Param, type Piece, type Segment } from './model.js'

function eitherForm(source: string): string {
  return `(?:${source.normalize()}|${source.normalize('NFD')})`
}

/**
 * Each param is found in a lookahead and then consumed by a backreference. A lookahead is never
 * re-entered, so the work of several params adds up where it would otherwise multiply.
 */
function toSource(pieces: Piece[]): string {
  const textAt = (index: number): string =>
    eitherForm((pieces[index] as string).replace(/[$(-+./?[-^{-}]/g, '\\$&')) +
    (pieces[index + 1] ? '' : '$')

  let source = '^' + textAt(0)
  for (let index = 1; index < pieces.length; index += 2) {
    const { constraint, spans } = pieces[index] as Param
    const separator = pieces[index + 1] as string
    const next = pieces[index + 2] as Param | undefined
    const value = constraint ? eitherForm(constraint) : spans && !next?.spans ? '.+' : '.+?'
    // The next constraint helps to choose a separator, unless it could run on through them all.
    const ahead =
      next?.constraint && !next.repeated?.test(separator)
        ? eitherForm(next.constraint) + textAt(index + 3)
        : next
          ? '.'
          : ''
    source += `(?=(${value})${textAt(index + 1)}${ahead})\\${(index + 1) / 2}${textAt(index + 1)}`
  }
  return source
}

export function toSegment(pieces: Piece[]): Segment {
  const params = pieces.filter((piece) => typeof piece !== 'string')
  const [first] = params
  const source =
    first && (first.constraint || params[1] || pieces[0] || pieces[2]) && toSource(pieces)
  return {
    pieces,
    params,
    text: first ? undefined : (pieces[0] as string),
    name: first?.name,
    spans: params.some((param) => param.spans),
    regexps: source ? [toRegExp(source, 'i'), toRegExp(source, '')] : undefined,
  }
}

/** The values of the segment's params in decoded text, if the text fits. */
export function readSegment(
  segment: Segment,
  text: string,
  caseSensitive: boolean | undefined,
): string[] | undefined {
  if (segment.text !== undefined) {
    return fold(segment.text, caseSensitive) === fold(text, caseSensitive) ? [] : undefined
  }
  const regexp = segment.regexps?.[caseSensitive ? 1 : 0]
  // The folded text is a last resort, so that no spelling reaches a route and misses its filter.
  const values = regexp
    ? (regexp.exec(text) ?? regexp.exec(fold(text, caseSensitive)))?.slice(1)
    : [text]
  return values?.every(Boolean) ? values : undefined
}
