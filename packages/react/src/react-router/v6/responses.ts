import type { HandlerResult } from '../data/call.js'
import type { Deferrals } from '../data/parts.js'
import type { DataRouter } from '../data/router.js'
import { data, type DataWithResponseInit } from '../model/responses.js'
import type { DataRouteMatch, RouteData } from '../model/types.js'
import { track, tracked } from '../react/await.js'

/** What a deferred value is rejected with when it is no longer wanted. */
export class AbortedDeferredError extends Error {}

/** For the data of each `defer`, what rejects those of its promises that are pending. */
const cancels = /* @__PURE__ */ new WeakMap<object, () => void>()

const cancel = (values: unknown): void => cancels.get(values as object)?.()

/** The promise that the app gets. `Await` goes by the loader's own, and so never shows a cancellation. */
function cancellable(own: Promise<unknown>, cancelled: Promise<never>): Promise<unknown> {
  const given = Promise.race([own, cancelled])
  given.catch(() => {})
  const follow = (): unknown => tracked.set(given, track(own))
  tracked.set(given, Promise.resolve(track(own)).then(follow))
  return given
}

/** Gives data whose promises the navigation does not wait for. Show them with `Await`. */
export function defer<Values extends Record<string, unknown>>(
  values: Values,
  init?: number | ResponseInit,
): DataWithResponseInit<Values> {
  const given: Record<string, unknown> = { ...values }
  const cancelled = new Promise<never>((_, reject) => {
    cancels.set(given, () =>
      reject(new AbortedDeferredError('The deferred data is no longer wanted')),
    )
  })
  cancelled.catch(() => {})
  for (const [name, value] of Object.entries(values))
    if (value instanceof Promise) given[name] = cancellable(value, cancelled)
  return data(given as Values, init)
}

/** Cancels the deferred values that a router drops from its data. */
export function cancelDropped(router: DataRouter): DataRouter {
  let shown: RouteData = {}
  router.subscribe(({ loaderData }) => {
    for (const [id, values] of Object.entries(shown)) if (values !== loaderData[id]) cancel(values)
    shown = loaderData
  })
  return router
}

const valuesOf = ({ result }: HandlerResult): object =>
  (result as DataWithResponseInit<object>)?.data

/** With `unwrap`, it puts the values in place of the promises. */
async function awaitDeferred(given: HandlerResult, unwrap: boolean): Promise<HandlerResult> {
  const wrapped = given.result as DataWithResponseInit<object>
  if (!cancels.has(valuesOf(given))) return given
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
  forPage({ matches, chosen, isFirst, record }, shown) {
    const { signal } = record.controller
    for (const { route } of shown.matches) {
      const isOwn = (match: DataRouteMatch): boolean => match.route === route
      if (chosen.some(isOwn) || !matches.some(isOwn)) cancel(shown.loaderData[route.id])
    }
    return async (id, given) => {
      signal.addEventListener('abort', () => cancel(valuesOf(given)))
      const stays = matches.some(
        ({ route, pathname }, depth) =>
          route.id === id &&
          route === shown.matches[depth]?.route &&
          pathname === shown.matches[depth].pathname,
      )
      return stays && !isFirst ? awaitDeferred(given, false) : given
    }
  },
  forFetcher: (_, given) => awaitDeferred(given, true),
}
