import { rolldown } from 'rolldown'
import { expect, test } from 'vitest'
import { fromRoot, read } from '../browser/support/bundle.js'

async function bundleFor(mode: string): Promise<string> {
  const built = await rolldown({
    input: fromRoot('packages/react/dist/index.js'),
    platform: 'browser',
    tsconfig: false,
    logLevel: 'silent',
    external: /^react(-dom)?($|\/)/,
    transform: { define: { 'process.env.NODE_ENV': JSON.stringify(mode) } },
  })
  const { output } = await built.generate({ minify: true, codeSplitting: false })
  await built.close()
  return output[0].code
}

const DECLARING_WARNINGS = [
  'has no prop',
  'has no option',
  'has no default export',
  'is appended to its parent',
  'is matched against the path alone',
  'is an ordinary route',
  'Miles: ',
]

test.each([
  ['development', DECLARING_WARNINGS],
  ['production', []],
])('the warnings in a bundle for %s are %j', async (mode, expected) => {
  const code = await bundleFor(mode)
  expect(DECLARING_WARNINGS.filter((warning) => code.includes(warning))).toEqual(expected)
})

// The umbrella holds a copy of this file.
test('the React entry is a client module', () => {
  expect(read('packages/react/dist/index.js')).toMatch(/^['"]use client['"]/)
})
