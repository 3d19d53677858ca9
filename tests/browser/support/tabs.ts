import type { Browser, Page } from 'puppeteer-core'
import type { BrowserName } from './executable.js'
import { launch, type LaunchOptions } from './launch.js'
import { launchWebKit } from './webkit/index.js'

/** A running browser of any engine. */
export interface Tabs {
  /** Puppeteer's own object, which WebKit does not have. */
  browser?: Browser
  /** Opens a page whose console errors, warnings and uncaught errors go to `errors`. */
  newPage(errors: string[]): Promise<Page>
  close(): Promise<void>
}

async function startTabs(name: BrowserName, options: LaunchOptions): Promise<Tabs> {
  if (name === 'webkit') return (await launchWebKit(options)) as unknown as Tabs
  const browser = await launch(name, options)
  return {
    browser,
    close: () => browser.close(),
    async newPage(errors) {
      const page = await browser.newPage()
      page.setDefaultTimeout(10_000)
      page.on('pageerror', (error) => errors.push(String(error)))
      page.on('console', (message) => {
        // Only Chromium logs failed responses, and tests read those from the server.
        if (message.text().startsWith('Failed to load resource')) return
        if (['error', 'warn'].includes(message.type())) errors.push(message.text())
      })
      return page
    },
  }
}

/** Starts a browser when a test first needs it, and keeps it for the tests that follow. */
export function createPool(name: BrowserName) {
  const running = new Map<string, Promise<Tabs>>()
  return {
    get(options: LaunchOptions): Promise<Tabs> {
      const key = JSON.stringify(options)
      if (!running.has(key)) running.set(key, startTabs(name, options))
      return running.get(key)!
    },
    close: () => Promise.all(Array.from(running.values(), async (tabs) => (await tabs).close())),
  }
}
