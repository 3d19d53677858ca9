import { readFileSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { binary, run } from './support/commands.js'
import { viteApp } from './support/vite-app.js'

const IMPORT = `import { Route, Routes } from '@miles-router/react'\n`
const inRoutes = (jsx, before = '') =>
  `${IMPORT}${before}\nexport const App = (props) => <Routes>${jsx}</Routes>`
const appOf = (files) => viteApp(typeof files === 'string' ? { 'src/App.tsx': files } : files)

test.each([
  [
    'nesting, layouts and index routes',
    inRoutes(`<Route element={<p />}><Route index /><Route path="notes/"><Route path="/:id">
      <Route path={'edit'} /><Route method="POST" path="star" /></Route></Route></Route>
      <Route path="docs/*"><Route path="faq" /></Route><Route path="*" />`),
    ['/', '/docs/*', '/docs/faq', '/notes/', '/notes/:id', '/notes/:id/edit', '+/notes/:id/star'],
  ],
  [
    'fragments and conditionals',
    inRoutes(
      `<Route path="a"><>{props.on && <Route path="b" />}{/* none */}</><Fragment>
      {props.on ? [<Route path="c" />, null] : <Route path={props.on ? 'd' : 'e'} />}</Fragment></Route>`,
      `import { Fragment } from 'react'`,
    ),
    ['/a', '/a/b', '/a/c', '/a/d', '/a/e'],
  ],
  [
    'constants, functions and spreads',
    inRoutes(
      '<Route path={PATHS.a}>{inner}{more()}<Route {...shared} /></Route><Route path={`${B}/:id` + "/x"} />',
      `const PATHS = { a: 'a' } as const, B = 'b', shared = { path: 'shared' }
      const inner = <Route path="inner" />
      function more() { const B = 'own'; return <Route path={B} /> }`,
    ),
    ['/a', '/a/inner', '/a/own', '/a/shared', '/b/:id/x'],
  ],
  [
    'renamed imports, and not the Route of another library',
    {
      'src/router.ts': `export { Route as Page } from '@miles-router/react'`,
      'src/a.jsx': `import { Route as R } from '@miles-router/react'; import { Route } from 'other'
        import * as Miles from '@miles-router/react'; import { Page } from './router'
        export default () => <Miles.Routes><R path="a"><Miles.Route path="b" /><Page path="c" /></R></Miles.Routes>
        export const Other = () => <Route path="other" />
        export const Shadowed = ({ R }) => <R path="shadowed" />
        export const plain = React.createElement(R, { path: 'd' }, React.createElement(R, { path: 'e' }))`,
    },
    ['/a', '/a/b', '/a/c', '/d', '/d/e'],
  ],
  [
    'objects from other files',
    {
      'src/App.tsx': `${IMPORT}import routes from '~/routes'\nexport default () => <Routes routes={routes} />`,
      'src/routes/index.ts': `import { admin } from './all.js'
        const routes = [{ path: 'admin', children: admin }, ...(on ? [{ 'path': 'on' }] : [])]
        routes.push({ path: 'late', lazy: () => import('./late') })
        export default routes satisfies object[]
        export const menu = [{ path: 'no-route' }]`,
      'src/routes/all.ts': `export * from './admin'`,
      'src/routes/admin.tsx': `${IMPORT}export const admin = [{ path: ':id(\\\\d+)' }, <Route path="new" />]`,
      'src/routes/late.ts': `export const routes = [{ path: 'child' }]`,
    },
    ['/admin', '/admin/:id(\\d+)', '/admin/new', '/late', '/late/child', '/on'],
  ],
  [
    'a file that passes on several packages, and a lazy route in a wrapper',
    {
      'src/kit.ts': `export * from 'react'; export * from '@miles-router/react'`,
      'src/App.tsx': `import { Route } from './kit'
        const retry = (load) => () => load().catch(load)
        export default [<Route path="a" lazy={retry(() => import('./late'))} />,
          <Route path="b" lazy={async () => ({ default: Page })} />]`,
      'src/late.ts': `export const routes = [{ path: 'child' }]`,
    },
    ['/a', '/a/child', '/b'],
  ],
  [
    'a byte-order mark and Windows line ends, and no tests or stories',
    {
      'src/App.tsx': `\uFEFF${inRoutes('<Route path="é" />')}`.replaceAll('\n', '\r\n'),
      'src/App.test.tsx': inRoutes('<Route path="test" />'),
      'src/App.stories.tsx': inRoutes('<Route path="story" />'),
      'src/.old/App.tsx': inRoutes('<Route path="hidden" />'),
    },
    ['/é'],
  ],
])('reads %s', async (_, files, paths) => {
  const app = appOf(files)
  await app.build()
  expect([app.paths(), app.messages]).toEqual([paths, []])
})

test.each([
  ['<Route path={props.path}><Route path="b" /></Route>', '`/a/${string}`'],
  ['<Route path={`b/c${props.path}`} />', '`/a/b/${string}`'],
  ['<Route path={/x/} />', '`/a/${string}`'],
  ['<Route {...props} />', '`/a/${string}`'],
  ['<Route lazy={props.load} />', '`/a/${string}`'],
  ['<Route lazy={() => import(`./${props.name}.js`)} />', '`/a/${string}`'],
  ['{props.children}', '`/a/${string}`'],
  ['{props.all.map((one) => <Route path={one} />)}', '`/a/${string}`'],
  ['{endless()}', '`/a/${string}`'],
])('%s gets a warning, and leaves %s open', async (jsx, open) => {
  const app = appOf(inRoutes(`<Route path="a">${jsx}</Route>`, 'const endless = () => [endless()]'))
  await app.build()
  expect(app.paths()).toEqual(['/a', open])
  expect(app.messages).toEqual([expect.stringMatching(/src\/App.tsx:\d .*cannot be read/)])
})

test('a link that leads to itself is passed over', async () => {
  const app = appOf(inRoutes('<Route path="a" />'))
  symlinkSync('loop', join(app.root, 'loop'))
  await app.build()
  expect(app.paths()).toEqual(['/a'])
})

test('the compiler then names a wrong link, and passes one that may be right', async () => {
  const app = viteApp(
    {
      'tsconfig.json': {
        compilerOptions: { strict: true, noEmit: true, module: 'Preserve', jsx: 'react-jsx' },
        include: ['src'],
      },
      'src/pages/notes/[id].tsx': 'export default () => null',
      'src/App.tsx': `${IMPORT}import { Link, useNavigate } from '@miles-router/react'
        import routes from 'virtual:miles-routes'
        export const App = ({ path }: { path: string }) => <Routes routes={routes}>
          <Route path="about" /><Route path="shop/:shop"><Route path={path} /></Route></Routes>
        export const right = [<Link to="/notes/7" />, <Link to="/shop/1/any/thing" />]
        export const wrong = <Link to="/abuot" />
        export const useWrong = () => useNavigate()('/notes/:id', { params: { di: 1 } })`,
    },
    { pages: 'src/pages' },
  )
  await app.build()
  expect(() => run(app.root, binary('tsc'), '--pretty', 'false')).toThrow(
    /false\nsrc\/App.tsx\(7,.*"\/abuot".*Did you mean '"\/about"'\?\nsrc\/App.tsx\(8,.*'di' does not exist.*\n$/,
  )
})

test('the file is the same from a server, and is written only when it changes', async () => {
  const app = appOf(inRoutes('<Route path="b" /><Route path="a" />'))
  const file = join(app.root, 'src/miles-routes.d.ts')
  await app.build()
  const built = app.types()
  app.write({ 'src/miles-routes.d.ts': built.replaceAll('\n', '\r\n') })
  const { mtimeMs } = statSync(file)
  app.write({ 'src/App.tsx': inRoutes('<Route path="a" /><Route path="b" />') })
  await app.build()
  expect(statSync(file).mtimeMs).toBe(mtimeMs)
  rmSync(file)
  await app.serve()
  expect(app.types()).toBe(built)
})

test('a syntax error keeps the last good types, while other files go on counting', async () => {
  const app = appOf(inRoutes('<Route path="a" />'))
  const { watcher } = await app.serve()
  await expect.poll(() => watcher.getWatched()[join(app.root, 'src')]).toContain('App.tsx')
  app.write({ 'src/App.tsx': 'export const = <', 'src/More.tsx': inRoutes('<Route path="b" />') })
  await expect.poll(app.paths, { timeout: 5000 }).toEqual(['/a', '/b'])

  app.write({ 'src/App.tsx': inRoutes('<Route path="c" <') })
  await app.build()
  expect(app.paths()).toEqual(['/a', '/b'])
  expect(app.messages).toEqual([expect.stringMatching(/App.tsx has a syntax error/)])
})

test("a file of the author's own is never overwritten", async () => {
  const app = viteApp({ 'src/mine.ts': 'export {}' }, { types: 'src\\mine.ts' })
  await expect(app.build()).rejects.toThrow(/did not write .*mine.ts/)
  expect(readFileSync(join(app.root, 'src/mine.ts'), 'utf8')).toBe('export {}')
})

test.each([{ page: 'src' }, { pages: true }, { types: 'src' }])(
  '%j is refused',
  async (options) => {
    expect(() => viteApp({}, options).build()).toThrow(TypeError)
  },
)
