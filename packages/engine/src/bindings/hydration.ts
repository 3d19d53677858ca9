// Finds what a server showed for a group that is rendering for the first time.
import { fromHistory } from '../request/address.js'
import { chainOf } from '../request/route.js'
import { pathOf, withoutHash } from '../url/split.js'
import type { Binding } from './binding.js'
import type { BoundRoute } from './bound-route.js'
import { explore, type Group, type Tree } from './groups.js'
import { pageRequest, type Screens } from './screen.js'
import type { ServedGroup } from './hydration-data.js'

/** The apps that are known to own the hydration data, because one of their groups is in it. */
const owners = new WeakSet<Screens>()

/** The hydration data of a group that is rendering for the first time. */
export function findServedGroup(
  { screens, app: { settings } }: Binding,
  id: string,
): ServedGroup | undefined {
  const { hydrationData } = screens
  const servedGroup = hydrationData?.groups[id]
  if (servedGroup) owners.add(screens)
  // Another app on a served page must not start at that page's URL.
  if (hydrationData?.url && !owners.has(screens)) {
    const here = fromHistory(settings, withoutHash(settings.history.url()))
    if (here !== (hydrationData.sent?.to ?? hydrationData.url)) screens.disown()
  }
  return servedGroup
}

/** Gives a lazy route its module, or throws the promise of that. Gives false if it cannot be had. */
function loadModule(servedGroup: ServedGroup, route: BoundRoute): boolean {
  const lazy = ((servedGroup.modules ??= {})[route.id] ??= {})
  if (lazy.module || lazy.error) return !!(route.module = lazy.module)
  throw (lazy.loading ??= route.declared.lazy!().then(
    (module) => (lazy.module = module),
    (error: unknown) => (lazy.error = error ?? true),
  ))
}

/**
 * Gives the tree that the server rendered from, and records which routes the data is for. If
 * the matched route comes from a lazy module, it suspends until that has loaded.
 */
export function hydrateTree(
  { hydrationData: servedGroup, binding }: Group,
  groupId: string,
  declared: Tree,
): Tree {
  const { hydrationData, served } = binding.screens
  const url =
    servedGroup!.owner?.url ??
    hydrationData?.url ??
    withoutHash(pageRequest(binding, served).fullPath)
  const winner = hydrationData?.winners?.[groupId]
  const isServed = (route: BoundRoute | undefined): boolean =>
    !winner || winner === String(route?.path)

  let tree = declared
  let route = explore(tree, pathOf(url))?.route
  while (route?.declared.lazy && !route.module) {
    const isWhole = isServed(route) && servedGroup!.routes.length <= chainOf(route).length
    if (isWhole || !loadModule(servedGroup!, route)) break
    tree = tree.reread()
    route = explore(tree, pathOf(url))?.route
  }
  const ids = isServed(route) ? (chainOf(route) as BoundRoute[]).map(({ id }) => id) : []
  servedGroup!.owner ??= { url, ids, params: explore(tree, pathOf(url))?.params }
  return tree
}
