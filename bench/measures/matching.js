import { buildMatchers } from '../support/matchers.js'
import { runCold, startWorker } from '../support/processes.js'
import { inRotation } from '../support/samples.js'
import { generatedTable, githubTable } from '../support/tables.js'
import { againstPeers } from '../support/targets.js'

/** A contender that takes this long to declare a table is timed once. */
const SLOW_MS = 2000

async function measureRates(title, table, files) {
  const names = Object.keys(files)
  const workers = Object.fromEntries(names.map((name) => [name, startWorker('matcher.js')]))
  try {
    for (const name of names) await workers[name].call('prepare', files[name], table)
    const results = await inRotation(names, 42, (name) => workers[name].call('rate'))
    return againstPeers({ title, unit: 'M/s', isRate: true, results }, 1)
  } finally {
    await Promise.all(names.map((name) => workers[name].stop()))
  }
}

export async function* matching(only) {
  const table = await githubTable()
  yield measureRates(`Matching, GitHub's ${table.length} paths`, table, await buildMatchers(only))
}

export async function* growth(only) {
  const files = await buildMatchers(only)
  for (const size of [10, 100, 1000, 10_000]) {
    const title = `Matching, ${size.toLocaleString('en')} routes`
    const row = await measureRates(title, generatedTable(size), files)
    yield { ...row, isDetail: size !== 10 }
  }
}

export async function* declaring(only) {
  const files = await buildMatchers(only)
  const table = generatedTable(10_000)
  const slow = new Set()
  const results = await inRotation(Object.keys(files), 7, async (name) => {
    if (slow.has(name)) return []
    const { time } = await runCold('matcher.js', 'declare', files[name], table)
    if (time > SLOW_MS) slow.add(name)
    return time
  })
  yield againstPeers({ title: 'Declaring 10,000 routes', unit: 'ms', results }, 1)
}
