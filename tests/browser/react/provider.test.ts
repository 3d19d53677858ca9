import { describe, expect } from 'vitest'
import { test } from '../support/index.js'

const pageWith = (options: string) => `
  import * as Miles from '@miles-router/react'
  import { StrictMode } from 'react'
  import { createRoot } from 'react-dom/client'
  const { Form, Link, Route, RouterProvider, Routes, useLoaderData, useQuery } = Miles
  const app = (window.app = Miles.createApp(${options}))
  window.loads = 0
  const load = ({ params }) => new Promise((resolve) => setTimeout(resolve, 30, (loads++, params.id)))

  function Note() {
    const [{ tab }, set] = useQuery()
    return (
      <main>
        <h1>{useLoaderData()}{tab}</h1>
        <nav style={{ position: 'fixed', top: 0, right: 40 }}>
          <Link id="next" to="2">next</Link>
          <Link id="part" to="#end">end</Link>
          <Link id="still" to="#end" scroll={false}>end</Link>
          <button id="tab" onClick={() => set({ tab: 'b' })}>tab</button>
          <Form action="3"><button id="get" name="tab" value="c">get</button></Form>
          <Form method="put" action="4"><button id="put">put</button></Form>
        </nav>
        <p id="end" style={{ margin: '3000px 0' }}>end</p>
      </main>
    )
  }
  const notes = (
    <Routes fallback="wait">
      <Route path=":id" loader={load} element={<Note />} />
      <Route path=":id" method="put" handler={({ params, redirect }) => redirect(params.id + '0')} />
    </Routes>
  )
  createRoot(root).render(
    <StrictMode>
      <RouterProvider app={app}><Routes><Route path="notes/*" element={notes} /></Routes></RouterProvider>
    </StrictMode>,
  )`

const heading = `document.querySelector('h1')?.textContent`
const focused = 'document.activeElement.id || document.activeElement.localName'

describe.for([
  ['a base', `{ base: '/app' }`, '/app'],
  ['hash history', '{ history: Miles.hashHistory() }', '/page#'],
  ['both', `{ base: '/app', history: Miles.hashHistory({ prefix: '!' }) }`, '/page#!/app'],
])('routes within routes, under %s', ([, options, root]) => {
  const note = {
    path: `${root}/notes/1`,
    body: '<div id="root"></div>',
    script: pageWith(options!),
  }

  test('links, forms and redirects resolve relative targets alike', async ({ open, page }) => {
    await open(note)
    for (const [control, text, path] of [
      ['#next', '2', '/notes/2'],
      ['#get', '3c', '/notes/3?tab=c'],
      ['#put', '40', '/notes/40'],
    ] as const) {
      await (await page.waitForSelector(control))!.click()
      await expect.poll(() => page.evaluate(heading)).toBe(text)
      expect(await page.evaluate('location.href.slice(origin.length)')).toBe(root + path)
    }
    expect(await page.evaluate('loads')).toBe(4)
  })

  test('scroll and focus follow the page, and not the query', async ({ open, page }) => {
    const sees = (...state: unknown[]) =>
      expect.poll(() => page.evaluate(`[${heading}, scrollY, ${focused}]`)).toEqual(state)
    await open(note)
    await sees('1', 0, 'body')
    await page.evaluate('scrollTo(0, 700)')
    await page.click('#tab')
    await sees('1b', 700, 'tab')
    // The value shows before its loader has finished, and a click until then would overtake it.
    await expect.poll(() => page.evaluate('location.href')).toContain('/notes/1?tab=b')
    await sees('1b', 700, 'tab')
    await page.click('#next')
    await sees('2', 0, 'h1')
    await page.evaluate('history.back()')
    await sees('1b', 700, 'h1')
    await page.reload()
    await sees('1b', 700, 'body')
  })

  test('a fragment loads nothing, and scrolls unless told not to', async ({ open, page }) => {
    const state = () => page.evaluate('[app.getSnapshot().request.hash, scrollY > 2000, loads]')
    await open(note)
    await (await page.waitForSelector('#still'))!.click()
    await expect.poll(state).toEqual(['#end', false, 1])
    await page.click('#part')
    await expect.poll(state).toEqual(['#end', true, 1])
  })
})
