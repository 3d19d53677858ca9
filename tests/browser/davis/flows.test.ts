import { setTimeout as wait } from 'node:timers/promises'
import { beforeEach, describe, expect } from 'vitest'
import { browserHas, read, test } from '../support/index.js'
import { WEBKIT_LACKS } from '../support/webkit/exclusions.js'
import { davisScripts } from './support.js'

const { flows } = JSON.parse(read('packages/engine/test/davis/recorded.json'))
const flowPage = read('tests/browser/davis/flow-page.js')

/** The lines of a log, in one list for the page load and one for each step. */
function bySteps(events: string[]) {
  const steps: string[][] = [[]]
  for (const line of events) {
    steps.at(-1)!.push(line)
    if (line.startsWith('@ ')) steps.push([])
  }
  return steps
}

beforeEach(({ skip }) => skip(!browserHas('severalTabs'), WEBKIT_LACKS.severalTabs))

describe.each(['with', 'without'])('%s jQuery', (mode) => {
  test.override({ sharesTab: true })

  for (const { name, given, steps, log, want = log } of flows) {
    test(`${name}`, async ({ browser, page, server, open, skip }) => {
      skip(mode === 'without' && name.includes('jQuery'), 'its steps call jQuery')
      server.on('/flow.js', `window.given = ${JSON.stringify(given)}\n${flowPage}`)
      await open({
        path: given.url ?? '/home',
        head: `<title>Start</title>${davisScripts(server, mode === 'with')}`,
        body: `${given.html ?? ''}<script src="/flow.js"></script>`,
      })
      server.on('*', '<!doctype html><title>Server</title>')
      // With no content, a download leaves no file behind.
      server.on('/report.txt', { status: 204 })
      server.requests.length = 0
      const tabs = await browser.pages()
      const newTabs = async () => (await browser.pages()).filter((tab) => !tabs.includes(tab))
      const startLength = await page.evaluate(() => history.length)

      async function observe() {
        const { lines, url, title } = await page.evaluate(() => ({
          lines: (sessionStorage.log ?? '').split('\n').slice(0, -1),
          url: location.href.slice(location.origin.length),
          title: document.title,
        }))
        return [
          ...lines,
          ...(await newTabs()).map(() => 'new tab'),
          ...server.requests.map((sent) => `server ${sent.method} ${sent.url} ${sent.body}`.trim()),
          `@ ${url}${given.use === 'title' ? ` title=${title}` : ''}`,
        ]
      }

      const wanted = bySteps(want.events)
      for (const [index, step] of [undefined, ...steps].entries()) {
        if (step?.[0] === 'click') {
          const [, selector, key] = step
          if (key) await page.keyboard.down(key)
          await page.click(selector)
          if (key) await page.keyboard.up(key)
        } else if (step) await page.evaluate(`step(${JSON.stringify(step)})`)

        await expect.poll(observe, { message: String(step) }).toEqual(wanted[index])
        // Nothing more may follow the last step. What follows another shows up in the next.
        if (index === steps.length) await wait(40)
        else await page.evaluate(() => sessionStorage.clear())
        if (index === steps.length) await expect.poll(observe).toEqual(wanted[index])
        server.requests.length = 0
        for (const tab of await newTabs()) await tab.close().then(() => page.bringToFront())
      }

      expect(page.url()).toBe(server.origin + want.url)
      expect(await page.evaluate(() => history.length)).toBe(startLength + want.historyDelta)
    })
  }
})
