import type { Events } from '../events.js'
import type { Owned } from '../owned.js'
import type { MatchRecord } from '../request/match.js'
import type { NavigateOptions, RouteRequest, Target } from '../request/request.js'
import type { RouteRecord } from '../request/route.js'
import type { FilterRecord } from '../routing/filters.js'
import { fail, protect, type Report } from './failure.js'
import { attempt, drive, type MaybePromise, type Steps } from './maybe-async.js'
import type { Outcome, Verdict } from './outcome.js'
import type { Store } from './store.js'

type StaleCallback = (newer: RouteRequest) => void

/** A filter of the app, or a route that has one of its own. */
export type Guard = FilterRecord | RouteRecord

/** What differs between kinds of run. */
export interface RunKind {
  retry: () => Promise<Outcome>
  /** Follows a redirect, or gives nothing to drop it. */
  redirect: (to: Target, options: NavigateOptions | undefined) => Promise<Outcome> | undefined
  /** Tidies up once the run has ended. The outcome waits for a promise from it. */
  onEnd?: ((verdict: Verdict | undefined) => unknown) | undefined
  /** The status of a run whose redirect was dropped. */
  droppedAs?: Outcome['status']
  /** The URLs that redirected to this one. */
  trail?: readonly string[] | undefined
  /** Nobody is waiting for it, so neither `pending` nor `settled` counts it. */
  isBackground?: boolean
}

/** One request on its way, from its first step until it is stale. */
export interface Run {
  readonly request: RouteRequest
  /** Orders the runs of an app. */
  readonly serial: number
  readonly outcome: Promise<Outcome>
  readonly trail: readonly string[]
  readonly isBackground: boolean | undefined
  /** No further step, filter or handler may start. */
  readonly isOver: boolean
  /** The guard that it has come to and not passed. */
  readonly guard: Guard | undefined

  start(steps: Steps<Verdict>): Promise<Outcome>
  stopAt(guard: Guard | undefined): void
  /** Goes on as another request, as when a handler passes to another route. */
  become(request: RouteRequest): void
  /** Ends the run with the outcome of another. */
  handOver(ending: Verdict | Promise<Outcome>): void
  makeStale(newer?: RouteRequest): void
}

/** What the parts above navigation hear of it, and of each other. Apps have `AppEvents` instead. */
export type HookMap = {
  start: [run: Run]
  /** A guard, a loader or a route's handlers have been called, and have given `result`. */
  step: [run: Run, kind: 'before' | 'after' | 'load' | 'handle', by: Guard, result: unknown]
  /** With no verdict, the run has redirected or has handed over. */
  end: [run: Run, verdict: Verdict | undefined]
  /** A guard has halted a request, redirected it or thrown. */
  refuse: [request: RouteRequest]
  /** A page's guards have passed. A listener may give a `Recalled`, or a promise of one. */
  recall: [request: RouteRequest, matches: readonly MatchRecord[]]
  /** No navigation is under way any more. */
  idle: []
  /** A mutation may have changed any data. */
  mutate: []
  /** What is cached for a URL, or for all, is not to be used. */
  clear: [url: string | undefined]
  /** Someone wants to see the caches. A listener gives the `CachedPage`s that it holds. */
  inspect: []
}

export type Hooks = Events<unknown, HookMap>

/** Owns the runs that have no outcome yet. */
export interface Runs {
  readonly active: ReadonlySet<Run>
  /** The serial of the newest run. */
  readonly serial: number
  readonly isStopped: boolean
  create(request: RouteRequest, kind: RunKind): Run
  /** Drops every run, and each new one until `resume`. */
  stop(): void
  resume(): void
}

interface Needs {
  events: Events
  hooks: Hooks
  report: Report
  store: Store
  /** The request that an old one has by now given way to. */
  newest: () => RouteRequest | undefined
}

// Made once, as each new error's stack would keep the request after it alive.
let staleReason: DOMException | undefined

export function createRuns(needs: Needs): Runs {
  const { hooks, report, store } = needs
  const active = new Set<Run>()
  staleReason ??= globalThis.DOMException && new DOMException('The request is stale', 'AbortError')
  const tell = (callback: StaleCallback, newer: RouteRequest): void =>
    protect(report, () => callback.call(newer, newer))

  function create(request: RouteRequest, kind: RunKind): Run {
    const controller = new AbortController()
    const { signal } = controller
    const staleCallbacks: StaleCallback[] = []
    let hasSuccessor = false
    let resolve: (outcome: MaybePromise<Outcome>) => void

    function end(ending: Verdict | Promise<Outcome>, isReplaced?: boolean): void {
      if (!active.delete(run)) return
      const verdict = 'status' in ending ? ending : undefined
      const outcome = verdict ? { ...verdict, request: run.request, retry: kind.retry } : ending
      store.removePending(run)
      hooks.trigger('end', run, verdict)
      if (run.guard && verdict?.status !== 'superseded') hooks.trigger('refuse', request)
      resolve(
        attempt(
          () => kind.onEnd?.(verdict),
          () => outcome as MaybePromise<Outcome>,
        ),
      )
      // The run that replaces this one publishes next, so `pending` never blinks between the two.
      if (!isReplaced) store.publish()
    }

    function giveUp(): void {
      run.isOver = true
      store.removePending(run)
    }

    const run: Owned<Run> = {
      request,
      serial: ++runs.serial,
      outcome: new Promise((settle) => (resolve = settle)),
      trail: kind.trail ?? [],
      isBackground: kind.isBackground,
      isOver: false,
      guard: undefined,

      start(steps) {
        active.add(run)
        hooks.trigger('start', run)
        if (runs.isStopped) run.makeStale()
        void attempt(
          () => drive(steps, run, store.publish),
          (verdict) => run.isOver || end(verdict!),
          (error) => run.isOver || end(fail(needs, run.request, error)),
        )
        return run.outcome
      },
      stopAt: (guard) => void (run.guard = guard),
      become: (other) => void (run.request = other),
      handOver(ending) {
        run.guard = undefined
        giveUp()
        end(ending)
      },
      makeStale(newer) {
        if (signal.aborted) return
        const wasOver = run.isOver
        giveUp()
        hasSuccessor = !!newer
        controller.abort(staleReason)
        if (!wasOver) end({ status: 'superseded' }, !!newer)
        if (newer) for (const callback of staleCallbacks.splice(0)) tell(callback, newer)
      },
    }

    request.signal = signal
    request.whenStale = (callback) => {
      // The successor is not kept, or one old request would keep every later one alive.
      const newest = hasSuccessor && needs.newest()
      if (newest) tell(callback, newest)
      else staleCallbacks.push(callback)
    }
    request.redirect = (to, options) => {
      if (signal.aborted || runs.isStopped) return
      giveUp()
      end(kind.redirect(to, options) ?? { status: kind.droppedAs ?? 'superseded' })
    }
    return run
  }

  const runs: Owned<Runs> = {
    active,
    serial: 0,
    isStopped: false,
    create,
    stop() {
      runs.isStopped = true
      for (const run of active) run.makeStale()
    },
    resume: () => void (runs.isStopped = false),
  }
  return runs
}
