import { buildMatchers } from '../support/matchers.js'
import { runCold, startWorker } from '../support/processes.js'
import { inRotation, summarise } from '../support/samples.js'
import { generatedTable } from '../support/tables.js'
import { asGrowth } from '../support/targets.js'

/** Times a job of the engine's worker at a size and at ten times that. */
async function timeAtTwoSizes(job, size, noun) {
  const sizes = Object.fromEntries(
    [size, size * 10].map((n) => [`${n.toLocaleString('en')} ${noun}`, n]),
  )
  const worker = startWorker('engine.js')
  const sample = (name) => worker.call(job, sizes[name])
  try {
    await inRotation(Object.keys(sizes), 3, sample)
    return await inRotation(Object.keys(sizes), 15, sample)
  } finally {
    await worker.stop()
  }
}

export async function* form() {
  const results = await timeAtTwoSizes('submit', 1000, 'fields')
  yield asGrowth({ title: 'Submitting a form', unit: 'ms', results }, 12)
}

export async function* memory() {
  const runs = []
  for (let run = 0; run < 3; run++) {
    runs.push(await runCold('engine.js', 'heapAfter', [10_000, 100_000]))
  }
  const results = {
    '10,000 navigations': summarise(runs.map(([early]) => early)),
    '100,000 navigations': summarise(runs.map(([, late]) => late)),
  }
  yield asGrowth({ title: 'Heap, engine', unit: 'MB', results }, 1.05)
}

export async function* scale() {
  const { Miles } = await buildMatchers(['Miles'])
  const tables = { '1,000 routes': generatedTable(1000), '10,000 routes': generatedTable(10_000) }
  const declaring = (figure) =>
    inRotation(Object.keys(tables), 5, async (name) => {
      return (await runCold('matcher.js', 'declare', Miles, tables[name]))[figure]
    })
  yield asGrowth({ title: 'Declaring routes', unit: 'ms', results: await declaring('time') })
  yield asGrowth({ title: 'Heap of the routes', unit: 'MB', results: await declaring('memory') })
  const results = await timeAtTwoSizes('navigate', 2400, 'characters')
  yield asGrowth({ title: 'Navigating to a long URL', unit: 'ms', results })
}
