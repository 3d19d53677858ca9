import { runCold, startWorker } from '../support/processes.js'
import { choose, inRotation, summarise } from '../support/samples.js'
import { againstPeers, asGrowth } from '../support/targets.js'

/** The CPU time of a request for each case, a contender and its options, in a process of its own. */
async function timeCases(cases) {
  const names = Object.keys(cases)
  const workers = Object.fromEntries(names.map((name) => [name, startWorker('server.js')]))
  const sample = (name) => workers[name].call('cpuTime', ...cases[name])
  try {
    await inRotation(names, 12, sample)
    return await inRotation(names, 11, sample)
  } finally {
    await Promise.all(Object.values(workers).map((worker) => worker.stop()))
  }
}

export async function* server(only) {
  for (const isInline of [false, true]) {
    const names = choose({ Miles: 0, 'React Router': 0, 'no router': 0 }, only)
    const results = await timeCases(
      Object.fromEntries(names.map((name) => [name, [name, { routeCount: 200, isInline }]])),
    )
    const title = `A request on a server${isInline ? ', with routes written in a component' : ''}`
    yield againstPeers({ title, unit: 'ms', results }, 0.7, ['React Router'])
  }
}

export async function* serverCold(only) {
  const names = choose({ Miles: 0, 'React Router': 0, 'no router': 0 }, only)
  const options = { routeCount: 200, hasLayout: true }
  const results = await inRotation(names, 7, (name) =>
    runCold('server.js', 'cpuTime', name, options, 700),
  )
  const title = 'A request on a server, among its first 700'
  yield againstPeers({ title, unit: 'ms', results }, 0.7, ['React Router'])
}

export async function* serverScale() {
  const results = await timeCases({
    '200 routes': ['Miles', { routeCount: 200 }],
    '2,000 routes': ['Miles', { routeCount: 2000 }],
  })
  yield asGrowth({ title: 'A request on a server', unit: 'ms', results }, 1.1)
}

export async function* serverMemory() {
  const [early, late] = await runCold('server.js', 'heapAfter', [3000, 30_000])
  const results = { '3,000 requests': summarise([early]), '30,000 requests': summarise([late]) }
  yield asGrowth({ title: 'Heap, server', unit: 'MB', results }, 1.05)
}
