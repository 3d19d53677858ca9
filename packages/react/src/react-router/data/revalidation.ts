// Which routes load, and how what they give joins the data that is there.
import type {
  DataRouteMatch,
  RouteData,
  RouterState,
  ShouldRevalidateFunctionArgs,
  Submission,
} from '../model/types.js'
import { type Result, hasMiddleware } from './call.js'
import { boundaryOf } from './routes.js'

/** Why loaders run. */
export interface LoadReason {
  submission?: Submission | undefined
  /** What the submission's action gave. */
  action?: Result | undefined
  /** The action was refused with a 4xx or 5xx, so by default nothing loads again. */
  hasFailed?: boolean | undefined
  /** Stands in for the router's own decision on the routes that stay. */
  defaultShouldRevalidate?: boolean | undefined
  /** It is for `revalidate()`. */
  isRevalidation?: boolean
}

/** What a fetcher waits for when it has redirected. */
export const NEXT_PAGE: LoadReason = {}

export type Comparison = Omit<ShouldRevalidateFunctionArgs, 'defaultShouldRevalidate'>

/** Asks a route that stays whether it loads again. `hasChanged` is what the router would go by. */
export function revalidates(
  { route }: DataRouteMatch,
  comparison: Comparison,
  reason: LoadReason,
  hasChanged: boolean,
): boolean {
  const defaultShouldRevalidate =
    reason.defaultShouldRevalidate ?? (hasChanged && !reason.hasFailed)
  const choice = route.shouldRevalidate?.({ ...comparison, defaultShouldRevalidate })
  return typeof choice === 'boolean' ? choice : defaultShouldRevalidate
}

/** Whether a route of the first page has yet to load, given what that came with. */
export function needsHydration(
  { route }: DataRouteMatch,
  { loaderData, errors }: Pick<RouterState, 'loaderData' | 'errors'>,
): boolean {
  const { id, lazy, loader, middleware } = route
  if (lazy) return true
  if (id in loaderData) return !!loader?.hydrate
  return !!(loader || middleware?.length) && errors?.[id] === undefined
}

/** The matches down to the route that shows an error. */
export function downToError(matches: DataRouteMatch[], errors: RouteData | null): DataRouteMatch[] {
  const depth = matches.findIndex(({ route }) => errors?.[route.id] !== undefined)
  return depth < 0 ? matches : matches.slice(0, depth + 1)
}

/** The route that shows an action's error, and those in it, have no use for data. */
export function aboveError(
  matches: DataRouteMatch[],
  action: Result | undefined,
): DataRouteMatch[] {
  if (action?.type !== 'error') return matches
  const boundary = boundaryOf(matches, action.id)
  return matches.slice(
    0,
    matches.findIndex(({ route }) => route.id === boundary),
  )
}

/** The matches whose loaders run for a navigation or a revalidation. */
export function chooseLoaders(
  state: RouterState,
  matches: DataRouteMatch[],
  comparison: Comparison,
  reason: LoadReason,
  isOutdated: boolean,
): DataRouteMatch[] {
  const { currentUrl, nextUrl } = comparison
  const { action } = reason
  const isAllDue =
    isOutdated || currentUrl.search !== nextUrl.search || currentUrl.pathname === nextUrl.pathname

  return aboveError(matches, action).filter((match, depth) => {
    const { id, lazy, loader, path } = match.route
    const shown = state.matches[depth]
    if (lazy || !(loader || hasMiddleware(match))) return !!lazy
    if (shown?.route.id !== id || !Object.hasOwn(state.loaderData, id)) return true
    const hasMoved =
      shown.pathname !== match.pathname ||
      (!!path?.endsWith('*') && shown.params['*'] !== match.params['*'])
    return revalidates(match, comparison, reason, isAllDue || hasMoved)
  })
}

/** The data and the errors of `matches`, from new results where there are any. `failed` is the action's. */
export function mergeResults(
  old: RouteData,
  matches: DataRouteMatch[],
  results: Result[],
  failed: Result | undefined,
): Pick<RouterState, 'loaderData' | 'errors'> {
  const failures = results.filter(({ type }) => type === 'error')
  // An action's error is the one to show, as high up as any loader has failed.
  if (failed) failures[0] = { ...failed, id: failures[0]?.id ?? failed.id }
  const errors: RouteData = {}
  for (const { id, value } of failures) errors[boundaryOf(matches, id)] ??= value

  const loaderData: RouteData = {}
  const lastKept = matches.findIndex(({ route }) => route.id in errors)
  for (const [depth, { route }] of matches.entries()) {
    const result = results.find(({ id }) => id === route.id)
    const keeps =
      !result && route.loader && Object.hasOwn(old, route.id) && (lastKept < 0 || depth <= lastKept)
    if (keeps) loaderData[route.id] = old[route.id]
    else if (result?.type === 'data') loaderData[route.id] = result.value
  }
  return { loaderData, errors: failures.length ? errors : null }
}
