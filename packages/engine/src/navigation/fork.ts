import type { Routed } from '../request/match.js'
import { navigate, redirectFrom } from './navigate.js'
import type { Parts } from './parts.js'
import type { Run, RunKind } from './run.js'
import type { Scene } from './scene.js'

/**
 * A run that does more work for a page or layer that is shown, and goes stale with it. It takes
 * over the requests of `wanted`, which are copies of the scene's.
 */
export function fork(parts: Parts, scene: Scene, wanted: Routed, kind: Partial<RunKind>): Run {
  const shown = scene.run.request
  const run = parts.runs.create(wanted.request, {
    retry: () => navigate(parts, { to: wanted.request.fullPath }).outcome,
    redirect: (to, options) => redirectFrom(parts, scene.run, to, options, true),
    ...kind,
  })
  const { signal, redirect } = run.request
  for (const { request } of [wanted, ...wanted.matches]) {
    Object.assign(request, { signal, redirect, whenStale: shown.whenStale })
  }
  // The listener goes when the fork does, so that a long-lived page gathers none.
  const abandon = (): void => run.makeStale()
  shown.signal.addEventListener('abort', abandon)
  signal.addEventListener('abort', () => shown.signal.removeEventListener('abort', abandon))
  return run
}
