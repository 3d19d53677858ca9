import type { Steps } from '../maybe-async.js'
import type { Core } from '../navigation/core.js'
import type { Run } from '../navigation/run.js'
import type { Result } from '../navigation/outcome.js'
import { statusOf } from '../navigation/pipeline.js'
import { createRequest, setAddress } from '../request/create.js'
import type { NavigateOptions, Target, TargetOptions } from '../request/request.js'
import { resolvePath } from '../routing/target.js'
import { backgroundRun, loadUnseen } from './background.js'

/** The options of `load`. */
export interface LoadOptions extends TargetOptions {
  /** Aborts the load, whose outcome is then `superseded`. */
  signal?: AbortSignal | undefined
}

/** Runs a URL's guards and loaders. The outcome's result is its route's data, which the run holds. */
export function load(
  core: Core,
  to: Target,
  options: LoadOptions & Pick<NavigateOptions, 'state'> = {},
): Run {
  const { signal } = options
  const abort = (): void => run.abort()
  const request = Object.assign(createRequest(core, 'get', options), { isLoad: true })
  const run: Run = backgroundRun(core, request, {
    retry: () => load(core, to, { ...options, signal: undefined }).outcome,
    onEnd(result) {
      signal?.removeEventListener('abort', abort)
      // Data that the caller has been given may still be streaming, so its signal is left alone.
      if (!result || !('result' in result)) abort()
    },
  })

  function* steps(): Steps<Result> {
    setAddress(core.settings, request, resolvePath(core, to, options))
    signal?.addEventListener('abort', abort)
    if (signal?.aborted) yield abort()
    if (!(yield* loadUnseen(core, run, {}))) return { status: 'halted' }
    return { status: statusOf(run), result: request.data }
  }
  void run.start(steps())
  return run
}
