import { expect } from 'vitest'
import { skipUnless } from '../../support/skip.js'
import { browserName } from '../support/index.js'
import { demoTest } from './support.js'

const test = demoTest()

test('the engine alone routes plain links and forms', async ({ demo, page }) => {
  const items = () => demo.textOf('#items span')
  await demo.open('/engine/bags/pack')
  await demo.sees('In the pack')
  await page.type('#add input', '<b>Rope</b>\n')
  await expect.poll(items).toBe('Tent,Stove,<b>Rope</b>')
  await demo.press('Remove Tent')
  await expect.poll(items).toBe('Stove,<b>Rope</b>')
  await demo.press('Pockets')
  await demo.sees('In the pockets', '/engine/bags/pockets')
  await page.type('[name=q]', 'rope\n')
  await demo.sees('Everything', '/engine/?q=rope')
  await demo.reload()
  await expect.poll(items).toBe('<b>Rope</b>')
  await demo.open('/engine/bags/other')
  await demo.sees('No such page')
})

test('the old-style page runs on the classic script', async ({ demo, page }) => {
  await demo.open('/davis/huts/unknown')
  await demo.sees('Hut book', '/davis/')
  await demo.press('Summit')
  await demo.sees('The summit hut', '/davis/huts/summit')
  expect(await page.title()).toBe('Summit hut')
  await page.type('#sign input', 'Sun & wind\n')
  await expect.poll(() => demo.textOf('li:last-child')).toBe('Sun & wind')
  await demo.back()
  await demo.back()
  await demo.sees('Hut book')
  await demo.forward()
  await demo.sees('The summit hut')
  expect(await page.$$('li')).toHaveLength(2)
})

test('the half-moved page has both kinds of route on one history', async ({ demo, page }) => {
  await demo.open('/half-moved/walks')
  await demo.sees('Walks')
  await demo.press('Långtjärn')
  await demo.sees('Långtjärn')
  const entries = await page.evaluate('history.length')
  await demo.press('Book a place')
  await expect.poll(() => demo.textOf('output')).toBe('Places booked: 1')
  expect(await page.evaluate('history.length')).toBe(entries)

  await demo.press('Read the terms')
  await demo.seesDialog('The terms')
  await demo.press('Close')
  await demo.seesDialog('')
  await demo.press('Back to the news')
  await demo.sees('Club news', '/half-moved/')
  await demo.back()
  await demo.sees('Långtjärn')
  expect(await demo.textOf('output')).toBe('Places booked: 1')

  await demo.press('Members')
  await demo.sees('Members only', '/half-moved/join')
  await demo.press('Join the club')
  await demo.sees('Welcome, member', '/half-moved/members')
  await demo.open('/half-moved/m%65mbers/')
  await demo.sees('Members only', '/half-moved/join')
})

test('the old-style page takes no blank greeting, and keeps a draft for its own hut', async ({
  demo,
  page,
}) => {
  await demo.open('/davis/huts/summit/')
  await demo.sees('The summit hut')
  await page.type('#sign input', ' \n')
  await page.type('#sign input', 'Windy')
  await demo.press('Summit')
  await demo.sees('The summit hut', '/davis/huts/summit')
  await demo.doubleClick('#sign button')
  expect(await demo.textOf('li + li')).toBe('Windy')
  expect(await demo.valueOf('#sign input')).toBe('')
  await page.type('#sign input', 'For the summit')
  await demo.press('Lakeside')
  await demo.sees('The lakeside hut')
  expect(await demo.valueOf('#sign input')).toBe('')
})

test('an address that leads nowhere says so', async ({ demo, page }) => {
  for (const path of ['/davis/nowhere', '/half-moved/nowhere', '/half-moved/walks/nowhere']) {
    await demo.open(path)
    await demo.sees('No such page', path)
    await expect.poll(() => page.title()).toContain('No such page')
  }
})

test('by keyboard, each half-moved page gets the focus and a title', async ({ demo, page }) => {
  async function follow(selector: string, heading: string) {
    await page.focus(selector)
    await page.keyboard.press('Enter')
    await demo.sees(heading)
    await expect.poll(() => demo.textOf(':focus')).toBe(heading)
    await expect.poll(() => page.title()).toBe(`${heading} · Walking club`)
  }
  await demo.open('/half-moved/')
  await demo.sees('Club news')
  await follow('nav [href$=walks]', 'Walks')
  await follow('nav [href$=members]', 'Members only')
  await follow('#old button', 'Welcome, member')
  await demo.back()
  await demo.sees('You have joined')
  expect(await demo.textOf('button')).toBe('')
})

test('closing the terms twice goes back once', async ({ demo, page }) => {
  await demo.open('/half-moved/walks')
  await demo.press('Windy Gap')
  await demo.press('Read the terms')
  await demo.seesDialog('The terms')
  // A second move would land at no known time, so the calls are counted.
  const moves = await page.$eval('dialog button', (close: HTMLButtonElement) => {
    const back = history.back.bind(history)
    let count = 0
    history.back = () => (count++, back())
    close.click()
    close.click()
    return count
  })
  expect(moves).toBe(1)
  await demo.seesDialog('')
  await demo.sees('Windy Gap')
})

test('the half-moved page is as it was left after Back from another document', async ({
  demo,
  page,
}) => {
  await demo.open('/half-moved/walks/Windy%20Gap')
  await demo.sees('Windy Gap')
  await page.goto(`${demo.origin}/davis/`)
  await page.evaluate('setTimeout(() => history.back()), 0')
  await expect.poll(() => demo.textOf('h1').catch(() => '')).toBe('Windy Gap')
  await demo.press('News')
  await expect.poll(() => demo.textOf('h1')).toBe('Club news')
})

skipUnless(browserName === 'chromium', 'only Chromium’s driver can turn JavaScript off', () => {
  test('with JavaScript off, a page that needs it says so', async ({ demo, page }) => {
    await page.setJavaScriptEnabled(false)
    for (const path of ['/', '/engine/', '/elements/', '/davis/', '/half-moved/']) {
      await page.goto(demo.origin + path)
      const text = await page.$eval('body', ({ innerText }) => innerText)
      expect([path, text.match(/needs JavaScript|Loading/g)]).toEqual([path, ['needs JavaScript']])
    }
  })
})
