import { decode } from '../url/decode.js'
import type { MatchOptions, ParsedPattern, Variant } from './model.js'
import { readSegment } from './segment.js'
import type { PathParams } from './types.js'

/** What a RegExp sees: the decoded path, in which only `%` and a segment's slash stay escaped. */
export function joinDecoded(parts: string[]): string {
  return parts.map((part) => part.replace(/[%/]/g, encodeURIComponent)).join('/')
}

function matchRegExp(regexp: RegExp, keys: string[], parts: string[]): PathParams | undefined {
  regexp.lastIndex = 0
  const found = regexp.exec(joinDecoded(parts))
  if (!found) return
  const params: PathParams = {}
  keys.forEach((key, index) => {
    const value = found[index + 1]
    if (value !== undefined) params[key] = decode(value)
  })
  return params
}

export function matchVariant(
  { source, keys, isOpenEnded, rest }: ParsedPattern,
  { segments, endsInSlash }: Variant,
  path: string,
  { caseSensitive, strictSlash, partial }: MatchOptions,
): PathParams | undefined {
  const parts = path.split('/').map((part) => decode(part))
  if (typeof source !== 'string') return matchRegExp(source, keys, parts)
  const hasSlash = !parts.at(-1) && parts.pop() === '' && parts.length > 1

  // Find where each segment starts. A mismatch widens the latest wildcard and no earlier one, so
  // a part is read at most once for each segment.
  const starts = [1]
  const mayStopEarly = partial && !segments.at(-1)?.spans
  let afterWildcard = 0
  let at = 1
  for (let index = 0; segments[index] || (at < parts.length && !mayStopEarly);) {
    const segment = segments[index]
    if (at >= parts.length) return
    if (segment && (segment.spans || readSegment(segment, parts[at]!, caseSensitive))) {
      starts[++index] = ++at
      if (segment.spans) afterWildcard = index
    } else if (afterWildcard) {
      index = afterWildcard
      at = ++starts[index]!
    } else return
  }
  const slashDiffers = partial ? endsInSlash && !hasSlash : endsInSlash !== hasSlash
  if (strictSlash && !isOpenEnded && at >= parts.length && slashDiffers) return

  const params: PathParams = {}
  const fits = segments.every((segment, index) => {
    const taken = parts.slice(starts[index], starts[index + 1])
    const [first] = segment.params
    if (first?.isList) {
      params[first.name] = taken
      return taken.every((part) => readSegment(segment, part, caseSensitive))
    }
    const isFreeEnd = isOpenEnded && !segments[index + 1] && !segment.params.at(-1)?.constraint
    if (segment.spans && isFreeEnd && hasSlash) taken.push('')
    const values = readSegment(segment, taken.join('/'), caseSensitive)
    return (
      values &&
      segment.params.every(({ name, spans }, position) => {
        const value = (params[name] = values[position]!)
        return spans || taken.length < 2 || !value.includes('/')
      })
    )
  })
  if (rest && !Object.hasOwn(params, rest.name)) {
    if (!path.endsWith(rest.emptyAfter!)) return
    params[rest.name] = ''
  }
  return fits ? params : undefined
}

/** The params of a pathname, which has no query, hash or dot segments. */
export function matchPattern(
  pattern: ParsedPattern,
  path: string,
  options: MatchOptions = {},
): PathParams | undefined {
  for (const variant of pattern.variants) {
    const params = matchVariant(pattern, variant, path, options)
    if (params) return params
  }
  return undefined
}
