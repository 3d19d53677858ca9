import { all, type Steps } from '../maybe-async.js'
import { type Core, featureOf } from '../navigation/core.js'
import type { Outcome, Result } from '../navigation/outcome.js'
import { resultsOnScreen } from '../navigation/reuse.js'
import type { Run } from '../navigation/run.js'
import { createRequest, setAddress } from '../request/create.js'
import { isLeaf, type MatchRecord } from '../request/match.js'
import type { RouteRequest, Target, TargetOptions } from '../request/request.js'
import { resolvePath } from '../routing/target.js'
import { withoutHash } from '../url/split.js'
import { backgroundRun, loadUnseen } from './background.js'

/** How long a prefetch is kept, in milliseconds from its start. */
const LIFETIME = 30_000
/** How many prefetches are kept. */
const CAPACITY = 50

/** A prefetch that is under way, or has loaded. Its run holds the results, for one navigation. */
type Prefetch = Run & { matches?: MatchRecord[] }

/** By method and URL, oldest first. */
type Prefetches = Map<string, Prefetch>

const keyOf = ({ method, fullPath }: RouteRequest): string => method + withoutHash(fullPath)

export function evict(prefetches: Prefetches, isUnwanted: (run: Run) => boolean): void {
  for (const [key, run] of prefetches) {
    if (isUnwanted(run) && prefetches.delete(key)) run.abort()
  }
}

/** What has been loaded ahead of time, less what has expired and the oldest past the capacity. */
export function prefetchesOf(core: Core): Prefetches {
  const prefetches: Prefetches = featureOf(core, 'prefetch', () => {
    const clear = (url?: string): void =>
      evict(prefetches, ({ request }) => url === undefined || request.fullPath === url)
    core.hooks.bind('clear', clear)
    core.hooks.bind('invalidate', () => clear())
    core.hooks.bind('running', (isRunning) => isRunning || clear())
    core.hooks.bind('reuse', (request, wanted) => {
      const run = prefetchesOf(core).get(keyOf(request))
      if (!run) return undefined
      if (!run.matches) {
        // Until it has ended, the page waits for it as for one loader.
        const result: { version: number; users: number; loading: unknown } = {
          version: run.version,
          users: 1,
          loading: run.outcome.then(() => void (result.loading = undefined)),
        }
        return wanted.map((match) => (match.route.load || isLeaf(match)) && { ...match, result })
      }
      prefetches.delete(keyOf(request))
      // By then the navigation holds the results.
      queueMicrotask(() => run.abort())
      return run.matches
    })
    return new Map()
  })
  evict(
    prefetches,
    ({ request }) => prefetches.size > CAPACITY || Date.now() - request.timestamp >= LIFETIME,
  )
  return prefetches
}

/** Runs the guards and loaders of a page, or of a layer, and keeps the results. */
export function prefetch(
  core: Core,
  to: Target,
  method = 'get',
  options: TargetOptions = {},
): Promise<Outcome> {
  const request = Object.assign(createRequest(core, method), { isPrefetch: true })
  const prefetches = prefetchesOf(core)
  const run: Prefetch = backgroundRun(core, request, {
    retry: () => prefetch(core, to, method, options),
    onEnd: () => run.matches || evict(prefetches, (other) => other === run),
  })

  function* steps(): Steps<Result> {
    setAddress(core.settings, request, withoutHash(resolvePath(core, to, options)))
    const earlier = prefetches.get(keyOf(request))
    if (earlier) return (yield earlier.outcome) as Outcome
    prefetches.set(keyOf(request), run)
    prefetchesOf(core)

    const matches = yield* loadUnseen(core, run, {
      reuse: (wanted) => resultsOnScreen(core, wanted),
      alongside: (wanted) => wanted[0] && all(core.events.collect('load', request, wanted)),
    })
    if (!matches?.[0]) return { status: matches ? 'not-found' : 'halted' }
    run.matches = matches
    return { status: 'done' }
  }
  return run.start(steps())
}
