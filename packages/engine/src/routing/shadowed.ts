import type { ParsedPattern, Variant } from '../patterns/model.js'
import type { Routable, Table } from './table.js'

/** No pattern spells this out, so only a free param or a wildcard takes it. */
const ANY_SEGMENT = '%00'
/** A wildcard is tried at these lengths. No pattern has as many params in a row as the last. */
const WILDCARD_LENGTHS = [1, 2, 3, 32]

/** Paths that stand for everything that the variant matches. */
function samplesOf({ segments, endsInSlash }: Variant): string[] {
  const lengths = segments.some(({ spans }) => spans) ? WILDCARD_LENGTHS : [1]
  return lengths.map((length) => {
    const parts = segments.map(({ text, spans }) =>
      text === undefined
        ? `/${ANY_SEGMENT}`.repeat(spans ? length : 1)
        : `/${text.replace(/[%/]/g, encodeURIComponent)}`,
    )
    return parts.join('') + (endsInSlash || !parts.length ? '/' : '')
  })
}

/** Taking a sample proves nothing of a pattern that looks inside segments. */
function isChoosy({ source, variants }: ParsedPattern): boolean {
  return (
    typeof source !== 'string' ||
    variants.some(({ segments }) => segments.some(({ regexps }) => regexps))
  )
}

/** Warns about a route, not yet in the table, whose every URL an earlier route takes. */
export function warnIfShadowed<Route extends Routable>(
  table: Table<Route>,
  { method, pattern }: Route,
): void {
  if (typeof pattern.source !== 'string' || (pattern.isFallback && method === 'get')) return
  let earlier: ParsedPattern | undefined
  for (const sample of pattern.variants.flatMap(samplesOf)) {
    const route = table.match(method, sample)?.route
    earlier = route?.pattern
    if (!earlier || route?.last || (earlier.isFallback && method === 'get')) return
    if (pattern.keys.length && isChoosy(earlier)) return
  }
  console.warn(
    `Miles: ${method.toUpperCase()} ${pattern.source} can never match, as ${earlier?.source} ` +
      `comes first. Unless that calls next(), declare this one earlier or use order: 'specific'.`,
  )
}
