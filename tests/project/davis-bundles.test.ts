import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { bundle, read } from '../browser/support/bundle.js'

/** The paths of the engine's modules in a bundle, which marks where each begins. */
async function modulesIn(source: string): Promise<string[]> {
  const code = await bundle(source, 'production')
  return Array.from(code.matchAll(/^\s*\/\/ \S*engine\/dist\/(.+)/gm), ([, path]) => path)
}

test('the classic script holds no bridge, and nothing of the engine’s own routing', () => {
  const { sources } = JSON.parse(read('packages/engine/dist/davis.min.js.map'))
  const shared = sources.filter((source) => !/\/davis\/(?!bridge)/.test(source))
  expect(shared.map((source) => basename(source, '.ts')).toSorted()).toEqual(
    'declarations decode events fields forms limits links listener query split steps'.split(' '),
  )
})

test('an app that does not import Davis holds none of it', async () => {
  const modules = await modulesIn(`
    import * as engine from '@miles-router/engine'
    import * as plugins from '@miles-router/engine/plugins'
    import * as react from '@miles-router/react'
    console.log(engine, plugins, react)`)
  expect(modules).toContain('app/create-app.js')
  expect(modules.filter((path) => path.startsWith('davis/'))).toEqual([])
})

test('a bundle of the bridge alone holds no second Davis', async () => {
  const modules = await modulesIn(
    `import { bridge } from '@miles-router/engine/davis'; console.log(bridge)`,
  )
  expect(modules).toContain('davis/bridge/connect.js')
  expect(modules).not.toContain('davis/namespace.js')
})

test('a bundle of Davis keeps its bridge', async () => {
  const modules = await modulesIn(
    `import Davis from '@miles-router/engine/davis'; console.log(Davis)`,
  )
  expect(modules).toEqual(expect.arrayContaining(['davis/namespace.js', 'davis/bridge/connect.js']))
})
