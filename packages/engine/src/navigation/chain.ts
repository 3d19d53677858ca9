import type { RouteRequest } from '../request/request.js'
import type { Handler } from '../request/route.js'
import { attempt, isThenable } from './maybe-async.js'
import type { Run } from './run.js'
import { runHandlers, type Step } from './steps.js'

/** Whether what `next` was given is a failure, as in Express, and no request. */
function isFailure(passed: unknown): boolean {
  if (typeof passed !== 'object') return !!passed
  return passed instanceof Error || Object.prototype.toString.call(passed) === '[object Error]'
}

/** A handler whose `next` needs no argument, and whose result waits for all that `next` started. */
function toStep(
  handler: Handler,
  run: Run,
  failLate: (error: unknown) => void,
): Step<RouteRequest> {
  return (request, next) => {
    let downstream: unknown
    let failure: unknown
    let hasReturned = false
    const result = handler.call(request, request, (passed) => {
      if (run.isOver) return undefined
      if (isFailure(passed)) return hasReturned ? failLate(passed) : void (failure ??= passed)
      downstream = next((passed || request) as RouteRequest)
      // Its failure is picked up below, once this handler has finished.
      if (isThenable(downstream)) downstream.then(undefined, () => {})
      return downstream
    })
    return attempt(
      () => result,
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
}

/**
 * Runs one route's handlers. From the last, `next` leads to `passOn`. `failLate` is for an error that
 * `next` is given after its handler has returned.
 */
export function runChain(
  run: Run,
  handlers: readonly Handler[],
  request: RouteRequest,
  passOn: (request: RouteRequest) => unknown,
  failLate: (error: unknown) => void,
): unknown {
  const steps = handlers.map((handler) => toStep(handler, run, failLate))
  return steps.length ? runHandlers([...steps, passOn], request) : undefined
}
