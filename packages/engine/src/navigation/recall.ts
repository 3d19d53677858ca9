// Data that a page need not load: what is on screen and still holds, and what a cache has.
import { hasFailed, isLeaf, type Known, matchOf, type MatchRecord } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { isRecord } from '../url/fields.js'
import { attempt, isThenable, type MaybePromise } from './maybe-async.js'
import type { Parts } from './parts.js'

/** What a cache has for a request. */
export interface Recalled {
  matches: readonly Known[]
  /** Those of them that may be shown, and are to be refreshed then. */
  stale?: readonly Known[]
}

/** A page in a cache, as it is shown to a developer. */
export interface CachedPage {
  url: string
  /** When its oldest data was loaded. */
  time: number
}

/** Equal values, or arrays or plain objects of them, as a `loaderKey` makes anew on each call. */
function isSameKey(a: unknown, b: unknown): boolean {
  const entriesOf = (value: unknown): unknown[] | undefined => {
    if (Array.isArray(value)) return value
    return isRecord(value) && value.constructor === Object ? Object.entries(value) : undefined
  }
  const [first, second] = [entriesOf(a), entriesOf(b)]
  if (!first || !second) return Object.is(a, b)
  return first.length === second.length && first.every((item, at) => isSameKey(item, second[at]))
}

/** All that a layout's data may depend on. */
function inputsOf({ route, params, request }: MatchRecord): unknown[] {
  return [request.queryString, route.pattern.keys.map((key) => params[key])]
}

function stillHolds(shown: MatchRecord, wanted: MatchRecord | undefined): boolean {
  if (!wanted || hasFailed(shown)) return false
  const { loaderKey } = shown.route
  if (!loaderKey) return !isLeaf(wanted) && isSameKey(inputsOf(shown), inputsOf(wanted))
  try {
    return isSameKey(shown.source?.key, loaderKey(wanted.request))
  } catch {
    // Loading asks again, and puts the error on the route.
    return false
  }
}

/** The matches on screen whose data still holds for `wanted`. */
export function reusable(
  { stage: { page }, freshness }: Pick<Parts, 'stage' | 'freshness'>,
  wanted: readonly MatchRecord[],
): MatchRecord[] {
  if (page?.version !== freshness.version) return []
  return page.matches.filter((shown) => stillHolds(shown, matchOf(wanted, shown.route)))
}

/** All the data that is at hand for a page. */
export function recall(
  parts: Pick<Parts, 'stage' | 'freshness' | 'hooks'>,
  request: RouteRequest,
  wanted: readonly MatchRecord[],
): MaybePromise<Recalled> {
  const answers = parts.hooks.collect('recall', request, wanted).filter(Boolean)
  // What can be shown now is better than what is still loading.
  const answer = answers.find((other) => !isThenable(other)) ?? answers[0]
  return attempt(
    () => answer as MaybePromise<Recalled | undefined>,
    (cached) => {
      const kept = reusable(parts, wanted)
      const taken = (cached?.matches ?? []).filter(
        ({ route }) => route.load && matchOf(wanted, route) && !matchOf(kept, route),
      )
      return {
        matches: [...kept, ...taken],
        stale: taken.filter((match) => cached!.stale?.includes(match)),
      }
    },
  )
}
