import type { Plugin } from '../../index.js'
import { whileOnPage } from '../support/while-running.js'
import { attachPanel, type DevtoolsOptions } from './panel.js'

export type { DevtoolsOptions } from './panel.js'

declare const process: { env: { NODE_ENV?: string } }

/** Adds a panel that shows the routes, recent requests and the cache. A production build has none of it. */
export function devtools(options: DevtoolsOptions = {}): Plugin {
  return function () {
    // Written out, and not as `inDevelopment`, so that every bundler can drop the branch.
    try {
      if (process.env.NODE_ENV !== 'production') {
        whileOnPage(this, (attachments) => attachPanel(this, options, attachments))
      }
    } catch (error) {
      // A browser with no bundler has no `process`.
      if (!(error instanceof ReferenceError)) throw error
    }
  }
}
