// The app's server runs in a thread of its own, so that what it leaves open cannot hold the build up.
import { parentPort, workerData } from 'node:worker_threads'
import type { DocumentServer } from '../host.js'
import { crawl, type Site } from './crawl.js'

export interface Job extends Site {
  /** The URL of the built server. */
  entry: string
}

export type Message = { done: number; found: number } | { total: number } | { failure: string }

const PROGRESS_INTERVAL = 1000

const job = workerData as Job
const send = (message: Message): void => parentPort!.postMessage(message)
const { default: server } = (await import(job.entry)) as { default: DocumentServer }
let lastSent = Date.now()

function onProgress(done: number, found: number): void {
  if (Date.now() - lastSent < PROGRESS_INTERVAL) return
  lastSent = Date.now()
  send({ done, found })
}

await crawl(server, job, onProgress).then(
  (total) => send({ total }),
  (error: Error) => send({ failure: error.message }),
)
