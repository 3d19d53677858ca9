// Routes that are declared after the page has committed catch up with it here.
import { admit } from '../navigation/admission.js'
import { halt } from '../navigation/failure.js'
import { passedFor, passFilters } from '../navigation/filters.js'
import { fork } from '../navigation/fork.js'
import { handle, type Handling } from '../navigation/handlers.js'
import type { Steps } from '../navigation/maybe-async.js'
import type { Verdict } from '../navigation/outcome.js'
import type { Parts } from '../navigation/parts.js'
import type { Guard, Run } from '../navigation/run.js'
import { inOrder, retitle, type Scene } from '../navigation/scene.js'
import { hasFailed, isLeaf, type Match, matchOf, type MatchRecord } from '../request/match.js'
import type { RouteRecord } from '../request/route.js'
import type { Winner } from '../routing/routes.js'
import { requestFor, toMatches } from '../routing/winners.js'
import { type BoundRoute, isBound } from './bound-route.js'
import { isAttached } from './groups.js'

/** One route's attempt to join the page or layer that is shown. */
export interface Attempt {
  readonly route: RouteRecord
  readonly run: Run
  /** It has joined, or been refused. */
  isDecided(): boolean
}

/** Whether the route has been through a request as its winner, and not only as a layout. */
export function isAdmitted(matches: readonly Match[], route: RouteRecord): boolean {
  return matches.some((match) => match.route === route && isLeaf(match))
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

/** The matches that routes which have only been remounted take over. */
function inherit(scene: Scene, wanted: MatchRecord[]): MatchRecord[] {
  return wanted.flatMap(({ route }) => {
    const heir = route as BoundRoute
    const twin = scene.matches.find((match) => !hasFailed(match) && isTwin(match.route, heir))
    if (twin) heir.module = (twin.route as BoundRoute).module
    return twin ? { ...twin, route } : []
  })
}

/** Makes an attempt at a winner's own guards, loaders and handler. It is under way after `start`. */
export function joinLate(parts: Parts, scene: Scene, winner: Winner): Attempt & { start(): void } {
  const { stage, freshness, store } = parts
  const { route } = winner
  const request = requestFor(winner, scene.request)
  const wanted = { request, matches: toMatches(winner, request) }
  let isDecided = false

  function refuse({ error }: Verdict): void {
    const current = !isDecided && !request.signal.aborted && stage.sceneOf(request)
    isDecided = true
    if (!current) return
    const unshown = wanted.matches.filter(
      (match) => match.route === route || !matchOf(current.matches, match.route),
    )
    const refused = unshown.map((match) => ({ ...match, data: undefined, error }))
    stage.revise(current, { refused: [...current.refused, ...refused] })
  }

  function show(loaded: MatchRecord[], passed: Set<Guard>): void {
    const current = stage.sceneOf(request)!
    const others = current.matches.filter((match) => match.route.group !== route.group)
    const matches = inOrder([...others, ...loaded])
    const hasTitle = request.method === 'get' && loaded.some((match) => match.route.title)
    isDecided = true
    store.removePending(run)
    stage.revise(current, {
      ...(hasTitle ? retitle(parts.report, current, { matches }) : { matches }),
      passed: new Set([...current.passed, ...passed]),
    })
    if (hasTitle) parts.events.trigger('update', stage.sceneOf(request)?.request ?? request)
  }

  function* steps(): Steps<Verdict> {
    store.addPending(run)
    const inherited = inherit(scene, wanted.matches)
    let known = [...scene.matches, ...inherited]
    let isOutdated = scene.version < freshness.mutated
    let passed: Set<Guard>
    let loaded: MatchRecord[] | undefined
    do {
      const { mutated } = freshness
      // A guard's word from before a mutation no longer counts, and asking again is a refresh.
      passed = passedFor(route, isOutdated ? new Set() : scene.passed)
      if (!isOutdated) for (const match of inherited) passed.add(match.route)
      request.isRefresh = isOutdated
      loaded = yield* admit(parts, run, wanted, passed, { recall: () => known })
      if (!loaded) return halt(parts.events, request)
      isOutdated = mutated !== freshness.mutated
      known = []
    } while (isOutdated)
    request.isRefresh = false
    yield show(loaded, passed)
    if (matchOf(inherited, route)) return { status: 'done' }

    const handling: Handling = { run, matches: loaded, passed, verdict: { status: 'done' } }
    yield* handle(parts, handling)
    // The app's own after filters have run for this request already.
    if (handling.verdict.status === 'done') {
      yield* passFilters(parts, run, 'after', wanted, new Set(parts.routes.filters))
    }
    return handling.verdict
  }

  // A redirect has no verdict until its destination has one.
  const run = fork(parts, scene, wanted, {
    onEnd: (verdict) => (verdict ? refuse(verdict) : void run.outcome.then(refuse)),
  })
  return { route, run, isDecided: () => isDecided, start: () => void run.start(steps()) }
}
