import { existsSync, readdirSync } from 'node:fs'
import { constants, cpus, setPriority } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { runnerImport } from 'vite'
import { bundle, fromBench } from './bundle.js'

export const APPS = {
  Miles: 'miles',
  TanStack: 'tanstack',
  'React Router': 'react-router',
  'React Router 8': 'react-router',
  'Miles, by alias': 'react-router',
  wouter: 'wouter',
  'no router': 'plain',
}

/** The contenders that run React Router's app, unchanged, on something else. */
export const ALIASES = {
  'React Router 8': (id) => id.replace('react-router', 'react-router-8'),
  'Miles, by alias': () => '@miles-router/react/react-router',
}

// An isolated page gets a finer clock.
export const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

export const fromTests = async (file) =>
  (await runnerImport(fromBench(`../tests/browser/support/${file}`))).module

const busyTime = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0)

/** A new tab starts processes that keep the cores busy for a while. Waits 10 s at most. */
export async function untilQuiet() {
  for (let tries = 0; tries < 50; tries++) {
    const before = busyTime()
    await setTimeout(200)
    if (busyTime() - before < 20 * cpus().length) return
  }
}

/** `pushState` wakes the browser's other processes. With few cores they would take the page's. */
async function yieldToPages(browser) {
  const session = await browser.target().createCDPSession()
  const { processInfo } = await session.send('SystemInfo.getProcessInfo')
  for (const { id, type } of processInfo) {
    if (type === 'renderer') continue
    // Linux gives each thread a priority of its own.
    const threads = existsSync(`/proc/${id}/task`) ? readdirSync(`/proc/${id}/task`) : [id]
    for (const thread of threads) {
      try {
        setPriority(Number(thread), constants.priority.PRIORITY_LOW)
      } catch {
        // It has ended meanwhile.
      }
    }
  }
  await session.detach()
}

/** Starts Chromium and a server for the apps. `withApp` lends a new tab in which one is loaded. */
export async function startBrowser(options) {
  const server = await (await fromTests('server.ts')).serve()
  const browser = await (await fromTests('launch.ts')).launch('chromium', options)
  const scripts = {}

  return {
    version: await browser.version(),
    close: () => Promise.all([browser.close(), server.close()]),

    async withApp(name, size, run, extras = '') {
      server.on(
        '/app.js',
        (scripts[name] ??= await bundle(`apps/${APPS[name] ?? name}.jsx`, {
          alias: ALIASES[name],
        })),
      )
      const body = `<!doctype html><style>nav { display: flex; flex-wrap: wrap; gap: 4px }</style>
        <div id="root"></div><script type="module" src="/app.js"></script>`
      server.on('*', { headers, body })
      const context = await browser.createBrowserContext()
      try {
        const page = await context.newPage()
        await page.goto(`${server.origin}/page0/0?size=${size}&extras=${extras}`)
        await untilQuiet()
        await yieldToPages(browser)
        return await run(page)
      } finally {
        await context.close()
      }
    },
  }
}

/** The page's heap in megabytes, after a full collection. */
export async function heapOf(page) {
  const session = await page.createCDPSession()
  await session.send('HeapProfiler.collectGarbage')
  await session.send('HeapProfiler.collectGarbage')
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6
}
