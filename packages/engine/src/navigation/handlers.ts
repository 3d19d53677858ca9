import { hasEnv } from '../dev.js'
import type { Steps } from '../maybe-async.js'
import { hasFailed, isLeaf, matchOf, type MatchRecord } from '../request/match.js'
import type { Guard, RouteRecord } from '../request/route.js'
import { watchPromises } from './call-load.js'
import { runChain } from './chain.js'
import type { Core } from './core.js'
import { fail } from './failure.js'
import { runGuards } from './guards.js'
import type { Result } from './outcome.js'
import type { Run } from './run.js'

/** A request that has loaded, as its handlers leave it. */
export interface Handling {
  readonly run: Run
  matches: readonly MatchRecord[]
  passed: Set<Guard>
  result: Result
}

/** Passes a request on from one match, and calls `start` with the next if there is one. */
export type NextRoute = (
  handling: Handling,
  from: MatchRecord,
  start: (match: MatchRecord) => unknown,
) => unknown

/** Whether a request has been neither halted nor failed. */
const isAnswered = ({ result }: Handling): boolean =>
  result.status !== 'halted' && result.error === undefined

/** Announces the errors of guards and loaders, and gives the first. */
export function firstFailure(core: Core, matches: readonly MatchRecord[]): Result | undefined {
  return matches
    .filter(
      (match, at) => hasFailed(match) && (match.result || match.error !== matches[at - 1]?.error),
    )
    .map(({ request, error, route }) => fail(core, request, error, route))[0]
}

/** Runs one winner's handlers, and those of each route that they pass on to. */
function* runRoute(core: Core, handling: Handling, winner: MatchRecord): Steps<void> {
  const { run } = handling
  let current = winner

  /** Puts the error on its route, if that is on screen. */
  function failHandler(thrown: unknown): Result {
    const { request, route } = current
    const failed = fail(core, request, thrown, route)
    const page = !request.signal.aborted && core.pages.of(request)
    const match = page && matchOf(page.matches, route)
    if (match) core.pages.reconcile(page, [{ ...match, error: failed.error }])
    return failed
  }

  function start(match: MatchRecord): unknown {
    current = match
    return runChain(
      run,
      match.route.handlers,
      match.request,
      (request) => core.nextRoute?.(handling, { ...match, request }, start),
      failHandler,
    )
  }

  yield core.events.trigger('runRoute', winner.request, winner.route)
  try {
    const running = start(winner)
    // The result is dropped if the handler has redirected.
    watchPromises(running)
    if (hasEnv && process.env.NODE_ENV !== 'production' && winner.route.handlers[0])
      core.hooks.trigger('step', run, 'handle', winner.route, running)
    const result = yield running
    if (result !== undefined) handling.result.result = result
  } catch (thrown) {
    if (run.isOver) throw thrown
    handling.result = failHandler(thrown)
  }
  if (isAnswered(handling))
    yield core.events.trigger('routeComplete', current.request, winner.route)
}

/** Runs the winners' handlers unless something has failed, then `onHandled`, and then the after filters. */
export function* handle(
  core: Core,
  handling: Handling,
  afterFiltersRun: Set<Guard>,
  onHandled?: () => void,
): Steps<Result> {
  const { run, matches } = handling
  handling.result = firstFailure(core, matches) ?? handling.result
  // A fallback that is rendered may yet declare routes that match, so its renderer tells if it did not.
  const leader = run.request.route as RouteRecord | undefined
  if (isAnswered(handling) && handling.result.status === 'not-found' && !leader?.isRendered) {
    yield core.events.trigger('routeNotFound', run.request)
  }
  for (const winner of matches.filter(isLeaf)) {
    if (isAnswered(handling)) yield* runRoute(core, handling, winner)
  }
  yield onHandled?.()
  if (isAnswered(handling)) {
    const handled = { request: run.request, matches: handling.matches }
    yield* runGuards(core, run, 'after', handled, afterFiltersRun)
  }
  return handling.result
}
