// Apps beside other apps, in frames, and within the limits that browsers set on a page.
import { expect } from 'vitest'
import { needing, test } from '../support/index.js'

const miles = (code: string) => `
  import * as Miles from '@miles-router/engine'
  import * as plugins from '@miles-router/engine/plugins'
  window.log = []
  const make = (options, name = '') => {
    const app = Miles.createApp(options)
    app.get('{/*path}', (request) => log.push(name + request.fullPath))
    return app
  }
  ${code}`
const address = 'location.pathname + location.search + location.hash'

test('a burst of replaces shows at once, reaches the address, and leaves room for a link', async ({
  open,
  page,
}) => {
  await open({ body: '<a href="/next">next</a>', script: miles('(window.app = make()).start()') })
  const burst = (from: number) =>
    page.evaluate(
      `for (let n = ${from}; n < ${from + 230}; n++) app.navigate('/?n=' + n, { replace: true }); app.getSnapshot().request.fullPath`,
    )
  expect(await burst(0)).toBe('/?n=229')
  await expect.poll(() => page.evaluate(address)).toBe('/?n=229')
  await burst(1000)
  await page.click('a')
  expect(await page.evaluate(`[${address}, log.at(-1)]`)).toEqual(['/next', '/next'])
  await page.evaluate('app.back(), app.settled()')
  expect(await page.evaluate(`[${address}, log.at(-1)]`)).toEqual(['/?n=1229', '/?n=1229'])
})

test('an app that is opened with a name and a password navigates', async ({
  open,
  page,
  server,
}) => {
  await open({ script: miles('(window.app = make()).start()') })
  await page.goto(server.origin.replace('//', '//name:word@'))
  expect(
    await page.evaluate(`app.navigate('/a').then(({ status }) => [status, location.pathname])`),
  ).toEqual(['done', '/a'])
})

test('a hash history leaves the URL that it starts on as it came', async ({ open, page }) => {
  await open({
    path: '/#access_token=abc&state=x',
    script: miles('make({ history: Miles.hashHistory() }).start()'),
  })
  expect(await page.evaluate('location.hash')).toBe('#access_token=abc&state=x')
})

test('under a hash history with a prefix, a plain fragment leaves the page where it is', async ({
  open,
  page,
}) => {
  await open({
    path: '/#!/posts/12',
    body: '<a href="#tab2">tab</a>',
    script: miles(`(window.app = make({ history: Miles.hashHistory({ prefix: '!' }) })).start()`),
  })
  await page.click('a')
  await page.evaluate('app.settled()')
  expect(await page.evaluate('[log, app.getSnapshot().request.fullPath]')).toEqual([
    ['/posts/12'],
    '/posts/12#tab2',
  ])
})

test("a blocked move over an iframe's entry loses no entry", async ({ open, page, server }) => {
  server.on('/frame1', '<p>1</p>')
  server.on('/frame2', '<p>2</p>')
  await open({
    body: '<iframe src="/frame1"></iframe>',
    script: miles('(window.app = make()).start()'),
  })
  await page.evaluate(`(async () => {
    await app.navigate('/a')
    const frame = document.querySelector('iframe')
    await new Promise((resolve) => { frame.onload = resolve; frame.contentWindow.location.href = '/frame2' })
    await app.navigate('/b')
    window.asked = 0
    window.unblock = app.block(() => ++asked)
    history.go(-2)
  })()`)
  await expect.poll(() => page.evaluate(`[asked, ${address}]`)).toEqual([1, '/b'])
  await page.evaluate('app.settled().then(unblock).then(() => history.back())')
  await expect.poll(() => page.evaluate(`[${address}, log.at(-1)]`)).toEqual(['/a', '/a'])
})

test('apps on one window follow each other, and a loop between them is stopped', async ({
  open,
  page,
  errors,
}) => {
  await open({
    script: miles(`
      const { pushState } = history
      Object.assign(window, { host: make({}, 'host '), widget: make({}, 'widget '), isUnpatched: () => history.pushState === pushState })
      host.state('/dialog')
      host.before('/ping', (request) => request.redirect('/pong'))
      widget.before('/pong', (request) => request.redirect('/ping'))
      host.start(), widget.start(), (log.length = 0)`),
  })
  await page.evaluate(
    `host.navigate('/a').then(() => host.trans('/dialog')).then(() => widget.navigate('/b'))`,
  )
  expect(await page.evaluate('[log, isUnpatched()]')).toEqual([
    ['host /a', 'widget /a', 'widget /b', 'host /b'],
    true,
  ])
  await page.evaluate(`host.navigate('/ping'), 0`)
  await expect.poll(() => errors.join()).toContain('Over the limit of 20 redirects')
  errors.length = 0
})

test.for(['browserHistory', 'hashHistory'])(
  "%s routes another window's links and forms, and leaves this one alone",
  async (history, { open, page, server }) => {
    const link = history === 'hashHistory' ? '#/a' : '/a'
    server.on(
      '/frame',
      `<!doctype html><a href="${link}">a</a><form action="${link}" method="post"><input type="file" name="f"></form>`,
    )
    await open({
      body: '<iframe src="/frame"></iframe>',
      script: miles(`window.begin = () => {
      window.app = make({ history: Miles.${history}({ window: frames[0] }) })
      app.post('/a', () => log.push('post'))
      app.start()
      frames[0].document.querySelector('a').click()
      frames[0].document.querySelector('form').requestSubmit()
      return [log.slice(1), frames[0].location.href.endsWith('${link}'), ${address}]
    }`),
    })
    expect(await page.evaluate('begin()')).toEqual([['/a', 'post'], true, '/'])
  },
)

test('data-route="href" follows the href, and any data-route element is a link to the plugins', async ({
  open,
  page,
}) => {
  await open({
    body: '<a href="/p/1" data-route="href">one</a> <button data-route="/shop">shop</button>',
    script: miles(
      `const app = (window.app = make()); app.use(plugins.activeLinks()); app.use(plugins.prefetch({ delay: 0 })); app.start()`,
    ),
  })
  await page.click('a')
  expect(await page.evaluate(address)).toBe('/p/1')
  await page.evaluate(
    `document.querySelector('button').dispatchEvent(new Event('mouseover', { bubbles: true }))`,
  )
  await expect.poll(() => page.evaluate('app.cache.info().urls')).toEqual(['/shop'])
  await page.click('button')
  expect(
    await page.evaluate(
      `[...document.querySelectorAll('.active')].map((link) => link.textContent)`,
    ),
  ).toEqual(['shop'])
})

test('next() shows the view and the title of the route that answers', async ({ open, page }) => {
  await open({
    path: '/about',
    body: '<main data-outlet></main>',
    script: miles(`
      const app = Miles.createApp()
      app.use(plugins.views()), app.use(plugins.title())
      app.get(/^\\/a/, { view: () => 'person', title: 'Person' }, (_, next) => next())
      app.get('/:slug', { view: async () => 'page', title: 'Page' }, () => log.push(document.querySelector('main').textContent))
      app.start()`),
  })
  await expect.poll(() => page.evaluate('[log, document.title]')).toEqual([['page'], 'Page'])
})

const order = miles(`
  const app = (window.app = Miles.createApp())
  app.get('/')
  app.block(() => true)
  app.post('/order', async (request) => {
    await fetch('/api/order', { method: 'POST' })
    request.redirect('/pay', { document: true })
  })
  app.start()
  window.press = () => document.querySelector('button').click()`)
const orderForm = '<form method="post" action="/order"><button>Order</button></form>'

needing('heldDepartures', () => {
  test('a submit is pending until the document that it redirects to has come, and no longer on the way back', async ({
    open,
    page,
    server,
  }) => {
    let orders = 0
    let clicked!: () => void
    const again = new Promise<void>((resolve) => (clicked = resolve))
    server.on('/api/order', (_, response) => void response.end(`${++orders}`))
    server.on('/clicked', (_, response) => void (clicked(), response.end()))
    server.on(
      '/pay',
      (_, response) =>
        void again.then(() => response.setHeader('content-type', 'text/html').end('<h1>Pay</h1>')),
    )
    await open({ body: orderForm, script: order })
    // The page cannot be asked anything while another loads, so it clicks again by itself.
    await page.evaluate(`app.bind('submit', (_, outcome) => outcome.then(() => setTimeout(() => {
    if (sessionStorage.pending) return
    sessionStorage.pending = !!app.getSnapshot().pending
    press()
    fetch('/clicked')
  }, 100))), press()`)
    await page.waitForSelector('h1')
    expect([orders, await page.evaluate('sessionStorage.pending')]).toEqual([1, 'true'])
    await page.goBack()
    await expect.poll(() => page.evaluate('!!window.app && !app.getSnapshot().pending')).toBe(true)
    await page.evaluate('press()')
    await expect.poll(() => orders).toBe(2)
  })

  test('a load that never replaces the document releases the form', async ({
    open,
    page,
    server,
  }) => {
    let orders = 0
    server.on('/api/order', (_, response) => void response.end(`${++orders}`))
    server.on('/pay', (_, response) => void response.writeHead(204).end())
    await open({ body: orderForm, script: order })
    // No event tells of a 204, so this is the timeout's to end. The test need not wait that long.
    await page.evaluate(
      `const wait = setTimeout; window.setTimeout = (call, ms) => wait(call, Math.min(ms ?? 0, 300)); press()`,
    )
    await expect.poll(() => server.requests.some(({ url }) => url === '/pay')).toBe(true)
    await expect.poll(() => page.evaluate('!app.getSnapshot().pending')).toBe(true)
    await page.evaluate('press()')
    await expect.poll(() => orders).toBe(2)
  })
})
