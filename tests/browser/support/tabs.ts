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

export interface LendingTabs extends Tabs {
  /** Like `newPage`, but the tab may have earlier entries. */
  borrow(errors: string[]): Promise<Page>
  giveBack(page: Page): Promise<void>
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

/** A tab is given up well before a browser would cap its history. */
const MOST_ENTRIES = 15

/** Lends one tab to test after test, as opening one takes longer than most tests do. */
function withLending(tabs: Tabs): LendingTabs {
  let idle: Page | undefined
  let borrower: string[] = []
  const relay = Object.assign([], { push: (...more: string[]) => borrower.push(...more) })
  return {
    ...tabs,
    async newPage(errors) {
      await idle?.close()
      idle = undefined
      return tabs.newPage(errors)
    },
    async borrow(errors) {
      const page = idle
      idle = undefined
      borrower = errors
      return page ?? tabs.newPage(relay)
    },
    async giveBack(page) {
      try {
        if (Number(await page.evaluate('history.length')) > MOST_ENTRIES) return await page.close()
        await page.goto('about:blank')
        idle = page
      } catch {
        // It was still on its way somewhere.
        await page.close()
      }
    },
  }
}

/** Starts a browser when a test first needs it, and keeps it for the tests that follow. */
export function createPool(name: BrowserName) {
  const running = new Map<string, Promise<LendingTabs>>()
  return {
    get(options: LaunchOptions): Promise<LendingTabs> {
      const key = JSON.stringify(options)
      if (!running.has(key)) running.set(key, startTabs(name, options).then(withLending))
      return running.get(key)!
    },
    close: () => Promise.all(Array.from(running.values(), async (tabs) => (await tabs).close())),
  }
}
