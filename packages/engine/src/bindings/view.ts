import { enclosing } from '../navigation/filters.js'
import { deriveRequest, type RouteRequest } from '../navigation/request.js'
import { hasFailed, type Match } from '../navigation/store.js'
import { routeMembers, toMatches } from '../navigation/winners.js'
import { filtersFor } from '../routing/filters.js'
import { provisionalRequest, type Screen } from './binding.js'
import { type BoundRoute, catchesErrors } from './bound-route.js'
import type { Group, Tree } from './groups.js'
import { isAdmitted } from './late.js'
import { servedWith } from './seed.js'

export type BoundMatch = Match<BoundRoute>

/** What one group shows. */
export interface View {
  /** Parents first. If the last has an error, it is the one to show it. */
  page: BoundMatch[]
  /** The winner, where it cannot be shown. It is waited for, unless it has a `refusal`. */
  missing?: BoundMatch | undefined
  refusal?: { error?: unknown } | undefined
  layer?: BoundMatch | undefined
}

/** Ends a page at the route that shows an error of its own, or of a route within it. */
function catchError(page: BoundMatch[], { matches }: Screen): BoundMatch[] {
  for (const [index, match] of page.entries()) {
    const failed = matches.find(
      (other) =>
        hasFailed(other) &&
        other.route.method === 'get' &&
        (enclosing(other.route).findLast(catchesErrors) ?? other.route) === match.route,
    )
    // A layout that has failed has no data to render with, whoever shows the error.
    if (failed ?? hasFailed(match)) {
      return [...page.slice(0, index), { ...match, error: (failed ?? match).error }]
    }
  }
  return page
}

function viewOfPage(group: Group, tree: Tree, screen: Screen, request: RouteRequest): View {
  const { core, attempts } = group.binding
  const winner = request.path && tree.table.match('get', request.path)
  if (!winner) return { page: [] }
  const members = { ...routeMembers(request.query, winner), data: undefined }
  const guesses = toMatches({ ...winner, request: deriveRequest(request, members) }) as BoundMatch[]
  const loaded = guesses.map(({ route }) => screen.matches.find((match) => match.route === route))
  const page = guesses.map((guess, index) => (loaded[index] ?? guess) as BoundMatch)
  if (isAdmitted(screen.matches, winner.route)) return { page: catchError(page, screen) }

  const attempt = attempts.get(winner.route)
  const refusal = screen.request
    ? attempt?.shown.request.navigation === request.navigation && attempt.refusal
    : (screen.isHalted || screen.error !== undefined) && { error: screen.error }
  const served = !refusal && servedWith(winner.route, request)
  // A layout of the served page was never guarded as a page of its own.
  const seed = served && served.claim!.ids.at(-1) === winner.route.id && served
  const missing = guesses.at(-1)
  if (seed) {
    const seeded = guesses.slice(0, seed.routes.length).map((guess, index) => {
      const { data, error } = seed.routes[index]!
      if (guess === missing) guess.request.data = data
      return { ...guess, data, error }
    })
    return { page: seeded, missing: seed.refusal && missing, refusal: seed.refusal }
  }

  const needsNoStep =
    !refusal &&
    guesses.every(({ route }, index) => loaded[index] || !(route.before || route.load)) &&
    (screen.request || !filtersFor(core, 'before', request.path, [winner.route])[0])
  if (needsNoStep) return { page: catchError(page, screen) }
  // Layouts that are on screen stay there while a route within them catches up.
  const layouts = page.slice(0, loaded.indexOf(undefined))
  return { page: catchError(layouts, screen), missing, refusal: refusal || undefined }
}

/** What a group shows for a screen. It changes nothing, so it can be used while rendering. */
export function viewOf(group: Group, tree: Tree, screen: Screen): View {
  const { layer, matches } = screen
  const layerRoute = layer && tree.table.match('state', layer.path)?.route
  return {
    ...viewOfPage(group, tree, screen, screen.request ?? provisionalRequest(group.binding)),
    layer: matches.find(({ route }) => route === layerRoute) as BoundMatch | undefined,
  }
}
