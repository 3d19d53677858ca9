import { withQuery } from '../app/address.js'
import { navigate } from '../navigation/navigate.js'
import type { NavigateOptions, RouteRequest } from '../navigation/request.js'
import type { Outcome } from '../navigation/run.js'
import { type Binding, pageRequest } from './binding.js'

/** For each request that `setQuery` made, the keys that have been set on its page. */
const keysSet = new WeakMap<RouteRequest, string[]>()

/** The newest request of `setQuery`, if it is under way or is the page's. */
export function draftOf({ core }: Binding): RouteRequest | undefined {
  return [core.next?.request, core.page?.request].find((request) => request && keysSet.has(request))
}

/** The keys of a request's query that `setQuery` put there. */
export function keysSetIn(request: RouteRequest): string[] {
  return keysSet.get(request) ?? []
}

/** Merges values into the page's query, on top of any that are still loading. */
export function setQuery(
  binding: Binding,
  changesFor: (current: RouteRequest) => object,
  options?: NavigateOptions,
): Promise<Outcome> {
  const current = draftOf(binding) ?? pageRequest(binding)
  const query = changesFor(current)
  return navigate(binding.core, {
    replace: true,
    state: current.state,
    ...options,
    to: withQuery(current.path + current.hash, current.queryString),
    query,
    prepare: (request) =>
      keysSet.set(request, [...new Set([...keysSetIn(current), ...Object.keys(query)])]),
  }).outcome
}
