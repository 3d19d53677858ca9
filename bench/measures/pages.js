import { setTimeout } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { serveSite } from '../pages/site.js'
import { fromTests, headers, untilQuiet } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { choose, inRotation, summarise } from '../support/samples.js'
import { againstPeers } from '../support/targets.js'

const ROUTERS = { Miles: 'miles', Turbo: 'turbo', swup: 'swup', 'page load': undefined }
const LIBRARIES = ['Turbo', 'swup']
const [ROUNDS, WARM_UP, CLICKS] = [8, 3, 12]

/** Clicks on to a page, and gives the milliseconds until it is in the DOM and until it is drawn. */
async function click(page, number) {
  const reported = new Promise((resolve) => {
    page.on('console', function hear(message) {
      if (!message.text().startsWith(`["page${number}"`)) return
      page.off('console', hear)
      resolve(JSON.parse(message.text()).slice(1))
    })
  })
  const start = await page.evaluate('[now(), next.click()][0]')
  return (await reported).map((time) => time - start)
}

async function walk(page, name) {
  await page.evaluate('window.isFirst = true')
  await untilQuiet()
  const times = []
  for (let number = 1; number <= WARM_UP + CLICKS; number++) {
    times.push(await click(page, number))
    // Of uneven length, so that clicks fall anywhere within a frame.
    await setTimeout(100 + Math.random() * 17)
  }
  if ((await page.evaluate('!!window.isFirst')) !== !!ROUTERS[name]) {
    throw new Error(`${name} did not swap its pages`)
  }
  return times.slice(WARM_UP)
}

export async function* pages(only) {
  const names = choose(ROUTERS, only)
  const scripts = {}
  for (const name of names)
    scripts[name] = ROUTERS[name] ? await bundle(`pages/${ROUTERS[name]}.js`) : ''
  const server = await (await fromTests('server.ts')).serve()
  const browser = await (await fromTests('launch.ts')).launch('chromium')
  const resultsOf = (chosen, samplesOf) =>
    Object.fromEntries(chosen.map((name) => [name, summarise(samplesOf(name))]))
  try {
    const drawn = Object.fromEntries(names.map((name) => [name, []]))
    const arrived = await inRotation(names, ROUNDS, async (name) => {
      serveSite(server, scripts[name], headers)
      const context = await browser.createBrowserContext()
      const page = await context.newPage()
      await page.goto(`${server.origin}/page/0`)
      const times = await walk(page, name)
      await context.close()
      drawn[name].push(...times.map(([, time]) => time))
      return times.map(([time]) => time)
    })
    const row = { unit: 'ms', isOfPages: true, browser: await browser.version() }
    yield againstPeers(
      { ...row, title: 'Click to the new page in the DOM', results: arrived },
      1,
      LIBRARIES,
    )
    yield againstPeers(
      {
        ...row,
        title: 'Click to the new page drawn',
        results: resultsOf(names, (name) => drawn[name]),
      },
      1,
      LIBRARIES,
    )
    const sizes = resultsOf(
      names.filter((name) => scripts[name]),
      (name) => [gzipSync(scripts[name], { level: 9 }).length / 1000],
    )
    yield {
      ...againstPeers({ ...row, title: 'Size', unit: 'kB', results: sizes }, 1, LIBRARIES),
      target: undefined,
    }
  } finally {
    await Promise.all([browser.close(), server.close()])
  }
}
