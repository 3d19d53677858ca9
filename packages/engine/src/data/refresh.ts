import { hasFailed, matchOf, type MatchRecord, renew } from '../request/match.js'
import { admit } from '../navigation/admission.js'
import { fail, halt } from '../navigation/failure.js'
import { covers } from '../navigation/filters.js'
import { fork } from '../navigation/fork.js'
import type { Steps } from '../navigation/maybe-async.js'
import type { Outcome, Verdict } from '../navigation/outcome.js'
import type { Parts } from '../navigation/parts.js'
import type { Guard, Run } from '../navigation/run.js'
import { inOrder, retitle, type Scene } from '../navigation/scene.js'

/** Owns the refreshes of what is shown. */
export interface Refresher {
  /** Runs the guards and loaders of what is shown, unless they have run since it went out of date. */
  catchUp(): Promise<Outcome> | undefined
  /** The same, in any case. */
  refresh(): Promise<Outcome>
}

/** One refresh of a scene, for one version of the data. */
interface Refresh {
  run: Run
  version: number
}

type Needs = Pick<Parts, 'stage' | 'events' | 'report'>

/** A scene's routes, with those that a guard may now let back in. */
const castOf = ({ matches, refused }: Scene): readonly MatchRecord[] =>
  refused.length ? inOrder([...matches, ...refused]) : matches

/** Takes what a guard covers off the screen. */
function takeOff({ stage, events, report }: Needs, { request }: Run, guard: Guard): void {
  const scene = stage.sceneOf(request)
  if (!scene) return
  const covered = scene.matches.filter(({ route }) => covers(guard, route))
  const passed = new Set([...scene.passed].filter((other) => other !== guard))
  if (!covered.length) return stage.revise(scene, { passed })
  const cast = retitle(report, scene, {
    matches: scene.matches.filter((match) => !covered.includes(match)),
    refused: [
      ...scene.refused,
      ...covered.map((match) => ({ ...match, data: undefined, error: undefined })),
    ],
  })
  stage.revise(scene, { ...cast, passed })
  events.trigger('update', cast.request)
}

/** Publishes what a refresh has loaded, and gives the first failure in it. */
function showLoaded(
  parts: Needs,
  run: Run,
  loaded: MatchRecord[],
  changes: Pick<Scene, 'version' | 'passed'>,
): Verdict | undefined {
  const { stage } = parts
  const scene = stage.sceneOf(run.request)!
  const refused = scene.refused.filter(({ route }) => !matchOf(loaded, route))
  const changed = loaded.filter(({ route }) => route.load || matchOf(scene.refused, route))
  if (!changed.length) {
    stage.revise(scene, changes)
    return undefined
  }

  // Routes may have joined or left meanwhile, and the fragment may have changed.
  const matches = castOf(scene)
    .filter((match) => !refused.includes(match))
    .map((match) => ({ ...match, ...matchOf(changed, match.route), request: match.request }))
  const cast = retitle(parts.report, scene, { matches, refused })
  stage.revise(scene, { ...cast, ...changes }, run)
  parts.events.trigger('update', cast.request)
  return cast.matches
    .filter((match) => hasFailed(match) && matchOf(changed, match.route))
    .map(({ request, error, route }) => fail(parts, request, error, route))[0]
}

export function createRefresher(parts: Parts): Refresher {
  const { stage, freshness, runs, hooks } = parts
  /** By the navigation that brought the scene, oldest first. */
  const refreshes = new WeakMap<Run, Refresh[]>()

  function start(scene: Scene, earlier: Refresh[]): Promise<Outcome> {
    const { version, mutated } = freshness
    const wanted = renew({ ...scene, matches: castOf(scene) }, { isRefresh: true })
    const { request } = wanted
    let hasLoaded = false
    const run = fork(parts, scene, wanted, {
      isBackground: mutated <= scene.version,
      retry: refresher.refresh,
      droppedAs: 'halted',
      onEnd(verdict) {
        const { guard } = run
        // If the redirect leads nowhere, the page still must not stay.
        if (guard && !verdict) void run.outcome.then(() => takeOff(parts, run, guard))
        // The user's own navigation has beaten the redirect. If that fails, this is due again.
        if (!hasLoaded && verdict?.status === 'halted') refresh.version = -1
        if (!hasLoaded) run.makeStale()
      },
    })
    const refresh = { run, version }
    refreshes.set(scene.run, [...earlier, refresh])

    /** Whoever waits for an earlier refresh gets this one's data. */
    function supersede(older: Refresh[]): void {
      for (const other of older) {
        other.run.handOver(run.outcome)
        other.run.makeStale()
      }
    }

    function* steps(): Steps<Verdict> {
      parts.store.addPending(run)
      // The others go on, or polling that is faster than the network would never show anything.
      supersede(earlier.filter((other) => other.version < mutated && runs.active.has(other.run)))
      const passed = new Set<Guard>()
      let { matches } = wanted
      let verdict: Verdict = { status: 'done' }
      let loaded: MatchRecord[] | undefined
      while (!(loaded ??= yield* admit(parts, run, { request, matches }, passed))) {
        const guard = run.guard!
        run.stopAt(undefined)
        hooks.trigger('refuse', request)
        takeOff(parts, run, guard)
        verdict = (yield halt(parts.events, request)) as Verdict
        matches = matches.filter(({ route }) => !covers(guard, route))
        if (!matches.length) loaded = []
      }
      hasLoaded = true
      verdict = showLoaded(parts, run, loaded, { version, passed }) ?? verdict
      supersede(earlier)
      return verdict
    }
    return run.start(steps())
  }

  function catchUpWith(scene: Scene | undefined): Promise<Outcome> | undefined {
    if (!scene || scene.version === freshness.version || runs.isStopped) return undefined
    const earlier = refreshes.get(scene.run) ?? []
    const latest = earlier.at(-1)
    if (latest?.version === freshness.version) return latest.run.outcome
    return start(
      scene,
      earlier.filter(({ run }) => !run.request.signal.aborted),
    )
  }

  const refresher: Refresher = {
    catchUp() {
      const page = catchUpWith(stage.page)
      const layer = catchUpWith(stage.layer)
      if (!page || !layer) return page ?? layer
      return Promise.all([page, layer]).then(([own, over]) =>
        own.status === 'done' && over.status !== 'superseded' ? over : own,
      )
    },
    refresh() {
      freshness.outdate()
      const request = Object.assign(parts.createRequest('get'), { isRefresh: true })
      // With nothing shown there is nothing to do. A page that is loading is refreshed when it has come.
      const status = runs.isStopped ? 'superseded' : 'done'
      return refresher.catchUp() ?? Promise.resolve({ status, request, retry: refresher.refresh })
    },
  }
  hooks.bind('idle', refresher.catchUp)
  return refresher
}
