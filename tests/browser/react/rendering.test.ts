import { expect } from 'vitest'
import { test } from '../support/index.js'

const reactPage = (routes: string, more = '') => ({
  body: '<div id="root"></div>',
  script: `
    import * as Miles from '@miles-router/react'
    import { StrictMode, useLayoutEffect, useState } from 'react'
    import { createRoot } from 'react-dom/client'
    const { Link, Outlet, Route, RouterProvider, Routes, useBlocker, useLoaderData, useQuery, useRouteError } = Miles
    const app = (window.app = Miles.createApp())
    const Data = () => <>{useLoaderData()}<Outlet /></>
    ${more}
    createRoot(root).render(<StrictMode><RouterProvider app={app}><Routes fallback="wait">${routes}</Routes></RouterProvider></StrictMode>)`,
})

test('when every step is synchronous, the fallback is never there to be painted', async ({
  open,
  page,
}) => {
  await open(
    reactPage(
      `<Route path=":page/*" before={() => true} loader={() => 'outer '} element={<><Data />{inner}</>} />
       <Route index element="home" />`,
      `const inner = <Routes fallback="wait"><Route index loader={() => 'inner'} element={<Data />} /></Routes>
       // An observer is called before the browser can paint.
       window.seen = new Set()
       new MutationObserver(() => seen.add(root.textContent)).observe(root, { subtree: true, childList: true, characterData: true })`,
    ),
  )
  await expect.poll(() => page.evaluate('[...seen]')).toEqual(['home'])
  await page.evaluate(`app.navigate('/a'), 0`)
  await expect.poll(() => page.evaluate('[...seen]')).toEqual(['home', 'outer inner'])
  await page.reload()
  await expect.poll(() => page.evaluate('[...seen]')).toEqual(['outer inner'])
})

test('an input bound to the query loses no keystroke and keeps its caret', async ({
  open,
  page,
}) => {
  await open({
    path: '/?q=ad',
    ...reactPage(
      `<Route index loader={({ query }) => new Promise((resolve) => setTimeout(resolve, query.q.length % 2 ? 0 : 25, query.q))} element={<Search />} />`,
      `function Search() {
         const [{ q }, set] = useQuery()
         return <><input value={q} onChange={(event) => set({ q: event.target.value })} /><Data /></>
       }`,
    ),
  })
  await page.waitForSelector('input')
  await page.$eval('input', (input) => (input.focus(), input.setSelectionRange(1, 1)))
  await page.keyboard.type('b & c+ é', { delay: 8 })
  await expect.poll(() => page.evaluate('root.textContent')).toBe('ab & c+ éd')
  expect(
    await page.$eval('input', (input) => [
      input.value,
      input.selectionStart,
      input.matches(':focus'),
    ]),
  ).toEqual(['ab & c+ éd', 9, true])
})

test("useBlocker holds the browser's Back, and proceed lands on that entry", async ({
  open,
  page,
}) => {
  await open(
    reactPage(
      `<Route index element={<Link to="/edit">edit</Link>} /><Route path="edit" element={<Editor />} />`,
      `function Editor() {
         const { blocked, proceed, stay } = useBlocker(true)
         return blocked ? <><button id="leave" onClick={proceed}>leave</button><button id="stay" onClick={stay}>stay</button></> : 'editor'
       }`,
    ),
  )
  const state = () => page.evaluate('[location.pathname, root.textContent]')
  await page.locator('a').click()
  for (const [answer, expected] of [
    ['#stay', ['/edit', 'editor']],
    ['#leave', ['/', 'edit']],
  ] as const) {
    await expect.poll(state).toEqual(['/edit', 'editor'])
    await page.evaluate('history.back()')
    await expect.poll(state).toEqual(['/edit', 'leavestay'])
    await page.click(answer)
    await expect.poll(state).toEqual(expected)
  }
  await page.evaluate('history.forward()')
  await expect.poll(state).toEqual(['/edit', 'editor'])
})

const failingChunk = (more = '') =>
  reactPage(
    `<Route index element={<Link to="/lazy">lazy</Link>} />
     <Route path="lazy" lazy={async () => ({ default: Outlet })} errorElement="failed">
       <Route index lazy={() => Promise.reject(new TypeError('Failed to fetch'))} />
     </Route>`,
    more,
  )

test('a chunk that fails gets one full page load, and then an error', async ({
  open,
  page,
  server,
}) => {
  await open(failingChunk())
  await page.locator('a').click()
  await expect.poll(() => page.evaluate('root.textContent').catch(() => '')).toBe('failed')
  expect(server.requests.filter(({ path }) => path === '/lazy')).toHaveLength(1)
})

test('with storage denied, it gets the error at once', async ({ open, page, server }) => {
  await open(
    failingChunk(
      `Object.defineProperty(window, 'sessionStorage', { get() { throw new DOMException('', 'SecurityError') } })`,
    ),
  )
  await page.locator('a').click()
  await expect.poll(() => page.evaluate('root.textContent')).toBe('failed')
  expect(server.requests.filter(({ path }) => path === '/lazy')).toEqual([])
})

test('Link prefetches on hover, in view or when idle', async ({ open, page }) => {
  await open(
    reactPage(
      `<Route index element={<>
         <Link to="/hover" prefetch>hover</Link> <Link to="/idle" prefetch="idle">idle</Link> <Link to="/never">never</Link>
         <p style={{ marginTop: '300vh' }}><Link to="/viewport" prefetch="viewport" id="far">far</Link></p>
       </>} />
       <Route path=":page" loader={() => 1} />`,
    ),
  )
  const cached = () => page.evaluate('app.cache.info().urls')
  await expect.poll(cached).toEqual(['/idle'])
  await page.hover('a')
  await expect.poll(cached).toEqual(['/idle', '/hover'])
  await page.evaluate('far.scrollIntoView()')
  await expect.poll(cached).toEqual(['/idle', '/hover', '/viewport'])
})
