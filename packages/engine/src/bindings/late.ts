// Routes that are declared after the page has committed catch up with it here.
import type { Winner } from '../app/core.js'
import { enclosing, passRouteFilters } from '../navigation/filters.js'
import { halt, handle } from '../navigation/handlers.js'
import { loadMatches } from '../navigation/loaders.js'
import type { Steps } from '../navigation/maybe-async.js'
import { applyTitle } from '../navigation/pipeline.js'
import { forkRun } from '../navigation/refresh.js'
import type { Run, Verdict } from '../navigation/run.js'
import { hasFailed, type Match, type MatchRecord, publish } from '../navigation/store.js'
import { routeMembers, toMatches } from '../navigation/winners.js'
import type { RouteRecord } from '../routing/route.js'
import { type Fields, isRecord } from '../url/fields.js'
import type { Binding } from './binding.js'
import { type BoundRoute, isBound } from './bound-route.js'
import { isAttached } from './groups.js'

/** One route's attempt to join the page or layer that is shown. */
export interface Attempt {
  shown: Run
  run: Run
  /** It has joined, or been refused. */
  isDecided?: boolean
  refusal?: Verdict
}

/** Whether the route has been through a request as its winner, and not only as a layout. */
export function isAdmitted(matches: readonly Match[], route: RouteRecord): boolean {
  return matches.some((match) => match.route === route && match.request.route === route)
}

/** Whether `gone` is the same declaration as `route`, from a component that has just unmounted. */
function isTwin(gone: RouteRecord, route: BoundRoute): gone is BoundRoute {
  return (
    isBound(gone) &&
    gone.id === route.id &&
    !isAttached(gone) &&
    (['before', 'loader', 'lazy', 'handler'] as const).every(
      (name) => gone.declared[name] === route.declared[name],
    )
  )
}

const orderOf = ({ route }: MatchRecord): number =>
  route.method === 'get' ? enclosing(route).length : Number.MAX_SAFE_INTEGER

/** Runs a winner's own guards, loaders and handler for a request that has already committed. */
export function joinLate(binding: Binding, shown: Run, winner: Winner): void {
  const { core } = binding
  const route = winner.route as BoundRoute
  const { method, query, state } = shown.request
  const shownMatches = (): MatchRecord[] => core.snapshot.matches as MatchRecord[]

  function refuse(verdict: Verdict): void {
    if (attempt.isDecided) return
    attempt.isDecided = true
    attempt.refusal = verdict
    if (binding.attempts.get(route) === attempt) publish(core, { matches: [...shownMatches()] })
  }

  // A redirect has no verdict until its destination has one.
  const run = forkRun(core, shown, (verdict) => {
    if (verdict) refuse(verdict)
    else void run.outcome.then(refuse)
  })
  const attempt: Attempt = { shown, run }
  const values = { ...query, ...(method === 'state' && isRecord(state) && (state as Fields)) }
  const request = Object.assign(run.request, routeMembers(values, winner), { data: undefined })
  const candidates = [{ ...winner, request }]
  run.passed = shown.passed
  binding.attempts.set(route, attempt)

  function* steps(): Steps<Verdict> {
    const unloaded = toMatches(candidates[0]!)
    let known = shownMatches().filter((match) => !hasFailed(match))
    let isRemount = false
    for (const match of known.slice()) {
      const heir = unloaded.find((other) => isTwin(match.route, other.route as BoundRoute))?.route
      if (!heir) continue
      ;(heir as BoundRoute).module = (match.route as BoundRoute).module
      run.passed.add(heir)
      known.push({ ...match, route: heir })
      isRemount ||= heir === route
    }
    if (!(yield* passRouteFilters(run, 'before', candidates))) return halt(core, request)

    let matches: MatchRecord[]
    for (let version; version !== core.version; known = []) {
      version = core.version
      matches = (yield loadMatches(run, unloaded, known)) as MatchRecord[]
    }
    if (method === 'get' && matches!.some((match) => match.route.title)) {
      applyTitle(core, shown.request, matches!)
    }
    attempt.isDecided = true
    run.isPending = false
    const others = shownMatches().filter(
      (match) => match.route.group !== route.group || match.route.method !== method,
    )
    yield publish(core, {
      matches: [...others, ...matches!].sort((a, b) => orderOf(a) - orderOf(b)),
    })
    if (isRemount) return { status: 'done' }

    const verdict = yield* handle(core, run, candidates, matches!, { status: 'done' })
    if (verdict.status === 'done') yield* passRouteFilters(run, 'after', candidates)
    return verdict
  }
  void run.start(steps())
}
