import type { Steps } from '../maybe-async.js'
import type { Core } from '../navigation/core.js'
import { halt } from '../navigation/failure.js'
import { covers } from '../navigation/guards.js'
import { firstFailure } from '../navigation/handlers.js'
import { loadRoutes } from '../navigation/load-routes.js'
import type { Outcome, Result } from '../navigation/outcome.js'
import type { Page } from '../navigation/pages.js'
import { invalidate } from '../navigation/results.js'
import { isFresh } from '../navigation/reuse.js'
import { runOnPage } from '../navigation/run-on-page.js'
import type { Run } from '../navigation/run.js'
import { createRequest } from '../request/create.js'
import { asRefused, matchOf, type MatchRecord, withNewRequests } from '../request/match.js'
import type { Guard } from '../request/route.js'
import { isStatusError } from '../request/status-error.js'

/** Whether guards and loaders decide all that a match shows. A handler's error outlasts a refresh. */
const isRefreshable = ({ route, isRefused, error }: MatchRecord): unknown =>
  route.load || isRefused || isStatusError(error)

/** Runs the guards and loaders of a page or layer that is shown. */
export function startRefresh(core: Core, page: Page): Promise<Outcome> {
  const { data } = core
  const { mutated } = data
  const wanted = withNewRequests(page, { isRefresh: true })

  /** Takes what a guard covers off the screen, until a later refresh gets past it. */
  function takeOff(guard: Guard): void {
    const covered = page.matches.filter((match) => !match.isRefused && covers(guard, match.route))
    page.passed.delete(guard)
    core.pages.reconcile(
      page,
      covered.map((match) => asRefused(match)),
    )
  }

  /** All who wait for earlier refreshes share one promise, so that they hear at once and render once. */
  function supersede(isMeant: (earlier: Run) => boolean): void {
    for (const other of page.refreshes) {
      if (other.serial < run.serial && isMeant(other) && page.refreshes.delete(other)) {
        other.handOver((page.nextRefresh ??= new Promise((resolve) => (page.onRefresh = resolve))))
      }
    }
  }

  function* steps(): Steps<Result> {
    core.store.addPending(run)
    // The others go on, or polling that is faster than the network would never show anything.
    supersede((other) => other.version < mutated)
    const passed = new Set<Guard>()
    let result: Result = { status: 'done' }
    const loaded = yield* loadRoutes(core, run, wanted, passed, {
      onHalt(guard) {
        takeOff(guard)
        result = halt(core.events, run.request)
      },
    })
    // Routes may have left the page meanwhile.
    const changed = loaded!.filter((match) => {
      const shown = matchOf(page.matches, match.route)
      return shown && [match, shown].some(isRefreshable)
    })
    page.passed = passed
    page.version = run.version
    core.pages.reconcile(page, changed, { by: run })
    supersede(() => true)
    // Nothing asks for the outcome of a run that has ended, and it would keep the first data alive.
    if (!core.runs.active.has(page.run))
      Object.assign(page.run, { request: page.request, outcome: undefined })
    return (
      firstFailure(
        core,
        page.matches.filter(({ route }) => matchOf(changed, route)),
      ) ?? result
    )
  }

  const run: Run = runOnPage(core, page, wanted, {
    isBackground: mutated <= page.version,
    retry() {
      invalidate(core)
      return catchUp(core) ?? run.outcome
    },
    onEnd(result) {
      const { guard } = run
      // If the guard's redirect leads nowhere, the page still must not stay.
      if (guard && (result?.status ?? 'halted') === 'halted')
        void run.outcome.then(() => takeOff(guard))
      if (page.refreshes.delete(run)) {
        page.onRefresh?.(run.outcome)
        page.nextRefresh = page.onRefresh = undefined
      }
      run.abort()
    },
  })
  page.refreshVersion = run.version
  page.refreshes.add(run)
  return run.start(steps())
}

function catchUpWith(core: Core, page: Page | undefined): Promise<Outcome> | undefined {
  const { version } = core.data
  // A page that is still loading is refreshed when it has come.
  if (!page || core.runs.isStopped || page.loading.has(page.run)) return undefined
  const hasFreshData = page.matches.every(({ result }) => !result || isFresh(core, result))
  if (page.version === version && hasFreshData) return undefined
  // One that has failed is not tried again, as a guard's redirect could then go round for ever.
  if (page.refreshVersion === version) return [...page.refreshes].at(-1)?.outcome
  return startRefresh(core, page)
}

/** Runs the guards and loaders of what is shown, unless they have run since it went out of date. */
export function catchUp(core: Core): Promise<Outcome> | undefined {
  const page = catchUpWith(core, core.pages.page)
  const layer = catchUpWith(core, core.pages.layer)
  if (!page || !layer) return page ?? layer
  return Promise.all([page, layer]).then(([own, over]) =>
    own.status === 'done' && over.status !== 'superseded' ? over : own,
  )
}

/** Runs the guards and loaders of what is shown again. */
export function refresh(core: Core): Promise<Outcome> {
  invalidate(core)
  return (
    catchUp(core) ??
    Promise.resolve({
      status: core.runs.isStopped ? 'superseded' : 'done',
      request: Object.assign(createRequest(core, 'get'), { isRefresh: true }),
      retry: () => refresh(core),
    })
  )
}
