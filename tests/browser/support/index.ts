import type { Browser, Page } from 'puppeteer-core'
import { test as base, expect } from 'vitest'
import { skipUnless } from '../../support/skip.js'
import { bundle } from './bundle.js'
import type { BrowserName } from './executable.js'
import { removeDownloads } from './launch.js'
import { serve, type TestServer } from './server.js'
import { createPool, type LendingTabs } from './tabs.js'
import { WEBKIT_LACKS } from './webkit/exclusions.js'
import { RECORD_ERRORS } from './webkit/scripts.js'

export { bundle, fromRoot, read } from './bundle.js'
export { downloadFolder } from './launch.js'
export { files, serve, type TestServer } from './server.js'

export const browserName = process.env.MILES_BROWSER as BrowserName

export const browserHas = (need: keyof typeof WEBKIT_LACKS): boolean =>
  browserName !== 'webkit' || !(need in WEBKIT_LACKS)

/** Declares tests that are skipped, with the reason, in a browser that lacks what they need. */
export const needing = (need: keyof typeof WEBKIT_LACKS, declare: () => void): void =>
  skipUnless(browserHas(need), WEBKIT_LACKS[need], declare)

/** Goes first in a document, so that WebKit too reports the errors of its loading. */
export const errorRecorder =
  browserName === 'webkit'
    ? `<script>${RECORD_ERRORS}; document.currentScript.remove()</script>`
    : ''

export interface PageOptions {
  /** Where to open the page. */
  path?: string
  head?: string
  body?: string
  /** TSX text, or a file's URL. It is bundled, and runs at the end of the body. */
  script?: string | URL
}

interface Fixtures {
  /** On, as for users. `test.override({ backForwardCache: false })` makes Back load the page again. */
  backForwardCache: boolean
  pool: ReturnType<typeof createPool>
  tabs: LendingTabs
  /** For tests that need no empty history, and change nothing of the tab itself. It is quicker. */
  sharesTab: boolean
  /** Not in WebKit. */
  browser: Browser
  /** A server of the test's own. Its port is new, so the origin's storage is empty. */
  server: TestServer
  /** Console errors and warnings, and uncaught errors. Any left in here fail the test. */
  errors: string[]
  page: Page
  /** Serves one document at every path that has no response of its own, and opens it. */
  open: (options?: PageOptions) => Promise<void>
}

/* oxlint-disable no-empty-pattern -- Vitest reads a fixture's needs from its first parameter. */
export const test = base.extend<Fixtures>({
  backForwardCache: true,
  sharesTab: false,

  pool: [
    async ({}, provide) => {
      const pool = createPool(browserName)
      await provide(pool)
      await pool.close()
      removeDownloads()
    },
    { scope: 'worker' },
  ],

  async tabs({ pool, backForwardCache }, provide) {
    await provide(await pool.get({ backForwardCache }))
  },

  browser: ({ tabs }, provide) => provide(tabs.browser!),

  server: async ({}, provide) => {
    const server = await serve()
    await provide(server)
    await server.close()
  },

  errors: async ({}, provide) => {
    const errors: string[] = []
    // Many pages open at a URL that they have no route for. The tests in Node assert that warning.
    Object.defineProperty(errors, 'push', {
      value: (...texts: string[]) =>
        [].push.call(
          errors,
          ...texts.filter((text) => !text.startsWith('Miles: No route matches ')),
        ),
    })
    await provide(errors)
    expect(errors, 'console output that the test did not take from `errors`').toEqual([])
  },

  page: async ({ tabs, errors, sharesTab }, provide) => {
    const page = await (sharesTab ? tabs.borrow(errors) : tabs.newPage(errors))
    await provide(page)
    await (sharesTab ? tabs.giveBack(page) : page.close())
  },

  open: async ({ page, server }, provide) => {
    await provide(async ({ path = '/', head = '', body = '', script } = {}) => {
      if (script) server.on('/test-script.js', await bundle(script))
      const scriptTag = script ? '<script src="/test-script.js"></script>' : ''
      server.on(
        '*',
        `<!doctype html><html lang="en"><head><meta charset="utf-8">${errorRecorder}${head}</head><body>${body}${scriptTag}</body></html>`,
      )
      await page.goto(server.origin + path)
    })
  },
})
