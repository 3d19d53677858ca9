import { navigate } from '../navigation/navigate.js'
import type { Outcome } from '../navigation/outcome.js'
import type { Run } from '../navigation/run.js'
import { withQuery } from '../request/address.js'
import type { NavigateOptions, Navigation, RouteRequest } from '../request/request.js'
import { pageRequest } from './binding.js'
import type { Binding } from './types.js'

/** For each navigation that `setQuery` made, the keys that have been set on its page. */
const keysSet = /* @__PURE__ */ new WeakMap<Navigation, string[]>()

/** The events by which a user asks for something. Moving the pointer, the focus or the page is none. */
const USER_ACTION =
  /^((aux|dbl)?click|keydown|input|change|submit|reset|drop|(mouse|pointer)(down|up)|touchend)$/

/** Whether the code that is running answers something that the user did after `run` began. */
function isLaterUserAction(run: Run): boolean {
  const { event } = globalThis
  return !!event && event !== run.event && USER_ACTION.test(event.type)
}

/** The newest request of `setQuery`, if it is under way or is the page's. */
export function draftOf({ core: { pages } }: Binding): RouteRequest | undefined {
  return [pages.next?.request, pages.page?.request].find(
    (request) => request && keysSet.has(request.navigation),
  )
}

/** The keys of a request's query that `setQuery` put there. */
export function keysSetIn({ navigation }: RouteRequest): string[] {
  return keysSet.get(navigation) ?? []
}

/**
 * Merges values into the page's query, on top of any that are still loading. `own` is the page that
 * the caller is on. If the user has left that, nothing is written. If they are leaving it, only
 * another action of theirs calls that off. Blockers wait for `flush`, as with `navigateWhenReady`.
 */
export function setQuery(
  binding: Binding,
  own: RouteRequest | undefined,
  changesFor: (current: RouteRequest) => object,
  options: NavigateOptions | undefined,
  flush: () => unknown,
): Promise<Outcome> {
  const { core } = binding
  const current = draftOf(binding) ?? pageRequest(binding)
  const leaving = core.pages.next?.request.path !== current.path && core.pages.next
  if ((own && own.path !== current.path) || (leaving && !isLaterUserAction(leaving))) {
    const retry = (): Promise<Outcome> => setQuery(binding, own, changesFor, options, flush)
    return Promise.resolve({ status: 'superseded', request: own ?? current, retry })
  }
  // If it is a Back, this undoes it. The entry to replace is the page's own.
  if (leaving) leaving.abort()

  /** It is pending meanwhile, so that an input shows its new value within the same event. */
  async function waitForState(run: Run): Promise<void> {
    core.store.addPending(run)
    await flush()
    core.store.removePending(run)
  }
  const query = changesFor(current)
  const keys = [...new Set([...keysSetIn(current), ...Object.keys(query)])]
  return navigate(core, {
    replace: true,
    state: current.state,
    ...options,
    to: withQuery(current.path + current.hash, current.queryString),
    query,
    prepare: ({ navigation }) => keysSet.set(navigation, keys),
    ready: () => core.blockers.size && waitForState(core.pages.next!),
  }).outcome
}
