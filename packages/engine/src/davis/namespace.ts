import { whenReady } from './page.js'
import type { DavisApp } from './types/app.js'
import type { DavisStatic } from './types/static.js'

/** Each starts an app that was made with the DOM ready, and only waits for a ready callback to end. */
export const pendingStarts = new Set<() => void>()

/**
 * The object that `davis.ts` fills. Old programs replace its members, so every part of the dialect
 * reaches the others through it, at the time of the call.
 */
export const Davis = function (config?: (this: DavisApp) => void): DavisApp {
  const app = new Davis.App()
  config?.call(app)
  let isStarted = false
  const start = (): void => {
    pendingStarts.delete(start)
    if (isStarted) return
    isStarted = true
    app.start()
  }
  if (document.readyState !== 'loading') pendingStarts.add(start)
  whenReady(Davis.$, start)
  return app
} as DavisStatic
