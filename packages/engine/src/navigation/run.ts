import { hasEnv } from '../dev.js'
import { attempt, drive, type MaybePromise, type Steps } from '../maybe-async.js'
import type { MatchRecord } from '../request/match.js'
import type { NavigateOptions, RouteRequest, Target } from '../request/request.js'
import type { Guard } from '../request/route.js'
import type { Core } from './core.js'
import { fail, protect, STALE } from './failure.js'
import type { Outcome, Result } from './outcome.js'
import { hold } from './results.js'
import type { Work } from './store.js'

type StaleCallback = (newer: RouteRequest) => void

/** What differs between kinds of run. */
export interface RunOptions {
  retry: () => Promise<Outcome>
  /** Follows a redirect, or gives the result that the run has without it. */
  redirect: (to: Target, options: NavigateOptions | undefined) => Promise<Outcome> | Result
  /** Tidies up once the run has ended. The outcome waits for a promise from it. */
  onEnd?: (result: Result | undefined) => unknown
  /** The URLs that redirected to this one. */
  redirects?: readonly string[] | undefined
  /** Nobody is waiting for it, so neither `pending` nor `settled` counts it. */
  isBackground?: boolean
}

/** One request on its way, from its first step until its signal is aborted. */
export interface Run extends Omit<Work, 'isBackground'>, RunOptions {
  /** It changes when a handler passes the request on to another route. */
  request: RouteRequest
  /** Orders the runs of an app. */
  readonly serial: number
  /** The version of the data when it began. */
  readonly version: number
  /** The DOM event during which it began, if any. */
  readonly event: Event | undefined
  readonly outcome: Promise<Outcome>
  /** No further step, filter or handler may start. */
  isOver?: boolean
  /** The guard that it has come to and not passed. */
  guard?: Guard | undefined

  start(steps: Steps<Result>): Promise<Outcome>
  /** Ends the run with the outcome of another. */
  handOver(ending: Result | Promise<Outcome>): void
  /** Ends the run if it is under way, and aborts its signal. */
  abort(newer?: RouteRequest): void
  /** Holds these results until `release` or `abort`. */
  hold(matches: readonly Pick<MatchRecord, 'result'>[]): void
  release(): void
}

/** The runs that have no outcome yet. */
export interface Runs {
  readonly active: Set<Run>
  /** The serial of the newest run. */
  serial: number
  /** The app has been started, and not stopped since. */
  isRunning?: boolean
  /** The app has been stopped, so a new run ends at once. */
  isStopped?: boolean
}

export function createRun(core: Core, request: RouteRequest, options: RunOptions): Run {
  const { runs } = core
  const controller = new AbortController()
  const { signal } = controller
  const staleCallbacks: StaleCallback[] = []
  const releases: (() => void)[] = []
  let hasSuccessor: boolean | undefined
  let resolve: ((outcome: MaybePromise<Outcome>) => void) | undefined

  const tell = (callback: StaleCallback, newer: RouteRequest): void =>
    protect(core.report, () => callback.call(newer, newer))

  function end(ending: Result | Promise<Outcome>): void {
    if (!runs.active.delete(run)) return
    const result = 'status' in ending ? ending : undefined
    const outcome = result ? { ...result, request: run.request, retry: run.retry } : ending
    core.store.removePending(run)
    if (hasEnv && process.env.NODE_ENV !== 'production') core.hooks.trigger('end', run, result)
    if (run.guard && result?.status !== 'superseded') core.hooks.trigger('refuse', run.request)
    resolve!(
      attempt(
        () => run.onEnd?.(result),
        () => outcome as MaybePromise<Outcome>,
      ),
    )
    resolve = undefined
    // The run that replaces this one publishes next, so `pending` never blinks between the two.
    if (!hasSuccessor) core.store.publish()
  }

  function stop(): void {
    run.isOver = true
    core.store.removePending(run)
  }

  const run: Run = {
    ...options,
    request,
    serial: ++runs.serial,
    version: core.data.version,
    event: globalThis.event,
    outcome: new Promise((settle) => (resolve = settle)),

    start(steps) {
      runs.active.add(run)
      core.hooks.trigger('start', run)
      if (runs.isStopped) run.abort()
      void attempt(
        () => drive(steps, run, core.store.publish),
        (result) => run.isOver || end(result!),
        (error) => run.isOver || end(fail(core, run.request, error)),
      )
      return run.outcome
    },
    handOver(ending) {
      run.guard = undefined
      stop()
      end(ending)
    },
    abort(newer) {
      if (signal.aborted) return
      const wasOver = run.isOver
      stop()
      hasSuccessor = !!newer
      controller.abort(STALE)
      run.release()
      if (!wasOver) end({ status: 'superseded' })
      if (newer) for (const callback of staleCallbacks.splice(0)) tell(callback, newer)
    },
    hold: (matches) => void releases.push(hold(matches)),
    release: () => releases.splice(0).forEach((release) => release()),
  }

  request.signal = signal
  request.whenStale = (callback) => {
    // The successor is not kept, or one old request would keep every later one alive.
    const newest = hasSuccessor && (core.pages.next ?? core.pages.layer ?? core.pages.page)
    if (newest) tell(callback, newest.request)
    else staleCallbacks.push(callback)
  }
  request.redirect = (to, given) => {
    if (signal.aborted || runs.isStopped) return
    stop()
    end(run.redirect(to, given))
  }
  return run
}
