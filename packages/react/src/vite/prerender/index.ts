import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import type { Logger, ResolvedConfig } from 'vite'
import { basePathOf } from './files.js'
import { keepingLastOutput } from './last-output.js'
import type { Job, Message } from './worker.js'

function countPages(worker: Worker, logger: Logger): Promise<number> {
  return new Promise((resolve, reject) => {
    worker.on('message', (message: Message) => {
      if ('total' in message) resolve(message.total)
      else if ('failure' in message) reject(new Error(message.failure))
      else logger.info(`[miles] Prerendered ${message.done} of ${message.found} pages found so far`)
    })
    worker.on('error', reject)
    worker.on('exit', (code) => reject(new Error(`The app's server exited with ${code}`)))
  })
}

/** Runs `build`, and then writes the pages of the server that it has made. */
export function buildStaticSite(
  { base, publicDir, logger }: ResolvedConfig,
  { client, server }: { client: string; server: string },
  paths: readonly string[],
  build: () => Promise<void>,
): Promise<void> {
  let worker: Worker | undefined
  async function buildAndPrerender(): Promise<void> {
    await build()
    const start = performance.now()
    const entry = pathToFileURL(join(server, 'index.js')).href
    const job: Job = { entry, folder: client, publicDir, base: basePathOf(base), paths }
    worker = new Worker(new URL('worker.js', import.meta.url), { workerData: job })
    const total = await countPages(worker, logger)
    logger.info(`[miles] Prerendered ${total} pages in ${Math.round(performance.now() - start)} ms`)
  }
  const stop = async (): Promise<unknown> => worker?.terminate()
  return keepingLastOutput([client, server], buildAndPrerender, stop)
}
