import type { Winner } from '../app/core.js'
import { enclosing } from '../navigation/filters.js'
import { chainOf, isFallback } from '../routing/route.js'
import { compareSpecificity, createTable, type Table } from '../routing/table.js'
import type { Binding, Screen } from './binding.js'
import { type BoundRoute, type Declared, isBound, redeclare } from './bound-route.js'
import type { GroupSeed } from './seed.js'

/** The routes that one render of a component declared. */
export interface Tree {
  /** Every route, by its id. */
  routes: Map<string, [route: BoundRoute, declared: Declared]>
  /** The routes that can win a request, where the earlier of equals does. */
  leaves: BoundRoute[]
  table: Table<BoundRoute>
}

/** The routes of one component. Each group has its own winner for a request. */
export interface Group {
  binding: Binding
  /** The route in whose page the component is. */
  owner: BoundRoute | undefined
  /** A lone route, which does not keep a page from being not found. */
  isBare: boolean
  seed: GroupSeed | undefined
  /** What the component last committed. */
  tree?: Tree
  /** What the component has on screen. */
  shown?: Screen
  isRetained?: boolean
}

/** Makes a tree, and leaves the group as it is: this is for use while rendering. */
export function createTree(group: Group, routes: Tree['routes'], leaves: BoundRoute[]): Tree {
  const { tree: earlier, binding } = group
  const isSame =
    earlier?.leaves.length === leaves.length &&
    leaves.every((route, index) => route === earlier.leaves[index])
  if (isSame) return { ...earlier, routes }
  const table = createTable<BoundRoute>({ ...binding.core.settings, order: 'specific' })
  for (const route of leaves) table.add(route)
  return { routes, leaves, table }
}

/** Makes a tree the one that requests are routed by. */
export function attach(group: Group, tree: Tree): void {
  if (group.tree !== tree) for (const entry of tree.routes.values()) redeclare(...entry)
  group.tree = tree
  group.binding.groups.add(group)
}

/** Whether a component declares the route right now. */
export function isAttached(route: BoundRoute): boolean {
  const { group } = route
  return group.binding.groups.has(group) && group.tree!.routes.get(route.id)?.[0] === route
}

const depthOf = ({ owner }: Group): number => enclosing(owner).length

/** A request's leading winner, and the winners of all groups in running order. */
export function findInGroups(
  { core, groups }: Binding,
  method: string,
  path: string,
): [Winner | undefined, Winner[]] {
  let winners: Winner[] = []
  for (const { owner, tree } of [...groups].sort((a, b) => depthOf(a) - depthOf(b))) {
    // A group goes when the page around it does, so it has no say in the next one.
    const stays =
      method !== 'get' || !owner || winners.some(({ route }) => chainOf(route).includes(owner))
    const winner = stays && tree!.table.match(method, path)
    if (winner) winners.push(winner)
  }
  const own = core.table.match(method, path)
  const isFound = winners.some(({ route }) => !isFallback(route))
  if (own && !(isFound && isFallback(own.route))) winners = [own, ...winners]

  const pages = winners.filter(({ route }) => !(isBound(route) && route.group.isBare))
  const isLost = pages[0] && pages.every(({ route }) => isFallback(route))
  const [leader] = (isLost ? pages : [...winners]).sort((a, b) =>
    compareSpecificity(a.route.pattern, b.route.pattern),
  )
  return [leader, winners]
}
