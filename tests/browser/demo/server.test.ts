import { expect } from 'vitest'
import { skipUnless } from '../../support/skip.js'
import { needing, browserName } from '../support/index.js'
import { demoTest } from './support.js'

const test = demoTest('--ssr')

test('the server answers with the page and its status', async ({ demo }) => {
  const answerTo = async (path, init?) => {
    const response = await fetch(demo.origin + path, { redirect: 'manual', ...init })
    const heading = /<h1>(.*?)<\/h1>/.exec(await response.text())?.[1].replace('<!-- -->', '')
    return [response.status, response.headers.get('location') ?? heading]
  }
  expect(await answerTo('/')).toEqual([302, '/notes'])
  expect(await answerTo('/notes/1')).toEqual([200, 'Packing list'])
  expect(await answerTo('/stats')).toEqual([200, 'Statistics'])
  expect(await answerTo('/account')).toEqual([302, '/sign-in?next=%2Faccount'])
  expect(await answerTo('/account', { headers: { cookie: 'a=b; user=Ada' } })).toEqual([
    200,
    'Hello, Ada',
  ])
  expect(await answerTo('/notes/999')).toEqual([404, 'Off the trail'])
  expect(await answerTo('/nowhere%')).toEqual([404, 'Off the trail'])
  expect(await answerTo('/notes', { method: 'POST' })).toEqual([415, undefined])
  expect(await answerTo('/assets/gone.js')).toEqual([404, undefined])
})

test('each page comes with its own title', async ({ demo }) => {
  const titlesOf = async (path) =>
    (await (await fetch(demo.origin + path)).text()).match(/(?<=<title[^>]*>)[^<]*(?=<\/title)/g)
  expect(await titlesOf('/notes/1')).toEqual(['Packing list'])
  expect(await titlesOf('/stats')).toEqual(['Statistics'])
  expect(await titlesOf('/notes/999')).toEqual(['Trail notes'])
})

test('every page forbids inline and evaluated scripts', async ({ demo }) => {
  for (const path of ['/notes', '/engine/', '/davis/', '/half-moved/', '/elements/', '/site/']) {
    const { status, headers } = await fetch(demo.origin + path)
    expect(status).toBe(200)
    expect(headers.get('content-security-policy')).toMatch(/script-src 'self' 'nonce-[^']+';/)
  }
})

needing('scriptsInNewDocuments', () => {
  for (const path of ['/notes/1', '/stats']) {
    test(`hydrating ${path} keeps the server’s elements and loads nothing again`, async ({
      demo,
      page,
    }) => {
      // Module scripts run after this state is reached.
      await page.evaluateOnNewDocument(`document.addEventListener('readystatechange',
      () => (window.fromServer = document.querySelector('h1')), { once: true })`)
      await demo.open(path)
      await page.waitForFunction(() => document.title !== 'Trail notes')
      await page.waitForFunction(() =>
        Object.keys(document.querySelector('h1')!).some((key) => key.startsWith('__react')),
      )
      expect(await page.evaluate(`fromServer === document.querySelector('h1')`)).toBe(true)
      const calls = await page.evaluate(() =>
        performance.getEntriesByType('resource').filter(({ name }) => name.includes('/api/')),
      )
      expect(calls).toEqual([])
      await demo.press('Notes')
      await demo.sees('Notes', '/notes')
    })
  }
})

test('a slow part streams under the strict policy', async ({ demo }) => {
  const reader = (await fetch(`${demo.origin}/stats`))
    .body!.pipeThrough(new TextDecoderStream())
    .getReader()
  let shell = ''
  while (!shell.includes('</footer>')) shell += (await reader.read()).value
  expect([shell.includes('on its way'), shell.includes('Showers')]).toEqual([true, false])
  await reader.cancel()
  await demo.open('/stats')
  await expect.poll(() => demo.textOf('#forecast')).toContain('Forecast: Showers')
})

// Only Chromium's driver can turn scripts off.
skipUnless(browserName === 'chromium', 'only Chromium’s driver can turn JavaScript off', () => {
  test('with JavaScript off, a visitor signs in and keeps notes', async ({ demo, page }) => {
    await page.setJavaScriptEnabled(false)
    async function press(name: string) {
      const control = await page.$(`::-p-xpath(//main//*[self::a or self::button][.="${name}"])`)
      await Promise.all([page.waitForNavigation(), control!.click()])
      return [await demo.textOf('h1'), await demo.address()]
    }
    const valueOf = (selector) => page.$eval(selector, ({ value }) => value)

    await page.goto(`${demo.origin}/account`)
    expect((await press('Sign in'))[0]).toBe('Sign in')
    expect(await demo.textOf('.problem')).toBe('Any name will do.')
    await page.type('[name=name]', 'Ada')
    expect(await press('Sign in')).toEqual(['Hello, Ada', '/account'])

    await page.goto(`${demo.origin}/notes?q=boil`)
    expect(await press('food')).toEqual(['Notes', '/notes?q=boil&tag=food'])
    expect(await press('Search')).toEqual(['Notes', '/notes?q=boil&tag=food'])
    await Promise.all([page.waitForNavigation(), page.click('.star')])
    expect(await demo.address()).toBe('/notes?q=boil&tag=food')
    expect(await page.$$('.star[aria-pressed=true]')).toHaveLength(1)

    await page.goto(`${demo.origin}/notes/new`)
    await page.type('textarea', 'Über <b>\nthe pass')
    await page.select('select', 'food')
    expect((await press('Save'))[0]).toBe('New note')
    expect(await demo.textOf('.problem')).toContain('Give the note a title.')
    expect([await valueOf('textarea'), await valueOf('select')]).toEqual([
      'Über <b>\nthe pass',
      'food',
    ])
    await page.type('[name="note[title]"]', 'Soup')
    expect(await press('Save')).toEqual(['Soup', '/notes/70'])

    await press('Edit')
    await page.type('[name="note[title]"]', 'Pea ')
    expect(await press('Save')).toEqual(['Pea Soup', '/notes/70'])
    await press('Delete')
    expect(await press('Delete it')).toEqual(['Notes', '/notes'])
    expect((await fetch(`${demo.origin}/notes/70`)).status).toBe(404)
  })
})
