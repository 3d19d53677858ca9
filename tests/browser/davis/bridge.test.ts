import { describe, expect } from 'vitest'
import { test as base } from '../support/index.js'
import { davisScripts } from './support.js'

const scriptFor = (setUp: string) => `
  import { bridge } from '@miles-router/engine/davis'
  import { Link, Route, RouterProvider, Routes, useParams } from '@miles-router/react'
  import { createRoot } from 'react-dom/client'
  ${setUp}
  console.info = console.warn = () => {}
  window.seen = []
  const app = (window.app = new Davis.App())
  app.get('/old', (req) => seen.push(String(req)))
  const Page = () => (
    <>
      <h1>{useParams().id}</h1>
      <a id="jump" href="#end">End</a>
      <p id="end" style={{ margin: '300vh 0' }}><Link id="next" to="/new/2">Next</Link></p>
    </>
  )
  createRoot(document.getElementById('root')).render(
    <RouterProvider app={app}>
      <Link id="old" to="/old">Old</Link>
      <Routes><Route path="/new/:id" element={<Page />} /></Routes>
    </RouterProvider>,
  )`

const test = base.extend<{
  start: (path: string, setUp?: string) => Promise<void>
  state: () => Promise<unknown>
}>({
  start: ({ open, server }, provide) =>
    provide((path, setUp = '') =>
      open({
        path,
        head: davisScripts(server),
        body: '<div id="root"></div>',
        script: scriptFor(`Davis.extend(bridge); ${setUp}`),
      }),
    ),
  state: ({ page }, provide) =>
    provide(() =>
      page.evaluate(
        `[location.href.slice(origin.length), document.querySelector('h1')?.textContent ?? '', ...seen]`,
      ),
    ),
})

describe.each([
  ['paths', '', ''],
  ['Davis.hash', 'Davis.extend(Davis.hash)', '/#'],
  [
    'Davis.hashRouting',
    `Davis.extend(Davis.hashRouting({ forceHashRouting: true, prefix: '!' }))`,
    '/#!',
  ],
])('with %s', (_, setUp, prefix) => {
  test('the classic script and React share a history', async ({ start, state, page }) => {
    await start(`${prefix}/new/1`, setUp)
    await expect.poll(state).toEqual([`${prefix}/new/1`, '1'])
    await page.click('#next')
    await expect.poll(state).toEqual([`${prefix}/new/2`, '2'])
    await page.click('#old')
    await expect.poll(state).toEqual([`${prefix}/old`, '', 'GET /old'])
    await page.evaluate('history.go(-2)')
    await expect.poll(state).toEqual([`${prefix}/new/1`, '1', 'GET /old'])
    await page.evaluate(`Davis.location.assign('/new/%C3%A4')`)
    await expect.poll(state).toEqual([`${prefix}/new/%C3%A4`, 'ä', 'GET /old'])
  })
})

test('an in-page link scrolls, a new page starts at the top, and Back restores the position', async ({
  start,
  state,
  page,
}) => {
  const scrollY = () => page.evaluate('Math.round(scrollY)')
  await start('/new/1')
  await page.locator('#jump').click()
  await expect.poll(scrollY).toBeGreaterThan(1000)
  await page.evaluate('scrollBy(0, -100)')
  const position = await scrollY()
  await page.click('#next')
  await expect.poll(state).toEqual(['/new/2', '2'])
  await expect.poll(scrollY).toBe(0)
  await page.evaluate('history.back()')
  await expect.poll(state).toEqual(['/new/1#end', '1'])
  await expect.poll(scrollY).toBe(position)
  expect(await page.evaluate('app.running')).toBe(true)
})

test('an app of the classic script without the bridge is refused', async ({
  open,
  server,
  errors,
}) => {
  await open({ head: davisScripts(server), body: '<div id="root"></div>', script: scriptFor('') })
  await expect.poll(() => errors.join()).toContain('with a bridge')
  errors.length = 0
})
