// Guards, and then loaders. Every kind of request comes through here, and differs in what it does afterwards.
import { all, type Steps } from '../maybe-async.js'
import {
  asRefused,
  isLeaf,
  matchOf,
  type MatchRecord,
  type Routed,
  type RouteResult,
} from '../request/match.js'
import type { Guard } from '../request/route.js'
import { isStatusError } from '../request/status-error.js'
import { lookUp } from '../routing/winners.js'
import type { Core } from './core.js'
import { covers, runGuards } from './guards.js'
import { type ShowPending, showWhileLoading } from './pending.js'
import { startLoader } from './results.js'
import type { Run } from './run.js'

type Needs = Pick<Core, 'routes' | 'hooks' | 'data'>

/** What a kind of request adds to the loading of its routes. */
export interface LoadSteps {
  /** Hears of a guard that halts. The routes that it does not cover then go on, which they otherwise do not. */
  onHalt?(guard: Guard): unknown
  /** Hears that all the guards have passed. */
  onPass?(): unknown
  /** Gives the results that are at hand, whose loaders need not run. */
  reuse?(wanted: readonly MatchRecord[]): readonly RouteResult[]
  /** Runs beside the loaders, and counts as one of them. */
  alongside?(wanted: readonly MatchRecord[]): unknown
  showPending?: ShowPending | undefined
}

/** The matches, with what their loaders have given so far. */
function withResults(matches: MatchRecord[]): MatchRecord[] {
  return matches.map((match) => {
    const { data, error, loading } = match.result ?? {}
    if (isLeaf(match)) match.request.data = data
    return { ...match, data, error, isLoading: !!loading, isRefused: false }
  })
}

/**
 * Runs the guards of `wanted` that have not `passed`, and then its loaders side by side. Gives the
 * matches, or nothing if `run.guard` has halted it. None of its requests may be published.
 */
export function* loadRoutes(
  core: Needs,
  run: Run,
  { request, matches: wanted }: Routed,
  passed: Set<Guard>,
  steps: LoadSteps,
): Steps<MatchRecord[] | undefined> {
  const stopped: MatchRecord[] = []
  let allowed = wanted
  do {
    let error: unknown
    try {
      if (yield* runGuards(core, run, 'before', { request, matches: allowed }, passed)) break
      if (!steps.onHalt) return undefined
    } catch (thrown) {
      // A guard's `notFound()` or `statusError()` is meant to be seen, in place of what it covers.
      if (!isStatusError(thrown) || !allowed[0]) throw thrown
      error = thrown
    }
    const guard = run.guard!
    const covered = allowed
      .filter(({ route }) => covers(guard, route))
      .map((match) => ({ ...asRefused(match, error), isRefused: false }))
    allowed = allowed.filter(({ route }) => !matchOf(covered, route))
    run.guard = undefined
    core.hooks.trigger('refuse', request)
    if (error) stopped.push(...covered)
    else yield steps.onHalt!(guard)
  } while (allowed[0])

  if (!stopped[0]) yield steps.onPass?.()
  for (;;) {
    const atHand = (steps.reuse?.(allowed) ?? []).filter(
      ({ result }) => result && result.error === undefined,
    )
    let prefetching: unknown
    const matches = allowed.map((match) => {
      const result = matchOf(atHand, match.route)?.result
      prefetching ??= result?.loading
      if (run.isOver || !match.route.load) return match
      run.hold([{ result }])
      return { ...match, result: result ?? startLoader(core, run, match) }
    })
    const current = (): MatchRecord[] => withResults(matches)
    if (!run.isOver && !stopped[0]) {
      if (!prefetching) yield steps.alongside?.(current())
      if (steps.showPending) yield* showWhileLoading(current, steps.showPending)
    }
    yield all([prefetching, ...matches.map(({ result }) => result?.loading)])
    // A prefetch may have failed or redirected, so ask again what it has left.
    if (!prefetching) return [...current(), ...stopped]
  }
}

/** Loads the routes of a new request, and goes on with any that their lazy modules have brought along. */
export function* lookUpAndLoad(
  core: Needs,
  run: Run,
  passed: Set<Guard>,
  steps: LoadSteps,
): Steps<MatchRecord[] | undefined> {
  const { routes } = core
  const { request } = run
  for (;;) {
    const { modules } = routes
    const wanted = { request, matches: lookUp(routes, request) }
    const loaded = yield* loadRoutes(core, run, wanted, passed, steps)
    if (!loaded || modules === routes.modules || request.method !== 'get') return loaded
    const [, winners] = routes.find('get', request.path, true)
    const leaves = loaded.filter(isLeaf)
    if (winners[0] && winners.every(({ route }) => matchOf(leaves, route))) return loaded
    // The app's filters have yet to see the route that now leads.
    for (const guard of passed) if (guard.covers) passed.delete(guard)
    request.data = undefined
    steps = { reuse: () => loaded, showPending: steps.showPending }
  }
}
