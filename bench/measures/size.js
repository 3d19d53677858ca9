import { gzipSync } from 'node:zlib'
import { bundleWithMap } from '../support/bundle.js'
import { sizeByPart } from '../support/parts.js'
import { summarise } from '../support/samples.js'
import { againstPeers } from '../support/targets.js'

const ENGINE_LIMIT = 9

const build = (name) => bundleWithMap(`sizes/${name}.js`, { external: /^react(-dom)?($|\/)/ })

async function sizeOf(name) {
  const { code } = await build(name)
  return summarise([gzipSync(code, { level: 9 }).length / 1000])
}

export async function* size() {
  const results = {
    Miles: await sizeOf('miles'),
    TanStack: await sizeOf('tanstack'),
    'React Router': await sizeOf('react-router'),
    wouter: await sizeOf('wouter'),
  }
  const row = {
    title: 'Size with the React bindings',
    unit: 'kB',
    results,
    parts: sizeByPart(await build('miles')),
  }
  yield againstPeers(row, 0.45, ['TanStack', 'React Router'])

  const engine = await sizeOf('engine')
  yield {
    title: 'Size of the engine alone',
    unit: 'kB',
    results: { Miles: engine },
    parts: sizeByPart(await build('engine')),
    outcome: `${engine.median.toFixed(2)} kB`,
    target: `≤ ${ENGINE_LIMIT} kB`,
    holds: engine.median <= ENGINE_LIMIT,
  }
}
