/** Answers the parent's calls. A job that throws ends the process, and with it the run. */
export function serveJobs(jobs) {
  process.on('message', async ({ job, args }) => process.send([await jobs[job](...args)]))
}
