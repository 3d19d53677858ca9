import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { build, createBuilder } from 'vite'
import { serveJobs } from './serve.js'

serveJobs({
  /** The time of a build. Without the plugin, the same routes come from a file written by hand. */
  async build(root, hasPlugin) {
    const pages = existsSync(`${root}/src/pages`) ? 'src/pages' : undefined
    const start = performance.now()
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: hasPlugin ? [(await import('@miles-router/react/vite')).miles({ pages })] : [],
      resolve: { alias: hasPlugin ? {} : { 'virtual:miles-routes': `${root}/by-hand.js` } },
    })
    const time = performance.now() - start
    assert.ok(!pages || output.length > 1000)
    return time
  },

  /** Prerenders a site whose last loader notes the heap of the thread that renders. */
  async heapOfPrerender(root) {
    process.env.HEAP_FILE = `${root}/heap.txt`
    await (await createBuilder({ root, logLevel: 'error' })).buildApp()
    return readFileSync(process.env.HEAP_FILE, 'utf8') / 1e6
  },
})
