import { expect } from 'vitest'
import { browserName, test as base } from './support.js'

const body = '<main></main>'
const setup = (options = '') => `
  const start = document.startViewTransition?.bind(document)
  if (start) document.startViewTransition = (update) => {
    const record = {}
    log.push(record)
    return (window.transition = start(async () => {
      record.old = $('main').textContent
      record.direction = document.documentElement.dataset.transition
      await update()
      record.new = $('main').textContent
    }))
  }
  app.get('/hangs', () => gate())
  app.get('/old', (request) => request.redirect('/new'))
  app.get('/:name', async ({ params }) => {
    await new Promise((done) => setTimeout(done))
    $('main').textContent = params.name
  })
  app.use(viewTransitions(${options}))`
const page = { body, path: '/a' }

/** What a test expects to have been animated: nothing, in a browser with no view transitions. */
const test = base.extend<{ expectLog: (records: object[]) => Promise<void> }>({
  expectLog: ({ js, soon }, provide) =>
    provide(async (records) => {
      const isSupported = await js(`'startViewTransition' in document`)
      if (browserName === 'chromium') expect(isSupported).toBe(true)
      await soon('log').toEqual(isSupported ? records : [])
    }),
})

test('animates from the old page to the new, and tells the direction', async ({
  run,
  go,
  move,
  expectLog,
  soon,
}) => {
  await run(setup(), page)
  await go('/b')
  await move('app.back()')
  await go('/c', { replace: true })
  await expectLog([
    { old: 'a', new: 'b', direction: 'forward' },
    { old: 'b', new: 'a', direction: 'back' },
    { old: 'a', new: 'c', direction: 'replace' },
  ])
  await soon(`'transition' in document.documentElement.dataset`).toBe(false)
})

test('makes one transition of a redirect, or of two quick navigations', async ({
  run,
  go,
  move,
  expectLog,
  js,
}) => {
  await run(setup(), page)
  await go('/old')
  await move(`app.navigate('/b'); app.navigate('/c')`)
  await expectLog([
    { old: 'a', new: 'new', direction: 'forward' },
    { old: 'new', new: 'c', direction: 'forward' },
  ])
  expect(await js('location.pathname')).toBe('/c')
})

test('unfreezes the screen when a handler never ends', async ({ run, js, expectLog }) => {
  await run(setup('{ timeout: 30 }'), page)
  await js(`void app.navigate('/hangs')`)
  await expectLog([{ old: 'a', new: 'a', direction: 'forward' }])
})

test('does not animate a query, or under reduced motion', async ({ run, js, go, page: tab }) => {
  await run(setup(), page)
  await go('?q=1')
  if (browserName === 'chromium') {
    await tab.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }])
  } else await js(`void (window.matchMedia = (query) => ({ matches: query.includes('reduce)') }))`)
  await go('/b')
  expect(await js(`[log, $('main').textContent]`)).toEqual([[], 'b'])
})

test('lets go on stop, and resumes', async ({ run, js, go, move }) => {
  await run(setup(), page)
  await move(`app.navigate('/b'); app.stop()`)
  expect(await js('document.documentElement.dataset.transition ?? null')).toBe(null)
  await move('app.start()')
  expect([await go('/c'), await js(`$('main').textContent`)]).toEqual(['done', 'c'])
})

test('leaves out a Back that the browser animates, and not the next move', async ({
  run,
  js,
  go,
  move,
  expectLog,
}) => {
  // Added to a running app, the plugin hears a popstate after the router does.
  await run(setup().replace(/app\.use.*/, ''), page)
  await go('/b')
  await js(`app.use(Miles.viewTransitions())
    Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { get: () => location.pathname === '/a' }), 0`)
  await move('app.back()')
  await move('app.forward()')
  await expectLog([{ old: 'a', direction: 'forward', new: 'b' }])
})
