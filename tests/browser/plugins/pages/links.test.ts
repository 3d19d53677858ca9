import { expect } from 'vitest'
import { serve } from '../../support/index.js'
import { excuse, FRAMES, gate, html, redirectTo, SCRIPTS, STATE, test } from './support.js'

test('swaps the region and the title, and comes back', async ({
  server,
  site,
  hits,
  js,
  page,
  soon,
  move,
}) => {
  server.on(
    '/a',
    html('About', '<title>A</title>')
      .replace('"en"', '"fi"')
      .replace('"app"', '"app" class="wide"'),
  )
  await site(html('<a href="/a?x=1">Home</a>', '<title>H</title>'))
  expect(hits('/')).toBe(1)
  await js(`$('nav').id = 'kept'`)
  await page.click('a')
  await soon(STATE).toEqual(['About', '/a?x=1', 'swapped'])
  const details = `[document.title, $('html').lang, $('#app').className, $('nav').id]`
  expect(await js(details)).toEqual(['A', 'fi', 'wide', 'kept'])
  await move('app.back()')
  expect(await js(STATE)).toEqual(['Home', '/', 'swapped'])
  expect(await js(details)).toEqual(['H', 'en', '', 'kept'])
})

test('swaps the body where there is no #app, and starts no second router', async ({
  server,
  site,
  js,
  go,
}) => {
  const page = (text) => `<!doctype html><body class="${text}">${text}${SCRIPTS}`
  server.on('/a', page('a'))
  await site(page('home'))
  await js('app.isFirst = true')
  expect(await go('/a')).toBe('done')
  expect(await js(`[...${STATE}, document.body.className, app.isFirst]`)).toEqual([
    'a',
    '/a',
    'swapped',
    'a',
    true,
  ])
})

test('runs guards before the fetch and handlers after the swap', async ({
  server,
  site,
  go,
  hits,
  js,
}) => {
  server.on('*', html('Fetched'))
  await site(
    html('Home'),
    `
    app.use(pages())
    app.get('*', () => log.push('fallback'))
    app.start()
    app.before('/admin', () => false)
    app.get('/a', () => log.push($('#app').textContent))`,
  )
  expect([await go('/admin'), hits('/admin')]).toEqual(['halted', 0])
  expect([await go('/a'), await go('/b'), await js('log')]).toEqual(['done', 'done', ['Fetched']])
})

test('leaves a route with a view, or a local one, to the app', async ({
  server,
  site,
  go,
  js,
  hits,
}) => {
  server.on('/a', html('Server'))
  await site(
    html('Home'),
    `
    app.use(pages()); app.use(views())
    app.get('/view', { view: () => 'View' })
    app.get('/local', { meta: { local: true } })`,
  )
  for (const [path, text] of [
    ['/view', 'View'],
    ['/a', 'Server'],
    ['/local', 'Server'],
    ['/view', 'View'],
  ]) {
    await go(path)
    expect(await js(STATE)).toEqual([text, path, 'swapped'])
  }
  expect(hits('/view') + hits('/local')).toBe(0)
})

test('follows redirects to the final URL, with the fragment, and leaves one entry', async ({
  server,
  site,
  go,
  js,
  hits,
  move,
}) => {
  server.on('/old', redirectTo('/older', 301))
  server.on('/older', redirectTo('/new?a=1'))
  server.on('/new', { headers: { 'cache-control': 'no-store' }, body: html('New') })
  await site()
  await go('/old#part')
  expect([await js(STATE), hits('/new')]).toEqual([['New', '/new?a=1#part', 'swapped'], 1])
  await move('app.back()')
  expect(await js(STATE)).toEqual(['Home', '/', 'swapped'])
})

test('lets a guard of the final URL halt a redirect', async ({ server, site, go, js }) => {
  server.on('/old', redirectTo('/admin'))
  server.on('/admin', html('Secret'))
  await site(html('Home'), `app.use(pages()); app.before('/admin', () => false)`)
  expect([await go('/old'), await js(STATE)]).toEqual(['halted', ['Home', '/', 'swapped']])
})

test.for([404, 500])(
  'shows a %i page and does not cache it',
  async (status, { server, site, go, js, hits }) => {
    server.on('/bad', { status, body: html('Sorry') })
    await site()
    await go('/bad')
    expect(await js(`[...${STATE}, app.getSnapshot().request.response.status]`)).toEqual([
      'Sorry',
      '/bad',
      'swapped',
      status,
    ])
    await go('/')
    await go('/bad')
    expect(hits('/bad')).toBe(2)
  },
)

test.for(
  Object.entries({
    text: { headers: { 'content-type': 'text/plain' }, body: 'Other' },
    'a page without the selector': '<p>Other</p>',
    'a sandboxed page': {
      headers: { 'content-security-policy': 'sandbox allow-scripts' },
      body: '<p id="app">Other</p>',
    },
    'a page that refreshes': html('Other', '<meta http-equiv="Refresh" content="900">'),
    'a page that uses document.write': html('<script>document.write("Other")</script>'),
  }),
)('loads %s normally', async ([, reply], { server, site, js, soon }) => {
  server.on('/other', reply)
  await site(html('Home'), `app.use(pages({ selector: '#app' }))`)
  await js(`void app.navigate('/other')`)
  await soon(
    `[document.body.innerText.includes('Other'), location.pathname, !window.isFirst]`,
  ).toEqual([true, '/other', true])
})

test('loads a redirect to another origin normally', async ({ server, site, js, soon, errors }) => {
  const other = await serve()
  other.on('*', { headers: { 'access-control-allow-origin': '*' }, body: '<p id="app">Theirs</p>' })
  server.on('/out', redirectTo(`${other.origin}/there`))
  await site()
  await js(`void app.navigate('/out')`)
  await soon(STATE).toEqual(['Theirs', '/there', 'loaded'])
  expect(other.requests).toHaveLength(1)
  await other.close()
  excuse(errors, /Unsafe attempt to load|may not load data/)
})

const dropsFetches =
  (text) =>
  ({ headers }, response) =>
    headers['sec-fetch-mode'] === 'navigate' ? html(text) : void response.destroy()

test('loads normally when the connection drops, on Back too', async ({
  server,
  site,
  js,
  soon,
  go,
}) => {
  server.on('/a', html('A'))
  server.on('/flaky', dropsFetches('Flaky'))
  await site()
  await js(`void app.navigate('/flaky#x')`)
  await soon(STATE).toEqual(['Flaky', '/flaky#x', 'loaded'])
  await soon('!!window.app?.running').toBe(true)
  await go('/a')
  await js('window.isFirst = true; history.back()')
  await soon(STATE).toEqual(['Flaky', '/flaky#x', 'loaded'])
})

test('never lets a slow page overwrite a newer one', async ({ server, site, js, hits, go }) => {
  const slow = gate()
  server.on('/slow', () => slow.opened.then(() => html('Slow')))
  server.on('/fast', html('Fast'))
  await site()
  await js(`void app.navigate('/slow')`)
  await expect.poll(() => hits('/slow')).toBe(1)
  expect(await js(STATE)).toEqual(['Home', '/', 'swapped'])
  await go('/fast')
  slow.release()
  await js(FRAMES)
  expect([await js(STATE), hits('/slow')]).toEqual([['Fast', '/fast', 'swapped'], 1])
})

test('adds .html for a static host, and passes on fetch options', async ({
  server,
  site,
  go,
  js,
}) => {
  server.on('*', ({ url, headers }) => html(`${url} ${headers['x-site']}`))
  await site(
    html('Home'),
    `app.use(pages({ htmlExtension: true, fetchOptions: { headers: { 'x-site': 'yes' } } }))`,
  )
  for (const [to, fetched] of [
    ['/about?a=1', '/about.html?a=1'],
    ['/docs/', '/docs/index.html'],
    ['/b.htm', '/b.htm'],
    ['/v1.2', '/v1.2.html'],
  ]) {
    await go(to)
    expect(await js(STATE)).toEqual([`${fetched} yes`, to, 'swapped'])
  }
})

test('scrolls, focuses and marks links as for any page', async ({
  soon,
  server,
  site,
  js,
  go,
  move,
}) => {
  const tall = (name) => html(`<h1>${name}</h1><a href="/a">a</a><p style="height:4000px">`)
  server.on('/a', tall('A'))
  await site(
    tall('Home'),
    'for (const plugin of [scroll, focus, viewTransitions, activeLinks, title, pages]) app.use(plugin())',
  )
  await js('scrollTo(0, 800)')
  await go('/a')
  await soon(`[scrollY, document.activeElement.textContent, $('a').className]`).toEqual([
    0,
    'A',
    'active',
  ])
  await move('app.back()')
  expect(await js('Math.round(scrollY)')).toBe(800)
})

test('joins a running app, lets go on stop and resumes', async ({
  server,
  site,
  js,
  go,
  move,
  hits,
}) => {
  server.on('/a', html('A'))
  await site(html('Home'), '')
  await js('app.use(Miles.pages())')
  await go('/a')
  expect(await js(`app.stop(); [!app.match('get', '/a'), app.cache.info().size]`)).toEqual([
    true,
    0,
  ])
  await move('app.start()')
  await go('/')
  expect([await js(STATE), hits('/a')]).toEqual([['Home', '/', 'swapped'], 1])
})
