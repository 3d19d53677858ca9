import type { Owned } from '../owned.js'
import { copyRequest } from '../request/create.js'
import type { Match } from '../request/match.js'
import { isMutation, type RouteRequest } from '../request/request.js'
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

/** What a request that is under way is for. The reload after a mutation is a `refresh`. */
export type PendingKind = 'navigation' | 'mutation' | 'refresh'

/** Work that counts as pending. */
export interface Work {
  readonly request: RouteRequest
  readonly serial: number
  readonly isBackground: boolean | undefined
}

/** Owns the snapshot, and the list of what is pending. */
export interface Store {
  readonly snapshot: Snapshot
  subscribe(listener: () => void): () => void
  /** Makes a new snapshot and tells the subscribers, if there are changes or what is pending differs. */
  publish(changes?: Omit<Snapshot, 'pending'>): void
  /** Counts from the next `publish`, so work that never waits is never seen. It may go on `from` other work. */
  addPending(work: Work, from?: Work): void
  removePending(work: Work): void
  /** Whether a snapshot has told of this work. */
  hasPublished(work: Work): boolean
  /** The newest request of one kind that is under way, in the background or not. */
  pendingOf(kind: PendingKind): RouteRequest | undefined
}

function kindOf({ method, isRefresh }: RouteRequest): PendingKind {
  if (isRefresh) return 'refresh'
  return isMutation(method) ? 'mutation' : 'navigation'
}

export function createStore(report: Report): Store {
  const subscribers = new Set<() => void>()
  const pending = new Set<Work>()
  /** A request that is under way has yet to get its data, so what is published is a copy. */
  const copies = new WeakMap<Work, RouteRequest>()
  /** Newest first. */
  let published: RouteRequest[] = []

  function copyFor(work: Work): RouteRequest {
    if (!copies.has(work)) copies.set(work, copyRequest(work.request))
    return copies.get(work)!
  }

  const store: Owned<Store> = {
    snapshot: Object.freeze({
      request: undefined,
      layer: undefined,
      pending: undefined,
      matches: [],
      error: undefined,
    }),

    subscribe(listener) {
      // Wrapped, so that one function can hold two subscriptions.
      const subscriber = (): void => listener()
      subscribers.add(subscriber)
      return () => void subscribers.delete(subscriber)
    },

    publish(changes) {
      const works = [...pending].sort((a, b) => b.serial - a.serial)
      const requests = works.map(copyFor)
      const isSame = (request: RouteRequest, index: number): boolean => request === published[index]
      if (!changes && requests.length === published.length && requests.every(isSame)) return
      published = requests
      const newest = requests.find((_, index) => !works[index]!.isBackground)
      store.snapshot = Object.freeze({ ...store.snapshot, ...changes, pending: newest })
      for (const subscriber of Array.from(subscribers)) {
        if (subscribers.has(subscriber)) protect(report, subscriber)
      }
    },

    addPending(work, from) {
      pending.add(work)
      if (from) copies.set(work, copyFor(from))
    },
    removePending: (work) => void pending.delete(work),
    hasPublished: (work) => copies.has(work),
    pendingOf: (kind) => published.find((request) => kindOf(request) === kind),
  }
  return store
}
