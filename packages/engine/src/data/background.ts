// Requests that show nothing: what `load` and `prefetch` share.
import type { Steps } from '../maybe-async.js'
import type { Core } from '../navigation/core.js'
import { type LoadSteps, lookUpAndLoad } from '../navigation/load-routes.js'
import { createRun, type Run, type RunOptions } from '../navigation/run.js'
import { hasFailed, type MatchRecord } from '../request/match.js'
import type { RouteRequest } from '../request/request.js'

/** A redirect halts it, and leads nowhere. */
export function backgroundRun(
  core: Core,
  request: RouteRequest,
  options: Pick<RunOptions, 'retry' | 'onEnd'>,
): Run {
  const redirect = () => ({ status: 'halted' as const })
  return createRun(core, request, { ...options, redirect, isBackground: true })
}

/** Runs its guards and loaders. Gives nothing on a halt, and throws if one fails. */
export function* loadUnseen(
  core: Core,
  run: Run,
  steps: LoadSteps,
): Steps<MatchRecord[] | undefined> {
  const matches = yield* lookUpAndLoad(core, run, new Set(), steps)
  const failed = matches?.find(hasFailed)
  if (failed) throw failed.error
  return matches
}
