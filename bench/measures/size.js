import { gzipSync } from 'node:zlib'
import { ALIASES } from '../support/browser.js'
import { bundleWithMap } from '../support/bundle.js'
import { BUNDLERS, DIALECT_APPS, dialectSize } from '../support/dialect-sizes.js'
import { sizeByPart } from '../support/parts.js'
import { summarise } from '../support/samples.js'
import { againstPeers } from '../support/targets.js'

const partsOf = async (name) =>
  sizeByPart(await bundleWithMap(`sizes/${name}.js`, { external: /^react(-dom)?($|\/)/ }))

async function sizeOf(name, bundler, alias) {
  const code = await BUNDLERS[bundler](`sizes/${name}.js`, alias)
  return summarise([gzipSync(code, { level: 9 }).length / 1000])
}

export async function* size() {
  for (const [provider, name, limit] of [
    ['BareProvider', 'bare', 0.95],
    ['RouterProvider', 'miles', 1.4],
  ]) {
    for (const bundler of Object.keys(BUNDLERS)) {
      const results = {
        Miles: await sizeOf(name, bundler),
        TanStack: await sizeOf('tanstack', bundler),
        'React Router': await sizeOf('react-router', bundler),
        'React Router 8': await sizeOf('react-router', bundler, ALIASES['React Router 8']),
        wouter: await sizeOf('wouter', bundler),
      }
      const isMapped = bundler === 'Rolldown'
      const row = { title: `${provider}, by ${bundler}`, unit: 'kB', results }
      yield againstPeers(
        { ...row, isDetail: isMapped, parts: isMapped ? await partsOf(name) : undefined },
        limit,
        ['TanStack'],
      )
    }
  }

  for (const [kind, { limit }] of Object.entries(DIALECT_APPS)) {
    for (const bundler of Object.keys(BUNDLERS)) {
      const on = async (isMiles) => summarise([(await dialectSize(kind, bundler, isMiles)) / 1000])
      const title = `React Router’s ${kind} app, by ${bundler}`
      const sizes = { Miles: await on(true), 'React Router': await on(false) }
      yield againstPeers({ title, unit: 'kB', results: sizes }, limit)
    }
  }

  const engine = await sizeOf('engine', 'Rolldown')
  yield {
    title: 'The engine alone',
    unit: 'kB',
    results: { Miles: engine },
    parts: await partsOf('engine'),
    outcome: `${engine.median.toFixed(2)} kB`,
  }
}
