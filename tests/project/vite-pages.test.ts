import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { viteApp } from './support/vite-app.js'

const IMPORT = `import { Outlet, useLoaderData, useParams } from '@miles-router/react'\n`
const page = (name, more = '') =>
  `${IMPORT}${more}\nexport default () => <p>{${JSON.stringify(name)} + Object.values(useParams()).map((value) => ' ' + value).join('')}</p>`
const layout = (name, more = '') =>
  `${IMPORT}${more}\nexport default () => <div>${name}{useLoaderData()}:<Outlet /></div>`

const SERVER = `import { Route, RouterProvider, Routes } from '@miles-router/react'
  import { render } from '@miles-router/react/server'
  import routes from 'virtual:miles-routes'
  const app = <RouterProvider><Routes routes={routes}><Route path="*" element="none" /></Routes></RouterProvider>
  export const ask = (path, init) => render(new Request('http://app.test' + path, init), app, { mutations: true, onError() {} })`

function pagesApp(pages: Record<string, string>) {
  const files = Object.entries(pages).map(([file, text]) => [`src/pages/${file}`, text])
  return viteApp(
    {
      ...Object.fromEntries(files),
      'entry.js': `import routes from 'virtual:miles-routes'; window.routes = routes`,
      'server.jsx': SERVER,
    },
    { pages: '.\\src\\pages\\' },
  )
}

/** Builds for the browser and then for a server, and gives the server's way in. */
async function built(app: ReturnType<typeof pagesApp>) {
  await app.build()
  await app.build({ ssr: 'server.jsx', outDir: 'dist/ssr', rolldownOptions: {} })
  const { ask } = await import(pathToFileURL(join(app.root, 'dist/ssr/server.js')).href)
  return ask as (path: string, init?: RequestInit) => Promise<Response>
}

async function shown(ask, paths: string[]) {
  const read = async (path) => {
    const response = await ask(path)
    const text = (await response.text()).replace(/<script.*?<\/script>|<[^>]*>/g, '')
    return [path, `${response.status} ${text}`.trim()]
  }
  return Object.fromEntries(await Promise.all(paths.map(read)))
}

test('names become patterns, and other files nothing', async () => {
  const app = pagesApp({
    'index.tsx': page('home'),
    'Über uns.tsx': `\uFEFF${page('about').replaceAll('\n', '\r\n')}`,
    'cafe\u0301.jsx': page('cafe'),
    '(shop)/_layout.tsx': layout('shop'),
    '(shop)/cart.tsx': page('cart'),
    'teams/[team]/_layout.tsx': layout('team', 'export const loader = (req) => req.params.team'),
    'teams/[team]/[user-id].tsx': page('user'),
    'teams/[team]/new.tsx': page('new'),
    'files/[...rest].tsx': page('file'),
    'img/[name].[type].tsx': page('image'),
    'c++ (old):*.tsx': page('odd'),
    '\'+alert(1)+"`${x}.tsx': page('quotes'),
    'index.test.tsx': page('no'),
    'cart.stories.tsx': page('no'),
    '.draft.tsx': page('no'),
    '_parts/Button.tsx': page('no'),
    '__tests__/a.tsx': page('no'),
    'helper.ts': 'export default 1; export const post = () => {}',
    'Parts.tsx': 'export const Part = () => null',
    'notes.md': '',
  })
  const expected = {
    '/': '200 home',
    '/%C3%9Cber%20uns': '200 about',
    '/café': '200 cafe',
    '/cart': '200 shop:cart',
    '/teams/a/7': '200 teama:user a 7',
    '/teams/a/new': '200 teama:new a',
    '/teams/a': '404 none',
    '/files/a/b': '200 file a/b',
    '/img/a.png': '200 image a png',
    '/c++ (old):*': '200 odd',
    '/\'+alert(1)+"`${x}': '200 quotes',
    '/helper': '404 none',
  }
  expect(await shown(await built(app), Object.keys(expected))).toEqual(expected)
  expect([app.paths().length, app.messages]).toEqual([10, []])
  expect(readdirSync(join(app.root, 'dist/assets')).length).toBeGreaterThan(12)
})

test("a file's guard, loader, meta and errorElement are its route's", async () => {
  const app = pagesApp({
    'admin/_layout.ts': `export const before = (req) => !req.route.meta.role || req.redirect('/' + req.route.meta.role)`,
    'admin/literal.tsx': page('no', `export const meta = { role: 'a' } as const`),
    'admin/computed.tsx': page(
      'no',
      `import { name, unused } from './roles'
      const role = (): string => name
      const own = { role: role() }
      export { own as meta }
      throw new Error('Only its meta is for the guard to see' + unused)`,
    ),
    'admin/typed.tsx': page(
      'no',
      `import type { Role } from './roles'
      import { name, type Other } from './roles'
      export const meta: Role & Other = { role: name }`,
    ),
    'admin/added.tsx': page('no', `export const meta = { a: 1 }; if (meta.a) meta.role = 'c'`),
    'admin/merged.tsx': page(
      'no',
      `const roles = []; roles.push('d')
      export const meta = {}; Object.assign(meta, { role: roles[0] })`,
    ),
    'admin/roles.ts': `export const name = 'b', unused = 1`,
    'admin/open.tsx': page('open'),
    'halts.tsx': page('no', 'export const before = () => false'),
    'fails.tsx': page(
      'no',
      `export const loader = { a: () => { throw new Error() } }, errorElement = <b>failed</b>`,
    ),
  })
  app.write({ 'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }' })
  const ask = await built(app)
  const locationOf = async (path) => (await ask(path)).headers.get('location')
  const names = ['literal', 'computed', 'typed', 'added', 'merged']
  const locations = await Promise.all(names.map((name) => locationOf(`/admin/${name}`)))
  expect(locations).toEqual(['/a', '/b', '/b', '/c', '/d'])
  const expected = { '/admin/open': '200 open', '/halts': '403', '/fails': '500 failed' }
  expect(await shown(ask, Object.keys(expected))).toEqual(expected)
})

test("a server's page links its own chunks and styles, and no others", async () => {
  const app = pagesApp({
    '_layout.tsx': layout('all'),
    'a.tsx': page('a', `import './a.css'`),
    'a.css': 'p { color: red }',
    'b.tsx': page('b'),
  })
  const html = await (await (await built(app))('/a')).text()
  const links = Array.from(html.matchAll(/<link rel="(\w+)"[^>]* href="\/assets\/(.*?)"/g))
  const named = links.map(([, rel, file]) => `${rel} ${file.replace(/-.*\./, '.')}`)
  // What the pages share is in chunks that the bundler names.
  expect(named.filter((link) => / (a|b|_layout)\./.test(link))).toEqual([
    'stylesheet a.css',
    'modulepreload _layout.js',
    'modulepreload a.js',
  ])
  const files = readdirSync(join(app.root, 'dist/assets'))
  expect(files).toEqual(expect.arrayContaining(links.map(([, , file]) => file)))
})

test.each([
  ['a.tsx', page('changed')],
  ['a.css', 'p { color: blue }'],
])("a server's build warns if %s has changed since the browser's", async (file, text) => {
  const app = pagesApp({ 'a.tsx': page('a', `import './a.css'`), 'a.css': 'p { color: red }' })
  await built(app)
  app.write({ [`src/pages/${file}`]: text })
  await app.build({ ssr: 'server.jsx', rolldownOptions: {} })
  expect(app.messages).toEqual([expect.stringContaining('Build for the browser first')])
})

test("a file's handlers take forms, behind its guard", async () => {
  const ask = await built(
    pagesApp({
      '[id].tsx': page(
        'note',
        `export const before = (req) => req.params.id !== 'locked'
        export const del = (req) => req.redirect('/gone-' + req.params.id)`,
      ),
    }),
  )
  const init = { method: 'POST', body: new URLSearchParams({ _method: 'delete' }) }
  expect((await ask('/7', init)).headers.get('location')).toBe('/gone-7')
  expect((await ask('/locked', init)).status).toBe(403)
})

test.each([
  [['a.tsx', 'a/index.tsx'], /both the page for \/a/],
  [['(x)/a.tsx', '(y)/A.tsx'], /both the page/],
  [['[id].tsx', '[slug].tsx'], /both the page/],
  [['_layout.jsx', '_layout.tsx'], /both the layout/],
  [['[id.tsx', '[].tsx', '[[id].tsx', '[a][b].tsx', '[id]/[id].tsx', 'x[...a].tsx'], /pair up/],
  [['[__proto__].tsx', '[...a]/[...b].tsx', '(group).tsx', 'a#b.tsx'], /cannot name a param/],
])('%j is an error that names each', async (files, reason) => {
  const app = pagesApp(Object.fromEntries(files.map((file) => [file, page('')])))
  const { message } = (await app.build().catch((error) => error)) as Error
  expect(message).toMatch(reason)
  expect(files.filter((file) => !message.includes(`src/pages/${file}`))).toEqual([])
})

test('no export is passed over in silence', async () => {
  await expect(pagesApp({ '_layout.ts': `export * from './x'` }).build()).rejects.toThrow(
    'export *',
  )
  await expect(pagesApp({}).build()).rejects.toThrow('does not exist: src/pages')
  const app = pagesApp({ 'a.tsx': 'export const loader = () => 1' })
  await app.build()
  expect(app.messages).toEqual([expect.stringContaining('a.tsx exports loader but no default')])
})

test("an export that has another router's name gets a warning", async () => {
  const names = {
    DELETE: 'del',
    action: 'post',
    beforeLoad: 'before',
    ErrorBoundary: 'errorElement',
  }
  const exports = Object.keys(names).map((name) => `export function ${name}() {}`)
  const app = viteApp(
    { 'pages/index.jsx': `${exports.join('\n')}\nexport default () => null` },
    { pages: 'pages', types: false },
  )
  await app.build()
  expect(app.messages).toEqual(
    Object.entries(names).map(([name, meant]) =>
      expect.stringContaining(`exports ${name}, which is not read. Did you mean ${meant}?`),
    ),
  )
})
