import { hasFailed, isLeaf, type MatchRecord } from '../request/match.js'
import { isFallback, type RouteRecord } from '../request/route.js'
import { requestFor, toMatches } from '../routing/winners.js'
import { admit } from './admission.js'
import { runChain } from './chain.js'
import { fail, halt } from './failure.js'
import { passedFor } from './filters.js'
import { all, drive, type Steps } from './maybe-async.js'
import type { Verdict } from './outcome.js'
import type { Parts } from './parts.js'
import type { Guard, Run } from './run.js'
import { entitle, titleOf } from './title.js'

type Needs = Pick<Parts, 'routes' | 'hooks' | 'events' | 'report' | 'stage'>

/** A request that has loaded, as its handlers leave it. */
export interface Handling {
  readonly run: Run
  matches: readonly MatchRecord[]
  passed: Set<Guard>
  verdict: Verdict
}

/** Puts a handler's error on its route, if that is on screen. */
function failHandler(parts: Needs, { route, request }: MatchRecord, thrown: unknown): Verdict {
  const failed = fail(parts, request, thrown, route)
  const scene = !request.signal.aborted && parts.stage.sceneOf(request)
  if (scene) {
    const matches = scene.matches.map((match) =>
      match.route === route ? { ...match, error: failed.error } : match,
    )
    parts.stage.revise(scene, { matches })
  }
  return failed
}

/** Admits the app's next matching route in place of `previous`. Gives its match, if it is let in. */
function* passOn(
  parts: Needs,
  handling: Handling,
  previous: MatchRecord,
  tried: Set<RouteRecord>,
): Steps<MatchRecord | undefined> {
  const { routes, events, stage } = parts
  const { run } = handling
  const { method, path, params } = previous.request
  const winner = routes.table.match(method, path, tried.add(previous.route))
  if (!winner || previous.route.group) return undefined
  const values = { ...params }
  for (const key of previous.route.pattern.keys) delete values[key]
  const request = requestFor(winner, previous.request, values)
  const passed = passedFor(winner.route, handling.passed)
  const wanted = { request, matches: toMatches(winner, request) }
  const loaded = yield* admit(parts, run, wanted, passed, { recall: () => handling.matches })
  if (!loaded) return void (handling.verdict = halt(events, request))
  const failed = loaded.find(hasFailed)
  if (failed) throw failed.error

  const replacing = (matches: readonly MatchRecord[]): MatchRecord[] => [
    ...loaded,
    ...matches.filter(({ route }) => route.group),
  ]
  const isLeading = !(run.request.route as RouteRecord).group
  Object.assign(handling, { passed, matches: replacing(handling.matches) })
  if (isLeading) run.become(request)
  const scene = stage.sceneOf(request)
  if (scene) {
    const matches = replacing(scene.matches)
    entitle(scene.title || titleOf(parts.report, matches), loaded)
    stage.revise(scene, { matches, passed, ...(isLeading && { request }) })
    yield all(events.collect('update', request))
  }
  if (isFallback(winner.route)) {
    handling.verdict.status = 'not-found'
    yield events.trigger('routeNotFound', request)
  }
  return loaded.at(-1)
}

/** Runs one winner's handlers, and those of each route that they pass on to. */
function* runRoute(parts: Needs, handling: Handling, winner: MatchRecord): Steps<void> {
  const { run } = handling
  const tried = new Set<RouteRecord>()
  let current = winner

  function* passAndStart(from: MatchRecord): Steps<unknown> {
    const next = yield* passOn(parts, handling, from, tried)
    return next && start((current = next))
  }
  function start(match: MatchRecord): unknown {
    return runChain(
      run,
      match.route.handlers,
      match.request,
      (request) => drive(passAndStart({ ...match, request }), run),
      (error) => failHandler(parts, current, error),
    )
  }

  yield parts.events.trigger('runRoute', winner.request, winner.route)
  try {
    const running = start(winner)
    if (winner.route.handlers.length)
      parts.hooks.trigger('step', run, 'handle', winner.route, running)
    const result = yield running
    if (result !== undefined) handling.verdict.result = result
  } catch (thrown) {
    if (run.isOver) throw thrown
    handling.verdict = failHandler(parts, current, thrown)
  }
  if (hasAnswered(handling.verdict)) {
    yield parts.events.trigger('routeComplete', current.request, winner.route)
  }
}

/** Whether a request has been neither halted nor failed. */
export const hasAnswered = ({ status }: Verdict): boolean =>
  status === 'done' || status === 'not-found'

/** Runs the winners' handlers, unless a loader has failed. */
export function* handle(parts: Needs, handling: Handling): Steps<void> {
  const { run, matches } = handling
  const [failure] = matches
    .filter(hasFailed)
    .map(({ request, error, route }) => fail(parts, request, error, route))
  if (failure) return void (handling.verdict = failure)

  // A binding's fallback may yet render routes that match, so the binding tells if it did not.
  const leader = run.request.route as RouteRecord | undefined
  if (handling.verdict.status === 'not-found' && !leader?.group) {
    yield parts.events.trigger('routeNotFound', run.request)
  }
  for (const winner of matches.filter(isLeaf)) {
    if (hasAnswered(handling.verdict)) yield* runRoute(parts, handling, winner)
  }
}
