import { expect } from 'vitest'
import { test as base, read } from '../support/index.js'

export { browserName } from '../support/index.js'

interface RunOptions {
  path?: string
  head?: string
  body?: string
  /** The options of `createApp`, as source text. */
  options?: string
}

/** Source that makes `app`, runs `setup` with every export of Miles in scope, and starts. */
export const boot = (setup: string, options = '') => `{
  const { ${[
    'createApp, hashHistory, memoryHistory, activeLinks, analytics, bodyClass, focus, pages',
    'prefetch, routeEvents, scroll, title, views, viewTransitions',
  ].join(', ')} } = Miles
  window.$ = (selector) => document.querySelector(selector)
  window.log = []
  window.gate = () => new Promise((resolve) => (window.open_ = resolve))
  window.app = createApp(${options})
  ${setup}
  app.start()
}`

export const test = base.extend<{
  /** Opens a page that runs `setup` on the classic script, and waits for its first request. */
  run: (setup: string, options?: RunOptions) => Promise<void>
  /** Evaluates source in the page. */
  js: (source: string) => Promise<any>
  /** Expects that source comes to evaluate to a value, across page loads too. */
  soon: (source: string) => ReturnType<typeof expect.poll>
  /** Navigates, and gives the outcome's status. */
  go: (to: string, options?: object) => Promise<string>
  /** Evaluates source that moves through the history, and waits until that has been routed. */
  move: (source: string) => Promise<void>
  sharesTab: boolean
}>({
  sharesTab: true,
  run: async ({ open, page, server }, provide) => {
    server.on('/miles.js', read('packages/engine/dist/miles.min.js'))
    await provide(async (setup, { body = '', options, ...rest } = {}) => {
      server.on('/boot.js', boot(setup, options))
      const scripts = '<script src="/miles.js"></script><script src="/boot.js"></script>'
      await open({ ...rest, body: body + scripts })
      await page.evaluate('app.settled()')
    })
  },
  js: ({ page }, provide) => provide((source) => page.evaluate(source)),
  soon: ({ page }, provide) => provide((source) => expect.poll(() => page.evaluate(source))),
  go: ({ js }, provide) =>
    provide((to, options = {}) =>
      js(`app.navigate(...${JSON.stringify([to, options])}).then(({ status }) => status)`),
    ),
  move: ({ js }, provide) => provide((source) => js(`${source}; app.settled()`)),
})

/** A promise and the function that resolves it, to hold back a server's answer. */
export function gate() {
  let release!: () => void
  const opened = new Promise<void>((resolve) => (release = resolve))
  return { opened, release }
}

/** Source that resolves after two frames, by when scroll events and observers have fired. */
export const FRAMES =
  'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())))'
