// The recipes of docs/react-router.md, each in its own tool, from the packed tarballs, with a real
// package that imports React Router.
import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { fromRoot } from '../browser/support/bundle.js'
import {
  binary,
  env,
  pack,
  packageNames,
  run,
  temporaryFolder,
  writeFiles,
} from './support/commands.js'
import { tokensOf } from './support/markdown.js'

// From here the real React Router can be found too, so a recipe that does not hold shows.
const top = temporaryFolder(fromRoot('tests/react-router'))
const installed = (name: string) =>
  realpathSync(fromRoot(`tests/react-router/node_modules/${name}`))

/** Runs a command beside the other tests' commands, and gives its output. */
const start = (cwd: string, command: string, ...args: string[]) =>
  promisify(execFile)(command, args, { cwd, env: { ...env, NO_COLOR: '1' } }).then(
    ({ stdout }) => stdout.trim(),
    ({ stdout, stderr }) => expect.unreachable(stdout + stderr),
  )
const script = (cwd: string, source: string) =>
  start(cwd, 'node', '--input-type=module', '-e', source)

/** The block of the manual that starts with a comment naming a file. */
const recipe = (file: string): string =>
  tokensOf('docs/react-router.md', 'code').find(({ text }) => text.startsWith(`// ${file}`))!.text

function link(target: string, path: string) {
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path, 'junction')
}

beforeAll(() => packageNames.forEach((name) => pack(name, top)))

/** An app with Miles and react-router-hash-link, whose `main` is CommonJS, installed. */
function project(name: string, files: Record<string, string | object>) {
  const folder = join(top, name)
  const modules = join(folder, 'node_modules')
  for (const own of packageNames) {
    const target = join(modules, '@miles-router', own)
    mkdirSync(target, { recursive: true })
    run(target, 'tar', '-xzf', join(top, `${own}.tgz`), '--strip-components=1')
  }
  const hashLink = installed('react-router-hash-link')
  cpSync(hashLink, join(modules, 'react-router-hash-link'), { recursive: true })
  link(realpathSync(join(hashLink, '../prop-types')), join(modules, 'prop-types'))
  writeFiles(folder, { 'package.json': { type: 'module' }, ...files })
  return folder
}

const APP = `
  import { createElement } from 'react'
  import { renderToString } from 'react-dom/server'
  import { createMemoryRouter } from 'react-router'
  import { RouterProvider } from 'react-router/dom'
  import { HashLink } from 'react-router-hash-link'
  const router = createMemoryRouter([{ path: '/', element: createElement(HashLink, { to: '/a#b' }) }])
  export const result = [renderToString(createElement(RouterProvider, { router })), 'app' in router].join(' ')`
const EXPECTED = '<a href="/a#b" data-discover="true"></a> true'
// In two parts, or it would apply to this file.
const IN_JSDOM = ['// @vitest', 'environment jsdom'].join('-')

describe.concurrent.for([
  {
    version: 6,
    real: 'react-router-dom-6',
    server: 'react-router-dom/server',
    more: '',
    up: '/files',
  },
  {
    version: 7,
    real: 'react-router-dom',
    server: 'react-router',
    more: ' data-discover="true"',
    up: '/files/a',
  },
])('with reactRouter(), an app on version $version', ({ version, real, server, more, up }) => {
  const links = `<a href="/a#b"${more}></a><a href="${up}"${more}></a><a href="/away"${more}></a>`
  const page = `<p>loaded${links}Miles</p><script>window.__staticRouterHydrationData`
  let app: string

  beforeAll(() => {
    app = project(`workspace-${version}/app`, {
      'package.json': {
        type: 'module',
        dependencies: { 'react-router-dom': '*', 'react-router-hash-link': '*', shared: '*' },
      },
      'vite.config.js': recipe('vite.config.js'),
      'routes.jsx': `
        import { useContext } from 'react'
        import * as R from 'react-router-dom'
        import { HashLink } from 'react-router-hash-link'
        import { Here } from 'shared'
        import { Away } from 'undeclared'
        function Page() {
          const { router } = useContext(R.UNSAFE_DataRouterContext)
          return <p>{R.useLoaderData()}<HashLink to="/a#b" /><Here /><Away />{'fetcherData' in router.state && 'Miles'}</p>
        }
        export const routes = [{ path: '/files/*', loader: () => ${version === 6 ? 'R.json' : 'R.data'}('loaded'), Component: Page }]`,
      'server.jsx': `
        import { renderToString } from 'react-dom/server'
        import { createStaticHandler, createStaticRouter, StaticRouterProvider } from '${server}'
        import { routes } from './routes.jsx'
        export async function render() {
          const { query, dataRoutes } = createStaticHandler(routes)
          const context = await query(new Request('http://localhost/files/a'))
          return renderToString(<StaticRouterProvider router={createStaticRouter(dataRoutes, context)} context={context} />)
        }`,
      'client.jsx': `
        import { hydrateRoot } from 'react-dom/client'
        import { createBrowserRouter, RouterProvider } from 'react-router-dom'
        import { routes } from './routes.jsx'
        window.router = createBrowserRouter(routes)
        hydrateRoot(document.querySelector('div'), <RouterProvider router={router} />, { onRecoverableError: () => (window.mismatch = true) })`,
      // CommonJS alone, and with no word of React Router in its package.json.
      'node_modules/undeclared/package.json': { name: 'undeclared' },
      'node_modules/undeclared/index.js': `const { Link } = require('react-router-dom')
        exports.Away = () => require('react').createElement(Link, { to: '/away' })`,
      'index.html': '<script type="module" src="/client.jsx"></script>',
      'server.test.jsx': `
        import { expect, test } from 'vitest'
        import { render } from './server.jsx'
        test('renders', async () => expect(await render()).toContain(${JSON.stringify(page)}))`,
      'page.test.jsx': `
        ${IN_JSDOM}
        import { render, screen } from '@testing-library/react'
        import { createMemoryRouter, RouterProvider } from 'react-router-dom'
        import { expect, test } from 'vitest'
        import { routes } from './routes.jsx'
        test('shows', async () => {
          render(<RouterProvider router={createMemoryRouter(routes, { initialEntries: ['/files/a'] })} />)
          expect((await screen.findByText(/Miles/)).innerHTML).toContain(${JSON.stringify(links)})
        })`,
    })
    // As pnpm lays a workspace out: the shared package cannot see the app's Miles.
    const shared = join(app, '../shared')
    writeFiles(shared, {
      'package.json': {
        name: 'shared',
        type: 'module',
        main: 'index.jsx',
        peerDependencies: { 'react-router-dom': '*' },
      },
      'index.jsx': `import { Link } from 'react-router-dom'; export const Here = () => <Link to="." />`,
    })
    link(shared, join(app, 'node_modules/shared'))
    link(installed(real), join(app, 'node_modules/react-router-dom'))
  })

  test('is built for a server and a browser, and the one hydrates what the other sent', async () => {
    await script(
      app,
      `import { build } from 'vite'
      await build({ logLevel: 'error', build: { ssr: 'server.jsx', outDir: 'server' } })
      await build({ logLevel: 'error', build: { modulePreload: false, rolldownOptions: { output: { entryFileNames: 'client.js' } } } })`,
    )
    const output = await script(
      app,
      `import { readFileSync } from 'node:fs'
      import { JSDOM } from 'jsdom'
      import { render } from './server/server.js'
      const html = await render()
      const { window } = new JSDOM('<div>' + html + '</div>', { url: 'http://localhost/files/a', runScripts: 'dangerously' })
      window.eval(readFileSync('dist/client.js', 'utf8'))
      while (!Object.keys(window.document.querySelector('p')).length) await new Promise((go) => setTimeout(go, 10))
      console.log(JSON.stringify([html, 'app' in window.router, window.router.state.initialized, !!window.mismatch]))
      process.exit()`,
    )
    expect(JSON.parse(output)).toEqual([expect.stringContaining(page), true, true, false])
  })

  test('renders in the dev server', async () => {
    const html = await script(
      app,
      `import { createServer } from 'vite'
      const vite = await createServer({ logLevel: 'error', server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } })
      console.log(await (await vite.ssrLoadModule('/server.jsx')).render())
      await vite.close()`,
    )
    expect(html).toContain(page)
  })

  test("gets one router among the dev server's packages for the browser", async () => {
    const sources = await script(
      app,
      `import { readdirSync, readFileSync } from 'node:fs'
      import { optimizeDeps, resolveConfig } from 'vite'
      await optimizeDeps(await resolveConfig({ logLevel: 'error', cacheDir: 'cache' }, 'serve'))
      const all = readdirSync('cache/deps').filter((file) => file.endsWith('.js')).map((file) => readFileSync('cache/deps/' + file, 'utf8'))
      console.log(JSON.stringify(['genericHashLink', 'A router cannot be inside another', '__reactRouterVersion'].map((text) => all.filter((code) => code.includes(text)).length)))`,
    )
    expect(JSON.parse(sources)).toEqual([1, 1, 0])
  })

  test('passes its own tests', async () => {
    const report = await start(app, binary('vitest'), 'run', '--reporter=json', '--no-isolate')
    expect(JSON.parse(report.slice(report.indexOf('{')))).toMatchObject({ numPassedTests: 2 })
  })
})

test.concurrent('webpack', async () => {
  const folder = project('webpack', {
    'webpack.config.js': recipe('webpack.config.js'),
    'app.js': APP,
    'main.js': `import { result } from './app.js'; console.log(result); process.exit()`,
  })
  await script(
    folder,
    `import webpack from 'webpack'
    import config from './webpack.config.js'
    webpack({ ...config, mode: 'development', target: 'node', devtool: false, entry: './main.js', output: { filename: 'webpack.cjs' } }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString())
    })`,
  )
  expect(await start(folder, 'node', 'dist/webpack.cjs')).toBe(EXPECTED)
})

describe.concurrent("a build with reactRouter() holds of Miles's own interface", () => {
  const IMPORTS = `
    import { createElement as h } from 'react'
    import { renderToString } from 'react-dom/server'
    import { createMemoryRouter, MemoryRouter, RouterProvider } from 'react-router'
    const at = { initialEntries: ['/a.txt'] }
    const routerOf = (element) => createMemoryRouter([{ path: '*', element, action: () => 'saved' }], at)\n`
  const OWN_ROUTES = `import { Route, Routes } from '@miles-router/react'
    const own = h(Routes, null, h(Route, { path: '/:name.:type', element: 'a file' }))\n`
  const REFUSED = `await router.navigate('/b.zip'); export default router.state.location.pathname`
  const FILTER = `before('/:name.zip', () => false)`
  let count = 0

  /** Builds and runs an app. Gives whether it has the pattern parser, whether all of `App`, and its result. */
  async function built(main: string, files = {}) {
    const folder = project(`features-${count++}`, {
      'vite.config.js': recipe('vite.config.js'),
      'main.js': IMPORTS + main,
      ...files,
    })
    await start(folder, binary('vite'), 'build', '--ssr', 'main.js')
    const code = readFileSync(join(folder, 'dist/main.js'), 'utf8')
    return [
      code.includes('MAX_VARIANTS'),
      code.includes('createRegistry'),
      await script(folder, `console.log((await import('./dist/main.js')).default)`),
    ]
  }

  test('nothing for a declarative app', async () => {
    const main = `export default renderToString(h(MemoryRouter, at, 'alone'))`
    expect(await built(main)).toEqual([false, false, 'alone'])
  })

  test('nothing for a data app, whatever else it calls an app', async () => {
    const main = `import './app.css'; import { app } from './app.js'; import 'other'; import 'node:path'
      import data from './app.json'; import text from './app.css?raw'; globalThis.kept = [data, text]
      const router = routerOf()
      await router.navigate('/b', { formMethod: 'post', body: { app, id: 'app' } })
      export default router.state.actionData[0]`
    const files = {
      'app.css': '.app { color: red }',
      'app.json': { app: { app: 1 } },
      'app.js': `import './main.js'; export const app = 1`,
      'node_modules/other/package.json': { type: 'module', dependencies: { 'react-router': '*' } },
      'node_modules/other/index.js': `import 'react-router'; globalThis.app?.()`,
    }
    expect(await built(main, files)).toEqual([false, false, 'saved'])
  })

  test.for([
    ['declarative', 'h(MemoryRouter, at, own)'],
    ['data', 'h(RouterProvider, { router: routerOf(own) })'],
  ])("the parser for Miles's routes in a %s router", async ([, element]) => {
    const main = `${OWN_ROUTES} export default renderToString(${element})`
    expect(await built(main)).toEqual([true, false, expect.stringContaining('a file')])
  })

  test.for([
    `router.app.${FILTER}`,
    `router?.['app'].${FILTER}`,
    `const { app: own } = router; own.${FILTER}`,
    `(await import('./later.ts')).guard(router)`,
    `(await import('kit')).guard(router)`,
  ])('all of it for %s', async (use) => {
    const guard = `export const guard = ({ app }) => app.${FILTER}`
    const files = {
      'later.ts': guard.replace('{ app }', '{ app }: any'),
      'node_modules/kit/package.json': {
        type: 'module',
        peerDependencies: { '@miles-router/react': '*', 'react-router': '*' },
      },
      'node_modules/kit/index.js': guard,
      'package.json': { type: 'module', dependencies: { kit: '*' } },
    }
    expect(await built(`const router = routerOf(); ${use}; ${REFUSED}`, files)).toEqual([
      true,
      true,
      '/a.txt',
    ])
  })

  const plugin = (hooks: string) =>
    `plugins: [reactRouter(), { name: 'other', enforce: 'pre', ${hooks} }]`
  const virtual = (id: string, load: string) =>
    plugin(`resolveId: (id) => (id === 'virtual' ? '${id}' : null),
      async load(id) { if (id === '${id}') { ${load} } }`)
  const USE = `globalThis.router.app.${FILTER}`

  /** Builds an app for a browser. Gives whether it has all of `App`, or else the error, and the warnings. */
  async function builtWith(config: string, main: string) {
    const folder = project(`features-${count++}`, {
      'index.html': '<script type="module" src="/main.js"></script>',
      'main.js': `${IMPORTS} globalThis.router = routerOf(); ${main}`,
      'extra.js': USE,
      'optional.cjs': `try { module.exports = require('absent') } catch {}`,
      'broken.js': 'const app = = 1',
      'node_modules/framework/package.json': { type: 'module' },
      'node_modules/framework/index.js': `import '/extra.js'`,
    })
    const output = await script(
      folder,
      `import { build } from 'vite'
      import { reactRouter } from '@miles-router/react/vite'
      const config = { plugins: [reactRouter()], ${config} }
      const warnings = []
      const onwarn = ({ code }) => /DIRECTIVE|TIMINGS/.test(code) || warnings.push(code)
      const rolldownOptions = { onwarn, ...config.build?.rolldownOptions }
      const result = await build({ ...config, logLevel: 'silent', build: { ...config.build, minify: false, rolldownOptions } }).then(
        (built) => [built].flat()[0].output.some(({ code }) => code?.includes('createRegistry')),
        (error) => error.message,
      )
      console.log(JSON.stringify([result, ...warnings]))`,
    )
    return JSON.parse(output)
  }

  test.for([
    ['is optional', '', `import './optional.cjs'`],
    [
      'has a path',
      `build: { rolldownOptions: { external: ['/config.js', './beside.js'] } }`,
      `import '/config.js'; import './beside.js'`,
    ],
    [
      'a plugin renames',
      plugin(
        `resolveId: (id) => (id === 'chart' ? { id: '/vendor/chart.js', external: true } : null)`,
      ),
      `import 'chart'`,
    ],
  ])('nothing for an external import that %s', async ([, config, main]) => {
    expect(await builtWith(config!, main!)).toEqual([false])
  })

  test.for([
    [
      'an entry that another plugin adds',
      plugin(`buildStart() { this.emitFile({ type: 'chunk', id: '/extra.js' }) }`),
      '',
    ],
    ['a module that only a package imports', '', `import 'framework'`],
    [
      'a virtual module that is slow to load',
      virtual('/@virtual', `await new Promise((go) => setTimeout(go, 1500)); return "${USE}"`),
      `import 'virtual'`,
    ],
    [
      'a plugin that waits for every module too',
      virtual(
        '\\0virtual',
        `const ids = new Set([(await this.resolve('react-router')).id])
        for (const id of ids) for (const next of (await this.load({ id, resolveDependencies: true })).importedIds) ids.add(next)
        return ''`,
      ),
      `import 'virtual'`,
    ],
    ['a library', `build: { lib: { entry: 'main.js', formats: ['es'] } }`, ''],
  ])('all of it for %s', async ([, config, main]) => {
    expect(await builtWith(config!, main!)).toEqual([true])
  })

  test.for([
    ['./broken.js', 'Unexpected token'],
    ['./absent.js', 'Could not resolve'],
    ['absent', 'UNRESOLVED_IMPORT'],
  ])('and leaves the error for an import of %s to Vite', async ([name, words]) => {
    expect(String(await builtWith('', `import '${name}'`))).toContain(words)
  })
})

const SPEC = `import { result } from './app'; test('app', () => expect(result).toBe('${EXPECTED}'))`
const BABEL = { plugins: ['@babel/plugin-transform-modules-commonjs'] }

test.concurrent.for(['babel.config.json', '.babelrc', 'ts-jest'])('Jest, with %s', async (kind) => {
  const config = recipe('jest.config.js')
  const folder = project(`jest-${kind}`, {
    'package.json': {},
    ...(kind === 'ts-jest'
      ? {
          // ts-jest needs the compiler's JavaScript API, which TypeScript 7 has dropped.
          'jest.config.js': config.replace(
            "'babel-jest', // or 'ts-jest'",
            `['ts-jest', { compiler: ${JSON.stringify(installed('typescript-5'))} }],`,
          ),
          'tsconfig.json': {
            compilerOptions: { module: 'commonjs', target: 'es2022', isolatedModules: true },
          },
          'app.ts': APP,
          'app.spec.ts': SPEC,
        }
      : { 'jest.config.js': config, [kind]: BABEL, 'app.js': APP, 'app.spec.js': SPEC }),
  })
  const jest = fromRoot('tests/react-router/node_modules/.bin/jest')
  const report = await start(
    folder,
    jest,
    '--json',
    `--cacheDirectory=${join(top, 'jest')}`,
    '--forceExit',
  )
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1 })
})

test.concurrent.for([
  ['Preserve', 'module'],
  ['Node16', 'commonjs'],
])('TypeScript, with module: %s in a %s project', async ([module, type]) => {
  const folder = project(`types-${type}`, {
    'package.json': { type },
    'tsconfig.json': recipe('tsconfig.json'),
    'tsconfig.app.json': {
      extends: './tsconfig.json',
      compilerOptions: {
        strict: true,
        noEmit: true,
        module,
        jsx: 'react-jsx',
        target: 'ES2023',
        types: [],
      },
      files: ['typed.tsx'],
    },
    'typed.tsx': `
      import { useContext } from 'react'
      import * as R from 'react-router-dom'
      export const fill = (path: string, id: string) => R.generatePath(path, { id })
      export const useNavigator = () => useContext(R.UNSAFE_NavigationContext).navigator.push('/')
      export const Private = (props: R.PathRouteProps) => <R.Route {...props} />
      const loader = async ({ params }: R.LoaderFunctionArgs) => (params.id ? R.data({ id: params.id }) : R.redirect('/'))
      function Page() {
        const id: string = R.useLoaderData<typeof loader>().id
        const from: string = R.useLocation().state.from + R.useLoaderData().any + R.useParams<{ id: string }>().id
        const fetcher = R.useFetcher<{ isSaved: boolean }>()
        const [params, setParams] = R.useSearchParams()
        const navigate = R.useNavigate()
        return (
          <fetcher.Form method="post" onSubmit={() => (navigate(-1), setParams({ id }))}>
            <R.NavLink to={{ search: params.toString() }} className={({ isActive }) => (isActive ? from : '')} />
            {fetcher.data?.isSaved} {R.useMatch('/a/:b')?.params.b} {R.generatePath('/a/:b', { b: '1' })}
          </fetcher.Form>
        )
      }
      const routes: R.RouteObject[] = [{ path: ':id', loader, Component: Page, lazy: async () => ({ handle: 1 }) }]
      export const app: object = R.createBrowserRouter(routes).app`,
  })
  expect(await start(folder, binary('tsc'), '-p', 'tsconfig.app.json')).toBe('')
})
