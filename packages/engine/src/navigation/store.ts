import type { Owned } from '../owned.js'
import { copyRequest } from '../request/create.js'
import type { Match } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'
import { protect, type Report } from './failure.js'

/** What an app shows at one moment. It never changes: a change makes a new one. */
export interface Snapshot {
  /** The page's GET, once one has committed. */
  readonly request: RouteRequest | undefined
  /** The state request that lies over the page. */
  readonly layer: RouteRequest | undefined
  /** The newest request that is under way, as it was when it began to wait. */
  readonly pending: RouteRequest | undefined
  /** The page's layouts and routes, parents first, and then the layer's route. */
  readonly matches: readonly Match[]
  /** The first error among the matches, or what kept the first page from showing. */
  readonly error: unknown
}

/** Work that counts as pending. */
export interface Work {
  readonly request: RouteRequest
  readonly isBackground?: boolean
  /** The copy of its request that has been published. The request itself has yet to get its data. */
  published?: RouteRequest
}

/** Owns the snapshot, and what is pending. With a renderer, work stays pending until it is on screen. */
export interface Store {
  readonly snapshot: Snapshot
  /** What was pending at the latest `publish`, oldest first. */
  readonly pending: readonly Work[]
  /** Those that render the snapshots, and call `catchUp` when they have. */
  readonly renderers: Set<object>
  subscribe(listener: () => void): () => void
  /** Makes a new snapshot and tells the subscribers, if there are changes or what is pending differs. */
  publish(changes?: Omit<Snapshot, 'pending'>): void
  /** Counts from the next `publish`, so work that never waits is never seen. */
  addPending(work: Work): void
  removePending(work: Work): void
  /** Work has changed what is to be shown, and is done once that is on screen. */
  awaitRender(work: Work): void
  /** The renderers could not show the latest changes at once. */
  fallBehind(): void
  /** Nothing waits for the renderers any more. It counts from the next `publish`. */
  catchUp(): void
}

export function createStore(report: Report): Store {
  const subscribers = new Set<() => void>()
  const unrendered = new Set<Work>()
  const pending: Work[] = []

  const store: Owned<Store> = {
    snapshot: Object.freeze({
      request: undefined,
      layer: undefined,
      pending: undefined,
      matches: [],
      error: undefined,
    }),
    pending: [],
    renderers: new Set(),

    subscribe(listener) {
      // Wrapped, so that one function can hold two subscriptions.
      const subscriber = (): void => listener()
      subscribers.add(subscriber)
      return () => void subscribers.delete(subscriber)
    },

    publish(changes) {
      // New work is added at the end, so the length and the last tell whether anything differs.
      const before = store.pending
      if (!changes && pending.length === before.length && pending.at(-1) === before.at(-1)) return
      store.pending = pending.slice()
      for (let at = pending.length, work; (work = pending[--at]) && !work.published;) {
        work.published = copyRequest(work.request)
      }
      const newest = pending.findLast((work) => !work.isBackground)?.published
      store.snapshot = Object.freeze({ ...store.snapshot, ...changes, pending: newest })
      for (const subscriber of Array.from(subscribers)) {
        if (subscribers.has(subscriber)) protect(report, subscriber)
      }
    },

    addPending(work) {
      if (!pending.includes(work)) pending.push(work)
    },
    removePending(work) {
      const at = pending.indexOf(work)
      if (at >= 0 && !unrendered.has(work)) pending.splice(at, 1)
    },
    awaitRender(work) {
      // What has not had to wait is not made to flash as pending, unless the renderers fall behind.
      if (!work.published || !store.renderers.size) store.removePending(work)
      if (store.renderers.size) unrendered.add(work)
    },
    fallBehind() {
      unrendered.forEach(store.addPending)
      store.publish()
    },
    catchUp() {
      for (const work of unrendered) {
        unrendered.delete(work)
        store.removePending(work)
      }
    },
  }
  return store
}
