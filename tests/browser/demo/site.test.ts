import { expect } from 'vitest'
import { needing } from '../support/index.js'
import { demoTest } from './support.js'

const test = demoTest()
const HOME = 'Three walks from the valley'

test('swaps pages, with their titles, focus and active links', async ({ demo, page }) => {
  await demo.open('/site')
  await demo.press('Old Quarry Loop')
  await demo.sees('Old Quarry Loop', '/site/trails/old-quarry')
  expect(await page.title()).toBe('Old Quarry Loop · Waymark')
  await expect.poll(() => demo.textOf(':focus')).toBe('Old Quarry Loop')
  await demo.back()
  await demo.sees(HOME, '/site/')
  expect(await demo.textOf('[aria-current]')).toBe('Trails')
})

test('follows a redirect, and shows a 404 and a 500', async ({ demo }) => {
  await demo.open('/site/faults')
  for (const [link, heading, path] of [
    ['A redirect', 'Windy Ridge', '/site/trails/windy-ridge'],
    ['A 404', 'No such page', '/site/nowhere'],
    ['a 500', 'Server error', '/site/broken'],
  ]) {
    await demo.press(link)
    await demo.sees(heading, path)
    await demo.back()
    await demo.sees('When things fail', '/site/faults')
  }
})

needing('networkEvents', () => {
  test('leaves a PDF to the browser', async ({ demo, page }) => {
    await demo.open('/site/faults')
    const asked = page.waitForRequest(
      (request) => request.url().endsWith('/site/checklist.pdf') && request.isNavigationRequest(),
    )
    await demo.press('A PDF')
    const response = await fetch((await asked).url())
    expect(response.headers.get('content-type')).toBe('application/pdf')
    expect(await response.text()).toMatch(/^%PDF-.*%%EOF\n$/s)
  })
})

test('loads a page normally when its connection drops', async ({ demo, page }) => {
  await demo.open('/site/faults')
  await demo.press('A dropped connection')
  await expect.poll(() => demo.textOf('h1')).toBe('Loaded the usual way')
  expect(await page.evaluate('[location.pathname, !window.isSameDocument]')).toEqual([
    '/site/dropped',
    true,
  ])
})

const attach = (size) => `{
  const files = new DataTransfer()
  files.items.add(new File([new Uint8Array(${size})], 'näkymä.png'))
  document.getElementById('photo').files = files.files
}`

test('shows the server’s validation, and uploads a file, by keyboard', async ({ demo, page }) => {
  await demo.open('/site/reports?trail=old-quarry')
  await page.type('#text', '<b>\n')
  await expect.poll(() => demo.textOf('#problem')).toBe('Write between 5 and 500 characters.')
  expect(await page.evaluate('document.activeElement.value')).toBe('<b>')
  await demo.findsNoBarriers()

  await page.evaluate(attach(6_000_000))
  await page.keyboard.press('End')
  await page.keyboard.type(' Mud\n')
  await expect.poll(() => demo.textOf('#notice')).toContain('too large')

  await page.evaluate(attach(70_000))
  await page.keyboard.press('Enter')
  await demo.sees('Trail reports', '/site/reports')
  await expect
    .poll(async () => (await demo.textOf('.reports li')).replace(/\s+/g, ' ').trim())
    .toBe('Old Quarry Loop <b> Mud Attached: näkymä.png, 70000 bytes')
})

test('has no barriers at phone width', async ({ demo, page }) => {
  await page.setViewport({ width: 360, height: 700 })
  for (const path of ['', 'trails/windy-ridge', 'reports', 'faults', 'nowhere']) {
    await demo.open(`/site/${path}`)
    await demo.findsNoBarriers()
  }
})
