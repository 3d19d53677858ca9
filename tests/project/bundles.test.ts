import { describe, expect, test } from 'vitest'
import { read } from '../browser/support/bundle.js'
import { bundleWith } from './support/bundlers.js'

const EVERYTHING = `
  export * from '@miles-router/react'
  export * from '@miles-router/engine/plugins'`

const DECLARING_WARNINGS = [
  'has no prop',
  'has no option',
  'has no default export',
  'is appended to its parent',
  'is matched against the path alone',
  'is an ordinary route',
  'Miles: ',
]

/** Texts of the helpers behind those warnings, of explanations, and of the devtools. */
const OTHER_TEXTS = [
  'can never match',
  'No route matches',
  'No route takes',
  'resolves as an href',
  'cannot be cloned',
  'could be read as another host',
  'needs the fullApp() plugin',
  'does nothing on <BareProvider>',
  'needs React 19.3',
  'The cache is empty',
]

describe.each(['esbuild', 'webpack', 'Rolldown'] as const)('under %s', (bundler) => {
  const texts = [...DECLARING_WARNINGS, ...OTHER_TEXTS]
  test.each([
    ['development', texts],
    ['production', []],
  ] as const)('a bundle for %s has the right warnings', async (mode, expected) => {
    const code = await bundleWith(bundler, EVERYTHING, mode)
    expect(texts.filter((text) => code.includes(text))).toEqual(expected)
  })
})

test('BareProvider brings none of the plugins that RouterProvider has', async () => {
  const marks = [
    'miles:scroll',
    'miles-announcer',
    'data-route',
    'Bad pattern',
    'data-miles-part',
    'lookupBeforeFilter',
  ]
  const marksIn = async (provider: string) => {
    const code = await bundleWith(
      'esbuild',
      `export { ${provider}, Form, Link, Routes } from '@miles-router/react'`,
    )
    return marks.filter((mark) => code.includes(mark))
  }
  expect([await marksIn('BareProvider'), await marksIn('RouterProvider')]).toEqual([[], marks])
})

// The umbrella holds a copy of this file.
test('the React entry is a client module', () => {
  expect(read('packages/react/dist/index.js')).toMatch(/^['"]use client['"]/)
})
