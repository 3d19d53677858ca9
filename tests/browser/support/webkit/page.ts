import { type Send, until } from './driver.js'
import { evaluation, expressionOf, pointAt, type Source } from './scripts.js'

const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Meta: '\uE03D',
}

const one = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`
const all = (selector: string) => `[...document.querySelectorAll(${JSON.stringify(selector)})]`
const key = (type: string, name: string) => ({ type, value: KEYS[name] ?? name })
const stroke = (name: string) => [key('keyDown', name), key('keyUp', name)]

/** The part of puppeteer's `Page` that the tests use, on the session's current window. */
export function createPage(send: Send, errors: string[]) {
  let isIdle = false
  // For a test that waits for an error, and so sends nothing that would bring it.
  const poll = setInterval(() => (isIdle ? void collectErrors() : (isIdle = true)), 200)

  async function run(expression: string): Promise<any> {
    isIdle = false
    const answer = await send('POST', '/execute/async', {
      script: evaluation(expression),
      args: [],
    })
    // The document has gone before it could answer.
    if (!answer) return undefined
    const result = JSON.parse(answer)
    errors.push(...result.errors)
    if (result.thrown) throw new Error(result.thrown)
    return result.value
  }

  const collectErrors = () => run('new Promise((done) => setTimeout(done))').catch(() => {})
  const perform = (type: string, actions: object[]) =>
    send('POST', '/actions', { actions: [{ type, id: type, actions }] })

  async function load(path: string, body = {}) {
    await collectErrors()
    await send('POST', path, body)
    await collectErrors()
  }

  const keyboard = {
    down: (name: string) => perform('key', [key('keyDown', name)]),
    up: (name: string) => perform('key', [key('keyUp', name)]),
    press: (name: string) => perform('key', stroke(name)),
    type: (text: string) => perform('key', Array.from(text).flatMap(stroke)),
  }

  /** Stands for the element that an expression gives. */
  function handle(element: string) {
    async function point(...then: object[]) {
      const middle = await run(`(${String(pointAt)})(${element})`)
      await perform('pointer', [{ type: 'pointerMove', duration: 0, ...middle }, ...then])
    }
    return {
      hover: () => point(),
      click: () => point({ type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
      async uploadFile(path: string) {
        const found = await send('POST', '/execute/sync', { script: `return ${element}`, args: [] })
        await send('POST', `/element/${String(Object.values(found)[0])}/value`, { text: path })
      },
    }
  }

  async function waitFor(expression: string) {
    await until(expression, () => run(`Promise.resolve(${expression}).then(Boolean)`))
    return handle(expression)
  }

  const focus = (selector: string) => run(`${one(selector)}.focus()`)

  return {
    keyboard,
    focus,
    goto: (url: string) => load('/url', { url }),
    reload: () => load('/refresh'),
    goBack: () => load('/back'),
    goForward: () => load('/forward'),
    title: () => run('document.title'),
    evaluate: (source: Source, ...args: unknown[]) => run(expressionOf(source, args)),
    $: async (selector: string) =>
      (await run(`!!${one(selector)}`)) ? handle(one(selector)) : null,
    $$: async (selector: string) =>
      Array.from({ length: await run(`${all(selector)}.length`) }, (_, index) =>
        handle(`${all(selector)}[${index}]`),
      ),
    $eval: (selector: string, read: Source) => run(`(${String(read)})(${one(selector)})`),
    $$eval: (selector: string, read: Source) => run(`(${String(read)})(${all(selector)})`),
    click: (selector: string) => handle(one(selector)).click(),
    hover: (selector: string) => handle(one(selector)).hover(),
    type: (selector: string, text: string) => focus(selector).then(() => keyboard.type(text)),
    waitForSelector: (selector: string) => waitFor(one(selector)),
    waitForFunction: (source: Source, _options?: object, ...args: unknown[]) =>
      waitFor(expressionOf(source, args)),
    async waitForNavigation() {
      await run('window.__left = location.href')
      await waitFor(`window.__left !== location.href && document.readyState === 'complete'`)
    },
    locator: (selector: string) => ({
      wait: () => waitFor(one(selector)),
      click: async () => (await waitFor(one(selector))).click(),
      async fill(text: string) {
        await waitFor(one(selector))
        await run(`${one(selector)}.focus(), ${one(selector)}.select()`)
        await keyboard.type(text)
      },
    }),
    /** Sizes the window, which is never narrower than its toolbar. */
    setViewport: (size: { width: number; height: number }) => send('POST', '/window/rect', size),
    async close() {
      clearInterval(poll)
      await collectErrors()
      await send('DELETE', '/actions')
      await send('DELETE', '/cookie').catch(() => {})
      const [first] = await send('DELETE', '/window')
      await send('POST', '/window', { handle: first })
    },
  }
}
