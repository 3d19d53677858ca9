import type { RouteRequest } from '../request/request.js'
import type { Load } from '../request/route.js'
import { all, attempt, type MaybePromise } from './maybe-async.js'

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
