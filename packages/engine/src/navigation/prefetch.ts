import { resolveTarget } from '../app/address.js'
import type { Core } from '../app/core.js'
import { withoutHash } from '../url/split.js'
import { evict, type Prefetched, prune } from './cache.js'
import { passFilters } from './filters.js'
import { loadRequest, reusableLayouts } from './loaders.js'
import type { Steps } from './maybe-async.js'
import { createRequest, setAddress } from './request.js'
import { createRun, type Outcome, type Verdict } from './run.js'
import { hasFailed } from './store.js'
import { findWinners, toMatches } from './winners.js'

/** Runs a URL's before filters and loaders, and keeps the data for one navigation. */
export function prefetch(core: Core, to: string): Promise<Outcome> {
  const request = createRequest(core, 'get')
  request.isPrefetch = true
  const run = createRun(core, request, {
    retry: () => prefetch(core, to),
    redirect: () => undefined,
    droppedAs: 'halted',
    onEnd: () => entry.matches || evict(core, (_, other) => other === entry),
  })
  const entry: Prefetched = { run }

  function* steps(): Steps<Verdict> {
    const key = withoutHash(resolveTarget(core, to))
    setAddress(core, request, key)
    prune(core)
    const earlier = core.cache.get(key)
    if (earlier) return (yield earlier.run.outcome) as Outcome
    core.cache.set(key, entry)
    prune(core)

    const winners = findWinners(core, request)
    if (!(yield* passFilters(core, run, 'before', winners))) return { status: 'halted' }
    if (!winners.length) return { status: 'not-found' }
    const unloaded = winners.flatMap(toMatches)
    const matches = yield* loadRequest(core, run, unloaded, reusableLayouts(core, unloaded))
    const failed = matches.find(hasFailed)
    if (failed) throw failed.error
    entry.matches = matches
    return { status: 'done' }
  }
  return run.start(steps())
}
