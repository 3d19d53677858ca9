import { createApp, memoryHistory } from '@miles-router/engine'
import { expect, test } from 'vitest'

test('the load event runs after the filters and beside the loaders, and delays the commit', async () => {
  const app = createApp()
  const order = []
  let finish
  app.before(() => void order.push('filter'))
  app.get('/a', { load: async () => order.push('loader') })
  app.bind('load', () => new Promise((resolve) => (finish = resolve)))
  const outcome = app.navigate('/a')
  await new Promise(setImmediate)
  expect([order, app.getSnapshot().request]).toEqual([['filter', 'loader'], undefined])
  finish()
  expect((await outcome).status).toBe('done')
})

test('a rejection in the load event fails a navigation or a prefetch before its commit', async () => {
  const app = createApp()
  app.get('/:name')
  await app.navigate('/a')
  app.bind('load', () => Promise.reject(new Error('no')))
  app.bind('routeError', (request) => (request.errorShown = true))
  const outcomes = [await app.navigate('/b'), ...(await app.prefetch('/c'))]
  expect(outcomes.map(({ error }) => error.message)).toEqual(['no', 'no'])
  expect([app.settings.history.url(), app.cache.info().size]).toEqual(['/a', 0])
})

test.for(['declared', 'specific'])('a last route yields to all but the fallback (%s)', (order) => {
  const app = createApp({ order })
  app.get('*', { name: 'fallback' })
  app.get('/a/b', { name: 'last', last: true })
  expect(app.match('get', '/a/b').route.name).toBe('last')
  app.get('/a/*rest', { name: 'other' })
  expect(app.match('get', '/a/b').route.name).toBe('other')
})

test('resolve reads an href as a link would', () => {
  const app = createApp({ base: '/app', history: memoryHistory('/app/notes/1') })
  const hrefs = ['/app/a?b#c', 'edit', '/apple', 'https://example.com/app', 'http://[']
  expect(hrefs.map(app.resolve)).toEqual(['/a?b#c', '/notes/edit', undefined, undefined, undefined])
})
