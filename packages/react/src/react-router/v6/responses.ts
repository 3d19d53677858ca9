import type { HandlerResult } from '../data/call.js'
import type { Deferrals } from '../data/parts.js'
import { data, type DataWithResponseInit } from '../model/responses.js'
import { track } from '../react/await.js'

/** Here for `instanceof`. Miles never throws it: a value that is no longer wanted is left to settle. */
export class AbortedDeferredError extends Error {}

const deferred = /* @__PURE__ */ new WeakSet<object>()

/** Gives data whose promises the navigation does not wait for. Show them with `Await`. */
export function defer<Values extends Record<string, unknown>>(
  values: Values,
  init?: number | ResponseInit,
): DataWithResponseInit<Values> {
  // From now on, so that one which rejects before it is shown is no unhandled rejection.
  Object.values(values).forEach(track)
  const wrapped = data(values, init)
  deferred.add(wrapped)
  return wrapped
}

/** With `unwrap`, it puts the values in place of the promises. */
async function awaitDeferred(given: HandlerResult, unwrap: boolean): Promise<HandlerResult> {
  const wrapped = given.result as DataWithResponseInit<object>
  if (!deferred.has(wrapped)) return given
  const entries = Object.entries(wrapped.data)
  await Promise.all(entries.map(async ([, value]) => track(value)))
  if (!unwrap) return given
  try {
    const values = await Promise.all(entries.map(async ([name, value]) => [name, await value]))
    return { type: 'data', result: { ...wrapped, data: Object.fromEntries(values) } }
  } catch (error) {
    return { type: 'error', result: error }
  }
}

/** A route that stays on screen never goes back to its fallbacks, and a fetcher's data has no promises. */
export const deferrals: Deferrals = {
  forPage: (shown, next) => async (id, given) => {
    const stays = next.some(
      ({ route, pathname }, depth) =>
        route.id === id && route === shown[depth]?.route && pathname === shown[depth].pathname,
    )
    return stays ? awaitDeferred(given, false) : given
  },
  forFetcher: (_, given) => awaitDeferred(given, true),
}
