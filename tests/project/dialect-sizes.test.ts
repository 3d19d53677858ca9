// What an app that was written for React Router takes on Miles, in bytes, minified and gzipped.
import { describe, expect, test } from 'vitest'
import { dialectCode, dialectSize } from '../../bench/support/dialect-sizes.js'

// With `reactRouter()`: 0.65 and 1.25 times what React Router 7.18 takes. A plain alias carries all of
// Miles's own interface and misses both, so a ceiling stops it from growing.
test.for([
  ['declarative', 'esbuild', 10_322],
  ['declarative', 'Rolldown', 8_884],
  ['data', 'esbuild', 41_187],
  ['data', 'Rolldown', 36_898],
  ['aliased declarative', 'esbuild', 12_400],
  ['aliased declarative', 'Rolldown', 11_800],
  ['aliased data', 'esbuild', 43_300],
  ['aliased data', 'Rolldown', 41_000],
] as const)('the %s app, by %s, is within %i bytes', async ([kind, bundler, budget]) => {
  expect(await dialectSize(kind, bundler, true)).toBeLessThanOrEqual(budget)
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
