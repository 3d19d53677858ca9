// What a user can do on the shown page is the same with KeepAlive as with Outlet.
import { describe, expect } from 'vitest'
import { test } from '../support/index.js'

const scriptFor = (outlet: string): string => `
  import { createApp, KeepAlive, Link, Outlet, Route, RouterProvider, Routes, useParams } from '@miles-router/react'
  import { useEffect, useState } from 'react'
  import { createRoot } from 'react-dom/client'
  const app = (window.app = createApp())
  window.closes = 0
  function Post() {
    const { id } = useParams()
    const [isLate, setLate] = useState(false)
    useEffect(() => void setTimeout(setLate, 30, true), [])
    return (
      <article key={id} className={'post' + id}>
        <h1>{id}</h1>
        <dialog onClose={() => closes++}><Link to="/2">next</Link></dialog>
        <div popover="manual">tip</div>
        <button type="button" onClick={() => (window.clicked = id)}>click</button>
        <label htmlFor="reply">reply</label>
        <input id="reply" name="reply" required />
        <input type="radio" name="vote" value="up" defaultChecked />
        <input type="radio" name="vote" value="down" />
        <a className="jump" href="#comments">jump</a>
        {isLate && <p id="late">{id}</p>}
        <div style={{ height: 3000 }} />
        <h2 id="comments">comments {id}</h2>
        <p id={'only' + id} style={{ height: 3000 }} />
      </article>
    )
  }
  createRoot(root).render(
    <RouterProvider app={app}>
      <Routes>
        <Route element={<main><form><${outlet} /></form></main>}>
          <Route path=":id" element={<Post />} />
        </Route>
      </Routes>
    </RouterProvider>,
  )`

describe.for(['Outlet', 'KeepAlive'])('with %s', (outlet) => {
  const options = { path: '/1', body: '<div id="root"></div>', script: scriptFor(outlet) }
  const focused = 'document.activeElement.textContent'

  test('a modal dialog that was left blocks nothing', async ({ open, page }) => {
    await open(options)
    await page.waitForSelector('h1')
    await page.evaluate(`document.querySelector('dialog').showModal()`)
    await page.click('dialog a')
    await expect.poll(() => page.evaluate(focused)).toBe('2')
    await page.click('.post2 button')
    await page.evaluate('app.back(), 0')
    await expect
      .poll(() =>
        page.evaluate(`location.pathname + document.querySelector('.post1')?.checkVisibility()`),
      )
      .toBe('/1true')
    expect(
      await page.evaluate(`[clicked, closes, document.querySelector('dialog[open]')]`),
    ).toEqual(['2', 0, null])
  })

  test('ids are those of the shown page', async ({ open, page }) => {
    await open(options)
    await page.waitForSelector('#late')
    await page.evaluate(`app.navigate('/2#comments'), 0`)
    await expect
      .poll(() => page.evaluate(`[scrollY > 2000, ${focused}]`))
      .toEqual([true, 'comments 2'])
    await expect.poll(() => page.evaluate(`document.getElementById('late')?.textContent`)).toBe('2')
    await page.evaluate(`app.navigate('/1#only2'), 0`)
    await expect.poll(() => page.evaluate(focused)).toBe('1')
    await page.click('.post1 label')
    expect(await page.evaluate(`document.activeElement.matches('.post1 #reply')`)).toBe(true)
    await page.click('.post1 .jump')
    await expect.poll(() => page.evaluate('scrollY > 2000')).toBe(true)
  })

  test('a form around it has the fields of the shown page, and no popover stays open', async ({
    open,
    page,
  }) => {
    await open(options)
    await page.waitForSelector('h1')
    await page.click('[value=down]')
    await page.evaluate(`document.querySelector('[popover]').showPopover(), app.navigate('/2'), 0`)
    await expect.poll(() => page.evaluate(focused)).toBe('2')
    await page.type('.post2 [name=reply]', 'hi')
    const form = `[document.forms[0].checkValidity(), String(new URLSearchParams(new FormData(document.forms[0])))]`
    expect(await page.evaluate(form)).toEqual([true, 'reply=hi&vote=up'])
    expect(await page.evaluate(`!document.querySelector(':popover-open')`)).toBe(true)
    await page.evaluate('app.back(), 0')
    await expect
      .poll(() => page.evaluate(form))
      .toEqual([false, `reply=&vote=${outlet === 'Outlet' ? 'up' : 'down'}`])
  })
})
