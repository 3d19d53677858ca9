import type { RouteRequest } from '../request/request.js'
import type { Load } from '../request/route.js'
import { all, attempt, isThenable } from '../maybe-async.js'

/**
 * Keeps every promise in `data`, and in what those resolve to, from being an unhandled rejection.
 * Whoever awaits one later still gets its error. Getters and lazy thenables are not run.
 */
export function watchPromises(data: unknown, seen = new WeakSet()): void {
  for (const queue = [data]; queue.length;) {
    const value = queue.pop()
    if (!value || typeof value !== 'object' || seen.has(value)) continue
    seen.add(value)
    if (value instanceof Promise)
      value.then((result) => watchPromises(result, seen)).catch(() => {})
    else if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
      value.forEach((item: unknown) => queue.push(item))
    } else if (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)) {
      // Only plain objects: a class instance may lead to the whole of a store or the DOM.
      for (const key in value) queue.push(Object.getOwnPropertyDescriptor(value, key)?.value)
    }
  }
}

/** Calls a loader, or an object of them. */
export function callLoad(load: Load, request: RouteRequest): unknown {
  // An earlier loader may have redirected.
  if (request.signal.aborted) return undefined
  const given =
    typeof load === 'function'
      ? load(request)
      : attempt(
          () => all(Object.values(load).map((one) => callLoad(one, request))),
          (values) => Object.fromEntries(Object.keys(load).map((name, at) => [name, values[at]])),
        )
  const result = isThenable(given) ? Promise.resolve(given) : given
  // A sibling may throw, or be slow, before anything awaits this.
  watchPromises(result)
  return result
}
