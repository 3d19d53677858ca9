import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { fromBench } from '../support/bundle.js'
import { runCold } from '../support/processes.js'
import { choose, inRotation, summarise } from '../support/samples.js'
import { SITES } from '../support/static-sites.js'
import { againstPeers, asGrowth } from '../support/targets.js'

function timeBuild({ root, command: [script, ...args] }, count) {
  rmSync(`${root}/dist`, { recursive: true, force: true })
  const start = performance.now()
  execFileSync(process.execPath, [fromBench(script), ...args], { cwd: root, stdio: 'pipe' })
  const time = performance.now() - start
  const items = `${root}/dist/client/items`
  assert.equal(readdirSync(items).filter((name) => /^\d+$/.test(name)).length, count)
  assert.match(readFileSync(`${items}/7/index.html`, 'utf8'), /<h1>Item 7<\/h1>/)
  return time
}

export async function* prerender(only) {
  const names = choose(SITES, only)
  const [times, heaps] = [{}, {}]
  for (const count of [100, 1000]) {
    const sites = Object.fromEntries(names.map((name) => [name, SITES[name](count)]))
    const size = `${count.toLocaleString('en')} pages`
    try {
      const results = await inRotation(names, 3, (name) => timeBuild(sites[name], count))
      times[size] = results.Miles
      heaps[size] = summarise([await runCold('vite.js', 'heapOfPrerender', sites.Miles.root)])
      yield againstPeers({ title: `Prerendering ${size}`, unit: 'ms', results }, 1)
    } finally {
      for (const { remove } of Object.values(sites)) remove()
    }
  }
  yield asGrowth({ title: 'Prerendering', unit: 'ms', results: times }, 10)
  yield asGrowth({ title: 'Heap, prerendering', unit: 'MB', results: heaps }, 1.25)
}
