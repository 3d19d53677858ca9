import assert from 'node:assert/strict'
import { createApp, memoryHistory } from '@miles-router/engine'
import { serveJobs } from './serve.js'

function heapInMegabytes() {
  gc()
  gc()
  return process.memoryUsage().heapUsed / 1e6
}

function startApp() {
  const app = createApp({ history: memoryHistory('/items/0') })
  app.before(() => true)
  app.get('/items/:id', { load: async (request) => request.params.id }, (request) => {
    request.whenStale(() => {})
  })
  app.post('/items', (request) => request.params.rows)
  app.subscribe(() => {})
  app.start()
  return app
}

const app = startApp()

/** The mean milliseconds of one call, over `repeats` of them. */
async function timeOf(repeats, call) {
  const start = performance.now()
  for (let repeat = 0; repeat < repeats; repeat++) await call()
  return (performance.now() - start) / repeats
}

serveJobs({
  /** The heap after each of some counts of navigations. */
  async heapAfter(counts) {
    const heaps = []
    let done = 0
    for (const count of counts) {
      while (done < count) {
        const { request } = await app.navigate(`/items/${++done}?page=${done}`, { replace: true })
        assert.equal(request.data, `${done}`)
      }
      await new Promise(setImmediate)
      heaps.push(heapInMegabytes())
    }
    return heaps
  },

  submit(fieldCount) {
    const form = new FormData()
    for (let index = 0; index < fieldCount; index++) {
      form.append(`rows[${index >> 1}][${index % 2 ? 'count' : 'name'}]`, `value ${index}`)
    }
    // Both sizes handle as many fields in a sample, so both pay for as much garbage.
    return timeOf(50_000 / fieldCount, async () => {
      const { result } = await app.submit('post', '/items', form)
      assert.equal(result[fieldCount / 2 - 1].count, `value ${fieldCount - 1}`)
    })
  },

  navigate(urlLength) {
    const id = 'ä'.repeat(urlLength / 6)
    const url = `/items/${encodeURIComponent(id)}`
    return timeOf(400_000 / urlLength, async () => {
      assert.equal((await app.navigate(url, { replace: true })).request.data, id)
    })
  },
})
