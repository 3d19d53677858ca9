import { all, type Steps } from '../navigation/maybe-async.js'
import type { Outcome, Verdict } from '../navigation/outcome.js'
import type { Parts } from '../navigation/parts.js'
import { type Recalled, reusable } from '../navigation/recall.js'
import type { Run } from '../navigation/run.js'
import { resolveTarget } from '../request/address.js'
import { setAddress } from '../request/create.js'
import type { MatchRecord } from '../request/match.js'
import { withoutHash } from '../url/split.js'
import { backgroundRun, loadUnseen } from './background.js'

/** How long a prefetch is kept, in milliseconds from its start. */
const LIFETIME = 30_000
/** How many prefetches are kept. */
const CAPACITY = 50

/** A prefetch that is under way, or has loaded. */
interface Prefetched {
  run: Run
  matches?: MatchRecord[]
}

/** Owns what has been loaded ahead of time. Each entry serves one navigation. */
export interface Prefetches {
  /** Runs a URL's before filters and loaders, and keeps the data. */
  prefetch(to: string): Promise<Outcome>
  urls(): string[]
  /** Drops one URL or all, and aborts what they are still loading. */
  clear(url?: string): void
}

export function createPrefetches(parts: Parts): Prefetches {
  const { settings, hooks, runs } = parts
  const cache = new Map<string, Prefetched>()

  function evict(isUnwanted: (key: string, entry: Prefetched) => boolean): void {
    for (const [key, entry] of cache) {
      if (isUnwanted(key, entry)) {
        cache.delete(key)
        entry.run.makeStale()
      }
    }
  }

  /** Drops what has expired, and the oldest entries past the capacity. */
  function prune(): void {
    evict((_, { run }) => cache.size > CAPACITY || Date.now() - run.request.timestamp >= LIFETIME)
  }

  function prefetch(to: string): Promise<Outcome> {
    const run = backgroundRun(
      parts,
      { isPrefetch: true },
      {
        retry: () => prefetch(to),
        onEnd: () => entry.matches || evict((_, other) => other === entry),
      },
    )
    const entry: Prefetched = { run }

    function* steps(): Steps<Verdict> {
      const { request } = run
      const key = withoutHash(resolveTarget(settings, to))
      setAddress(settings, request, key)
      prune()
      const earlier = cache.get(key)
      if (earlier) return (yield earlier.run.outcome) as Outcome
      cache.set(key, entry)
      prune()

      const matches = yield* loadUnseen(parts, run, {
        recall: (wanted) => reusable(parts, wanted),
        alongside: (wanted) => wanted.length && all(parts.events.collect('load', request, wanted)),
      })
      if (!matches?.length) return { status: matches ? 'not-found' : 'halted' }
      entry.matches = matches
      return { status: 'done' }
    }
    return run.start(steps())
  }

  const clear = (url?: string): void => evict((key) => url === undefined || key === url)

  hooks.bind('mutate', clear)
  hooks.bind('clear', clear)
  hooks.bind('recall', ({ fullPath, signal }) => {
    prune()
    const key = withoutHash(fullPath)
    const entry = cache.get(key)
    if (!entry) return undefined
    cache.delete(key)
    signal.addEventListener('abort', () => entry.run.makeStale())
    const take = (): Recalled => ({ matches: entry.matches ?? [] })
    return runs.active.has(entry.run) ? entry.run.outcome.then(take) : take()
  })

  return {
    prefetch,
    clear,
    urls() {
      prune()
      return [...cache.keys()]
    },
  }
}
