import { memoryHistory } from '../history/memory.js'
import { pageWindow } from '../history/window.js'
import { createBareApp } from './bare-app.js'
import { fullApp } from './full-app.js'
import { fullPatterns } from './full-patterns.js'
import { plainLinks } from './plain-links.js'
import type { AppOptions } from './settings.js'
import type { App } from './types.js'

/** Makes an app. It does nothing until `start` is called. */
export function createApp(options: AppOptions = {}): App {
  const app = createBareApp(withHistory(options)) as App
  for (const plugin of [fullApp(), fullPatterns(), plainLinks()]) app.use(plugin)
  return app
}

/** The options, with a history in memory if they give none and there is no window. */
export function withHistory<Options extends AppOptions>(options: Options): Options {
  return options.history || pageWindow() ? options : { ...options, history: memoryHistory() }
}
