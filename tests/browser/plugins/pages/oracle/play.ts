// Plays a journey on a site twice, with the router off and on. The browser's own result is the right one.
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'puppeteer-core'
import { expect } from 'vitest'
import {
  downloadFolder,
  browserName,
  read,
  serve,
  test as base,
  type TestServer,
} from '../../../support/index.js'
import { RECORD_ERRORS } from '../../../support/webkit/scripts.js'
import { FRAMES } from '../../support.js'

/** Declares a site's pages on a new server. */
export type Site = (server: TestServer) => void

export interface Step {
  /** A selector, or what the browser's own buttons do. */
  click?: string
  press?: 'back' | 'forward' | 'reload'
  type?: [selector: string, text: string]
  scroll?: number
  /** The title that the step leads to. */
  sees?: string
  /** Source that is true once the step is over, where the title does not tell. */
  until?: string
  /** A path that the step asks for, where nothing else tells that it is over. */
  asks?: string
  /** The name of a file that the step saves. */
  saves?: string
  /** With the router on: `true` if a new document is loaded, `'maybe'` if either will do. */
  loads?: boolean | 'maybe'
  /** What differs by design, as docs/pages.md lists. */
  differs?: string[]
}

const START = 'window.app = Miles.createApp(), app.use(Miles.pages()), app.start()'
/** Keeps the order of scripts across documents. */
const RAN = `window.ran = (name) => (sessionStorage.ran = (sessionStorage.ran ?? '') + name + ' ')`

interface Parts {
  head?: string
  after?: string
  html?: string
  body?: string
  nonce?: string
}

/** A whole page, whose heading is its title. */
export function layout(
  title: string,
  content = '',
  { head = '', after = '', html = '', body = '', nonce }: Parts = {},
) {
  const allowed = nonce ? ` nonce="${nonce}"` : ''
  return `<!doctype html><html lang="en" ${html}><head>
    <title>${title}</title><script src="/ran.js"${allowed}></script>${head}
    <script src="/router.js" defer${allowed}></script></head>
    <body ${body}><div id="app"><h1>${title}</h1>${content}</div>${after}</body></html>`
}

/** Runs in the page. */
function observe() {
  const all = (selector: string) => [...document.querySelectorAll<any>(selector)]
  const attributesOf = (element) =>
    Object.fromEntries(
      [...element.attributes]
        .map(({ name, value }) => [
          name,
          name === 'class' ? value.split(' ').sort().join(' ').trim() : value,
        ])
        .filter(([, value]) => value),
    )
  return {
    url: location.href.slice(location.origin.length),
    title: document.title,
    text: document.body.innerText.trim(),
    shadows: all('#app *').flatMap((one) => one.shadowRoot?.textContent ?? []),
    noscripts: all('#app noscript').map((one) => one.textContent),
    metas: all('meta[name]')
      .map(({ name, content }) => `${name}=${content}`)
      .sort(),
    roots: all('html,body').map(attributesOf),
    styles: all('body,h1,p').map((one) => {
      const { color, backgroundColor, fontSize } = getComputedStyle(one)
      return [color, backgroundColor, fontSize].join(' ')
    }),
    fields: all('input:not([type=hidden]),textarea,select').map((one) =>
      [one.value, !!one.checked].join(),
    ),
    media: all('audio,video').map((one) => [one.readyState > 0, one.muted].join()),
    scroll: Math.round(scrollY),
    target: document.querySelector(':target')?.id ?? '',
    scripts: sessionStorage.ran ?? '',
    live: (window as any).live ?? [],
  }
}

const savedFiles = () =>
  readdirSync(downloadFolder()).map(
    (name) => `${name}: ${readFileSync(join(downloadFolder(), name), 'utf8')}`,
  )

async function act(page: Page, { click, press, type, scroll }: Step) {
  if (type) await page.type(...type)
  if (scroll !== undefined) await page.evaluate(`scrollTo(0, ${scroll}), ${FRAMES}`)
  // In a task of its own, as the document may go before it could answer.
  const action = click
    ? `document.querySelector(${JSON.stringify(click)}).click()`
    : press && (press === 'reload' ? 'location.reload()' : `history.${press}()`)
  if (action) await page.evaluate(`window.isOld = true, void setTimeout(() => ${action})`)
}

/** What the server was asked for a step, less what a document that stays has no need to ask again. */
function requestsOf(server: TestServer, from: number, { press, loads }: Step) {
  const lines = server.requests
    .slice(from)
    .filter(({ path, method }) => !/\.(js|css|wav)$/.test(path) && method !== 'HEAD')
    .map(({ method, url, body }) => `${method} ${url} ${body}`.trim())
  // Whether Back asks is up to each browser's cache. A page that has to be loaded is asked for again.
  return lines.filter(
    (line, index) =>
      !line.startsWith('GET') ||
      !(press === 'back' || press === 'forward' || (loads && lines.indexOf(line) < index)),
  )
}

/** Plays a journey, and gives what was seen after each step. With `expected`, it waits for just that. */
async function play(page: Page, errors: string[], site: Site, steps: Step[], expected?: any[]) {
  const server = await serve()
  server.on('/ran.js', browserName === 'webkit' ? `${RECORD_ERRORS}\n${RAN}` : RAN)
  server.on('/router.js', expected ? `${read('packages/engine/dist/miles.min.js')}\n;${START}` : '')
  site(server)
  const seen: object[] = []
  try {
    await page.goto(`${server.origin}/`)
    for (const [index, step] of steps.entries()) {
      const { sees, until = 'true', asks, saves, loads, differs = [], press, click } = step
      const message = `step ${index}, ${JSON.stringify(step)}, with the router ${expected ? 'on' : 'off'}`
      const from = server.requests.length
      await act(page, step)
      const isOver = `document.readyState === 'complete' && (${until}) &&
        ${sees ? `document.title === ${JSON.stringify(sees)} && (!!window.app?.running || !window.isOld)` : true}`
      await expect.poll(() => page.evaluate(isOver), { message }).toBe(true)
      if (asks) await expect.poll(() => server.requests.at(-1)?.path, { message }).toBe(asks)
      if (saves)
        await expect
          .poll(() => savedFiles().join(), { message })
          .toMatch(new RegExp(`^${saves}: [^,]+$`))

      const look = async () => {
        await page.evaluate(`Promise.resolve(window.app?.settled?.()).then(() => ${FRAMES})`)
        const state = {
          ...(await page.evaluate(observe)),
          requests: requestsOf(server, from, step),
          downloads: savedFiles(),
          // Each browser words them in its own way, and differently for a script that was added.
          errors: [
            ...new Set(
              errors.map((error) =>
                /Content.Security.Policy|$/i.exec(error)![0] ? 'policy' : error,
              ),
            ),
          ],
        }
        // Firefox rounds a fragment's place in two ways.
        if (Math.abs(state.scroll - expected?.[index].scroll) <= 1)
          state.scroll = expected![index].scroll
        for (const name of differs) delete state[name]
        return state
      }
      if (expected) await expect.poll(look, { message }).toEqual(expected[index])
      else seen.push(await look())

      if (expected && (click || press) && press !== 'reload') {
        const isKept = await page.evaluate('!!window.isOld')
        if (loads !== 'maybe')
          expect(isKept ? 'kept' : 'loaded', message).toBe(loads ? 'loaded' : 'kept')
      }
      errors.length = 0
      for (const name of readdirSync(downloadFolder())) rmSync(join(downloadFolder(), name))
    }
  } finally {
    await server.close()
  }
  return seen
}

export const test = base.extend<{
  /** Fails unless the journey ends alike, step by step. */
  agrees: (site: Site, steps: Step[]) => Promise<void>
}>({
  // A swapped page is made anew on Back, as one that the browser has not kept alive is.
  backForwardCache: false,
  agrees: ({ page, errors }, provide) =>
    provide(async (site, steps) => {
      const seen = await play(page, errors, site, steps)
      await play(page, errors, site, steps, seen)
    }),
})
