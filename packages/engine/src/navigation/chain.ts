import { attempt, isThenable } from '../maybe-async.js'
import type { RouteRequest } from '../request/request.js'
import type { Handler } from '../request/route.js'
import type { Run } from './run.js'

/** Whether what `next` was given is a failure, as in Express, and no request. */
function isFailure(passed: unknown): boolean {
  if (typeof passed !== 'object') return !!passed
  return passed instanceof Error || Object.prototype.toString.call(passed) === '[object Error]'
}

/**
 * Runs one route's handlers. The result waits for all that `next` has started. From the last, `next`
 * leads to `passOn`. `failLate` is for an error that `next` is given after its handler has returned.
 */
export function runChain(
  run: Run,
  [handler, ...rest]: readonly Handler[],
  request: RouteRequest,
  passOn: (request: RouteRequest) => unknown,
  failLate: (error: unknown) => void,
): unknown {
  let downstream: unknown
  let failure: unknown
  let hasReturned = false

  function next(passed?: unknown): unknown {
    if (run.isOver) return undefined
    if (isFailure(passed)) return hasReturned ? failLate(passed) : void (failure ??= passed)
    const onward = (passed || request) as RouteRequest
    downstream = rest[0] ? runChain(run, rest, onward, passOn, failLate) : passOn(onward)
    // Its failure is picked up below, once this handler has finished.
    if (isThenable(downstream)) downstream.then(undefined, () => {})
    return downstream
  }

  return attempt(
    () => handler?.call(request, request, next),
    (own) => {
      hasReturned = true
      if (failure) throw failure
      return attempt(
        () => downstream,
        (later) => (own === undefined ? later : own),
      )
    },
  )
}
