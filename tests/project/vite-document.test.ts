// The server that the plugin builds from a `document`, started as docs/server.md says.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createServer, type InlineConfig } from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { miles } from '../../packages/react/dist/vite/index.js'
import { fromRoot } from '../browser/support/bundle.js'
import { binary, env, run, temporaryFolder, writeFiles } from './support/commands.js'
import { documentApp } from './support/document-app.js'
import { tokensOf } from './support/markdown.js'
import { viteApp } from './support/vite-app.js'

const block = (name: string) =>
  tokensOf('docs/server.md', 'code').find(({ text }) => text.startsWith(`// ${name}\n`))!.text
const importFrom = (app, file: string) => import(pathToFileURL(join(app.root, file)).href)
const stylesIn = (html: string) =>
  Array.from(
    html.matchAll(/stylesheet" crossorigin href="(.*?)(-[\w-]{8})?\.css/g),
    ([, url]) => url,
  )

const SITE = {
  'options.js': `export default async (request, env) => ({ locals: { secret: env?.WORD ?? 'hunter2' } })`,
  'package.json': {
    type: 'module',
    imports: { '#word': { browser: './none.js', default: './word.js' } },
  },
  'word.js': 'export const wordFor = ({ locals }) => locals.secret',
  'none.js': 'export const wordFor = () => null',
  'public/robots.txt': 'Allow',
  'pages/sign.jsx': `import { Form, useLoaderData, useSubmission } from '@miles-router/react'
    import { Suspense, use } from 'react'
    import { wordFor } from '#word'
    export const loader = (req) => ({ later: new Promise((resolve) => setTimeout(resolve, 20, wordFor(req))) })
    export const post = ({ params }) => 'Hello, ' + params.name
    const Later = () => <i>{use(useLoaderData().later)}</i>
    const Result = () => <b>{useSubmission().result}</b>
    export default () => <Form method="post"><Result /><Suspense fallback="Soon"><Later /></Suspense></Form>`,
  'pages/broken.jsx': `export const loader = () => { throw new Error('Private') }
    export const errorElement = <h1>Sorry</h1>
    export default () => null`,
}

/** Starts a process, and gives the origin of the port that it prints. */
async function start(cwd: string, command: string, args: string[], more = {}) {
  const child = spawn(command, args, { cwd, env: { ...env, ...more } })
  const closed = once(child, 'close')
  onTestFinished(() => (child.kill('SIGKILL'), closed) as Promise<any>)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  await vi.waitFor(() => expect(output).toMatch(/"port":\d+/), 20_000)
  return `http://127.0.0.1:${/"port":(\d+)/.exec(output)![1]}`
}

async function checkSite(origin: string, secret: string) {
  const get = async (path: string) => (await fetch(origin + path)).text()
  expect(stylesIn(await get('/prices'))).toEqual(['/assets/index', '/assets/prices'])
  expect((await fetch(`${origin}/nowhere`)).status).toBe(404)
  const broken = await fetch(`${origin}/broken`)
  expect([broken.status, (await broken.text()).match(/Sorry|Private/g)]).toEqual([500, ['Sorry']])

  const page = await get('/sign')
  expect(page).toMatch(RegExp(`Soon.*<i>${secret}</i>`, 's'))
  const mark = /name="_miles" value="(.*?)"/.exec(page)![1].replaceAll('&amp;', '&')
  const body = new URLSearchParams({ name: 'Zoë', _miles: mark.replaceAll('&quot;', '"') })
  const sent = await fetch(`${origin}/sign`, { method: 'POST', body, headers: { origin } })
  expect(await sent.text()).toContain('<b>Hello, Zoë</b>')
}

test('on Node it serves pages, forms and files, and the browser gets nothing of the server file', async () => {
  const app = documentApp(
    {
      ...SITE,
      'server.js': `${block('server.js')}
        server.on('listening', () => console.log(JSON.stringify(server.address())))`,
    },
    { server: 'options.js' },
  )
  for (const name of ['express', '@remix-run'])
    symlinkSync(fromRoot(`node_modules/${name}`), join(app.root, 'node_modules', name), 'junction')
  await app.buildApp()
  const settings = { PORT: '0', HOST: '127.0.0.1', NODE_ENV: 'production' }
  const origin = await start(app.root, process.execPath, ['server.js'], settings)
  await checkSite(origin, 'hunter2')

  const script = /type="module" src="(.*?)"/.exec(await (await fetch(origin)).text())![1]
  const caching = async (path) => (await fetch(origin + path)).headers.get('cache-control')
  expect(await caching(script)).toBe('public, max-age=31536000, immutable')
  expect(await caching('/robots.txt')).toBe('public, max-age=0')
  const assets = join(app.root, 'dist/client/assets')
  const sent = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'))
  expect(sent.join()).not.toContain('hunter2')
  expect(app.messages).toEqual([])
})

test('on workerd it serves pages and forms, and the server file gets the bindings', async () => {
  const app = documentApp({ ...SITE, 'edge.js': block('edge.config.js') }, { server: 'options.js' })
  // The test runner's own value would be built in.
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => void vi.unstubAllEnvs())
  await app.buildApp((await importFrom(app, 'edge.js')).default)
  const chunks = readdirSync(join(app.root, 'dist/server'), { recursive: true, encoding: 'utf8' })
  const modules = [...new Set(['index.js', ...chunks.filter((name) => name.endsWith('.js'))])].map(
    (name) => `(name = "${name}", esModule = embed "dist/server/${name}")`,
  )
  app.write({
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (
          modules = [${modules.join()}],
          bindings = [(name = "WORD", text = "bound")],
          compatibilityDate = "2025-01-01"))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  })
  const { default: workerd } = createRequire(import.meta.url)('workerd')
  const args = ['serve', 'config.capnp', '--control-fd=1']
  await checkSite(await start(app.root, workerd, args), 'bound')
})

test.each([
  ['a base', { base: '/shop/' }, '/shop', ['/shop/assets/index', '/shop/assets/named']],
  ['one stylesheet', { build: { cssCodeSplit: false } }, '', ['/assets/style']],
  [
    'renderBuiltUrl',
    { experimental: { renderBuiltUrl: (file) => `https://cdn.test/${file}` } },
    '',
    ['https://cdn.test/assets/index', 'https://cdn.test/assets/named'],
  ],
])("a lazy route's styles are linked, with %s", async (_, config, base, expected) => {
  const app = documentApp({})
  await app.buildApp(config)
  const { default: site } = await importFrom(app, 'dist/server/index.js')
  const html = await (await site.fetch(new Request(`http://app.test${base}/named`))).text()
  expect(stylesIn(html)).toEqual(expected)
  expect(html).toContain(`type="module" src="${dirname(expected[0])}/index-`)
})

test("a lazy route's styles are linked by an app's own call of render", async () => {
  const app = viteApp({
    'entry.js': `import { App } from './App.jsx'; window.App = App`,
    'App.jsx': `import { Route, RouterProvider } from '@miles-router/react'
      const load = () => import('./prices.jsx')
      export const App = () => <RouterProvider><Route path="prices" lazy={load} /></RouterProvider>`,
    'prices.jsx': `import './prices.css'; export default () => <h1>Prices</h1>`,
    'prices.css': 'h1 { margin: 2px }',
    'server.jsx': `import { render } from '@miles-router/react/server'
      import { App } from './App.jsx'
      export default (request) => render(request, <App />)`,
  })
  await app.build()
  await app.build({ ssr: 'server.jsx', rolldownOptions: {} })
  const { default: respond } = await importFrom(app, 'dist/server.js')
  const html = await (await respond(new Request('http://app.test/prices'))).text()
  expect(stylesIn(html)).toEqual(['/assets/prices'])
})

describe('a lazy route has its styles linked, however its module is imported', () => {
  const page = (name: string) => `import { createElement } from 'react'
    import './${name}.css'
    export default () => createElement('h1', null, '${name}')`
  const library = (name: string, folder = '') => ({
    [`${folder}package.json`]: { name, type: 'module', main: 'index.js' },
    [`${folder}index.js`]: `export const load = () => import('./${name}.js')`,
    [`${folder}${name}.js`]: page(name),
    [`${folder}${name}.css`]: `.${name} { margin: 4px }`,
  })
  const OWN = ['globbed', 'variable', 'quoted', 'compiled']
  const NAMES = ['workspace', 'installed', ...OWN]

  // It does not depend on Miles, so nothing of Miles can be resolved from it.
  const workspace = realpathSync(temporaryFolder())
  writeFiles(workspace, library('workspace'))

  function createApp() {
    const app = documentApp({
      ...library('installed', 'node_modules/installed/'),
      ...Object.fromEntries(OWN.map((name) => [`${name}/${name}.css`, `.${name} { margin: 4px }`])),
      'globbed/page.js': page('globbed'),
      'variable/page.js': page('variable'),
      'quoted/page.js': page('quoted'),
      'compiled/page.mdx': page('compiled'),
      'Document.jsx': `import { Route, RouterProvider } from '@miles-router/react'
        import { load as workspace } from 'workspace'
        import { load as installed } from 'installed'
        const [globbed] = Object.values(import.meta.glob('./globbed/*.js'))
        const byName = (name) => import(\`./variable/\${name}.js\`)
        const loads = {
          workspace, installed, globbed,
          variable: () => byName('page'),
          quoted: () => import(\`./quoted/page.js\`),
          compiled: () => import('./compiled/page.mdx'),
        }
        export default () => <html><head /><body><RouterProvider>
          {Object.entries(loads).map(([path, load]) => <Route key={path} path={path} lazy={load} />)}
        </RouterProvider></body></html>`,
    })
    symlinkSync(workspace, join(app.root, 'node_modules/workspace'), 'junction')
    const config: InlineConfig = {
      resolve: { dedupe: ['react'] },
      ssr: { noExternal: ['installed'] },
    }
    return { app, config }
  }

  async function expectStyles(get: (path: string) => Promise<Response>) {
    const found: string[][] = []
    for (const name of NAMES) {
      const html = await (await get(name)).text()
      const links = Array.from(html.matchAll(/stylesheet" crossorigin href="\/(.*?)"/g))
      const styles = await Promise.all(links.map(async ([, url]) => (await get(url)).text()))
      found.push([/<h1>(\w+)/.exec(html)?.[1] ?? html, ...styles.map((css) => /\w+/.exec(css)![0])])
    }
    expect(found).toEqual(NAMES.map((name) => [name, name]))
  }

  test('in a build', async () => {
    const { app, config } = createApp()
    await app.buildApp(config)
    const { default: site } = await importFrom(app, 'dist/server/index.js')
    await expectStyles(async (path) =>
      path.endsWith('.css')
        ? new Response(readFileSync(join(app.root, 'dist/client', path)))
        : site.fetch(new Request(`http://app.test/${path}`)),
    )
  })

  test('in development', async () => {
    const { app, config } = createApp()
    const server = await createServer({
      ...app.config(),
      ...config,
      server: { host: '127.0.0.1', port: 0, fs: { allow: [app.root, workspace] } },
    })
    onTestFinished(() => server.close())
    const [url] = (await server.listen()).resolvedUrls!.local
    await expectStyles((path) => {
      const headers = path.endsWith('.css')
        ? { accept: 'text/css', 'sec-fetch-dest': 'style' }
        : { accept: 'text/html', 'sec-fetch-dest': 'document' }
      return fetch(url + path, { headers })
    })
  })
})

test.for([
  [{ watch: {} }, {}, '`vite build --watch` does not work with the option `document`'],
  [{ watch: {} }, { prerender: true }, '`vite build --watch` does not work'],
  [{ ssr: 'prices.jsx' }, {}, 'Leave out `--ssr`'],
  [{ write: false }, { prerender: true }, '`prerender` needs `build.write`'],
] as const)(
  'a build with %o and %o is refused, and the last one stays',
  async ([build, options, message]) => {
    const app = documentApp({ 'dist/client/index.html': 'The last build' }, options)
    await expect(app.buildApp({ build })).rejects.toThrow(message)
    expect(readdirSync(join(app.root, 'dist/client'))).toEqual(['index.html'])
  },
)

test('in development, under a base, a page links its styles and follows the server file', async () => {
  const app = documentApp(SITE, { server: 'options.js' })
  const server = await createServer({
    ...app.config(),
    base: '/shop/',
    server: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => server.close())
  const [url] = (await server.listen()).resolvedUrls!.local
  // Vite would take /prices for the module prices.jsx, unless it is asked for as a browser does.
  const headers = { accept: 'text/html', 'sec-fetch-dest': 'document' }
  const get = async (path: string) => (await fetch(url + path, { headers })).text()
  expect(stylesIn(await get('prices'))).toEqual(['/shop/all', '/shop/prices'])
  expect(stylesIn(await get(''))).toEqual(['/shop/all'])
  expect(await get('sign')).toContain('<i>hunter2</i>')
  for (const path of ['options.js', 'options.js?raw'])
    expect(await (await fetch(url + path)).text()).not.toContain('hunter2')

  const send = vi.spyOn(server.environments.client.hot, 'send')
  app.write({ 'options.js': SITE['options.js'].replace('hunter2', 'edited') })
  await expect.poll(() => send.mock.calls).toContainEqual([{ type: 'full-reload' }])
  expect(await get('sign')).toContain('<i>edited</i>')
})

test("with no HTML file, Vite finds the dependencies of the build's input", async () => {
  const app = viteApp(
    {
      'entry.js': `import 'tiny'`,
      'pages/index.jsx': 'export default () => null',
      'node_modules/tiny/index.js': 'module.exports = 1',
    },
    { pages: 'pages', types: false },
  )
  const server = await createServer({
    ...app.config(),
    build: { rolldownOptions: { input: 'entry.js' } },
    server: { middlewareMode: true, ws: false },
  })
  onTestFinished(() => server.close())
  const { depsOptimizer } = server.environments.client
  await depsOptimizer!.scanProcessing
  const { discovered, optimized } = depsOptimizer!.metadata
  expect(Object.keys({ ...discovered, ...optimized })).toContain('tiny')
})

test('a wrong option, a missing document and a page that imports the server file are named', async () => {
  expect(() => miles({ prerender: true })).toThrow('`prerender` needs the option `document`')
  expect(() => miles({ server: 'a.js' })).toThrow('`server` needs the option `document`')
  expect(() => miles({ document: 'a', prerender: ['b'] })).toThrow('start with a slash')
  await expect(documentApp({}, { document: 'Gone.jsx' }).buildApp()).rejects.toThrow(
    /is no file: .*Gone\.jsx/,
  )
  const leaking = { ...SITE, 'pages/leak.jsx': `export { default } from '../options.js'` }
  await expect(documentApp(leaking, { server: 'options.js' }).buildApp()).rejects.toThrow(
    'no browser may import',
  )
})

test("an app's own tests can mock a module that they name with import()", () => {
  const app = documentApp({
    'vite.config.js': `import { miles } from '@miles-router/react/vite'
      export default { plugins: [miles({ document: 'Document.jsx', types: false })] }`,
    'word.js': `export default 'real'`,
    'word.test.js': `import { expect, test, vi } from 'vitest'
      vi.mock(import('./word.js'), () => ({ default: 'mock' }))
      test('mocks', async () => expect((await import('./word.js')).default).toBe('mock'))`,
  })
  symlinkSync(fromRoot('node_modules/vitest'), join(app.root, 'node_modules/vitest'), 'junction')
  expect(run(app.root, binary('vitest'), 'run')).toContain('1 passed')
})
