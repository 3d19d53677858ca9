import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { read } from '../browser/support/bundle.js'
import { type Bundler, bundleWith } from './support/bundlers.js'

const gzipped = (code: string) => gzipSync(code, { level: 9 }).length

const sizeOf = async (source: string, bundler: Bundler = 'Rolldown') =>
  gzipped(await bundleWith(bundler, source))

// In bytes, minified and gzipped. The same app takes 28,694 of TanStack Router 1.171 by esbuild, and
// 26,642 by Rolldown. BareProvider may take 0.95 times that, and RouterProvider 1.40 times.
test.for([
  ['bare', 27_259],
  ['miles', 40_171],
] as const)("the benchmark's app %s, by esbuild, is within %i bytes", async ([app, budget]) => {
  expect(await sizeOf(read(`bench/sizes/${app}.js`), 'esbuild')).toBeLessThanOrEqual(budget)
})

// By Rolldown the targets are not met. Until they are, a ceiling stops any growth.
describe.for([
  { app: 'bare', target: 25_309, ceiling: 25_950 },
  { app: 'miles', target: 37_298, ceiling: 38_150 },
])("the benchmark's app $app, by Rolldown,", ({ app, target, ceiling }) => {
  const size = () => sizeOf(read(`bench/sizes/${app}.js`))
  test(`is within ${ceiling} bytes`, async () => expect(await size()).toBeLessThanOrEqual(ceiling))
  test.fails(`does not yet meet its target of ${target} bytes`, async () =>
    expect(await size()).toBeLessThanOrEqual(target))
})

// Each lies just above today's size, so that growth is a decision.
test.each([
  ['engine', '{ pattern }', 4_200],
  ['engine', '{ createApp }', 24_950],
  ['engine', '*', 25_500],
  ['engine/plugins', '{ scroll, focus }', 4_350],
  ['engine/plugins', '*', 40_800],
  ['engine/davis', '*', 31_300],
  ['react', '*', 47_400],
  ['react/server', '*', 38_400],
  ['react/react-router', '*', 48_700],
])('%s: %s is within %i bytes', async (entry, names, budget) => {
  expect(await sizeOf(`export ${names} from '@miles-router/${entry}'`)).toBeLessThanOrEqual(budget)
})

test.each([
  ['davis.min.js', 6_600],
  ['miles.min.js', 44_300],
])('%s is within %i bytes', (file, budget) => {
  expect(gzipped(read(`packages/engine/dist/${file}`))).toBeLessThanOrEqual(budget)
})
