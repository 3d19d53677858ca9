import { hasEnv } from '../dev.js'
import { fold, type MatchOptions, type ParsedPattern, type Variant } from '../patterns/model.js'
import type { PathParams } from '../patterns/types.js'
import { decode } from '../url/decode.js'
import { warnIfShadowed } from './shadowed.js'
import { childOf, addTo, type Node, type Sortable, sortNode } from './trie.js'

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
  /** The route's entries stay behind, so a table that has lost many is best made anew. */
  remove(route: Route): void
  /** The best match for a pathname that is not in `skip`. */
  match(
    method: string,
    path: string,
    skip?: ReadonlySet<Route>,
  ): { route: Route; params: PathParams } | undefined
  /** The latest match read its whole path, and found nothing that a URL parser would change. */
  wasPlain: boolean
}

/** One variant of a route. The lowest rank wins, and then the lowest serial. */
interface Entry<Route> extends Sortable {
  route: Route
  /** Where it is the variant's own, it is worked out when a search first gets here. */
  rank: string | undefined
  /** Its pattern is simple, so reaching its node proves the match. */
  isSimple: boolean
  /** The params of a simple entry, from its first match on. */
  slots: Slot | false | undefined
}

/** A param that takes the whole segment at its depth or, as `*`, all from there. */
interface Slot {
  name: string
  depth: number
  next: Slot | false
}

const LAST_RANK = '8'
const FALLBACK_RANK = '9'

function slotsOf({ segments }: Variant): Slot | false {
  return segments.reduceRight<Slot | false>(
    (next, { name }, depth) => (name ? { name, depth, next } : next),
    false,
  )
}

/** Negative when `a` is the more specific. Each pattern counts as its broadest variant. */
export function compareSpecificity(a: ParsedPattern, b: ParsedPattern): number {
  const [first, second] = [a, b].map(({ isFallback, variants }) =>
    variants
      .map(({ rank }) => (isFallback ? FALLBACK_RANK + rank : rank))
      .sort()
      .at(-1),
  ) as [string, string]
  return first < second ? -1 : +(first > second)
}

/** A trie of segments for each method. */
export function createTable<Route extends Routable>(options: TableOptions): Table<Route> {
  const { order, caseSensitive, strictSlash } = options
  let serial = 0
  const roots = new Map<string, Node<Entry<Route>>>()
  /** The serial at which a route was removed. Its entries up to that one are dead. */
  const removed = new Map<Route, number>()

  // The search under way. It calls no code of the app's, so searches never overlap.
  /** Where each segment of the path starts. */
  const starts = [1]
  let best: Entry<Route> | undefined
  let isAllPlain = true

  function search(
    node: Node<Entry<Route>> | undefined,
    path: string,
    start: number,
    depth: number,
    skip: ReadonlySet<Route> | undefined,
  ): void {
    const { length } = path
    while (node && !(best && !best.rank && best.serial < node.earliest)) {
      if (node.unsorted) sortNode(node, depth, caseSensitive)
      const isAtEnd = start >= length
      if (isAtEnd || node.isOpen) {
        for (let entry = node.entries; entry; entry = entry.next) {
          const rank = (entry.rank ??= entry.variant.rank)
          if (
            (!best || (rank === best.rank ? entry.serial < best.serial : rank < best.rank!)) &&
            !skip?.has(entry.route) &&
            !(removed.size && entry.serial <= removed.get(entry.route)!) &&
            (entry.isSimple
              ? isAtEnd !== !!entry.variant.isOpen &&
                (!strictSlash ||
                  !depth ||
                  entry.route.pattern.isOpenEnded ||
                  entry.variant.endsInSlash === (start === length))
              : entry.route.pattern.match!(path, options, entry.variant))
          ) {
            best = entry
          }
        }
      }
      if (isAtEnd) return

      // One pass finds the segment's end and its hash, and whether it is plain: nothing in it
      // needs decoding, or means something to a URL parser. Calls here would cost a tenth more.
      let end = start
      let hash = 0
      let isPlain = true
      for (; end < length; end++) {
        const code = path.charCodeAt(end)
        if (code <= 47 /* slash */) {
          if (code <= 37 /* percent */ || end === start) isPlain = false
          if (code === 47) break
        } else if (code === 63 /* ? */ || code === 92 /* backslash */ || code > 126) isPlain = false
        hash = (hash * 31 + (code | 32)) & 0xffffff
      }
      if (!isPlain) isAllPlain = false
      if (end === length) table.wasPlain = isAllPlain

      let byText: typeof node | undefined
      if (node.texts) {
        byText = node.texts.get(hash)
        if (!isPlain || (byText && byText.text !== path.slice(start, end))) {
          byText = childOf(node, fold(decode(path.slice(start, end)), caseSensitive))
        }
      }
      const byParam: typeof node | undefined = end > start ? node.param : undefined
      start = starts[++depth] = end + 1
      if (byText && byParam) search(byText, path, start, depth, skip)
      node = byParam ?? byText
    }
  }

  const table: Table<Route> = {
    wasPlain: false,

    add(route) {
      if (hasEnv && process.env.NODE_ENV !== 'production' && order !== 'specific') {
        warnIfShadowed(table, route)
      }
      const { method, pattern } = route
      const isSimple = !pattern.match
      const ownRank = route.last ? LAST_RANK : order === 'specific' ? undefined : ''
      serial++
      for (const variant of pattern.variants) {
        // Of several fallbacks, the one under the narrowest prefix wins.
        const rank = pattern.isFallback && method === 'get' ? FALLBACK_RANK + variant.rank : ownRank
        const entry = { route, variant, rank, serial, isSimple, next: undefined, slots: undefined }
        roots.set(method, addTo<Entry<Route>>(roots.get(method), entry))
      }
    },

    remove: (route) => void removed.set(route, serial),

    match(method, path, skip) {
      table.wasPlain = false
      isAllPlain = true
      search(roots.get(method), path, 1, 0, skip)
      const found = best
      best = undefined
      if (!found) return undefined
      const { route } = found
      if (!found.isSimple) return { route, params: route.pattern.match!(path, options)! }
      const params: PathParams = {}
      for (let slot = (found.slots ??= slotsOf(found.variant)); slot; slot = slot.next) {
        const { name, depth } = slot
        const value = path.slice(starts[depth], name === '*' ? undefined : starts[depth + 1]! - 1)
        params[name] = isAllPlain && name !== '*' ? value : decode(value)
      }
      return { route, params }
    },
  }
  return table
}

/** The params that one pattern reads from a path. */
export function matchOne(
  options: TableOptions,
  pattern: ParsedPattern,
  path: string,
): PathParams | undefined {
  const table = createTable(options)
  table.add({ method: '', pattern })
  return table.match('', path)?.params
}
