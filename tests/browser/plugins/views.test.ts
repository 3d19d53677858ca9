import { expect } from 'vitest'
import { FRAMES, test } from './support.js'

const body = '<main data-outlet>Loading</main>'
const HTML = `$('main').innerHTML`
const TEXT = `$('main').textContent`
const ELEMENTS = `
  customElements.define('x-user', class extends HTMLElement {
    connectedCallback() { log.push('layout ' + this.params.id); this.innerHTML = '<p data-outlet></p>' }
  })
  customElements.define('x-tab', class extends HTMLElement {
    set params({ tab }) { this.textContent = tab + ' ' + this.request.data }
  })
  app.use(views())`

test('shows each kind of view', async ({ run, js, go, server }) => {
  server.on('/t/card.html', {
    body: new Uint8Array([0xef, 0xbb, 0xbf, ...Buffer.from('<i>é</i>')]),
  })
  server.on('/page.js', `export default ({ params }) => 'lazy ' + params.id`)
  server.on('/element.js', `customElements.define('x-late', class extends HTMLElement {})`)
  server.on(
    '/class.js',
    `export default class C extends HTMLElement {}; customElements.define('x-c', C)`,
  )
  await run(
    `
    app.get('/', { view: 'x-home' })
    app.get('/node', { view: async () => document.createElement('hr') })
    app.get('/html', { view: { html: '<b>a</b><b>b</b>' } })
    app.get('/deep/url', { view: { url: 't/card.html' } })
    app.get('/lazy/:id', { view: { lazy: () => import('/page.js') } })
    app.get('/element', { view: { lazy: () => import('/element.js'), element: 'x-late' } })
    app.get('/class', { view: { lazy: () => import('/class.js') } })
    app.get('/none')
    app.use(views({ outlet: 'main' }))`,
    { body },
  )
  expect(await js(HTML)).toBe('<x-home></x-home>')
  for (const [path, html] of Object.entries({
    '/node': '<hr>',
    '/html': '<b>a</b><b>b</b>',
    '/deep/url': '<i>é</i>',
    '/lazy/7': 'lazy 7',
    '/element': '<x-late></x-late>',
    '/class': '<x-c></x-c>',
    '/none': '',
    '/deep/url?again': '<i>é</i>',
  })) {
    expect([await go(path), await js(HTML)]).toEqual(['done', html])
  }
  expect(server.requests.filter(({ path }) => path === '/t/card.html')).toHaveLength(1)
})

test('has shown the view before navigate returns and the handlers run', async ({ run, js }) => {
  await run(
    `app.get('/'); app.get('/a', { view: () => 'A' }, () => log.push(${TEXT})); app.use(views())`,
    { body },
  )
  expect(await js(`app.navigate('/a'); [${TEXT}, log]`)).toEqual(['A', ['A']])
})

test('puts params on the page as text', async ({ run, js, go }) => {
  await run(
    `
    app.get('/f/:name', { view: ({ params }) => params.name })
    app.get('/h/:name', { view: { html: '<h1 data-param="name"></h1><p data-param="constructor"></p>' } })
    app.use(views())`,
    { body },
  )
  const name = '<img src=x onerror=alert(1)>'
  for (const kind of ['f', 'h']) {
    await go(`/${kind}/:name`, { params: { name } })
    expect(await js(`[${TEXT}, !$('img')]`)).toEqual([name, true])
  }
})

test('keeps a layout’s element, and gives it the new params', async ({ run, js, go }) => {
  await run(
    `${ELEMENTS}
    app.scope('/users/:id', { view: 'x-user', load: ({ params }) => 'user ' + params.id }, () => {
      app.get('/', { view: () => 'overview' })
      app.get('/:tab', { view: 'x-tab', load: () => 'data' })
    })`,
    { body, path: '/users/1' },
  )
  expect(await js(HTML)).toBe('<x-user><p data-outlet="">overview</p></x-user>')
  await go('/users/1/posts')
  expect(await js(TEXT)).toBe('posts data')
  await go('/users/2/likes')
  expect(await js(`[${TEXT}, $('x-user').params.id, $('x-user').request.data, log]`)).toEqual([
    'likes data',
    '2',
    'user 2',
    ['layout 1'],
  ])
})

test('nests through markup, shadow roots, late outlets and slots', async ({ run, js, go }) => {
  await run(
    `
    customElements.define('x-shadow', class extends HTMLElement {
      updateComplete = Promise.resolve().then(() => {
        this.attachShadow({ mode: 'open' }).innerHTML = '<div data-outlet></div>'
      })
    })
    app.scope('/', { view: { html: '<input><div data-outlet></div>' } })
    app.scope('/', { view: 'x-shadow' })
    app.scope('/', { view: 'x-slotted' })
    app.get('/:name', { view: ({ params }) => params.name })
    app.use(views())`,
    { body, path: '/a' },
  )
  await js(`$('input').value = 'typed'`)
  await go('/b')
  expect(await js(`[$('input').value, $('x-shadow').shadowRoot.innerHTML]`)).toEqual([
    'typed',
    '<div data-outlet=""><x-slotted>b</x-slotted></div>',
  ])
})

test('draws a function’s layout again only for its own params', async ({ run, js, go }) => {
  await run(
    `
    const layout = ({ params }) => {
      log.push(params.id)
      return Object.assign(document.createElement('div'), { innerHTML: '<p data-outlet></p>' })
    }
    app.scope('/:id', { view: layout }, () => app.get('/:tab', { view: ({ params }) => params.tab }))
    app.use(views())`,
    { body, path: '/1/a' },
  )
  await go('/1/b')
  await go('/2/c')
  expect(await js(`[log, ${TEXT}]`)).toEqual([['1', '2'], 'c'])
})

test('waits for an exit animation, and for leave()', async ({ run, js, soon }) => {
  await run(
    `
    customElements.define('x-slow', class extends HTMLElement { leave(next) { log.push(next.path); return gate() } })
    app.get('/', { view: { html: '<p>first</p>' } })
    app.get('/slow', { view: 'x-slow' })
    app.get('/:name', { view: ({ params }) => params.name })
    app.use(views())`,
    {
      body,
      head: '<style>@keyframes out { to { opacity: 0 } } p[data-leaving] { animation: out 60s }</style>',
    },
  )
  await js(`app.navigate('/slow'); ${FRAMES}`)
  expect(await js(TEXT)).toBe('first')
  await js('document.getAnimations()[0].finish()')
  await soon(HTML).toBe('<x-slow></x-slow>')
  await js(`app.navigate('/last'); ${FRAMES}`)
  expect(await js(`[${HTML}, log]`)).toEqual(['<x-slow data-leaving=""></x-slow>', ['/last']])
  await js('open_()')
  await soon(HTML).toBe('last')
})

test('never lets a slow view or exit overwrite a newer page', async ({ run, js, go }) => {
  await run(
    `
    customElements.define('x-stuck', class extends HTMLElement { leave() { return new Promise(() => {}) } })
    app.get('/', { view: 'x-stuck' })
    app.get('/slow', { view: () => gate().then(() => 'slow') })
    app.get('/:name', { view: ({ params }) => params.name })
    app.use(views())`,
    { body },
  )
  await js(`app.navigate('/a'); void app.navigate('/slow')`)
  await go('/b')
  expect(await js(`open_(); ${FRAMES}.then(() => ${HTML})`)).toBe('b')
})

test('keeps the page when a view fails to load, and tries again', async ({
  server,
  run,
  go,
  js,
}) => {
  server.on('/t.html', { status: 500, body: 'down' })
  await run(
    `
    app.get('/', { view: () => 'home' })
    app.get('/t', { view: { url: '/t.html' } })
    app.bind('routeError', (request, route, error) => { log.push(error.message); request.errorShown = true })
    app.use(views())`,
    { body },
  )
  expect(await go('/t')).toBe('error')
  expect(await js(`[${TEXT}, location.pathname, log]`)).toEqual([
    'home',
    '/',
    ['The view /t.html answered 500'],
  ])
  server.on('/t.html', 'up')
  await js(`app.prefetch('/t').then(() => {})`)
  expect(await js(`app.navigate('/t'); ${TEXT}`)).toBe('up')
})

test('gives a module that fails one page load, and then an error', async ({
  run,
  js,
  soon,
  server,
}) => {
  await run(
    `
    app.get('/', { view: () => 'home' })
    app.get('/gone', { view: { lazy: () => Promise.reject(new Error('gone')) } })
    app.bind('routeError', (request, route, error) => { log.push(error.message); request.errorShown = true })
    app.use(views())`,
    { body },
  )
  await js(`void app.navigate('/gone')`)
  await soon('[location.pathname, window.log]').toEqual(['/gone', ['gone']])
  expect(server.requests.filter(({ path }) => path === '/gone')).toHaveLength(1)
})

test('shows a loader’s error inside the layout', async ({ run, js }) => {
  await run(
    `
    app.scope('/', { view: { html: 'Layout: <p data-outlet></p>' } })
    app.get('/', { view: () => 'never', load: () => Promise.reject(new Error('no data')) })
    app.use(views({ error: (error) => error.message }))`,
    { body },
  )
  expect(await js(TEXT)).toBe('Layout: no data')
})

test('names a missing outlet', async ({ run, js, errors }) => {
  await run(
    `
    app.scope('/a', { view: { html: '<p></p>' } }, () => app.get('/', { view: () => 'x' }))
    app.use(views())`,
    { body },
  )
  expect(await js(`app.navigate('/a').then(({ error }) => error.message)`)).toBe(
    'The view of the scope /a has no [data-outlet]',
  )
  await expect.poll(() => errors.splice(0)).toHaveLength(1)
})

test('lays a state route’s view over the page, and redraws after a mutation', async ({
  run,
  move,
  js,
}) => {
  await run(
    `
    let count = 0
    app.get('/', { load: () => count, view: ({ data }) => Object.assign(document.createElement('p'), { textContent: data }) })
    app.post('/', () => count++)
    app.state('/ask', { view: () => ' sure?' })
    app.use(views())`,
    { body },
  )
  await move(`$('p').id = 'same'; app.trans('/ask')`)
  expect(await js(HTML)).toBe('<p id="same">0</p> sure?')
  await move('app.back()')
  expect(await js(HTML)).toBe('<p id="same">0</p>')
  await move(`app.submit('post', '/')`)
  expect(await js(HTML)).toBe('<p>1</p>')
})

test('joins a running app, rests on stop and resumes', async ({ run, js, go }) => {
  await run(`app.get('/:name', { view: ({ params }) => params.name })`, { body, path: '/a' })
  expect(await js(`app.use(Miles.views()); ${TEXT}`)).toBe('a')
  expect(await js(`app.stop(); app.navigate('/b'); ${TEXT}`)).toBe('a')
  await js('app.start()')
  await go('/c')
  expect(await js(TEXT)).toBe('c')
})
