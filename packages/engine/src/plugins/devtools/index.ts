import { toFullApp } from '../../app/full-app.js'
import { hasEnv } from '../../dev.js'
import type { Plugin } from '../../index.js'
import { whileOnPage } from '../support/while-running.js'
import { attachPanel, type DevtoolsOptions } from './panel.js'

export type { DevtoolsOptions } from './panel.js'

/** Adds a panel that shows the routes, recent requests and the cache. A production build has none of it. */
export function devtools(options: DevtoolsOptions = {}): Plugin {
  return function () {
    if (hasEnv && process.env.NODE_ENV !== 'production') {
      whileOnPage(toFullApp(this), (attachments) => attachPanel(this, options, attachments))
    }
  }
}
