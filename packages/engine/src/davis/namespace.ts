import { whenReady } from './page.js'
import type { DavisApp } from './types/app.js'
import type { DavisStatic } from './types/static.js'

/**
 * The object that `davis.ts` fills. Old programs replace its members, so every part of the dialect
 * reaches the others through it, at the time of the call.
 */
export const Davis = function (config?: (this: DavisApp) => void): DavisApp {
  const app = new Davis.App()
  config?.call(app)
  whenReady(Davis.$, () => app.start())
  return app
} as DavisStatic
