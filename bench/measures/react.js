import { APPS, heapOf, startBrowser } from '../support/browser.js'
import { choose, inRotation, summarise } from '../support/samples.js'
import { againstPeers, asGrowth } from '../support/targets.js'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** Loads each of `apps`, given as `[name, size]`, in new tabs, and times it and weighs it. */
async function measure(apps, rounds) {
  const browser = await startBrowser()
  const loads = mapValues(apps, () => [])
  try {
    const navigation = await inRotation(Object.keys(apps), rounds, (label) =>
      browser.withApp(...apps[label], async (page) => {
        const time = await page.evaluate('bench.render()')
        await page.evaluate('bench.navigate(5)')
        const times = await page.evaluate('bench.navigate(15)')
        loads[label].push({ time, heap: await heapOf(page) })
        return times
      }),
    )
    const summaryOf = (figure) =>
      mapValues(loads, (all) => summarise(all.map((one) => one[figure])))
    return { navigation, render: summaryOf('time'), heap: summaryOf('heap'), on: browser.version }
  } finally {
    await browser.close()
  }
}

export async function* react(only) {
  const apps = Object.fromEntries(choose(APPS, only).map((name) => [name, [name, 1000]]))
  const { navigation, render, on } = await measure(apps, 15)
  const rowOf = (title, results) => ({ title, unit: 'ms', results, browser: on })
  yield againstPeers(rowOf('Navigation with React', navigation), 0.6, ['TanStack'])
  yield againstPeers(rowOf('First render with React', render), 0.8, ['TanStack'])
}

export async function* reactScale() {
  const apps = { '1,000 routes and links': ['Miles', 1000], '10,000 of each': ['Miles', 10_000] }
  const { navigation, render, heap } = await measure(apps, 3)
  yield asGrowth({ title: 'Navigation with React', unit: 'ms', results: navigation })
  yield asGrowth({ title: 'First render with React', unit: 'ms', results: render })
  yield asGrowth({ title: 'Heap of the React app', unit: 'MB', results: heap })
}

export async function* reactMemory() {
  const browser = await startBrowser()
  try {
    // A small app, so that every page has been seen by the first reading and a leak stands out.
    const results = await browser.withApp('Miles', 20, async (page) => {
      const heapAfter = async (count) => {
        await page.evaluate(`bench.hurry(${count})`)
        return summarise([await heapOf(page)])
      }
      await page.evaluate('bench.render()')
      return {
        '1,000 navigations': await heapAfter(1000),
        '10,000 navigations': await heapAfter(9000),
      }
    })
    yield asGrowth({ title: 'Heap, React', unit: 'MB', results }, 1.1)
  } finally {
    await browser.close()
  }
}
