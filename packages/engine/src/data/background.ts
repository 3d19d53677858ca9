import { lookUpAndAdmit, type Extras } from '../navigation/admission.js'
import type { Steps } from '../navigation/maybe-async.js'
import type { Outcome, Verdict } from '../navigation/outcome.js'
import type { Parts } from '../navigation/parts.js'
import type { Run, RunKind } from '../navigation/run.js'
import { setAddress } from '../request/create.js'
import { hasFailed, type MatchRecord } from '../request/match.js'
import type { RouteRequest, Target, TargetOptions } from '../request/request.js'
import { isFallback, type RouteRecord } from '../request/route.js'
import { locate } from '../routing/target.js'

type Needs = Pick<Parts, 'settings' | 'routes' | 'hooks' | 'runs' | 'createRequest'>

/** The options of `load`. */
export interface LoadOptions extends TargetOptions {
  /** Aborts the load, whose outcome is then `superseded`. */
  signal?: AbortSignal | undefined
}

/** A GET that shows nothing. A redirect halts it, and leads nowhere. */
export function backgroundRun(
  { runs, createRequest }: Needs,
  members: Partial<RouteRequest>,
  kind: Pick<RunKind, 'retry' | 'onEnd'>,
): Run {
  const request = Object.assign(createRequest('get'), members)
  return runs.create(request, {
    ...kind,
    redirect: () => undefined,
    droppedAs: 'halted',
    isBackground: true,
  })
}

/** Admits a request that shows nothing. Gives nothing on a halt, and throws if a loader fails. */
export function* loadUnseen(
  parts: Needs,
  run: Run,
  extras?: Extras,
): Steps<MatchRecord[] | undefined> {
  const matches = yield* lookUpAndAdmit(parts, run, new Set(), extras)
  const failed = matches?.find(hasFailed)
  if (failed) throw failed.error
  return matches
}

/** Runs a URL's guards and loaders. The outcome's result is its route's data. */
export function load(parts: Needs, to: Target, options: LoadOptions = {}): Promise<Outcome> {
  const { signal } = options
  const abort = (): void => run.makeStale()
  const run = backgroundRun(
    parts,
    { isLoad: true },
    {
      retry: () => load(parts, to, { ...options, signal: undefined }),
      onEnd(verdict) {
        signal?.removeEventListener('abort', abort)
        // Data that has been handed over may still be streaming.
        if (!verdict || !('result' in verdict)) abort()
      },
    },
  )

  function* steps(): Steps<Verdict> {
    const { request } = run
    setAddress(parts.settings, request, locate(parts.routes, to, options))
    signal?.addEventListener('abort', abort)
    if (signal?.aborted) yield abort()
    if (!(yield* loadUnseen(parts, run))) return { status: 'halted' }
    const route = request.route as RouteRecord | undefined
    return { status: route && !isFallback(route) ? 'done' : 'not-found', result: request.data }
  }
  return run.start(steps())
}
