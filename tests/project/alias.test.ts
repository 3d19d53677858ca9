// The aliases of docs/react-router.md, each in its own tool, with a package that imports React Router.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { fromRoot } from '../browser/support/bundle.js'
import { binary, packageNames, run, temporaryFolder, writeFiles } from './support/commands.js'
import { tokensOf } from './support/markdown.js'

// From here the real React Router can be found too, so an alias that does not hold shows.
const folder = temporaryFolder(fromRoot('tests/react-router'))
const tool = (name: string) => fromRoot(`tests/react-router/node_modules/.bin/${name}`)

/** The block of the manual that starts with a comment naming a file. */
function configured(file: string) {
  const { text } = tokensOf('docs/react-router.md', 'code').find(({ text }) =>
    text.startsWith(`// ${file}`),
  )!
  writeFiles(folder, { [file]: text })
}

const APP = `
  import { createElement } from 'react'
  import { renderToString } from 'react-dom/server.browser'
  import { createMemoryRouter } from 'react-router'
  import { RouterProvider } from 'react-router/dom'
  import { Home } from 'some-library'
  const router = createMemoryRouter([{ path: '/', Component: Home }])
  export const result = [renderToString(createElement(RouterProvider, { router })), 'app' in router].join(' ')`
const EXPECTED = '<a href="/a" data-discover="true"></a> true'

beforeAll(() => {
  for (const name of packageNames) {
    for (const part of ['package.json', 'dist']) {
      cpSync(
        fromRoot(`packages/${name}/${part}`),
        join(folder, 'node_modules/@miles-router', name, part),
        { recursive: true },
      )
    }
  }
  writeFiles(folder, {
    'package.json': { type: 'module' },
    'node_modules/some-library/package.json': {
      name: 'some-library',
      type: 'module',
      main: 'index.js',
    },
    'node_modules/some-library/index.js': `
      import { createElement } from 'react'
      import { Link } from 'react-router-dom'
      export const Home = () => createElement(Link, { to: '/a' })`,
    'app.js': APP,
    'main.js': `import { result } from './app.js'; console.log(result); process.exit()`,
  })
})

test('Vite', () => {
  configured('vite.config.js')
  writeFiles(folder, { 'index.html': '<script type="module" src="/main.js"></script>' })
  const build = `import { build } from 'vite'
    await build({ logLevel: 'error', build: { modulePreload: false, rolldownOptions: { output: { entryFileNames: 'vite.js' } } } })`
  run(folder, 'node', '--input-type=module', '-e', build)
  expect(run(folder, 'node', 'dist/vite.js').trim()).toBe(EXPECTED)
})

test('webpack', () => {
  configured('webpack.config.js')
  const build = `import webpack from 'webpack'
    import config from './webpack.config.js'
    webpack({ ...config, mode: 'development', devtool: false, entry: './main.js', output: { filename: 'webpack.cjs' } }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString())
    })`
  run(folder, 'node', '--input-type=module', '-e', build)
  expect(run(folder, 'node', 'dist/webpack.cjs').trim()).toBe(EXPECTED)
})

test('Jest', () => {
  configured('jest.config.js')
  writeFiles(folder, {
    'babel.config.json': { plugins: ['@babel/plugin-transform-modules-commonjs'] },
    'app.spec.js': `import { result } from './app.js'; test('app', () => expect(result).toBe('${EXPECTED}'))`,
    // A library that is published as a module needs the same transform, whichever router it gets.
    'node_modules/some-library/index.cjs': `
      exports.Home = () => require('react').createElement(require('react-router-dom').Link, { to: '/a' })`,
    'node_modules/some-library/package.json': {
      name: 'some-library',
      type: 'module',
      exports: { require: './index.cjs', default: './index.js' },
    },
  })
  expect(
    JSON.parse(run(folder, tool('jest'), '--json', '--no-cache', '--forceExit')),
  ).toMatchObject({ numPassedTests: 1 })
})

test('TypeScript', () => {
  configured('tsconfig.json')
  writeFiles(folder, {
    'tsconfig.app.json': {
      extends: './tsconfig.json',
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: 'Preserve',
        jsx: 'react-jsx',
        target: 'ES2023',
        types: [],
      },
      files: ['typed.tsx'],
    },
    'typed.tsx': `
      import * as R from 'react-router-dom'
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
  expect(run(folder, binary('tsc'), '-p', 'tsconfig.app.json')).toBe('')
})
