// Which route of each group wins a request.
import { hasEnv } from '../../dev.js'
import { chainOf, enclosing, type Found, isFallback } from '../../request/route.js'
import type { RouteSource, Winner } from '../../routing/routes.js'
import { compareSpecificity, createTable, type Routable, type Table } from '../../routing/table.js'
import { joinPaths } from '../../url/split.js'
import type { Binding, BoundRoute, Group, Tree } from '../types.js'
import { prefixOf } from './route.js'

export function createGroup(
  members: Pick<Group, 'binding' | 'owner' | 'isLone' | 'onTree'>,
): Group {
  return { ...members, lateRuns: new Map(), modules: 0 }
}

function tableOf<Route extends Routable>(
  { binding }: Group,
  routes: readonly Route[],
): Table<Route> {
  const table = createTable<Route>({ ...binding.app.settings, order: 'specific' })
  for (const route of routes) table.add(route)
  return table
}

/** Makes a tree, and leaves the group as it is: this is for use while rendering. */
export function createTree(group: Group, members: Omit<Tree, 'table'>): Tree {
  const { tree: earlier } = group
  const { leaves } = members
  const isSame =
    earlier?.leaves.length === leaves.length &&
    leaves.every((route, index) => route === earlier.leaves[index])
  return { ...members, table: isSame ? earlier.table : tableOf(group, leaves) }
}

/** A tree's winner for a page. Where that is no better than a fallback, a lazy route is tried first. */
export function matchPage(tree: Tree, path: string): Found<BoundRoute> | undefined {
  const winner = tree.table.match('get', path)
  if (winner && !isFallback(winner.route)) return winner
  const unloaded = tree.lazyParents.filter(({ module }) => !module)
  if (!unloaded[0]) return winner
  const { group } = unloaded[0]
  const prefixes = unloaded.map((route) => {
    const pattern = group.binding.core.routes.parse(joinPaths(prefixOf(route), '*'))
    return { method: '', pattern, route }
  })
  const found = tableOf(group, prefixes).match('', path)
  return found ? { ...found, route: found.route.route } : winner
}

/** A group's winner for a request, if the group takes part in it. */
export function winnerIn(
  group: Group,
  method: string,
  path: string,
  triesLazy?: boolean,
): Found<BoundRoute> | undefined {
  const { tree } = group
  const isPage = method === 'get'
  if (!group.binding.groups.has(group)) return undefined
  // A group goes when the page around it does, so it has no say in the next one.
  const outer = isPage && group.owner && winnerIn(group.owner.group, method, path, triesLazy)
  if (isPage && group.owner && !(outer && chainOf(outer.route).includes(group.owner)))
    return undefined
  return isPage && triesLazy ? matchPage(tree!, path) : tree!.table.match(method, path)
}

const isPageRoute = ({ route }: Winner): boolean => !(route as BoundRoute).group?.isLone
const isLost = ({ route }: Winner): boolean => isFallback(route)
const depthOf = ({ route }: Winner): number => enclosing(route.owner).length

/** The most specific of the winners, unless all that could be the page are fallbacks. */
function leaderOf(winners: Winner[]): Winner | undefined {
  const pages = winners.filter(isPageRoute)
  return (pages[0] && pages.every(isLost) ? pages : winners).toSorted((a, b) =>
    compareSpecificity(a.route.pattern, b.route.pattern),
  )[0]
}

const routesOf = (groups: Set<Group>): BoundRoute[] =>
  [...groups].flatMap(({ tree }) => Array.from(tree!.routes.values(), ([route]) => route))

/** The routes of all of a binding's groups. */
export function groupSource({ groups, names }: Binding): RouteSource {
  return {
    find(method, path, [own], triesLazy) {
      const winners: Winner[] = [...groups]
        .flatMap((group) => winnerIn(group, method, path, triesLazy) ?? [])
        .sort((a, b) => depthOf(a) - depthOf(b))
      if (own && (!isLost(own) || winners.every(isLost))) winners.unshift(own)
      return [leaderOf(winners), winners]
    },
    named: (name) => names.get(name),
    ...(hasEnv && process.env.NODE_ENV !== 'production' && { list: () => routesOf(groups) }),
  }
}
