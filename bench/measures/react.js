import { APPS, heapOf, startBrowser } from '../support/browser.js'
import { choose, inRotation, summarise } from '../support/samples.js'
import { againstPeers, asGrowth } from '../support/targets.js'

const ROUNDS = 9

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** Loads each of `apps`, given as `[name, size]`, in new tabs, and times it and weighs it. */
async function measure(apps, rounds, paints) {
  const browser = await startBrowser()
  const loads = mapValues(apps, () => [])
  try {
    const navigation = await inRotation(Object.keys(apps), rounds, (label) =>
      browser.withApp(...apps[label], async (page) => {
        const time = await page.evaluate('bench.render()')
        await page.evaluate('bench.navigate(5)')
        const medianOf = async (call) => summarise(await page.evaluate(call)).median
        const click = await medianOf('bench.navigate(21)')
        const heap = await heapOf(page)
        if (paints) await page.emulateCPUThrottling(4)
        loads[label].push({ time, heap, paint: paints && (await medianOf('bench.paint(11)')) })
        return click
      }),
    )
    const summaryOf = (figure) =>
      mapValues(loads, (all) => summarise(all.map((one) => one[figure])))
    return {
      navigation,
      render: summaryOf('time'),
      heap: summaryOf('heap'),
      paint: paints && summaryOf('paint'),
      on: browser.version,
    }
  } finally {
    await browser.close()
  }
}

export async function* react(only) {
  const appsOf = (names, size) => Object.fromEntries(names.map((name) => [name, [name, size]]))
  const names = choose(APPS, only)
  const { navigation, render, paint, on } = await measure(appsOf(names, 1000), ROUNDS, true)
  const rowOf = (title, results) => ({ title, unit: 'ms', results, browser: on })
  yield againstPeers(rowOf('Navigation, 1,000 routes and links', navigation), 0.85, ['TanStack'])
  yield againstPeers(rowOf('Click to paint, CPU slowed 4 ×', paint), 1, ['TanStack'])
  yield againstPeers(rowOf('First render, 1,000 routes and links', render), 0.8, ['TanStack'])
  if (navigation['Miles, by alias'] && navigation['React Router']) {
    const results = {
      Miles: navigation['Miles, by alias'],
      'React Router': navigation['React Router'],
    }
    yield againstPeers(rowOf('Navigation, React Router’s app by alias', results), 0.15)
  }

  const few = names.filter((name) => ['Miles', 'TanStack', 'no router'].includes(name))
  const small = await measure(appsOf(few, 20), ROUNDS)
  yield againstPeers(rowOf('Navigation, 20 routes and links', small.navigation), 1, ['TanStack'])
}

/** The milliseconds that the page's main thread has spent on a CPU. */
async function cpuTimeOf(session) {
  const { metrics } = await session.send('Performance.getMetrics')
  return metrics.find(({ name }) => name === 'ThreadTime').value * 1000
}

/** The CPU time of whole navigations, with their layout and paint, where both routers do the same work. */
export async function* reactCpu() {
  const clicks = 30
  const browser = await startBrowser()
  async function timePerClick(page) {
    const session = await page.createCDPSession()
    await session.send('Performance.enable')
    await page.evaluate('bench.render()')
    await page.evaluate('bench.work(5)')
    const before = await cpuTimeOf(session)
    await page.evaluate(`bench.work(${clicks})`)
    const time = (await cpuTimeOf(session)) - before
    await page.evaluate('bench.checkExtras()')
    return time / clicks
  }
  try {
    for (const [extras, work] of [
      ['none', 'no scroll or focus'],
      ['both', 'with scroll and focus'],
    ]) {
      for (const size of [20, 1000]) {
        const results = await inRotation(['Miles', 'TanStack'], 5, (name) =>
          browser.withApp(name, size, timePerClick, extras),
        )
        const title = `CPU time of a navigation, ${size.toLocaleString('en')} routes, ${work}`
        yield againstPeers({ title, unit: 'ms', results, browser: browser.version }, 1, [
          'TanStack',
        ])
      }
    }
  } finally {
    await browser.close()
  }
}

export async function* reactScale() {
  const apps = { '1,000 routes and links': ['Miles', 1000], '10,000 of each': ['Miles', 10_000] }
  const { navigation, render, heap } = await measure(apps, 5)
  yield asGrowth({ title: 'Navigation with React', unit: 'ms', results: navigation })
  yield asGrowth({ title: 'First render with React', unit: 'ms', results: render })
  yield asGrowth({ title: 'Heap of the React app', unit: 'MB', results: heap })
}

/** What an app has many of at once, at one count and at ten times that. */
export async function* reactMany() {
  const browser = await startBrowser()
  try {
    for (const [job, title, size] of [
      ['mountRoutes', 'Mounting lone routes', 50],
      ['submitForms', 'Submitting forms at once', 200],
    ]) {
      const sizes = Object.fromEntries([size, size * 10].map((n) => [n.toLocaleString('en'), n]))
      const results = await inRotation(Object.keys(sizes), 3, (name) =>
        browser.withApp('many', sizes[name], async (page) => {
          // Both sizes warm up on as many items.
          for (let done = 0; done < size * 10; done += sizes[name])
            await page.evaluate(`bench.${job}()`)
          return page.evaluate(`bench.${job}()`)
        }),
      )
      yield asGrowth({ title, unit: 'ms', results }, 12)
    }
  } finally {
    await browser.close()
  }
}

export async function* reactMemory() {
  const browser = await startBrowser({ floodProtection: false })
  try {
    // A small app, so that every page has been seen by the first reading and a leak stands out.
    for (const [name, title] of [
      ['Miles', 'Heap, React'],
      ['kept', 'Heap, dataCache and KeepAlive'],
    ]) {
      const results = await browser.withApp(name, 20, async (page) => {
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
      yield asGrowth({ title, unit: 'MB', results }, 1.1)
    }
  } finally {
    await browser.close()
  }
}
