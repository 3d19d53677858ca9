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
    await demo.findsNoBarriers()
  }
})
