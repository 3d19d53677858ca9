// What a group shows for a screen. This changes nothing, so it can be used while rendering.
import { hasMeta } from '../../navigation/guards.js'
import type { Screen } from '../../navigation/pages.js'
import { hasFailed, isLeaf, matchOf, type MatchRecord } from '../../request/match.js'
import { boundaryOf } from '../../request/route.js'
import { requestFor, toMatches } from '../../routing/winners.js'
import { pageRequest } from '../binding.js'
import type { Binding, BoundMatch, GroupMatches, Tree } from '../types.js'
import { matchPage } from './groups.js'

/** A page's matches with their data, down to the first that shows an error or is still loading. */
function withData(unloaded: BoundMatch[], { matches }: Screen): GroupMatches {
  const all = unloaded.map((match) => (matchOf(matches, match.route) ?? match) as BoundMatch)
  const failures = matches.filter((match) => hasFailed(match) && match.route.method === 'get')
  for (const [index, match] of all.entries()) {
    const page = all.slice(0, index)
    const failed = failures.find(({ route, error }) => boundaryOf(route, error) === match.route)
    // A layout that has failed has no data to render with, whoever shows the error.
    const { error } = failed ?? match
    if (error !== undefined) return { page: [...page, { ...match, error }] }
    if (match.isLoading) {
      const pending = all.find(
        (other) => other.isLoading && other.route.declared.pendingElement !== undefined,
      )
      return pending ? { page: [...page, pending] } : { page, missing: all.at(-1) }
    }
  }
  return { page: all }
}

function pageMatches(binding: Binding, tree: Tree, screen: Screen): GroupMatches {
  const request = pageRequest(binding, screen)
  const winner = request.path && matchPage(tree, request.path)
  if (!winner) return { page: [] }
  const { route } = winner
  const loaded = (match: Pick<MatchRecord, 'route'>): MatchRecord | undefined =>
    matchOf(screen.matches, match.route)
  const own = loaded(winner)
  if (own && isLeaf(own)) return withData(toMatches(winner, request) as BoundMatch[], screen)

  // The winner has yet to be through a request.
  const unloaded = toMatches(winner, requestFor(winner, request)) as BoundMatch[]
  const refusal = screen.refusal ?? matchOf(screen.refused, route)
  if (!refusal) {
    const served = binding.hydration?.matchesFor(unloaded)
    if (served) return served
    const hasPassedFilters =
      (screen.request && !screen.refused[0] && !hasMeta(route)) ||
      !binding.core.routes.filtersFor?.('before', request.path, [route])[0]
    const isReady = (match: BoundMatch): unknown =>
      loaded(match) || !(match.route.before || match.route.load)
    if (hasPassedFilters && unloaded.every(isReady)) return withData(unloaded, screen)
  }
  // Layouts that are on screen stay there while a route within them catches up.
  const layouts = unloaded.slice(
    0,
    unloaded.findIndex((match) => !loaded(match)),
  )
  return { ...withData(layouts, screen), missing: unloaded.at(-1), refusal }
}

export function groupMatches(binding: Binding, tree: Tree, screen: Screen): GroupMatches {
  const layer = screen.layer && tree.table.match('state', screen.layer.path)
  return {
    ...pageMatches(binding, tree, screen),
    layer: layer && (matchOf(screen.matches, layer.route) as BoundMatch | undefined),
  }
}
