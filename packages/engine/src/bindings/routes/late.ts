// Routes that are declared after the page has committed catch up with it here.
import { startRefresh } from '../../data/refresh.js'
import type { Steps } from '../../maybe-async.js'
import { halt } from '../../navigation/failure.js'
import { passedFor } from '../../navigation/guards.js'
import { handle } from '../../navigation/handlers.js'
import { loadRoutes } from '../../navigation/load-routes.js'
import type { Result } from '../../navigation/outcome.js'
import type { Page } from '../../navigation/pages.js'
import { runOnPage } from '../../navigation/run-on-page.js'
import {
  asRefused,
  hasFailed,
  matchOf,
  type MatchRecord,
  withNewRequests,
} from '../../request/match.js'
import type { Found, Guard } from '../../request/route.js'
import { requestFor, toMatches } from '../../routing/winners.js'
import type { BoundMatch, BoundRoute } from '../types.js'

/** Whether `gone` is the same declaration as `route`, from a component that has just unmounted. */
function isRemounted(gone: BoundRoute, route: BoundRoute): boolean {
  const { id, group, declared } = gone
  return (
    id === route.id &&
    !(group.binding.groups.has(group) && group.tree!.routes.get(id)?.[0] === gone) &&
    (['before', 'loader', 'lazy', 'handler'] as const).every(
      (name) => declared[name] === route.declared[name],
    )
  )
}

/** Routes that have only been remounted take over their earlier matches, and run nothing again. */
function takeOver(page: Page, wanted: BoundMatch[]): MatchRecord[] {
  return wanted.flatMap(({ route }) => {
    const old = (page.matches as BoundMatch[]).find(
      (match) => !hasFailed(match) && !match.isRefused && isRemounted(match.route, route),
    )
    if (old) route.module = old.route.module
    return old ? { ...old, route } : []
  })
}

/** Runs a winner's own guards, loaders and handler, for a page or layer that is already shown. */
export function joinLate(page: Page, winner: Found<BoundRoute>): void {
  const { route } = winner
  const { core } = route.group.binding
  const { data } = core
  const request = requestFor(winner, page.request)
  const wanted = { request, matches: toMatches(winner, request) as BoundMatch[] }
  const isInGroup = (match: MatchRecord): boolean =>
    (match as BoundMatch).route.group === route.group

  /** Layouts that are on screen stay there. */
  function refuse({ error }: Result): void {
    if (!page.loading.delete(run) || request.signal.aborted) return
    const isUnshown = (match: MatchRecord): boolean =>
      match.route === route || (matchOf(page.matches, match.route)?.isLoading ?? true)
    const refused = wanted.matches.filter(isUnshown).map((match) => asRefused(match, error))
    core.pages.reconcile(page, refused, { replaces: (match) => matchOf(refused, match.route) })
  }

  function* showPending(matches: readonly MatchRecord[]): Steps<void> {
    yield core.pages.reconcile(page, withNewRequests({ request, matches }).matches, {
      replaces: isInGroup,
    })
  }

  function* steps(): Steps<Result> {
    core.store.addPending(run)
    const remounted = takeOver(page, wanted.matches)
    let atHand = [...page.matches, ...remounted]
    let isOutdated = page.version < data.mutated
    let passed: Set<Guard>
    let matches: MatchRecord[] | undefined
    do {
      const { mutated } = data
      // After a mutation, run all the guards again, because it may have signed the user out.
      passed = passedFor(route, isOutdated ? new Set() : page.passed)
      if (!isOutdated) for (const match of remounted) passed.add(match.route)
      request.isRefresh = isOutdated
      matches = yield* loadRoutes(core, run, wanted, passed, { reuse: () => atHand, showPending })
      if (!matches) return halt(core.events, request)
      isOutdated = mutated !== data.mutated
      atHand = []
    } while (isOutdated)
    request.isRefresh = false

    page.loading.delete(run)
    core.store.removePending(run)
    for (const guard of passed) page.passed.add(guard)
    yield core.pages.reconcile(page, matches, { replaces: isInGroup })
    // A refresh that began meanwhile did not know of these routes.
    if (
      matches.some(({ result }) => result?.serial === run.serial && result.version < data.version)
    ) {
      void startRefresh(core, page)
    }
    if (matchOf(remounted, route)) return { status: 'done' }
    // The app's own after filters have run for this request already.
    const appFilters = core.routes.filtersFor?.('after', request.path, [route])
    return yield* handle(
      core,
      { run, matches, passed, result: { status: 'done' } },
      new Set(appFilters),
    )
  }

  const run = runOnPage(core, page, wanted, {
    onEnd(result) {
      run.release()
      // A redirect has no result until its destination has one.
      if (result) refuse(result)
      else void run.outcome.then(refuse)
    },
  })
  page.loading.add(run)
  route.group.lateRuns.set(run, route)
  void run.start(steps())
}
