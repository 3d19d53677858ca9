import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { canBeHad } from './tests/browser/support/executable.ts'
import { reactCompiler } from './tests/compiler/plugin.ts'

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const sources = Object.entries({
  engine: 'engine/src/index.ts',
  'engine/bindings': 'engine/src/bindings.ts',
  'engine/davis': 'engine/src/davis/index.ts',
  'engine/plugins': 'engine/src/plugins/index.ts',
  react: 'react/src/index.ts',
  'react/vite/runtime': 'react/src/file-routes/index.ts',
  'react/react-router': 'react/src/react-router/index.ts',
  'react/react-router/v6': 'react/src/react-router/v6/index.ts',
  'react/server': 'react/src/server/index.ts',
}).map(([name, file]) => ({
  find: new RegExp(`^@miles-router/${name}$`),
  replacement: fromRoot(`packages/${file}`),
}))

const react18 = {
  find: /^(react|react-dom|@testing-library\/react)(\/.*)?$/,
  replacement: `${fromRoot('tests/react18/node_modules')}/$1$2`,
}

const bareProvider = {
  find: /^@miles-router\/react$/,
  replacement: fromRoot('tests/support/bare-provider.tsx'),
}

/** Vitest leaves a core free, which on two of them doubles the time. */
const inNode = { maxWorkers: availableParallelism(), testTimeout: 20_000 }

function reactProject(
  name: string,
  major: string,
  alias = sources,
  isCompiled = false,
): TestProjectInlineConfiguration {
  return {
    resolve: { alias },
    plugins: isCompiled ? [reactCompiler()] : [],
    oxc: { jsx: { runtime: 'automatic' } },
    test: {
      ...inNode,
      name,
      include: ['packages/react/test/**/*.test.{ts,tsx}'],
      environment: 'jsdom',
      // Each file gets a context of its own, and jsdom is loaded once for all of them.
      pool: 'vmThreads',
      env: { REACT_MAJOR: major, REACT_COMPILER: isCompiled ? 'on' : '' },
      setupFiles: ['tests/support/console.ts', 'tests/support/react.ts'],
    },
  }
}

const reactRouter = {
  find: /^react-router(\/dom|-dom)?$/,
  replacement: fromRoot('packages/react/src/react-router/index.ts'),
}

function dialectProject(
  name: string,
  folder: string,
  alias = sources,
): TestProjectInlineConfiguration {
  return {
    // A package's CommonJS would be left to Node, which knows of no alias. Without the alias that is
    // wanted, as React Router 6's server entry would otherwise get a second copy of the rest.
    resolve: { alias, ...(alias.includes(reactRouter) && { mainFields: ['module', 'main'] }) },
    oxc: { jsx: { runtime: 'automatic' } },
    test: {
      name,
      include: [`${folder}/*.test.{ts,tsx}`],
      environment: 'jsdom',
      env: { REACT_MAJOR: '19' },
      setupFiles: ['tests/support/react.ts'],
      ...inNode,
      // An alias reaches only the packages that Vite reads itself.
      server: { deps: { inline: [/ra-core|nuqs|use-query-params/] } },
      testTimeout: 30_000,
    },
  }
}

function browserProject(name: string, groupOrder: number): TestProjectInlineConfiguration {
  return {
    test: {
      name,
      include: ['tests/browser/**/*.test.{ts,tsx}'],
      env: { MILES_BROWSER: name },
      globalSetup: ['tests/browser/support/global-setup.ts'],
      fileParallelism: false,
      // The files share one browser, and the scripts that were bundled for it.
      isolate: false,
      sequence: { groupOrder },
      testTimeout: 30_000,
      hookTimeout: 60_000,
      expect: { poll: { timeout: 5000, interval: 15 } },
    },
  }
}

const hasWebKit = !!process.env.MILES_REQUIRE_WEBKIT || canBeHad('webkit')
if (!hasWebKit) {
  process.once('exit', () =>
    console.warn(
      'WebKit was left out: WebKitWebDriver or xvfb-run is missing. None of its tests ran.',
    ),
  )
}

export default defineConfig({
  test: {
    allowOnly: !process.env.CI,
    projects: [
      {
        resolve: { alias: sources },
        test: {
          ...inNode,
          name: 'engine',
          pool: 'threads',
          include: ['packages/engine/test/**/*.test.ts'],
          setupFiles: ['tests/support/console.ts'],
        },
      },
      reactProject('react', '19'),
      reactProject('react18', '18', [...sources, react18]),
      reactProject('bare', '19', [bareProvider, ...sources]),
      reactProject('compiled', '19', sources, true),
      dialectProject('react-router', 'tests/react-router'),
      dialectProject('aliased', 'tests/react-router/aliased', [...sources, reactRouter]),
      browserProject('chromium', 1),
      browserProject('firefox', 2),
      ...(hasWebKit ? [browserProject('webkit', 3)] : []),
      {
        test: {
          name: 'project',
          include: ['tests/project/**/*.test.ts'],
          sequence: { groupOrder: 4 },
          testTimeout: 120_000,
        },
      },
    ],
  },
})
