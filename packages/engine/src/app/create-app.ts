import { createBareApp } from './bare-app.js'
import { fullApp } from './full-app.js'
import { fullPatterns } from './full-patterns.js'
import { plainLinks } from './plain-links.js'
import type { AppOptions } from './settings.js'
import type { App } from './types.js'

/** Makes an app. It does nothing until `start` is called. */
export function createApp(options: AppOptions = {}): App {
  const app = createBareApp(options) as App
  for (const plugin of [fullApp(), fullPatterns(), plainLinks()]) app.use(plugin)
  return app
}
