import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fromBench } from './bundle.js'

/** Starts a file of workers/ with a heap and a compiler of its own, and calls its jobs by name. */
export function startWorker(file) {
  const child = fork(fromBench(`workers/${file}`), {
    execArgv: ['--expose-gc'],
    env: { ...process.env, NODE_ENV: 'production' },
  })
  const exited = once(child, 'exit')
  const died = exited.then(([code]) => Promise.reject(new Error(`${file} ended with ${code}`)))
  died.catch(() => {})
  return {
    async call(job, ...args) {
      child.send({ job, args })
      const [[result]] = await Promise.race([once(child, 'message'), died])
      return result
    },
    stop() {
      child.kill()
      return exited
    },
  }
}

/** Runs one job in a process that has run nothing else. */
export async function runCold(file, job, ...args) {
  const worker = startWorker(file)
  try {
    return await worker.call(job, ...args)
  } finally {
    await worker.stop()
  }
}
