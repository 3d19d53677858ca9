import type { Blocker, Fetcher, Navigation, RouterState } from '../model/types.js'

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

/** How a change asks to be rendered. */
export interface Rendering {
  flushSync?: boolean | undefined
  viewTransition?: boolean | undefined
}

/** Hears each change of a router's state. */
export type RouterSubscriber = (state: RouterState, rendering: Rendering) => void

/** Owns a data router's state. */
export interface Store {
  readonly state: RouterState
  update(changes: Partial<RouterState>, rendering?: Rendering): void
  subscribe(subscriber: RouterSubscriber): () => void
}

export function createStore(state: RouterState): Store {
  const subscribers = new Set<RouterSubscriber>()
  const store = {
    state,
    update(changes: Partial<RouterState>, rendering: Rendering = {}) {
      store.state = { ...store.state, ...changes }
      for (const subscriber of Array.from(subscribers)) subscriber(store.state, rendering)
    },
    subscribe(subscriber: RouterSubscriber) {
      subscribers.add(subscriber)
      return () => void subscribers.delete(subscriber)
    },
  }
  return store
}
