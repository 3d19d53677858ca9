import { expect } from 'vitest'
import { gate, html, redirectTo, STATE, test } from './support.js'

const withControl = (control) => ({ headers: { 'cache-control': control }, body: html('A') })
/** Counts calls of `fetch`, which the browser's own cache would hide from the server. */
const COUNTING = `
  const { fetch: own } = window
  window.fetch = (url, init) => (url.pathname === '/a' && log.push('fetch'), own(url, init))
  app.use(pages())`
const prefetch = (url) => `app.prefetch('${url}').then(([{ status }]) => status)`

test.for([
  ['max-age=60', 1, 1],
  ['private', 1, 2],
  ['max-age=0', 1, 2],
  ['no-cache', 1, 2],
  ['private, No-Store', 2, 3],
])(
  'honours Cache-Control: %s',
  async ([control, afterBack, afterLink], { server, site, go, js, move }) => {
    server.on('/a', withControl(control))
    await site(html('Home'), COUNTING)
    await go('/a')
    await go('/')
    await move('app.back()')
    expect(await js('log.length')).toBe(afterBack)
    await go('/')
    await go('/a')
    expect(await js('log.length')).toBe(afterLink)
  },
)

test('forgets a fresh page on clear, reload and a mutation, and when it is stale', async ({
  server,
  site,
  go,
  js,
  move,
}) => {
  server.on('/a', withControl('max-age=30'))
  server.on('/save', { status: 204 })
  await site(html('Home'), COUNTING)
  await go('/a')
  let fetches = 1
  for (const forget of [
    `app.cache.clear('/a')`,
    'app.cache.clear()',
    'app.reload()',
    `app.submit('post', '/save')`,
    'const later = Date.now() + 30_000; Date.now = () => later',
  ]) {
    await go('/')
    expect(await js('app.cache.info().urls')).toContain('/a')
    await move(forget)
    await go('/a')
    expect(await js('log.length'), forget).toBe(++fetches)
  }
})

test('keeps at most fifty pages', async ({ server, site, js }) => {
  server.on('*', html('Any'))
  await site()
  await js(
    `(async () => { for (let n = 0; n < 55; n++) await app.navigate('/' + n, { replace: true }) })()`,
  )
  expect(await js('[app.cache.info().size, app.cache.info().urls[0]]')).toEqual([50, '/5'])
})

test('prefetches with the plugin: filters run, handlers do not', async ({
  server,
  site,
  page,
  soon,
  js,
}) => {
  server.on('/a', withControl('no-cache'))
  await site(
    html('<a href="/a">Home</a>'),
    `${COUNTING}; app.use(prefetch())
    app.before('/a', ({ isPrefetch }) => void log.push(isPrefetch))
    app.get('/a', () => log.push('handler'))
    app.bind('prefetch', () => log.push('ready'))`,
  )
  await page.hover('a')
  await soon('log').toEqual([true, 'fetch', 'ready'])
  expect(await js(STATE)).toEqual(['Home', '/', 'swapped'])
  await page.click('a')
  await soon('log').toEqual([true, 'fetch', 'ready', false, 'handler'])
})

test.for(['private', 'no-store'])(
  'reuses a %s prefetch for a click during it',
  async (control, { server, site, js, soon, hits }) => {
    const slow = gate()
    server.on('/a', () => slow.opened.then(() => withControl(control)))
    await site()
    await js(`app.prefetch('/a'); void app.navigate('/a')`)
    slow.release()
    await soon(STATE).toEqual(['A', '/a', 'swapped'])
    expect(hits('/a')).toBe(1)
  },
)

test('does not keep a no-store prefetch for later', async ({ server, site, js, go, hits }) => {
  server.on('/a', withControl('no-store'))
  await site()
  await js(prefetch('/a'))
  await go('/a')
  expect(hits('/a')).toBe(2)
})

test('changes nothing on screen when a prefetch fails or is redirected', async ({
  server,
  site,
  js,
  go,
  hits,
}) => {
  server.on('/drops', (_, response) => void response.destroy())
  server.on('/text', { headers: { 'content-type': 'text/plain' }, body: 'x' })
  server.on('/gone', { status: 404, body: html('Gone') })
  server.on('/old', redirectTo('/a'))
  server.on('/a', html('A'))
  await site()
  const statuses = await js(
    `Promise.all([${['/drops', '/gone', '/text', '/old'].map(prefetch).join()}])`,
  )
  expect([statuses, await js(STATE)]).toEqual([
    ['error', 'error', 'done', 'done'],
    ['Home', '/', 'swapped'],
  ])
  await go('/old')
  expect([await js(STATE), hits('/a')]).toEqual([['A', '/a', 'swapped'], 1])
})

test('answers no click with what was prefetched before the page changed', async ({
  server,
  site,
  js,
  go,
  hits,
}) => {
  server.on('*', html('Any'))
  await site()
  await js(prefetch('/me'))
  await go('/sign-out')
  await go('/me')
  expect(hits('/me')).toBe(2)
})
