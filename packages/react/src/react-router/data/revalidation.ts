// Which routes load, and how what they give joins the data that is there.
import type {
  DataRouteMatch,
  RouteData,
  RouterState,
  ShouldRevalidateFunctionArgs,
  Submission,
} from '../model/types.js'
import { type Answer, hasMiddleware } from './call.js'
import { boundaryOf } from './routes.js'

/** What has happened that may have changed the data. */
export interface Cause {
  submission?: Submission | undefined
  /** The action's. */
  answer?: Answer | undefined
  /** The caller's word on the routes that stay. */
  defaultShouldRevalidate?: boolean | undefined
}

export type Comparison = Omit<ShouldRevalidateFunctionArgs, 'defaultShouldRevalidate'>

/** Asks a route that stays whether it loads again. `hasChanged` is what the router would go by. */
export function revalidates(
  { route }: DataRouteMatch,
  comparison: Comparison,
  cause: Cause,
  hasChanged: boolean,
): boolean {
  const hasActionFailed = (cause.answer?.status ?? 0) >= 400
  const defaultShouldRevalidate = cause.defaultShouldRevalidate ?? (hasChanged && !hasActionFailed)
  const answer = route.shouldRevalidate?.({ ...comparison, defaultShouldRevalidate })
  return typeof answer === 'boolean' ? answer : defaultShouldRevalidate
}

/** Whether a route of the first page has yet to load, given what that came with. */
export function needsHydration(
  { route }: DataRouteMatch,
  { loaderData, errors }: Pick<RouterState, 'loaderData' | 'errors'>,
): boolean {
  if (route.lazy || (route.middleware?.length && !route.loader && !(route.id in loaderData)))
    return true

  const hasData = route.id in loaderData
  if (!route.loader || (!hasData && errors?.[route.id] !== undefined)) return false
  return !hasData || !!route.loader.hydrate
}

/** The matches down to the route that shows an error. */
export function downToError(matches: DataRouteMatch[], errors: RouteData | null): DataRouteMatch[] {
  const depth = matches.findIndex(({ route }) => errors?.[route.id] !== undefined)
  return depth < 0 ? matches : matches.slice(0, depth + 1)
}

/** The matches whose loaders run for a navigation or a revalidation. */
export function chooseLoaders(
  state: RouterState,
  matches: DataRouteMatch[],
  comparison: Comparison,
  cause: Cause,
  isOutdated: boolean,
): DataRouteMatch[] {
  const { currentUrl, nextUrl } = comparison
  const { answer } = cause
  // The route that shows an action's error, and those in it, have no use for data.
  const boundary = answer?.type === 'error' && boundaryOf(matches, answer.id)
  const above = boundary
    ? matches.slice(
        0,
        matches.findIndex(({ route }) => route.id === boundary),
      )
    : matches
  const isAllDue =
    isOutdated || currentUrl.search !== nextUrl.search || currentUrl.pathname === nextUrl.pathname

  return above.filter((match, depth) => {
    const { id, lazy, loader, path } = match.route
    const shown = state.matches[depth]
    if (lazy || !(loader || hasMiddleware(match))) return !!lazy
    if (shown?.route.id !== id || !Object.hasOwn(state.loaderData, id)) return true
    const hasMoved =
      shown.pathname !== match.pathname ||
      (!!path?.endsWith('*') && shown.params['*'] !== match.params['*'])
    return revalidates(match, comparison, cause, isAllDue || hasMoved)
  })
}

/** The data and the errors of `matches`, from new answers where there are any. `failed` is the action's. */
export function mergeAnswers(
  old: RouteData,
  matches: DataRouteMatch[],
  answers: Answer[],
  failed: Answer | undefined,
): Pick<RouterState, 'loaderData' | 'errors'> {
  const failures = answers.filter(({ type }) => type === 'error')
  // An action's error is the one to show, as high up as any loader has failed.
  if (failed) failures[0] = { ...failed, id: failures[0]?.id ?? failed.id }
  const errors: RouteData = {}
  for (const { id, value } of failures) errors[boundaryOf(matches, id)] ??= value

  const loaderData: RouteData = {}
  const lastKept = matches.findIndex(({ route }) => route.id in errors)
  for (const [depth, { route }] of matches.entries()) {
    const answer = answers.find(({ id }) => id === route.id)
    const keeps =
      !answer && route.loader && Object.hasOwn(old, route.id) && (lastKept < 0 || depth <= lastKept)
    if (keeps) loaderData[route.id] = old[route.id]
    else if (answer?.type === 'data') loaderData[route.id] = answer.value
  }
  return { loaderData, errors: failures.length ? errors : null }
}
