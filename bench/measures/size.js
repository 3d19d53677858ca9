import { gzipSync } from 'node:zlib'
import { ALIASES } from '../support/browser.js'
import { bundleWithMap } from '../support/bundle.js'
import { BUNDLERS, DIALECT_APPS, dialectSize } from '../support/dialect-sizes.js'
import { sizeByPart } from '../support/parts.js'
import { summarise } from '../support/samples.js'
import { againstPeers } from '../support/targets.js'

const build = (name, alias) =>
  bundleWithMap(`sizes/${name}.js`, { alias, external: /^react(-dom)?($|\/)/ })

async function sizeOf(name, alias) {
  const { code } = await build(name, alias)
  return summarise([gzipSync(code, { level: 9 }).length / 1000])
}

export async function* size() {
  const results = {
    Miles: await sizeOf('miles'),
    TanStack: await sizeOf('tanstack'),
    'React Router': await sizeOf('react-router'),
    'React Router 8': await sizeOf('react-router', ALIASES['React Router 8']),
    'Miles, by alias': await sizeOf('react-router', ALIASES['Miles, by alias']),
    wouter: await sizeOf('wouter'),
  }
  const row = {
    title: 'Size with the React bindings',
    unit: 'kB',
    results,
    parts: sizeByPart(await build('miles')),
  }
  yield againstPeers(row, 0.85, ['TanStack'])

  for (const [kind, { limit }] of Object.entries(DIALECT_APPS)) {
    for (const bundler of Object.keys(BUNDLERS)) {
      const on = async (isMiles) => summarise([(await dialectSize(kind, bundler, isMiles)) / 1000])
      const title = `Size of React Router’s ${kind} app, by ${bundler}`
      const sizes = { Miles: await on(true), 'React Router': await on(false) }
      yield againstPeers({ title, unit: 'kB', results: sizes }, limit)
    }
  }

  const engine = await sizeOf('engine')
  yield {
    title: 'Size of the engine alone',
    unit: 'kB',
    results: { Miles: engine },
    parts: sizeByPart(await build('engine')),
    outcome: `${engine.median.toFixed(2)} kB`,
  }
}
