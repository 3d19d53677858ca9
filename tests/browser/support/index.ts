import type { Browser, Page } from 'puppeteer-core'
import { test as base, expect } from 'vitest'
import { bundle } from './bundle.js'
import type { BrowserName } from './executable.js'
import { launch } from './launch.js'
import { serve, type TestServer } from './server.js'

export { bundle, fromRoot, read } from './bundle.js'
export { files, serve, type TestServer } from './server.js'

export const browserName = process.env.MILES_BROWSER as BrowserName

export interface PageOptions {
  /** Where to open the page. */
  path?: string
  head?: string
  body?: string
  /** TSX text, or a file's URL. It is bundled, and runs at the end of the body. */
  script?: string | URL
}

interface Fixtures {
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
  browser: [
    async ({}, provide) => {
      const browser = await launch(browserName)
      await provide(browser)
      await browser.close()
    },
    { scope: 'file' },
  ],

  server: async ({}, provide) => {
    const server = await serve()
    await provide(server)
    await server.close()
  },

  errors: async ({}, provide) => {
    const errors: string[] = []
    await provide(errors)
    expect(errors, 'console output that the test did not take from `errors`').toEqual([])
  },

  page: async ({ browser, errors }, provide) => {
    const page = await browser.newPage()
    page.setDefaultTimeout(10_000)
    page.on('pageerror', (error) => errors.push(String(error)))
    page.on('console', (message) => {
      // Only Chromium logs failed responses, and tests read those from the server.
      if (message.text().startsWith('Failed to load resource')) return
      if (['error', 'warn'].includes(message.type())) errors.push(message.text())
    })
    await provide(page)
    await page.close()
  },

  open: async ({ page, server }, provide) => {
    await provide(async ({ path = '/', head = '', body = '', script } = {}) => {
      if (script) server.on('/test-script.js', await bundle(script))
      const scriptTag = script ? '<script src="/test-script.js"></script>' : ''
      server.on(
        '*',
        `<!doctype html><html lang="en"><head><meta charset="utf-8">${head}</head><body>${body}${scriptTag}</body></html>`,
      )
      await page.goto(server.origin + path)
    })
  },
})
