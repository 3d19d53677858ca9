import { hasFailed, type Match, matchOf, type MatchRecord } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { enclosing } from '../request/route.js'
import { filtersFor } from '../routing/filters.js'
import { requestFor, toMatches } from '../routing/winners.js'
import { type BoundRoute, catchesErrors } from './bound-route.js'
import { explore, type Group, type Tree } from './groups.js'
import { isAdmitted } from './late.js'
import type { Screen } from './screen.js'
import { servedWith } from './hydration-data.js'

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

/** Why a route is kept off a screen, if it is. With no page, what stopped the first one stops all. */
function refusalOf(route: BoundRoute, screen: Screen): View['refusal'] {
  if (screen.request) return matchOf(screen.refused, route)
  return screen.isHalted || screen.error !== undefined ? { error: screen.error } : undefined
}

/** What a server showed for the first page. `guesses` are its matches, with no data yet. */
function servedView(guesses: BoundMatch[]): View | undefined {
  const winner = guesses.at(-1)!
  const served = servedWith(winner.route, winner.request)
  // A layout of the served page was never guarded as a page of its own.
  if (served?.owner!.ids.at(-1) !== winner.route.id) return undefined
  winner.request.data = served.routes[guesses.length - 1]?.data
  const page = guesses.slice(0, served.routes.length).map((guess, index) => {
    const { data, error } = served.routes[index]!
    return { ...guess, data, error }
  })
  return { page, missing: served.refusal && winner, refusal: served.refusal }
}

/** Whether a filter of the app has yet to have its say on a route. */
function awaitsFilter({ route, request }: BoundMatch, screen: Screen): boolean {
  const hasPassed = screen.request && !screen.refused.length && !Object.keys(route.meta).length
  const { routes } = route.group.binding.engine
  return !hasPassed && filtersFor(routes, 'before', request.path, [route]).length > 0
}

function viewOfPage(tree: Tree, screen: Screen, request: RouteRequest): View {
  const winner = request.path && explore(tree, request.path)
  if (!winner) return { page: [] }
  const isLoaded = ({ route }: Match): MatchRecord | undefined => matchOf(screen.matches, route)
  const withData = (matches: Match[]): BoundMatch[] =>
    catchError(
      matches.map((match) => (isLoaded(match) ?? match) as BoundMatch),
      screen,
    )
  if (isAdmitted(screen.matches, winner.route))
    return { page: withData(toMatches(winner, request)) }

  const guesses = toMatches(winner, requestFor(winner, request)) as BoundMatch[]
  const missing = guesses.at(-1)!
  const refusal = refusalOf(winner.route, screen)
  if (!refusal) {
    const served = servedView(guesses)
    if (served) return served
    const isReady = (guess: BoundMatch): unknown =>
      isLoaded(guess) || !(guess.route.before || guess.route.load)
    if (guesses.every(isReady) && !awaitsFilter(missing, screen)) return { page: withData(guesses) }
  }
  // Layouts that are on screen stay there while a route within them catches up.
  const layouts = guesses.slice(
    0,
    guesses.findIndex((guess) => !isLoaded(guess)),
  )
  return { page: withData(layouts), missing, refusal }
}

/** What a group shows for a screen. It changes nothing, so it can be used while rendering. */
export function viewOf(group: Group, tree: Tree, screen: Screen): View {
  const { layer, matches } = screen
  const layerRoute = layer && tree.table.match('state', layer.path)?.route
  return {
    ...viewOfPage(tree, screen, screen.request ?? group.binding.screens.provisional()),
    layer: matches.find(({ route }) => route === layerRoute) as BoundMatch | undefined,
  }
}
