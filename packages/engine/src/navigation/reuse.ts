// Data that a page need not load: what is on screen and still holds, and what a cache has.
import {
  hasFailed,
  isLeaf,
  type LoaderResult,
  matchOf,
  type MatchRecord,
  type RouteResult,
} from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import type { Core } from './core.js'
import { keyOf } from './results.js'

/** A page in a cache, as it is shown to a developer. */
export interface CachedPage {
  url: string
  /** When its oldest data was loaded. */
  time: number
}

/** Equal values, or arrays or plain objects of them, as a `loaderKey` makes anew on each call. */
export function isSameKey(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b].map((value) =>
    Array.isArray(value) ? value : value?.constructor === Object && Object.entries(value),
  )
  if (!first || !second) return Object.is(a, b)
  return first.length === second.length && first.every((item, at) => isSameKey(item, second[at]))
}

/** Whether a result needs no refresh. */
export const isFresh = ({ data }: Pick<Core, 'data'>, result: LoaderResult): boolean =>
  result.version === data.version && !result.isStale

/** The results on screen that still hold for `wanted`. A page's own loader runs again, unless it has a key. */
export function resultsOnScreen(
  core: Pick<Core, 'pages' | 'data'>,
  wanted: readonly MatchRecord[],
): RouteResult[] {
  return (core.pages.page?.matches ?? []).filter((shown) => {
    const { route, result } = shown
    const match = result && isFresh(core, result) && !hasFailed(shown) && matchOf(wanted, route)
    try {
      return match && (route.loaderKey || !isLeaf(match)) && isSameKey(result.key, keyOf(match))
    } catch {
      // Loading asks again, and puts the error on the route.
      return false
    }
  })
}

/** All the results that a page or layer can use. None is older than the last refresh or mutation. */
export function findResults(
  core: Pick<Core, 'pages' | 'data' | 'hooks'>,
  request: RouteRequest,
  wanted: readonly MatchRecord[],
): RouteResult[] {
  const cached = core.hooks.collect('reuse', request, wanted).flat() as (RouteResult | undefined)[]
  return [
    ...resultsOnScreen(core, wanted),
    // What can be shown now is better than what is still loading.
    ...cached
      .filter((one): one is RouteResult => one?.result?.version === core.data.version)
      .sort((a, b) => +!!a.result!.loading - +!!b.result!.loading),
  ]
}
