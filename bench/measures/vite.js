import { execFileSync } from 'node:child_process'
import { fromBench } from '../support/bundle.js'
import { linksApp, pagesApp } from '../support/generated-apps.js'
import { runCold } from '../support/processes.js'
import { inRotation } from '../support/samples.js'
import { againstPeers, asGrowth } from '../support/targets.js'
import { typedApp } from '../support/typed-apps.js'

export async function* plugin() {
  const { root, remove } = pagesApp(1000)
  try {
    const build = (name) => runCold('vite.js', 'build', root, name === 'Miles')
    await build('Miles')
    const results = await inRotation(['Miles', 'no plugin'], 9, build)
    yield againstPeers({ title: 'Building 1,000 pages', unit: 'ms', results }, 1.1)
  } finally {
    remove()
  }
}

function timeTypeCheck(root) {
  const start = performance.now()
  execFileSync(fromBench('../node_modules/.bin/tsc'), { cwd: root, stdio: 'inherit' })
  return performance.now() - start
}

export async function* types() {
  const apps = { '100 routes and links': linksApp(100), '1,000 of each': linksApp(1000) }
  try {
    for (const { root } of Object.values(apps)) await runCold('vite.js', 'build', root, true)
    const results = await inRotation(Object.keys(apps), 5, (name) => timeTypeCheck(apps[name].root))
    yield asGrowth({ title: 'Checking typed links', unit: 'ms', results }, 10)
  } finally {
    for (const { remove } of Object.values(apps)) remove()
  }
}

export async function* definitions() {
  const routers = ['Miles', 'TanStack']
  const growth = {}
  for (const count of [100, 1000]) {
    const apps = Object.fromEntries(routers.map((name) => [name, typedApp(name, count)]))
    try {
      const results = await inRotation(routers, 3, (name) => timeTypeCheck(apps[name].root))
      const size = `${count.toLocaleString('en')} routes`
      const row = againstPeers({ title: `Type-checking ${size}`, unit: 'ms', results }, 0.5)
      growth[size] = results.Miles
      yield count === 1000 ? row : { ...row, target: undefined, isDetail: true }
    } finally {
      for (const { remove } of Object.values(apps)) remove()
    }
  }
  yield asGrowth({ title: 'Checking definitions', unit: 'ms', results: growth }, 10)
}
