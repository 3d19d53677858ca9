import { describe, expect } from 'vitest'
import { needing, browserName, files, fromRoot, test } from '../support/index.js'

const contract = `
  import * as Miles from '@miles-router/engine'
  import { cases } from ${JSON.stringify(fromRoot('tests/contracts/history.ts'))}
  Object.assign(window, { Miles, cases })`

describe.for(['browserHistory()', 'hashHistory()', "hashHistory({ prefix: '!' })"])(
  '%s',
  (make) => {
    test('passes the contract of every history', async ({ open, page, server }) => {
      await open({ script: contract })
      const names = (await page.evaluate('Object.keys(cases)')) as string[]
      expect(names.length).toBeGreaterThan(10)
      for (const [index, name] of names.entries()) {
        // A new document each time, with no app or listener of an earlier case.
        await page.goto(`${server.origin}/case${index}`)
        await page.evaluate(`history.replaceState(null, '', '/')`)
        const outcome = `cases[${JSON.stringify(name)}](Miles.${make}).then(JSON.stringify)`
        const [actual, expected] = JSON.parse((await page.evaluate(outcome)) as string)
        expect.soft(actual, name).toEqual(expected)
      }
    })
  },
)

const appWith = (options: string, more = '') => `
  import { createApp, hashHistory } from '@miles-router/engine'
  const app = (window.app = createApp(${options}))
  window.log = []
  app.get('/*path', (request) => log.push(request.fullPath))
  app.get('/', (request) => log.push(request.fullPath))
  app.state('/layer', ({ state }) => log.push('layer ' + state.n))
  ${more}
  app.start()`

const address = 'location.pathname + location.search + location.hash'

test('Back is blocked after a real reload, and a layer comes back', async ({ open, page }) => {
  await open({ script: appWith('', 'app.block(({ to }) => window.isDirty && to.path === "/")') })
  await page.evaluate(`app.navigate('/a'), app.trans('/layer', { n: 1 }), 0`)
  await page.reload()
  expect(await page.evaluate('log')).toEqual(['/a', 'layer 1'])
  await page.evaluate('window.isDirty = true, app.go(-2), app.settled()')
  expect(await page.evaluate(`[${address}, app.getSnapshot().layer.path]`)).toEqual([
    '/a',
    '/layer',
  ])
  await page.evaluate('window.isDirty = false, app.go(-2), app.settled()')
  expect(await page.evaluate(address)).toBe('/')
})

test('the browser asks before the tab is left only while a blocker says so', async ({
  open,
  page,
  server,
}) => {
  await open({
    body: '<button>touch</button>',
    script: appWith('', 'window.unblock = app.block(() => true)'),
  })
  const isGuarded = `!dispatchEvent(new Event('beforeunload', { cancelable: true }))`
  expect(await page.evaluate(isGuarded)).toBe(true)
  // Firefox's automation accepts the prompt by itself, so only Chromium can show it.
  if (browserName === 'chromium') {
    await page.click('button')
    const asked = new Promise((resolve) =>
      page.once('dialog', (dialog) => dialog.dismiss().then(() => resolve(dialog.type()))),
    )
    await page.evaluate(`setTimeout(() => location.assign('${server.origin}/away'))`)
    expect(await asked).toBe('beforeunload')
    expect(await page.evaluate(address)).toBe('/')
  }
  expect(await page.evaluate(`unblock(), ${isGuarded}`)).toBe(false)
})

test('a hash edited by hand is routed, and can be blocked', async ({ open, page }) => {
  await open({ path: '/page?x', script: appWith('{ history: hashHistory() }') })
  await page.evaluate(`location.hash = 'typed?q=1'`)
  await expect.poll(() => page.evaluate('log')).toEqual(['/', '/typed?q=1'])
  await page.evaluate(
    `window.asked = 0, window.unblock = app.block(() => ++asked), location.hash = '/blocked'`,
  )
  await expect.poll(() => page.evaluate(`[asked, ${address}]`)).toEqual([1, '/page?x#typed?q=1'])
  await page.evaluate('unblock(), app.back(), app.settled()')
  expect(await page.evaluate('log')).toEqual(['/', '/typed?q=1', '/'])
})

test('under hash history, targets resolve against the route, and href works in a new tab', async ({
  open,
  page,
}) => {
  await open({
    path: '/dir/page#/notes/1',
    head: '<base href="/assets/">',
    body: '<a id="link">link</a>',
    script: appWith(
      '{ history: hashHistory() }',
      `link.href = app.href('/notes/:id', { id: 'a b' })`,
    ),
  })
  await page.evaluate(`app.navigate('edit'), 0`)
  expect(await page.evaluate(address)).toBe('/dir/page#/notes/edit')
  await page.click('#link')
  const href = (await page.evaluate('link.href')) as string
  expect(await page.evaluate('log')).toEqual(['/notes/1', '/notes/edit', '/notes/a%20b'])
  await page.goto('about:blank')
  await page.goto(href)
  expect(await page.evaluate('log')).toEqual(['/notes/a%20b'])
})

test('the base is the directory of <base href>', async ({ open, page }) => {
  await open({ path: '/app/notes', head: '<base href="/app/index.html">', script: appWith('') })
  expect(await page.evaluate(`[log, app.href('/a')]`)).toEqual([['/notes'], '/app/a'])
})

test("a fragment of the current page is the browser's, and runs nothing", async ({
  open,
  page,
}) => {
  await open({
    body: '<a href="#end">end</a><p style="margin-top: 300vh" id="end">end',
    script: appWith(''),
  })
  await page.click('a')
  await expect.poll(() => page.evaluate('app.getSnapshot().request.hash')).toBe('#end')
  expect(await page.evaluate(`[scrollY > 0, document.querySelector(':target').id]`)).toEqual([
    true,
    'end',
  ])
  await page.evaluate('app.back(), app.settled()')
  expect(await page.evaluate('[log, app.getSnapshot().request.hash]')).toEqual([['/'], ''])
})

test('document loads a new document, and history.pushState is never patched', async ({
  open,
  page,
  server,
}) => {
  await open({ script: appWith('') })
  expect(await page.evaluate('`${history.pushState}`')).toContain('[native code]')
  await Promise.all([
    page.waitForNavigation(),
    page.evaluate(`app.navigate('/a', { document: true }), 0`),
  ])
  expect(server.requests.map(({ url }) => url)).toContain('/a')
})

test('after stop, no listener is left attached', async ({ open, page }) => {
  await open({
    script: `
      import { createApp } from '@miles-router/engine'
      const attached = (window.attached = new Set())
      const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype
      for (const target of [window, document]) {
        target.addEventListener = (type, ...rest) => (attached.add(type), add.call(target, type, ...rest))
        target.removeEventListener = (type, ...rest) => (attached.delete(type), remove.call(target, type, ...rest))
      }
      window.app = createApp()
      app.block(() => true)
      app.start()`,
  })
  expect(await page.evaluate('[...attached].sort()')).toEqual([
    'beforeunload',
    'click',
    'pageshow',
    'popstate',
    'submit',
  ])
  expect(await page.evaluate('app.stop(), [...attached]')).toEqual([])
})

test('the modules load in a browser with no bundler', async ({ open, page, server }) => {
  await open()
  server.on(
    '*',
    files(fromRoot('packages/engine'), () => 'package.json'),
  )
  server.on(
    '/',
    `<script type="importmap">{ "imports": { "path-to-regexp": "/node_modules/path-to-regexp/dist/index.js" } }</script>
    <script type="module">
      import { createApp } from '/dist/index.js'
      import { title } from '/dist/plugins/index.js'
      const app = createApp()
      app.use(title())
      app.get('/', { title: 'Loaded' })
      app.start()
    </script>`,
  )
  await page.reload()
  await expect.poll(() => page.title()).toBe('Loaded')
})

needing('navigationApi', () => {
  describe.for([
    ['the same fragment twice', ['#end', '#end']],
    ['an empty fragment', ['#', '#']],
    ['a fragment after a Back', ['#end', -1, '#other']],
    ['a fragment after two Backs', ['#end', '#more', -2, '#other']],
  ] as const)('following %s', ([, moves]) => {
    test('runs nothing, and leaves a way back that can be blocked', async ({ open, page }) => {
      await open({ body: '<a id="link">link</a>', script: appWith('') })
      await page.evaluate(`window.home = navigation.currentEntry.index, app.navigate('/a'), 0`)
      for (const move of moves) {
        await page.evaluate(
          typeof move === 'number'
            ? `app.go(${move}), app.settled()`
            : `link.href = '${move}', link.click(), new Promise((done) => setTimeout(done))`,
        )
      }
      const here = await page.evaluate(address)
      const goHome = 'app.go(home - navigation.currentEntry.index), app.settled()'
      await page.evaluate(`window.unblock = app.block(() => true), ${goHome}`)
      expect(await page.evaluate(`[log, ${address}]`)).toEqual([['/', '/a'], here])
      await page.evaluate(`unblock(), ${goHome}`)
      expect(await page.evaluate('log')).toEqual(['/', '/a', '/'])
    })
  })

  test('a hash edited after a Back can be blocked', async ({ open, page }) => {
    await open({ script: appWith('{ history: hashHistory() }') })
    await page.evaluate(`app.navigate('/a'), app.navigate('/b'), app.back(), app.settled()`)
    await page.evaluate(`window.asked = 0, app.block(() => ++asked), location.hash = '/typed'`)
    await expect.poll(() => page.evaluate('[asked, location.hash]')).toEqual([1, '#/a'])
  })
})

test('under hash history, a link may name the document in any way', async ({ open, page }) => {
  await open({
    path: '/dir/page',
    body: '<a href="page#/a">a</a><a href="./page#/b">b</a><a href="/dir/page#/c">c</a>',
    script: appWith('{ history: hashHistory() }'),
  })
  await page.evaluate('for (const link of document.links) link.click()')
  expect(await page.evaluate('log')).toEqual(['/', '/a', '/b', '/c'])
})
