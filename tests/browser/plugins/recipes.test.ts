import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer } from 'vite'
import { expect, onTestFinished } from 'vitest'
import { fromRoot, read } from '../support/index.js'
import { test as base, gate } from './support.js'

const RECIPES = new Map(
  read('docs/recipes.md')
    .split(/^## /m)
    .flatMap((section) => {
      const code = /^```[jt]s\n(.*?)^```/ms.exec(section)?.[1]
      return code ? [[section.split('\n')[0], code] as const] : []
    }),
)

const GIVEN = `
  import { createApp, hashHistory } from '@miles-router/engine'
  import { bodyClass, routeEvents } from '@miles-router/engine/plugins'
  const shown = []
  const show = (content) => void shown.push(content)
  const session = { signIn: async () => void (session.user = 'ada') }
  const bus = new EventTarget()`

/** Each test is named for the heading of the recipe that `cook` runs. */
const test = base.extend<{ cook: (path?: string, body?: string) => Promise<void> }>({
  cook: ({ open, task }, provide) =>
    provide((path, body) => {
      const code = RECIPES.get(task.name)!
      const exported = Array.from(code.matchAll(/^export .*?(\w+)(?: =|\()/gm), ([, name]) => name)
      const globals = `Object.assign(window, { app, shown, session, ${exported.join()} })`
      return open({ path, body, script: `${GIVEN}\n${code.replace(/^export /gm, '')}\n${globals}` })
    }),
})

test('every recipe has a test', ({ task }) => {
  const names = task.file.tasks.map(({ name }) => name).filter((name) => name !== task.name)
  expect(names).toEqual([...RECIPES.keys()])
})

test('Hashbang URLs', async ({ cook, page, js }) => {
  await cook('/#!/albums/1', '<a href="#!/albums/7">x</a>')
  await page.click('a')
  expect(await js('[shown, location.hash]')).toEqual([['1', '7'], '#!/albums/7'])
})

test('Bare fragments with a default route', async ({ cook, js, page }) => {
  const STATE = '[shown.at(-1), location.hash, document.body.className]'
  await cook()
  expect(await js(STATE)).toEqual(['search', '#search', 'page-search'])
  await js(`void showResult('a/???')`)
  await page.reload()
  expect(await js(STATE)).toEqual(['a/???', '#result-YS8%2FPz8%3D', 'page-result'])
})

test('Routes from a table, on your own event bus', async ({ cook, js, go }) => {
  await cook('/albums/1')
  await js('session.hasUnsavedWork = true')
  expect(await go('/albums/2')).toBe('halted')
  expect(await js('[shown, location.pathname]')).toEqual([['1'], '/albums/1'])
})

test('Routing only the links that opt in', async ({ cook, page, js, soon, server }) => {
  await cook('/', '<a href="/albums/1" data-router>in</a> <a href="/albums/2" id="out">out</a>')
  await page.click('a')
  expect(await js('shown')).toEqual(['1'])
  await js(`document.getElementById('out').click()`)
  await soon('shown').toEqual(['2'])
  expect(server.requests.map(({ path }) => path).filter((path) => path.includes('albums'))).toEqual(
    ['/albums/2'],
  )
})

test('Pausing and resuming', async ({ cook, js, go, soon }) => {
  await cook('/albums/1')
  await go('/albums/2')
  await js('pause(); history.back()')
  await soon('[location.pathname, shown]').toEqual(['/albums/1', ['1', '2']])
  expect(await js('resume(); shown')).toEqual(['1', '2', '1'])
})

test('Replacing a route at run time', async ({ cook, js, go }) => {
  await cook()
  expect(await js('showDashboardAtHome().then(() => shown)')).toEqual(['welcome', 'dashboard'])
  await js(`replaceRoute('/users/new', () => shown.push('closed')).then(() => {})`)
  await go('/users/new')
  expect(await js('shown.at(-1)')).toBe('closed')
})

test('A nested router under a prefix', async ({ cook, js, go }) => {
  await cook()
  expect(await go('/admin/users/3')).toBe('halted')
  await js(`session.user = 'root'`)
  await go('/admin/users/3')
  expect(await js('shown')).toEqual(['home', 'user 3'])
})

test('Middleware that passes data on and falls through', async ({ cook, js, go }) => {
  await cook('/blue')
  await go('/green')
  expect(await js('shown')).toEqual(['Kind of Blue', 'nothing at /green'])
})

test('A meta flag that guards a subtree', async ({ cook, js, go }) => {
  await cook('/account/orders/1')
  await js('session.signIn()')
  await go('/account/orders/1')
  expect(await js('shown')).toEqual(['sign in', 'order 1'])
})

test('Retrying a navigation after sign-in', async ({ cook, js }) => {
  await cook()
  await js('openAccount()')
  expect(await js('[shown, session.user, location.pathname]')).toEqual([
    ['account'],
    'ada',
    '/account',
  ])
})

test('Several JSON requests before a handler', async ({ cook, server, soon }) => {
  // The first is answered only once the second has been asked.
  const both = gate()
  server.on('/api/albums/7', () => both.opened.then(() => '"album"'))
  server.on('/api/albums/7/tracks', () => (both.release(), '[1, 2]'))
  await cook('/albums/7')
  await soon('shown').toEqual([['album', [1, 2]]])
})

test('Starting without routing the first page', async ({ cook, js, go }) => {
  await cook('/albums/1')
  await go('/albums/2')
  expect(await js('shown')).toEqual(['2'])
})

test('A custom query parser', async ({ cook, js, go }) => {
  await cook('/search?tags=a,b')
  await go('/search', { query: { tags: ['c', 'd'] } })
  expect(await js('[shown.join(" "), location.search]')).toEqual(['a,b c,d', '?tags=c%2Cd'])
})

test('Hot reload under Vite', async ({ page, js, go, soon, task }) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'miles-hot-')))
  const write = (file, text) => writeFileSync(join(root, file), text)
  const writeAlbum = (word) =>
    write('album.js', `export const showAlbum = (req) => shown.push('${word} ' + req.params.id)`)
  write(
    'index.html',
    '<!doctype html><meta charset="utf-8"><script>shown = []</script><script type="module" src="/main.js"></script>',
  )
  write(
    'main.js',
    `${RECIPES.get(task.name)}\nwindow.app = app
    import.meta.hot.on('ready', () => (window.isConnected = true))
    import.meta.hot.send('hello')`,
  )
  writeAlbum('old')
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { '@miles-router/engine': fromRoot('packages/engine/dist/index.js') } },
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, fromRoot('')] } },
  })
  onTestFinished(() => vite.close().then(() => rmSync(root, { recursive: true })))
  vite.ws.on('hello', (_, client) => client.send('ready'))
  await vite.listen()

  await page.goto(`${vite.resolvedUrls!.local[0]}albums/1`)
  await soon('window.isConnected').toBe(true)
  await go('/albums/2')
  writeAlbum('new')
  await soon('shown').toEqual(['old 1', 'old 2', 'new 2'])
  await js('history.back()')
  await soon('shown.slice(3)').toEqual(['new 1'])
})

test('A hot reloader that dispatches `popstate`', async ({ cook, js, go, soon }) => {
  await cook('/albums/1')
  await go('/albums/2')
  await js(`dispatchEvent(new PopStateEvent('popstate')); dispatchEvent(new Event('popstate'))`)
  expect(await js('shown')).toEqual(['1', '2', '2', '2'])
  await js('history.back()')
  await soon('shown.slice(4)').toEqual(['1'])
})
