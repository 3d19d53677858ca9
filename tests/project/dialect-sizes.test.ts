// What an app that was written for React Router takes on Miles, in bytes, minified and gzipped.
import { describe, expect, test } from 'vitest'
import { dialectCode, dialectSize } from '../../bench/support/dialect-sizes.js'

// 0.65 times what React Router 7.18 takes.
test.for([
  ['esbuild', 10_322],
  ['Rolldown', 8_884],
] as const)('a declarative app, by %s, is within %i bytes', async ([bundler, budget]) => {
  expect(await dialectSize('declarative', bundler, true)).toBeLessThanOrEqual(budget)
})

// Without `reactRouter()` it carries the pattern parser, in case Miles's components are used within it.
test.for([
  ['esbuild', 12_700],
  ['Rolldown', 11_900],
] as const)('by a plain alias and %s, it is within %i bytes', async ([bundler, ceiling]) => {
  expect(await dialectSize('aliased', bundler, true)).toBeLessThanOrEqual(ceiling)
})

// The target is 1.25 times what React Router 7.18 takes. Until it is met, a ceiling stops any growth.
describe.for([
  { bundler: 'esbuild', target: 41_187, ceiling: 43_300 },
  { bundler: 'Rolldown', target: 36_898, ceiling: 41_000 },
])('a data app, by $bundler,', ({ bundler, target, ceiling }) => {
  const size = () => dialectSize('data', bundler, true)
  test(`is within ${ceiling} bytes`, async () => expect(await size()).toBeLessThanOrEqual(ceiling))
  test.fails(`does not yet meet its target of ${target} bytes`, async () =>
    expect(await size()).toBeLessThanOrEqual(target))
})

describe.for(['esbuild', 'Rolldown'])('by %s', (bundler) => {
  test('no warning reaches production, and nothing that an app has not imported', async () => {
    const [declarative, data] = await Promise.all(
      ['declarative', 'data'].map((kind) => dialectCode(kind, bundler, true)),
    )
    expect(data).toContain('must be inside a data router')
    expect(declarative + data).not.toMatch(
      /console\.warn|shows nothing\.|HydrateFallback\.|only the last/,
    )
    expect(data).not.toMatch(
      /loaderHeaders|AbortedDeferredError|fallbackElement\b(?<!hydrateFallbackElement)/,
    )
    expect(declarative).not.toMatch(/lookupRoute|loaderData|Bad pattern/)
  })
})
