import { expect } from 'vitest'
import { test } from '../support/index.js'

const script = `
  import { createApp, KeepAlive, Route, RouterProvider, Routes, useParams } from '@miles-router/react'
  import { createRoot } from 'react-dom/client'
  const app = (window.app = createApp())
  function Page() {
    const { name } = useParams()
    return (
      <article id={name} style={{ height: 4000 }}>
        <h1>{name}</h1>
        <input />
        <div style={{ height: 50, overflow: 'auto' }}><p style={{ height: 500 }} /></div>
      </article>
    )
  }
  createRoot(root).render(
    <RouterProvider app={app}>
      <Routes>
        <Route element={<main><KeepAlive /></main>}>
          <Route path=":name" element={<Page />} />
        </Route>
      </Routes>
    </RouterProvider>,
  )`

test.for(['app.back()', `app.navigate('/a')`])(
  'after %s, a kept page has its text and scroll, and its own heading the focus',
  async (comeBack, { open, page }) => {
    await open({ path: '/a', body: '<div id="root"></div>', script })
    const state = `[scrollY, document.activeElement.textContent, a.querySelector('input').value, a.querySelector('div').scrollTop]`
    await page.waitForSelector('input')
    await page.type('input', 'draft')
    await page.evaluate(
      `document.activeElement.blur(), (a.querySelector('div').scrollTop = 120), scrollTo(0, 900), app.navigate('/b'), 0`,
    )
    await expect.poll(() => page.evaluate(`${state}.slice(0, 2)`)).toEqual([0, 'b'])
    await page.evaluate(`${comeBack}, 0`)
    await expect.poll(() => page.evaluate(state)).toEqual([900, 'a', 'draft', 120])
  },
)
