import { inDevelopment } from '../dev.js'
import { matchPattern, matchVariant } from '../patterns/match.js'
import type { MatchOptions, ParsedPattern, Variant } from '../patterns/model.js'
import { fold } from '../patterns/segment.js'
import type { PathParams } from '../patterns/types.js'
import { decode } from '../url/decode.js'
import { warnIfShadowed } from './shadowed.js'
import { editTrie, hashOf, mix, type Node } from './trie.js'

/** What the table needs to know of a route. */
export interface Routable {
  method: string
  pattern: ParsedPattern
  last?: boolean | undefined
}

export interface TableOptions extends Omit<MatchOptions, 'partial'> {
  order?: 'declared' | 'specific' | undefined
}

export interface Table<Route> {
  add(route: Route): void
  remove(route: Route): void
  /** The best match for a pathname that is not in `skip`. */
  match(
    method: string,
    path: string,
    skip?: ReadonlySet<Route>,
  ): { route: Route; params: PathParams } | undefined
}

/** One variant of a route. The lowest rank wins, and then the lowest serial. */
interface Entry<Route> {
  route: Route
  variant: Variant
  rank: string
  serial: number
  /** Where reaching the node proves the match: the name of the param in each segment, if any. */
  names: (string | undefined)[] | undefined
}

const LAST_RANK = '8'
const FALLBACK_RANK = '9'
const SLASH = 47
const PERCENT = 37
const LAST_ASCII = 127

/** Negative when `a` is the more specific. Each pattern counts as its broadest variant. */
export function compareSpecificity(a: ParsedPattern, b: ParsedPattern): number {
  const [first, second] = [a, b].map(({ isFallback, variants }) =>
    isFallback ? FALLBACK_RANK : variants.reduce((max, { rank }) => (rank > max ? rank : max), ''),
  ) as [string, string]
  return first < second ? -1 : +(first > second)
}

/** A trie of segments for each method. */
export function createTable<Route extends Routable>(options: TableOptions): Table<Route> {
  const { order, caseSensitive, strictSlash } = options
  let serial = 0
  const roots = new Map<string, Node<Entry<Route>> | undefined>()

  // The search under way. It calls no code of the app's, so searches never overlap.
  const parts: string[] = []
  let best: Entry<Route> | undefined

  function edit(method: string, variant: Variant, change: (end: Node<Entry<Route>>) => void): void {
    roots.set(method, editTrie(roots.get(method), variant.segments, caseSensitive, serial, change))
  }

  function search(
    node: Node<Entry<Route>> | undefined,
    path: string,
    start: number,
    depth: number,
    skip: ReadonlySet<Route> | undefined,
  ): void {
    const { length } = path
    while (node && !(best && !best.rank && best.serial < node.earliest)) {
      const isAtEnd = start >= length
      if (isAtEnd || node.isOpen) {
        for (const entry of node.entries) {
          if (
            (!best ||
              (entry.rank === best.rank ? entry.serial < best.serial : entry.rank < best.rank)) &&
            !skip?.has(entry.route) &&
            (entry.names
              ? isAtEnd &&
                (!strictSlash || !depth || entry.variant.endsInSlash === (start === length))
              : matchVariant(entry.route.pattern, entry.variant, path, options))
          ) {
            best = entry
          }
        }
      }
      if (isAtEnd) return

      // One pass finds the segment's end and its hash, and whether it is more than plain ASCII.
      let end = start
      let hash = 0
      let isPlain = true
      for (let code; end < length && (code = path.charCodeAt(end)) !== SLASH; end++) {
        if (code === PERCENT || code > LAST_ASCII) isPlain = false
        hash = mix(hash, code)
      }
      let part = path.slice(start, end)
      if (!isPlain) hash = hashOf(fold((part = decode(part)), caseSensitive))
      parts[depth++] = part
      start = end + 1

      let byText: typeof node | undefined = node.texts?.get(hash)
      while (byText && byText.text !== part && byText.text !== fold(part, caseSensitive)) {
        byText = byText.twin
      }
      const byParam: typeof node | undefined = part ? node.param : undefined
      if (byText && byParam) search(byText, path, start, depth, skip)
      node = byParam ?? byText
    }
  }

  const table: Table<Route> = {
    add(route) {
      const { method, pattern } = route
      inDevelopment(() => order === 'specific' || warnIfShadowed(table, route))
      for (const variant of pattern.variants) {
        const { segments } = variant
        const isOpen = typeof pattern.source !== 'string' || segments.some(({ spans }) => spans)
        const isPlain = !isOpen && !pattern.variants[1] && !segments.some(({ regexps }) => regexps)
        const lateRank =
          pattern.isFallback && method === 'get' ? FALLBACK_RANK : route.last && LAST_RANK
        edit(method, variant, (node) => {
          node.isOpen ||= isOpen
          node.entries.push({
            route,
            variant,
            rank: lateRank || (order === 'specific' ? variant.rank : ''),
            serial,
            names: isPlain ? segments.map(({ params }) => params[0]?.name) : undefined,
          })
        })
      }
      serial++
    },

    remove(route) {
      for (const variant of route.pattern.variants) {
        edit(route.method, variant, (node) => {
          node.entries = node.entries.filter((entry) => entry.route !== route)
        })
      }
    },

    match(method, path, skip) {
      search(roots.get(method), path, 1, 0, skip)
      if (!best) return undefined
      const { route, names } = best
      best = undefined
      if (!names) return { route, params: matchPattern(route.pattern, path, options)! }
      const params: PathParams = {}
      for (let depth = 0; depth < names.length; depth++) {
        const name = names[depth]
        if (name) params[name] = parts[depth]
      }
      return { route, params }
    },
  }
  return table
}
