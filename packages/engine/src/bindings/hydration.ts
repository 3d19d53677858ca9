// Finds what a server showed for a group that is rendering for the first time.
import { fromHistory } from '../request/address.js'
import { chainOf } from '../request/route.js'
import { pathOf, withoutHash } from '../url/split.js'
import type { Binding } from './binding.js'
import type { BoundRoute } from './bound-route.js'
import { explore, type Group, type Tree } from './groups.js'
import { pageRequest, type Screens } from './screen.js'
import type { GroupSeed } from './seed.js'

/** The apps of which a group has found its seed, so that the seeds are known to be theirs. */
const seeded = new WeakSet<Screens>()

/** The seed of a group that is rendering for the first time. */
export function takeSeed(
  { screens, app: { settings } }: Binding,
  id: string,
): GroupSeed | undefined {
  const { seeds } = screens
  const seed = seeds?.groups[id]
  if (seed) seeded.add(screens)
  // Another app on a served page must not start at that page's URL.
  if (seeds?.url && !seeded.has(screens)) {
    const here = fromHistory(settings, withoutHash(settings.history.url()))
    if (here !== (seeds.sent?.to ?? seeds.url)) screens.disown()
  }
  return seed
}

/** Gives a lazy route its module, or throws the promise of that. Gives false if it cannot be had. */
function open(seed: GroupSeed, route: BoundRoute): boolean {
  const opened = ((seed.opened ??= {})[route.id] ??= {})
  if (opened.module || opened.error) return !!(route.module = opened.module)
  throw (opened.loading ??= route.declared.lazy!().then(
    (module) => (opened.module = module),
    (error: unknown) => (opened.error = error ?? true),
  ))
}

/**
 * Gives the tree that the server rendered from, and ties the group's seed to its winner. Where a lazy
 * module brought that winner, it throws a promise until the module is here.
 */
export function hydrateTree({ seed, binding }: Group, groupId: string, declared: Tree): Tree {
  const { seeds, served } = binding.screens
  const url = seed!.claim?.url ?? seeds?.url ?? withoutHash(pageRequest(binding, served).fullPath)
  const winner = seeds?.winners?.[groupId]
  const isServed = (route: BoundRoute | undefined): boolean =>
    !winner || winner === String(route?.path)

  let tree = declared
  let route = explore(tree, pathOf(url))?.route
  while (route?.declared.lazy && !route.module) {
    const isWhole = isServed(route) && seed!.routes.length <= chainOf(route).length
    if (isWhole || !open(seed!, route)) break
    tree = tree.reread()
    route = explore(tree, pathOf(url))?.route
  }
  const ids = isServed(route) ? (chainOf(route) as BoundRoute[]).map(({ id }) => id) : []
  seed!.claim ??= { url, ids }
  return tree
}
