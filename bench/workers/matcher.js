import assert from 'node:assert/strict'
import { pathToFileURL } from 'node:url'
import { createCases } from '../support/tables.js'
import { serveJobs } from './serve.js'

const MAX_BATCH = 30_000
const CHECKED_PER_BATCH = 3000
const BATCH_MS = 30

let matcher, nextCases
let batchSize = 20

async function load(file, table) {
  const { declare, spell = (pattern) => pattern } = await import(pathToFileURL(file).href)
  const patterns = table.map(spell)
  return () => declare(patterns)
}

function check({ url, id, params }) {
  const found = matcher.find(url)
  const read = found ? matcher.read(found) : undefined
  assert.equal(read?.id, id, `the route of ${url}`)
  if (read) assert.deepEqual({ ...read.params }, params, `the params of ${url}`)
}

function countHits(find, urls) {
  let hits = 0
  for (let index = 0; index < urls.length; index++) if (find(urls[index])) hits++
  return hits
}

/** Millions of matches a second, over one batch of new URLs. */
function rate() {
  const cases = nextCases(batchSize)
  // Through JSON, so that the strings are flat, as those from a browser are.
  const urls = JSON.parse(JSON.stringify(cases.map(({ url }) => url)))
  const expectedHits = cases.filter(({ id }) => id !== undefined).length
  cases.length = Math.min(cases.length, CHECKED_PER_BATCH)
  gc({ type: 'minor' })
  gc({ type: 'minor' })

  const start = performance.now()
  const hits = countHits(matcher.find, urls)
  const elapsed = performance.now() - start

  assert.equal(hits, expectedHits)
  cases.forEach(check)
  batchSize = Math.min(MAX_BATCH, 10 * Math.ceil((urls.length * BATCH_MS) / elapsed / 10))
  return urls.length / elapsed / 1000
}

serveJobs({
  rate,

  async prepare(file, table) {
    matcher = (await load(file, table))()
    nextCases = createCases(table)
    for (let round = 0; round < 5; round++) rate()
  },

  /** The milliseconds and megabytes that it takes to declare a table and match its last route. */
  async declare(file, table) {
    const declare = await load(file, table)
    const params = {}
    const url = table.at(-1).replace(/:(\w+)/g, (_, name) => (params[name] = `${name}-1`))
    gc()
    const heap = process.memoryUsage().heapUsed
    const start = performance.now()
    matcher = declare()
    matcher.find(url)
    const time = performance.now() - start
    gc()
    const memory = (process.memoryUsage().heapUsed - heap) / 1e6
    check({ url, id: table.length - 1, params })
    return { time, memory }
  },
})
