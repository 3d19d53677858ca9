import { navigate } from '../navigation/navigate.js'
import type { Outcome } from '../navigation/outcome.js'
import { withQuery } from '../request/address.js'
import type { NavigateOptions, Navigation, RouteRequest } from '../request/request.js'
import type { Binding } from './binding.js'
import { pageRequest } from './screen.js'

/** For each navigation that `setQuery` made, the keys that have been set on its page. */
const keysSet = new WeakMap<Navigation, string[]>()

/** The newest request of `setQuery`, if it is under way or is the page's. */
export function draftOf({ engine: { stage } }: Binding): RouteRequest | undefined {
  return [stage.next?.request, stage.page?.request].find(
    (request) => request && keysSet.has(request.navigation),
  )
}

/** The keys of a request's query that `setQuery` put there. */
export function keysSetIn({ navigation }: RouteRequest): string[] {
  return keysSet.get(navigation) ?? []
}

/**
 * Merges values into the page's query, on top of any that are still loading. `own` is the page that
 * the caller is on. If the user is leaving that, or has left it, nothing is written.
 */
export function setQuery(
  binding: Binding,
  own: RouteRequest | undefined,
  changesFor: (current: RouteRequest) => object,
  options?: NavigateOptions,
): Promise<Outcome> {
  const { engine } = binding
  const current = draftOf(binding) ?? pageRequest(binding)
  const isLeaving = [own, engine.stage.next?.request].some(
    (other) => other && other.path !== current.path,
  )
  if (isLeaving) {
    const retry = (): Promise<Outcome> => setQuery(binding, own, changesFor, options)
    return Promise.resolve({ status: 'superseded', request: own ?? current, retry })
  }
  const query = changesFor(current)
  const keys = [...new Set([...keysSetIn(current), ...Object.keys(query)])]
  return navigate(engine, {
    replace: true,
    state: current.state,
    ...options,
    to: withQuery(current.path + current.hash, current.queryString),
    query,
    prepare: ({ navigation }) => keysSet.set(navigation, keys),
  }).outcome
}
