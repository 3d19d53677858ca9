import type { Core } from '../app/core.js'
import { withoutHash } from '../url/split.js'
import type { Steps } from './maybe-async.js'
import type { RouteRequest } from './request.js'
import type { Run } from './run.js'
import type { MatchRecord } from './store.js'

/** How long a prefetch is kept, in milliseconds from its start. */
const LIFETIME = 30_000
/** How many prefetches are kept. */
const CAPACITY = 50

/** A prefetch that is under way, or has loaded. */
export interface Prefetched {
  run: Run
  matches?: MatchRecord[]
}

/** Drops the entries that `isUnwanted` picks, and aborts what they are still loading. */
export function evict(
  { cache }: Core,
  isUnwanted: (key: string, entry: Prefetched) => boolean = () => true,
): void {
  for (const [key, entry] of cache) {
    if (isUnwanted(key, entry)) {
      cache.delete(key)
      entry.run.makeStale()
    }
  }
}

/** Drops what has expired, and the oldest entries past the capacity. */
export function prune(core: Core): void {
  evict(
    core,
    (_, { run }) => core.cache.size > CAPACITY || Date.now() - run.request.timestamp >= LIFETIME,
  )
}

/** Takes what was prefetched for a request out of the cache, waiting for it if need be. */
export function* takePrefetched(core: Core, request: RouteRequest): Steps<MatchRecord[]> {
  prune(core)
  const key = withoutHash(request.fullPath)
  const entry = core.cache.get(key)
  if (!entry) return []
  core.cache.delete(key)
  request.signal.addEventListener('abort', () => entry.run.makeStale())
  if (core.runs.has(entry.run)) yield entry.run.outcome
  return entry.matches ?? []
}
