import { expect } from 'vitest'
import { demoTest } from './support.js'

const test = demoTest()

test('keeps a layout while its tab and its planet change', async ({ demo, page }) => {
  await demo.open('/elements/')
  await demo.press('Mars')
  await demo.sees('Mars')
  await page.type('input', 'red')
  await demo.press('Moons')
  await expect.poll(() => demo.textOf('.panel')).toBe('Largest first: Phobos, Deimos.')
  await expect.poll(() => page.title()).toBe('Moons of Mars · Orrery')
  expect(await demo.textOf('[aria-current]')).toBe('Moons')
  await demo.press('Next: Jupiter')
  await demo.sees('Jupiter')
  await expect.poll(() => demo.textOf('dd')).toBe('143,000 km,4,333 days')
  expect(await page.$eval('input', ({ value }) => value)).toBe('red')
  await demo.back()
  await demo.sees('Mars')
  await demo.reload()
  await expect.poll(() => demo.textOf('.panel')).toBe('Largest first: Phobos, Deimos.')
})

test('loads a lazy view and a template, by keyboard, and links home', async ({ demo, page }) => {
  await demo.open('/elements/')
  for (const [hash, heading] of [
    ['compare', 'By diameter'],
    ['about', 'About'],
  ]) {
    await page.focus(`[href="#/${hash}"]`)
    await page.keyboard.press('Enter')
    await demo.sees(heading)
    await expect.poll(() => demo.textOf(':focus')).toBe(heading)
  }
  await demo.press('All Miles demos')
  await expect.poll(demo.address).not.toContain('elements')
})

test('shows every page with no barriers at phone width, and params as text', async ({
  demo,
  page,
}) => {
  await page.setViewport({ width: 360, height: 700 })
  await demo.open('/elements/')
  for (const [hash, heading] of Object.entries({
    '/planets/saturn': 'Saturn',
    '/planets/<i>Pluto': 'No planet is called “<i>Pluto”',
    '/<b>x': 'Nothing at /<b>x',
    '/compare': 'By diameter',
    '/about': 'About',
    '/': 'Eight planets',
  })) {
    await page.evaluate((to) => void (location.hash = to), hash)
    await demo.sees(heading)
    expect(await demo.textOf('[role=alert]')).toBe('')
    await demo.findsNoBarriers()
  }
})

test('shows that a view is on its way, and says so if it cannot be fetched', async ({
  demo,
  page,
}) => {
  await page.setViewport({ width: 390, height: 500 })
  await demo.open('/elements/')
  await demo.sees('Eight planets')
  await page.evaluate(`{
    const send = fetch, lost = new Promise((_, fail) => {
      window.disconnect = () => fail(new TypeError('Offline'))
    })
    window.fetch = () => lost
    window.reconnect = () => void (window.fetch = send)
  }; 0`)
  await demo.press('About')
  await page.waitForSelector('main[aria-busy=true]')
  await page.evaluate('disconnect()')
  await demo.seesInView('[role=alert]', 'could not be loaded')
  await demo.sees('Eight planets')
  await page.evaluate('reconnect()')
  // A second click so soon might count as a double click.
  await page.focus('[href="#/about"]')
  await page.keyboard.press('Enter')
  await demo.sees('About')
  expect(await demo.textOf('[role=alert]')).toBe('')
  expect(await page.$('[aria-busy=true]')).toBe(null)
})

test('a double click moves on by one planet', async ({ demo }) => {
  await demo.open('/elements/#/planets/mars')
  await demo.sees('Mars')
  await demo.doubleClick('main nav a:last-child')
  await demo.sees('Jupiter')
})
