import type { Blocker, Fetcher, Location, Navigation, RouterState } from '../model/types.js'

const NO_SUBMISSION = {
  formMethod: undefined,
  formAction: undefined,
  formEncType: undefined,
  formData: undefined,
  json: undefined,
  text: undefined,
}

/** No navigation is under way. */
export const IDLE_NAVIGATION: Navigation = { state: 'idle', location: undefined, ...NO_SUBMISSION }
/** A fetcher that has done nothing. */
export const IDLE_FETCHER: Fetcher = { state: 'idle', data: undefined, ...NO_SUBMISSION }
/** A blocker that holds nothing back. */
export const IDLE_BLOCKER: Blocker = {
  state: 'unblocked',
  proceed: undefined,
  reset: undefined,
  location: undefined,
}

/** The state of a router that has nothing to do, but for its matches. */
export function idleState(
  location: Location,
  data: Partial<Pick<RouterState, 'loaderData' | 'actionData' | 'errors'>> | undefined,
): Omit<RouterState, 'matches'> {
  return {
    historyAction: 'POP',
    location,
    initialized: true,
    navigation: IDLE_NAVIGATION,
    restoreScrollPosition: null,
    preventScrollReset: false,
    revalidation: 'idle',
    loaderData: data?.loaderData ?? {},
    actionData: data?.actionData ?? null,
    errors: data?.errors ?? null,
    fetchers: new Map(),
    fetcherData: new Map(),
    blockers: new Map(),
  }
}

/** How a change asks to be rendered. */
export interface RenderOptions {
  flushSync?: boolean | undefined
  viewTransition?: boolean | undefined
}

/** Hears each change of a router's state. */
export type RouterSubscriber = (state: RouterState, options: RenderOptions) => void

/** Owns a data router's state. */
export interface Store {
  readonly state: RouterState
  update(changes: Partial<RouterState>, options?: RenderOptions): void
  subscribe(subscriber: RouterSubscriber): () => void
}

/** Subscribers see a fetcher once more when it has become idle. Version 6 `keepsIdle` ones for good. */
export function createStore(state: RouterState, keepsIdle?: boolean): Store {
  const subscribers = new Set<RouterSubscriber>()
  const store = {
    state,
    update(changes: Partial<RouterState>, options: RenderOptions = {}) {
      store.state = { ...store.state, ...changes }
      for (const subscriber of Array.from(subscribers)) subscriber(store.state, options)
      const { fetchers } = store.state
      for (const [key, fetcher] of fetchers)
        if (fetcher.state === 'idle' && !keepsIdle) fetchers.delete(key)
    },
    subscribe(subscriber: RouterSubscriber) {
      subscribers.add(subscriber)
      return () => void subscribers.delete(subscriber)
    },
  }
  return store
}
