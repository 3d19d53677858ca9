// Has the first page take what a server has loaded, in place of loading it again.
import { fromHistory, withBase } from '../../request/address.js'
import type { RouteRequest } from '../../request/request.js'
import { chainOf } from '../../request/route.js'
import { pathOf, withoutHash } from '../../url/split.js'
import { provisionalRequest } from '../binding.js'
import { servedFormsOf, toSent } from '../forms/served.js'
import { matchPage } from '../routes/groups.js'
import type { Binding, BoundRoute, Group, Hydration, LazyModule, Tree } from '../types.js'
import {
  type HydrationData,
  readHydrationData,
  type ServedGroup,
  type ServedRoute,
} from './data.js'
import type { Codec } from './serialized.js'
import { servedMatches, servedRoute } from './served.js'

/** A lazy route's module, unless it cannot be had. While it loads, this throws the promise of it. */
function readModule(state: ServedRoute, route: BoundRoute): LazyModule | undefined {
  if (state.module || state.error) return state.module
  throw (state.loading ??= route.declared.lazy!().then(
    (module) => (state.module = module),
    (error: unknown) => (state.error = error ?? true),
  ))
}

/**
 * Gives the tree that the server rendered from, and records which routes the data is for. If the
 * matched route comes from a lazy module, it suspends until that has loaded.
 */
function servedTree(
  served: ServedGroup,
  declared: Tree,
  url: string,
  winner: string | undefined,
): Tree {
  const isServed = (route: BoundRoute | undefined): boolean =>
    !winner || winner === String(route?.path)
  let tree = declared
  let found = matchPage(tree, pathOf(url))
  while (found?.route.declared.lazy && !found.route.module) {
    const { route } = found
    if (isServed(route) && served.routes.length <= chainOf(route).length) break
    route.module = readModule(((served.modules ??= {})[route.id] ??= {}), route)
    if (!route.module) break
    tree = tree.reread()
    found = matchPage(tree, pathOf(url))
  }
  const chain = isServed(found?.route) ? (chainOf(found?.route) as BoundRoute[]) : []
  served.owner ??= { url, ids: chain.map(({ id }) => id), params: found?.params }
  return tree
}

function createHydration(binding: Binding, data: HydrationData): Hydration {
  const { settings } = binding.app
  const groups = new WeakMap<Group, ServedGroup | undefined>()
  const here = (): string | undefined => fromHistory(settings, withoutHash(settings.history.url()))
  /** One of the app's groups is in the data, so the data is known to be this app's. */
  let isOwner = false
  let request: RouteRequest | undefined

  const hydration: Hydration = {
    params: data.params,
    request() {
      // A server saw neither the entry's state nor the fragment, and hydration must agree with it. The
      // user may have gone Back before the script arrived, so the URL too is the server's.
      if (!request) {
        request = provisionalRequest(binding, data.url ?? here(), { title: data.title })
        Object.assign(request.params, data.params)
      }
      return request
    },
    treeFor(group, id, declared) {
      const served = data.groups[id]
      groups.set(group, served)
      isOwner ||= !!served
      // Another app on a served page must not start at that page's URL.
      if (!isOwner && data.url && here() !== (data.sent?.to ?? data.url))
        binding.hydration = undefined
      if (!served) return declared
      const url = served.owner?.url ?? data.url ?? hydration.request().fullPath
      return servedTree(served, declared, url, data.winners?.[id])
    },
    matchesFor: (unloaded) => servedMatches(groups.get(unloaded[0]!.route.group), unloaded),
    resultFor: (route, asked) => servedRoute(groups.get(route.group), route, asked),
    moduleFor(route, asked) {
      const served = hydration.resultFor(route, asked)
      return served && readModule(served, route)
    },
    beforeStart() {
      // A page that answers a form is at the form's action. It takes its own URL, which a reload then gets.
      if (!data.sent || here() !== data.sent.to) return
      settings.history.replace(withBase(settings, data.url ?? '/'), settings.history.state())
    },
  }
  return hydration
}

/** Has a binding hydrate from the document's data, if there is any. `codec` reads what was written with it. */
export function hydrate(binding: Binding, codec: Codec | undefined): void {
  // A server has nothing to hydrate, even in a test that gives it a document.
  const data = binding.first && readHydrationData(codec)
  if (!data) return
  const { page, sent, hasInnerRoutes } = data
  binding.hydration = createHydration(binding, data)
  if (page) servedFormsOf(binding).served = { page, sent: sent && toSent(sent), hasInnerRoutes }
}
