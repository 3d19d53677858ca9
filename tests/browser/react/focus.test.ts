import { expect } from 'vitest'
import { test } from '../support/index.js'

const script = `
  import { createApp, Link, Outlet, Route, RouterProvider, Routes } from '@miles-router/react'
  import { useEffect, useRef } from 'react'
  import { createRoot } from 'react-dom/client'
  const app = (window.app = createApp())
  function Layer() {
    const dialog = useRef(null)
    useEffect(() => dialog.current.showModal(), [])
    return <dialog ref={dialog}><button id="close" onClick={() => app.back()}>Close</button></dialog>
  }
  const list = (
    <>
      <h1>List</h1>
      <button id="open" onClick={() => app.trans('/layer')}>Open</button>
      {[1, 2, 3].map((n) => <Link key={n} className={'card' + n} to={'/card/' + n}>Card {n}</Link>)}
    </>
  )
  function load() {
    if (!window.isUp) throw new Error('down')
  }
  app.bind('routeError', (request) => (request.errorShown = true))
  const retry = <><button id="refresh" onClick={() => app.refresh()} >a</button><button id="reload" onClick={() => app.reload()}>b</button></>
  createRoot(root).render(
    <RouterProvider app={app}>
      <Routes>
        <Route element={<main><Outlet /></main>}>
          <Route index element={list} />
          <Route path="card/:n" element={<h1>Card</h1>} />
          <Route path="flaky" loader={load} element={<h1>Up</h1>} errorElement={retry} />
          <Route method="state" path="layer" element={<Layer />} />
        </Route>
      </Routes>
    </RouterProvider>,
  )`
const options = { body: '<div id="root"></div>', script }
const FOCUSED = `document.activeElement.matches('body') || document.activeElement.textContent`

test('Back focuses the link that was left, though React has made it anew', async ({
  open,
  page,
}) => {
  await open(options)
  await page.waitForSelector('.card2')
  await page.focus('.card2')
  await page.keyboard.press('Enter')
  await expect.poll(() => page.evaluate(FOCUSED)).toBe('Card')
  await page.evaluate('history.back()')
  await expect.poll(() => page.evaluate(FOCUSED)).toBe('Card 2')
  await page.click('.card3')
  await expect.poll(() => page.evaluate(FOCUSED)).toBe('Card')
  await page.evaluate('history.back()')
  await expect.poll(() => page.evaluate(FOCUSED)).toBe('Card 3')
})

test.for([
  [false, 'Open'],
  [true, 'List'],
])(
  'a modal layer that closes leaves the focus on the page (reloaded: %s)',
  async ([reloads, text], { open, page }) => {
    await open(options)
    await page.waitForSelector('#open')
    await page.focus('#open')
    await page.keyboard.press('Enter')
    if (reloads) await page.reload()
    await expect.poll(() => page.evaluate(FOCUSED)).toBe('Close')
    await page.keyboard.press('Enter')
    await expect.poll(() => page.evaluate(FOCUSED)).toBe(text)
  },
)

test.for(['#refresh', '#reload'])(
  'a retry by %s that succeeds focuses the heading',
  async (button, { open, page }) => {
    await open({ ...options, path: '/flaky' })
    await page.waitForSelector(button)
    await page.evaluate('window.isUp = true')
    await page.focus(button)
    await page.keyboard.press('Enter')
    await expect.poll(() => page.evaluate(FOCUSED)).toBe('Up')
  },
)
