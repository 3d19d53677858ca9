import type { Core } from '../app/core.js'
import { loadMatches } from './loaders.js'
import type { Steps } from './maybe-async.js'
import { navigate, redirectFrom } from './navigate.js'
import { applyTitle } from './pipeline.js'
import { deriveRequest } from './request.js'
import { createRun, fail, type Run, type RunKind, type Verdict } from './run.js'
import { hasFailed, isShowing, type MatchRecord, pageMatches, updateMatches } from './store.js'

/** A run that does more work for a page or layer that is shown, and goes stale with it. */
export function forkRun(core: Core, shown: Run, onEnd?: RunKind['onEnd']): Run {
  const { request } = shown
  const { signal } = request
  const abandon = (): void => fork.makeStale()
  const fork = createRun(core, deriveRequest(request, {}), {
    retry: () => navigate(core, { to: request.fullPath }).outcome,
    redirect: (to, options) => redirectFrom(core, shown, to, options, true),
    onEnd,
  })
  fork.request.whenStale = request.whenStale
  fork.isCommitted = fork.isPending = true
  // The listener goes when the fork does, so that a long-lived page gathers none.
  signal.addEventListener('abort', abandon)
  fork.request.signal.addEventListener('abort', () => signal.removeEventListener('abort', abandon))
  return fork
}

/** Runs the loaders of what is shown again, if a mutation has happened since they last ran. */
export function refreshIfOutdated(core: Core): void {
  const { page, version, refresh: earlier } = core
  const isUnderWay = earlier && core.runs.has(earlier) && core.refreshVersion === version
  if (!page || core.loadedVersion === version || isUnderWay || core.isStopped) return
  const shown = core.snapshot.matches.filter(({ route }) => route.load) as MatchRecord[]
  const run = (core.refresh = forkRun(core, page))
  core.refreshVersion = version

  function* steps(): Steps<Verdict> {
    // Whoever waits for the earlier refresh needs this one's data too.
    earlier?.end(run.outcome)
    earlier?.makeStale()
    const { signal, redirect, whenStale } = run.request
    const asked = shown.map((match) => ({
      ...match,
      request: deriveRequest(match.request, { signal, redirect, whenStale }),
    }))
    // The layer may have closed meanwhile, or given way to another of the same route.
    const loaded = ((yield loadMatches(run, asked)) as MatchRecord[]).filter(({ request }) =>
      isShowing(core, request),
    )
    for (const { route, request } of core.snapshot.matches) {
      const match = loaded.find((other) => other.route === route)
      if (match && request.route === route) request.data = match.data
    }
    core.loadedVersion = version
    run.isPending = false
    if (loaded.length) {
      updateMatches(core, loaded)
      // A title may be made from the data.
      applyTitle(core, core.snapshot.request!, pageMatches(core))
    }
    for (const { request, error, route } of loaded.filter(hasFailed))
      fail(core, request, error, route)
    return { status: 'done' }
  }
  void run.start(steps())
}
