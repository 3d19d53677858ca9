// The seam for a binding that matches and renders routes by itself, within one route of the app.
import { coreOf } from '../app/bare-app.js'
import type { App } from '../app/types.js'
import { invalidate } from '../navigation/results.js'
import type { RouteRequest } from '../request/request.js'

/** What such a binding needs beyond the app's own methods. */
export interface Controls {
  /** Shows `see` the first request that `start` makes, ahead of its first step. */
  onNextRequest<Result>(see: (request: RouteRequest) => void, start: () => Result): Result
  /** Calls back whenever no navigation is under way any more. */
  onIdle(listener: () => void): void
  /** Counts up whenever data goes out of date. */
  version(): number
  /** Has all data load again when it is next needed, as after a mutation if it is `byMutation`. */
  outdate(byMutation?: boolean): void
  /** Lets an app that was stopped navigate, as it is about to be started again. */
  resume(): void
}

export function controlsOf(app: App): Controls {
  const core = coreOf(app)
  const { hooks, data, runs } = core
  let watcher: ((request: RouteRequest) => void) | undefined
  hooks.bind('start', ({ request }) => {
    const see = watcher
    watcher = undefined
    see?.(request)
  })
  return {
    onNextRequest(see, start) {
      watcher = see
      try {
        return start()
      } finally {
        watcher = undefined
      }
    },
    onIdle: (listener) => void hooks.bind('idle', listener),
    version: () => data.version,
    outdate: (byMutation) => invalidate(core, byMutation),
    resume: () => void (runs.isStopped = false),
  }
}
