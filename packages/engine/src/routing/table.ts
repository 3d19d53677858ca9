import { inDevelopment } from '../dev.js'
import { matchPattern, matchVariant } from '../patterns/match.js'
import type { MatchOptions, ParsedPattern, Variant } from '../patterns/model.js'
import { fold } from '../patterns/segment.js'
import type { PathParams } from '../patterns/types.js'
import { decode } from '../url/decode.js'
import { warnIfShadowed } from './shadowed.js'

/** What the table needs to know of a route. */
export interface Routable {
  method: string
  pattern: ParsedPattern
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
  /** A wildcard or RegExp reads the path from the entry's node on. */
  isOpen: boolean
  /** Where reaching the node proves the match: the name of the param in each segment, if any. */
  names: (string | undefined)[] | undefined
}

interface Node<Route> {
  /** No entry at or below this node has a lower serial. */
  earliest: number
  entries: Entry<Route>[]
  texts: Map<string, Node<Route>> | undefined
  /** The child for every segment that has a param. */
  param: Node<Route> | undefined
}

const LAST_RANK = '9'
/** An escape, a capital or anything beyond ASCII. */
const NEEDS_FOLDING = /[^ -$&-@[-~]/

/** Negative when `a` is the more specific. Each pattern counts as its broadest variant. */
export function compareSpecificity(a: ParsedPattern, b: ParsedPattern): number {
  const [first, second] = [a, b].map(({ isFallback, variants }) =>
    isFallback ? LAST_RANK : variants.reduce((max, { rank }) => (rank > max ? rank : max), ''),
  ) as [string, string]
  return first < second ? -1 : +(first > second)
}

/** A trie of segments for each method. */
export function createTable<Route extends Routable>(options: TableOptions): Table<Route> {
  const { order, caseSensitive, strictSlash } = options
  let serial = 0
  const roots = new Map<string, Node<Route>>()

  // The search under way. It calls no code of the app's, so searches never overlap.
  const parts: string[] = []
  let needsFolding = false
  let best: Entry<Route> | undefined

  /** Edits the entries where a variant ends, making nodes on the way and dropping empty ones. */
  function edit(method: string, { segments }: Variant, change: (end: Node<Route>) => void): void {
    const visit = (
      depth: number,
      node: Node<Route> = { earliest: serial, entries: [], texts: undefined, param: undefined },
    ): Node<Route> | undefined => {
      const segment = segments[depth]
      if (!segment || segment.spans) change(node)
      else if (segment.text === undefined) node.param = visit(depth + 1, node.param)
      else visitIn((node.texts ??= new Map()), fold(segment.text, caseSensitive), depth + 1)
      return node.entries[0] || node.param || node.texts?.size ? node : undefined
    }
    const visitIn = (nodes: Map<string, Node<Route>>, key: string, depth: number): void => {
      const node = visit(depth, nodes.get(key))
      if (node) nodes.set(key, node)
      else nodes.delete(key)
    }
    visitIn(roots, method, 0)
  }

  function search(
    node: Node<Route> | undefined,
    path: string,
    start: number,
    depth: number,
    skip: ReadonlySet<Route> | undefined,
  ): void {
    while (node && !(best && !best.rank && best.serial < node.earliest)) {
      const isAtEnd = start >= path.length
      for (const entry of node.entries) {
        if (
          (isAtEnd || entry.isOpen) &&
          (!best ||
            (entry.rank === best.rank ? entry.serial < best.serial : entry.rank < best.rank)) &&
          !skip?.has(entry.route) &&
          (entry.names
            ? !strictSlash || !depth || entry.variant.endsInSlash === (start === path.length)
            : matchVariant(entry.route.pattern, entry.variant, path, options))
        ) {
          best = entry
        }
      }
      if (isAtEnd) return

      let end = path.indexOf('/', start)
      if (end < 0) end = path.length
      let part = path.slice(start, end)
      if (needsFolding) part = decode(part)
      parts[depth++] = part
      start = end + 1
      const byText: Node<Route> | undefined = node.texts?.get(
        needsFolding ? fold(part, caseSensitive) : part,
      )
      const byParam: Node<Route> | undefined = part ? node.param : undefined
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
        const isLast = pattern.isFallback && method === 'get'
        edit(method, variant, (node) =>
          node.entries.push({
            route,
            variant,
            rank: isLast ? LAST_RANK : order === 'specific' ? variant.rank : '',
            serial,
            isOpen,
            names: isPlain ? segments.map(({ params }) => params[0]?.name) : undefined,
          }),
        )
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
      needsFolding = NEEDS_FOLDING.test(path)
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
