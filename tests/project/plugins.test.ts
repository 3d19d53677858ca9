import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { bundle, fromRoot, read } from '../browser/support/bundle.js'

/** For each plugin, text that only its code holds. */
const MARKS = {
  activeLinks: 'data-active-class',
  analytics: 'noTrack',
  bodyClass: 'page-',
  dataCache: 'dataCache() takes',
  focus: 'miles-announcer',
  pages: 'htmlExtension',
  prefetch: 'data-no-prefetch',
  routeEvents: 'CustomEvent',
  scroll: 'scrollRestoration',
  title: 'setTitle',
  views: 'data-leaving',
  viewTransitions: 'startViewTransition',
}

/** bundles.test.ts checks that a bare app is without these. */
const PARTS_OF_CREATE_APP = ['fullApp', 'fullPatterns', 'plainLinks']

const exportsOf = async (file) =>
  Object.keys(await import(fromRoot(`packages/engine/dist/${file}`)))

test('every plugin has a mark', async () => {
  expect([...Object.keys(MARKS), 'devtools', ...PARTS_OF_CREATE_APP].sort()).toEqual(
    (await exportsOf('plugins/index.js')).sort(),
  )
})

test.for(Object.keys(MARKS))('a bundle that imports %s holds no other plugin', async (name) => {
  const code = await bundle(
    `import { ${name} } from '@miles-router/engine/plugins'; console.log(${name})`,
    'production',
  )
  expect(Object.keys(MARKS).filter((other) => code.includes(MARKS[other]))).toEqual(
    name === 'pages' ? ['focus', name, 'scroll'] : [name],
  )
})

test('devtools is in a development bundle, and leaves nothing in a production one', async () => {
  const source = `import { devtools } from '@miles-router/engine/plugins'; console.log(devtools)`
  expect(await bundle(source, 'development')).toContain('miles-devtools')
  expect(await bundle(source, 'production')).not.toMatch(/miles-devtools|tablist|until shown/)
})

test('the classic script sets Miles to the engine and its plugins, and nothing else', async () => {
  const globals = {}
  runInNewContext(read('packages/engine/dist/miles.min.js'), globals)
  const expected = [...(await exportsOf('index.js')), ...(await exportsOf('plugins/index.js'))]
  expect(Object.keys(globals)).toEqual(['Miles'])
  expect(Object.keys(globals.Miles).sort()).toEqual(expected.sort())
})
