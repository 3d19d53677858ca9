import type { Target } from '../app/address.js'
import { type Core, protect, report } from '../app/core.js'
import type { Route } from '../routing/route.js'
import { attempt, drive, type MaybePromise, type Steps } from './maybe-async.js'
import type { NavigateOptions, RouteRequest } from './request.js'
import { publish } from './store.js'

/** How a request ended. After redirects, it describes the last one. */
export interface Outcome {
  /** `halted` is by a filter, `blocked` by a blocker, and `superseded` by a newer navigation. */
  status: 'done' | 'halted' | 'blocked' | 'superseded' | 'not-found' | 'error'
  /** The request that ended. */
  request: RouteRequest
  /** What was thrown, when the status is `error`. */
  error?: unknown
  /** What the handler returned. */
  result?: unknown
  /** Makes the request again. */
  retry(): Promise<Outcome>
}

export type Verdict = Pick<Outcome, 'status' | 'error' | 'result'>

type StaleCallback = (newer: RouteRequest) => void

/** What differs between kinds of run. */
export interface RunKind {
  retry: () => Promise<Outcome>
  /** Follows a redirect, or gives nothing to drop it. */
  redirect: (to: Target, options: NavigateOptions | undefined) => Promise<Outcome> | undefined
  /** Tidies up once the run has ended. The outcome waits for a promise from it. */
  onEnd?: ((verdict: Verdict | undefined) => unknown) | undefined
  /** The status of a run whose redirect was dropped. */
  droppedAs?: Outcome['status']
}

/** One request on its way, from its first step until it is stale. */
export interface Run {
  request: RouteRequest
  serial: number
  outcome: Promise<Outcome>
  /** The URLs that redirected to this one. */
  trail: string[]
  /** The filters that have let it through. */
  passed: Set<object>
  /** No further step, filter or handler may start. */
  isOver?: boolean
  isCommitted?: boolean
  /** Shows as `pending` while it waits. */
  isPending?: boolean
  /** `pageShown` has fired for it. */
  isShown?: boolean
  start(steps: Steps<Verdict>): Promise<Outcome>
  /** Gives the run its outcome, or that of another run. Only the first call counts. */
  end(verdict: Verdict | Promise<Outcome>): void
  makeStale(newer?: RouteRequest): void
}

/** Something defined, so that a bare `throw` or `reject()` still reads as a failure. */
export function toError(thrown: unknown): unknown {
  return thrown ?? new Error(`A route threw ${String(thrown)}`)
}

/** Announces a request's error, and reports it unless a listener has displayed it. */
export function fail(
  core: Core,
  request: RouteRequest,
  thrown: unknown,
  route: Route | undefined = request.route,
): Verdict {
  const error = toError(thrown)
  if (!request.isPrefetch) {
    request.errorShown = false
    core.events.trigger('routeError', request, route, error)
    if (!request.errorShown) report(core, error)
  }
  return { status: 'error', error }
}

export function createRun(core: Core, request: RouteRequest, kind: RunKind): Run {
  const controller = new AbortController()
  const staleCallbacks: StaleCallback[] = []
  let hasSuccessor = false
  let resolve: (outcome: MaybePromise<Outcome>) => void

  const tell = (callback: StaleCallback, newer: RouteRequest): void =>
    protect(core, () => callback.call(newer, newer))

  function end(ending: Verdict | Promise<Outcome>, isReplaced?: boolean): void {
    if (!core.runs.delete(run)) return
    const verdict = 'status' in ending ? ending : undefined
    const outcome = verdict
      ? { ...verdict, request, retry: kind.retry }
      : (ending as Promise<Outcome>)
    resolve(
      attempt(
        () => kind.onEnd?.(verdict),
        () => outcome,
      ),
    )
    // The run that replaces this one publishes next, so `pending` never blinks between the two.
    if (!isReplaced) publish(core)
  }

  const run: Run = {
    request,
    serial: ++core.serial,
    outcome: new Promise((settle) => (resolve = settle)),
    trail: [],
    passed: new Set(),
    end,

    start(steps) {
      core.runs.add(run)
      if (core.isStopped) run.makeStale()
      void attempt(
        () => drive(steps, run, () => publish(core)),
        (verdict) => run.isOver || end(verdict!),
        (error) => run.isOver || end(fail(core, request, error)),
      )
      return run.outcome
    },

    makeStale(newer) {
      if (controller.signal.aborted) return
      const wasOver = run.isOver
      run.isOver = true
      hasSuccessor = !!newer
      controller.abort(core.staleReason)
      if (!wasOver) end({ status: 'superseded' }, !!newer)
      if (newer) for (const callback of staleCallbacks.splice(0)) tell(callback, newer)
    },
  }

  request.signal = controller.signal
  request.whenStale = (callback) => {
    // The successor is not kept, or one old request would keep every later one alive.
    const newest = hasSuccessor && (core.next ?? core.layer ?? core.page)
    if (newest) tell(callback, newest.request)
    else staleCallbacks.push(callback)
  }
  request.redirect = (to, options) => {
    if (controller.signal.aborted || core.isStopped) return
    run.isOver = true
    end(kind.redirect(to, options) ?? { status: kind.droppedAs ?? 'superseded' })
  }
  return run
}
