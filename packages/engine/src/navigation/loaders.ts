import type { Core } from '../app/core.js'
import type { Load } from '../routing/route.js'
import { all, attempt, type MaybePromise, type Steps } from './maybe-async.js'
import type { RouteRequest } from './request.js'
import { type Run, toError } from './run.js'
import { hasFailed, type Match, type MatchRecord, pageMatches } from './store.js'

/** Calls a loader, or an object of them. */
export function callLoad(load: Load, request: RouteRequest): unknown {
  // An earlier loader may have redirected.
  if (request.signal.aborted) return undefined
  if (typeof load === 'function') return load(request)
  const loadEntry = ([name, one]: [string, Load]): MaybePromise<[string, unknown]> =>
    attempt(
      () => callLoad(one, request),
      (data): [string, unknown] => [name, data],
    )
  return attempt(() => all(Object.entries(load).map(loadEntry)), Object.fromEntries)
}

/** Runs the loaders in parallel, but for routes that are `known`. A failure goes on its match. */
export function loadMatches(
  run: Run,
  matches: MatchRecord[],
  known: readonly Match[] = [],
): MaybePromise<MatchRecord[]> {
  const loadMatch = (match: MatchRecord): MaybePromise<MatchRecord> => {
    const { route, request } = match
    const held = known.find((other) => other.route === route)
    return attempt(
      () =>
        held ? held.data : route.load && !run.isOver ? callLoad(route.load, request) : undefined,
      (data): MatchRecord => {
        if (request.route === route) request.data = data
        return { ...match, data, error: undefined }
      },
      (error) => ({ ...match, data: undefined, error: toError(error) }),
    )
  }
  return all(matches.map(loadMatch))
}

/** Runs a request's loaders beside those that plugins add. A plugin's failure fails the request. */
export function* loadRequest(
  core: Core,
  run: Run,
  matches: MatchRecord[],
  known: readonly Match[],
): Steps<MatchRecord[]> {
  const loading = loadMatches(run, matches, known)
  if (!run.isOver) yield all(core.events.collect('load', run.request, matches))
  return (yield loading) as MatchRecord[]
}

/** All that a layout's data may depend on. */
function inputsOf({ route, params, request }: MatchRecord): string {
  return JSON.stringify([request.queryString, route.pattern.keys.map((key) => params[key])])
}

/** The layouts on screen whose data still holds for `matches`. */
export function reusableLayouts(core: Core, matches: MatchRecord[]): MatchRecord[] {
  if (core.loadedVersion !== core.version) return []
  return pageMatches(core).filter(
    (shown) =>
      !hasFailed(shown) &&
      matches.some(
        (match) =>
          match.route === shown.route &&
          match.route !== match.request.route &&
          inputsOf(match) === inputsOf(shown),
      ),
  )
}
