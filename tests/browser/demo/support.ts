import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Page } from 'puppeteer-core'
import { expect } from 'vitest'
import { browserName, fromRoot, read, test as base } from '../support/index.js'

const axeSource = read('node_modules/axe-core/axe.min.js')

/** Starts the built demo as `npm start` does, with notes of its own. */
export async function startDemo(...flags: string[]) {
  const child = spawn(process.execPath, [fromRoot('apps/demo/dist/server/main.js'), ...flags], {
    env: { PORT: '0' },
  })
  let errors = ''
  child.stderr.on('data', (text) => (errors += text))
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')])
  const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(String(printed))?.[0]
  if (!origin) throw new Error(`The demo printed no address: ${errors}`)
  return { origin, errors: () => errors, stop: () => child.kill() }
}

/** What a visitor does and sees on a page. */
function visitorOf(page: Page, origin: string) {
  const textOf = (selector: string) =>
    page.$$eval(selector, (found) =>
      found
        .filter((one) => one.checkVisibility())
        .map((one) => one.textContent)
        .join(),
    )
  const address = () => page.evaluate(() => location.pathname + location.search)
  /** Only the document that `open` or `reload` loaded has this. */
  const mark = () => page.evaluate('window.isSameDocument = true')

  return {
    origin,
    textOf,
    address,
    open: (path: string) => page.goto(origin + path).then(mark),
    reload: () => page.reload().then(mark),
    back: () => page.evaluate(() => history.back()),
    forward: () => page.evaluate(() => history.forward()),

    /** Clicks the link or button that has this text or label. */
    async press(name: string) {
      const control = await page.waitForFunction(
        (name) =>
          [...document.querySelectorAll('a, button, label')].find(
            (one) => (one.ariaLabel ?? one.textContent.trim()) === name && one.checkVisibility(),
          ),
        { polling: 20 },
        name,
      )
      // A view transition takes the clicks while it runs.
      await page.waitForFunction(
        () => !document.documentElement.matches(':active-view-transition'),
        { polling: 20 },
      )
      await (control as any).click()
    },

    /** Two clicks at one spot, with time between them for the page to change. */
    async doubleClick(selector: string) {
      const pause = () => new Promise((resolve) => setTimeout(resolve, 150))
      const { x, y } = await page.$eval(selector, (control) => {
        control.scrollIntoView({ block: 'nearest' })
        const { x, y, width, height } = control.getBoundingClientRect()
        return { x: x + width / 2, y: y + height / 2 }
      })
      await page.click(selector)
      await pause()
      // The drivers count clicks in different ways, so the second is made here.
      await page.evaluate(
        `document.elementFromPoint(${x}, ${y}).dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, detail: 2 }))`,
      )
      await pause()
    },

    /** Holds the page's requests back until the function that it gives is called. */
    async holdRequests() {
      await page.evaluate(`{
        const send = fetch, held = new Promise((resolve) => (window.release = resolve))
        window.fetch = (...args) => held.then(() => send(...args))
      }; 0`)
      return () => page.evaluate('release()')
    },

    /** Calls the API as another visitor would. */
    api: (path: string, method = 'GET', fields?: object): Promise<any> =>
      fetch(`${origin}/api${path}`, {
        method,
        headers: { 'content-type': 'application/json' },
        body: fields ? JSON.stringify(fields) : null,
      }).then((answer) => answer.json()),

    valueOf: (selector: string) => page.$eval(selector, (one) => (one as HTMLInputElement).value),

    seesInView: (selector: string, text: string) =>
      expect
        .poll(() =>
          page.$$eval(selector, (found) =>
            found
              .filter((one) => {
                const { top, bottom } = one.getBoundingClientRect()
                return top >= 0 && bottom <= innerHeight + 1
              })
              .map((one) => one.textContent)
              .join(),
          ),
        )
        .toContain(text),

    /** Waits for a page, and checks that no document was loaded on the way. */
    async sees(heading: string, path?: string) {
      await expect.poll(() => textOf('h1')).toBe(heading)
      if (path) await expect.poll(address).toBe(path)
      expect(await page.evaluate('window.isSameDocument')).toBe(true)
    },

    seesDialog: (heading: string) => expect.poll(() => textOf('dialog[open] h2')).toBe(heading),

    async findsNoBarriers() {
      await page.evaluate(axeSource)
      const violations =
        await page.evaluate(`Promise.allSettled(document.getAnimations().map((one) => one.finished))
        .then(() => axe.run())
        .then(({ violations }) => violations.map(({ id, nodes }) => id + ' ' + nodes[0].html))`)
      expect(violations).toEqual([])
      expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true)
    },
  }
}

/** Makes a `test` whose `demo` is a visitor to a new server. */
export const demoTest = (...flags: string[]) =>
  base.extend<{ demo: ReturnType<typeof visitorOf> }>({
    demo: async ({ page }, provide) => {
      const server = await startDemo(...flags)
      // WebKit's adapter can add no script to a document, and clears the cookies by itself.
      const hasPuppeteer = browserName !== 'webkit'
      if (hasPuppeteer)
        await page.evaluateOnNewDocument(() =>
          addEventListener('securitypolicyviolation', (event) =>
            console.error(`CSP: ${event.violatedDirective}`),
          ),
        )
      await provide(visitorOf(page, server.origin))
      // Cookies know nothing of ports, so the next test's server would get these.
      if (hasPuppeteer) await page.browser().deleteCookie(...(await page.browser().cookies()))
      server.stop()
      expect(server.errors()).toBe('')
    },
  })
