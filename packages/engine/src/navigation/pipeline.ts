import { hasEnv } from '../dev.js'
import { all, attempt, type Steps } from '../maybe-async.js'
import { type MatchRecord, type Routed, withNewRequests } from '../request/match.js'
import { type Guard, isFallback, type RouteRecord } from '../request/route.js'
import type { Core } from './core.js'
import { halt } from './failure.js'
import { handle } from './handlers.js'
import { lookUpAndLoad } from './load-routes.js'
import type { Result } from './outcome.js'
import type { Page } from './pages.js'
import { findResults } from './reuse.js'
import type { Run } from './run.js'
import { STAY } from './steps.js'
import { titleOf } from './title.js'
import { warnOfNoRoute } from './warnings.js'

/** How a request ends if nothing stops it. */
export function statusOf({ request: { route } }: Run): Result['status'] {
  return route && !isFallback(route as RouteRecord) ? 'done' : 'not-found'
}

/**
 * The way of a page, a layer or a mutation: lookup, guards, loaders, commit, handlers, after filters.
 * A mutation has no `commit`.
 */
export function* answer(core: Core, run: Run, commit?: (page: Page) => void): Steps<Result> {
  const { events } = core
  const { request } = run
  const passed = new Set<Guard>()
  // Taken before the guards, as a mutation that ends while one waits may have signed the user out.
  const { version } = core.data
  let page: Page | undefined

  /** Commits the page. After a commit with routes that were still loading, it brings the page up to date. */
  function* show(routed: Routed, isLoading?: boolean): Steps<void> {
    const { request: own, matches } = routed
    if (page) {
      if (!isLoading) page.loading.delete(run)
      const by = isLoading ? undefined : run
      yield core.pages.reconcile(page, matches, { replaces: () => true, request: own, by })
      return
    }
    const givenTitle = request.title
    const title = givenTitle || titleOf(core.report, matches)
    for (const match of [routed, ...matches]) match.request.title = title
    yield all(events.collect('beforeCommit', own, matches))
    page = {
      ...routed,
      run,
      givenTitle,
      passed,
      version,
      refreshes: new Set(),
      loading: new Set(isLoading ? [run] : []),
    }
    yield commit!(page)
    yield all(events.collect('commit', own))
  }

  core.store.addPending(run)
  let matches: readonly MatchRecord[] | undefined = yield* lookUpAndLoad(core, run, passed, {
    onPass: () => events.trigger('lookupRoute', request),
    reuse: (wanted) =>
      commit && request.navigation.type !== 'reload' ? findResults(core, request, wanted) : [],
    alongside: (wanted) =>
      attempt(
        () => all(events.collect('load', request, wanted)),
        (answers) => answers.includes(STAY) && !run.isOver && run.handOver({ status: 'halted' }),
      ),
    showPending:
      commit && ((loading) => show(withNewRequests({ request, matches: loading }), true)),
  })
  if (!matches) return halt(events, request)

  const wasPending = page
  if (commit) yield* show({ request, matches })
  if (wasPending) ({ request: run.request, matches } = wasPending)

  const handling = { run, matches, passed, result: { status: statusOf(run) } }
  return yield* handle(core, handling, new Set(), () => {
    // A renderer knows better when its own routes are on screen.
    if (core.pages.page?.run !== run || handling.matches.some(({ route }) => route.isRendered))
      return
    if (hasEnv && process.env.NODE_ENV !== 'production') warnOfNoRoute(core.routes, request, true)
    core.pages.announce()
  })
}
