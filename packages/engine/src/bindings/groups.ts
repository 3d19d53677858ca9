import { parsePattern } from '../patterns/parse.js'
import { chainOf, enclosing, type Found, isFallback } from '../request/route.js'
import type { RouteSource, Winner, Winners } from '../routing/routes.js'
import { compareSpecificity, createTable, type Table } from '../routing/table.js'
import { joinPaths } from '../url/split.js'
import type { Binding } from './binding.js'
import { type BoundRoute, type Declared, isBound, prefixOf, redeclare } from './bound-route.js'
import type { ServedGroup } from './hydration-data.js'

/** The routes that one render of a component declared. */
export interface Tree {
  /** Every route, by its id. */
  readonly routes: ReadonlyMap<string, [route: BoundRoute, declared: Declared]>
  /** The routes that can win a request, where the earlier of equals does. */
  readonly leaves: readonly BoundRoute[]
  /** The lazy routes whose modules may bring routes that no other matches. */
  readonly unopened: readonly BoundRoute[]
  readonly table: Table<BoundRoute>
  /** Reads the same declarations again, with the routes that modules have brought since. */
  readonly reread: () => Tree
}

/** The routes of one component. Each group has its own winner for a request. */
export interface Group {
  readonly binding: Binding
  /** The route in whose page the component is. */
  readonly owner: BoundRoute | undefined
  /** A lone route, which does not keep a page from being not found. */
  readonly isBare: boolean
  readonly hydrationData: ServedGroup | undefined
  /** What the component last committed, with what modules have added. */
  readonly tree: Tree | undefined
  /** Counts the modules that have added routes. */
  readonly growth: number
  /** Makes a tree the one that requests are routed by. */
  adopt(tree: Tree): void
  /** Takes in the routes that a module has brought. */
  grow(): void
}

/** Owns which groups take part in routing. */
export interface Groups extends RouteSource {
  /** Each with whether it is known to be on screen, and not in a tree that is hidden. */
  readonly all: ReadonlyMap<Group, boolean>
  add(group: Group, isMounted: boolean): void
  /** Gives false if it was not there. */
  delete(group: Group): boolean
  dropUnmounted(): void
  /** Called while rendering, so that the first page can already ask for an `href`. */
  name(name: string, route: BoundRoute): void
  forgetNames(group: Group): void
}

/** `onAdopt` sees each tree that the group is routed by. */
export function createGroup(
  members: Pick<Group, 'binding' | 'owner' | 'isBare' | 'hydrationData'>,
  onAdopt?: (tree: Tree) => void,
): Group {
  const group = {
    ...members,
    tree: undefined as Tree | undefined,
    growth: 0,
    adopt(tree: Tree) {
      if (group.tree === tree) return
      for (const entry of tree.routes.values()) redeclare(...entry)
      group.tree = tree
      onAdopt?.(tree)
    },
    grow() {
      group.growth++
      group.adopt(group.tree!.reread())
    },
  }
  return group
}

/** Makes a tree, and leaves the group as it is: this is for use while rendering. */
export function createTree(group: Group, parts: Omit<Tree, 'table'>): Tree {
  const { tree: earlier, binding } = group
  const { leaves } = parts
  const isSame =
    earlier?.leaves.length === leaves.length &&
    leaves.every((route, index) => route === earlier.leaves[index])
  if (isSame) return { ...parts, table: earlier.table }
  const table = createTable<BoundRoute>({ ...binding.app.settings, order: 'specific' })
  for (const route of leaves) table.add(route)
  return { ...parts, table }
}

/** A tree's winner for a page. Where that is no better than a fallback, a lazy route is tried first. */
export function explore(tree: Tree, path: string): Found<BoundRoute> | undefined {
  const winner = tree.table.match('get', path)
  if (winner && !isFallback(winner.route)) return winner
  const unopened = tree.unopened.filter(({ module }) => !module)
  if (!unopened[0]) return winner
  const { settings } = unopened[0].group.binding.app
  const probes = unopened.map((route) => {
    const pattern = parsePattern(joinPaths(prefixOf(route), '*'))
    return { method: 'probe', pattern, route }
  })
  const table = createTable<(typeof probes)[number]>({ ...settings, order: 'specific' })
  for (const probe of probes) table.add(probe)
  const found = table.match('probe', path)
  return found ? { route: found.route.route, params: found.params } : winner
}

const depthOf = ({ owner }: Group): number => enclosing(owner).length

/** The most specific of the winners, unless all that could be the page are fallbacks. */
function leaderOf(winners: Winner[]): Winner | undefined {
  const pages = winners.filter(({ route }) => !(isBound(route) && route.group.isBare))
  const isLost = pages[0] && pages.every(({ route }) => isFallback(route))
  return (isLost ? pages : winners).toSorted((a, b) =>
    compareSpecificity(a.route.pattern, b.route.pattern),
  )[0]
}

export function createGroups(): Groups {
  const all = new Map<Group, boolean>()
  const names = new Map<string, BoundRoute>()

  function find(method: string, path: string, [own]: Winners, explores?: boolean): Winners {
    const winners: Winner[] = []
    for (const { owner, tree } of [...all.keys()].sort((a, b) => depthOf(a) - depthOf(b))) {
      const isPage = method === 'get'
      // A group goes when the page around it does, so it has no say in the next one.
      if (isPage && owner && !winners.some(({ route }) => chainOf(route).includes(owner))) continue
      const winner = isPage && explores ? explore(tree!, path) : tree!.table.match(method, path)
      if (winner) winners.push(winner)
    }
    const isFound = winners.some(({ route }) => !isFallback(route))
    if (own && !(isFound && isFallback(own.route))) winners.unshift(own)
    return [leaderOf(winners), winners]
  }

  return {
    all,
    find,
    add: (group, isMounted) => void all.set(group, isMounted),
    delete: (group) => all.delete(group),
    dropUnmounted: () => all.forEach((isMounted, group) => isMounted || all.delete(group)),
    name: (name, route) => void names.set(name, route),
    named: (name) => names.get(name),
    list: () =>
      [...all.keys()].flatMap(({ tree }) => Array.from(tree!.routes.values(), ([route]) => route)),
    forgetNames(group) {
      for (const [name, route] of names) if (route.group === group) names.delete(name)
    },
  }
}

/** Whether a component declares the route right now. */
export function isAttached(route: BoundRoute): boolean {
  const { group } = route
  return group.binding.groups.all.has(group) && group.tree!.routes.get(route.id)?.[0] === route
}
