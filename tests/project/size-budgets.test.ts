import { gzipSync } from 'node:zlib'
import { rolldown } from 'rolldown'
import { expect, test } from 'vitest'
import { fromRoot, read } from '../browser/support/bundle.js'

const gzipped = (code: string) => gzipSync(code, { level: 9 }).length

/** What a module adds to a production bundle, with React left out. */
async function sizeOf(source: string): Promise<number> {
  // From the demo, the packages' `exports` lead to their builds.
  const input = fromRoot('apps/demo/size-budget.js')
  const built = await rolldown({
    input,
    platform: 'browser',
    tsconfig: false,
    external: /^react(-dom)?($|\/)/,
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    onLog(_, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log)
    },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? source : null),
      },
    ],
  })
  const { output } = await built.generate({ minify: true, codeSplitting: false })
  await built.close()
  return gzipped(output[0].code)
}

const TYPICAL =
  'RouterProvider, Routes, Route, Outlet, Link, Form, useParams, useLoaderData, useBlocker'

// In bytes, minified and gzipped. Each lies just above today's size, so that growth is a decision.
test.each([
  ['engine', '{ pattern }', 4_150],
  ['engine', '{ createApp }', 23_750],
  ['engine', '*', 24_150],
  ['engine/plugins', '{ scroll, focus }', 3_900],
  ['engine/plugins', '*', 24_400],
  ['engine/davis', '*', 29_800],
  ['react', `{ ${TYPICAL} }`, 36_900],
  ['react', '*', 40_200],
  ['react/server', '*', 35_200],
  ['react/react-router', '*', 48_700],
])('%s: %s is within %i bytes', async (entry, names, budget) => {
  expect(await sizeOf(`export ${names} from '@miles-router/${entry}'`)).toBeLessThanOrEqual(budget)
})

test.each([
  ['davis.min.js', 6_600],
  ['miles.min.js', 42_200],
])('%s is within %i bytes', (file, budget) => {
  expect(gzipped(read(`packages/engine/dist/${file}`))).toBeLessThanOrEqual(budget)
})
