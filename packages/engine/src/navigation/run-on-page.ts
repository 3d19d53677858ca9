import type { Routed } from '../request/match.js'
import type { Core } from './core.js'
import { navigate, redirectFrom } from './navigate.js'
import type { Page } from './pages.js'
import { createRun, type Run, type RunOptions } from './run.js'

/**
 * A run that does more work for a page or layer that is shown, and is aborted with it. It takes over
 * the requests of `wanted`, which are copies of the page's.
 */
export function runOnPage(
  core: Core,
  page: Page,
  wanted: Routed,
  options: Partial<RunOptions>,
): Run {
  const shown = page.request
  const run = createRun(core, wanted.request, {
    retry: () => navigate(core, { to: page.request.fullPath }).outcome,
    redirect: (to, given) =>
      redirectFrom(core, page.run, to, given, true) ?? {
        status: run.request.isRefresh ? 'halted' : 'superseded',
      },
    ...options,
  })
  const { signal, redirect } = run.request
  for (const { request } of [wanted, ...wanted.matches]) {
    Object.assign(request, { signal, redirect, whenStale: shown.whenStale })
  }
  // The listener goes when the run does, so that a long-lived page gathers none.
  const pageSignal = shown.signal
  const abort = (): void => run.abort()
  pageSignal.addEventListener('abort', abort)
  signal.addEventListener('abort', () => pageSignal.removeEventListener('abort', abort))
  return run
}
