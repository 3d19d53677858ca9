import { expect } from 'vitest'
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
  expect(await answerTo('/notes', { method: 'POST' })).toEqual([405, undefined])
  expect(await answerTo('/assets/gone.js')).toEqual([404, undefined])
})

test('every page forbids inline and evaluated scripts', async ({ demo }) => {
  for (const path of ['/notes', '/engine/', '/davis/', '/half-moved/', '/elements/', '/site/']) {
    const { status, headers } = await fetch(demo.origin + path)
    expect(status).toBe(200)
    expect(headers.get('content-security-policy')).toMatch(/script-src 'self' 'nonce-[^']+';/)
  }
})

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
