import { expect } from 'vitest'
import { read, test } from '../support/index.js'

const script = `
  import { dataCache, devtools } from '@miles-router/engine/plugins'
  import { createApp, Outlet, Route, RouterProvider, Routes } from '@miles-router/react'
  import { createRoot } from 'react-dom/client'
  const wait = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms, true))
  const requireUser = () => wait(30)()
  const app = (window.app = createApp())
  const late = <Routes><Route path="history" loader={wait(60)} element="history" /></Routes>
  createRoot(root).render(
    <RouterProvider app={app} plugins={[dataCache(), devtools()]}>
      <Routes>
        <Route path="/" element={<main><h1>Notes</h1><Outlet /></main>}>
          <Route index />
          <Route path="notes/:id/*" name="note" before={requireUser} loader={wait(80)} element={late} />
          <Route path="old" before={(request) => request.redirect('/notes/7/history')} />
          <Route path="sign-in" method="post" handler={() => Promise.reject(new Error('<img src=x onerror=alert(1)>'))} />
          <Route path="*" element="lost" />
        </Route>
      </Routes>
    </RouterProvider>,
  )
  app.bind('routeError', (request) => (request.errorShown = true))
  window.panel = () => document.querySelector('miles-devtools').shadowRoot
  window.texts = (selector) => [...panel().querySelectorAll(selector)].map((node) => node.innerText.replace(/\\s+/g, ' ').trim())`

test('the panel is worked by keys, and shows routes, a waterfall and the cache', async ({
  open,
  page,
}) => {
  const texts = (selector: string) =>
    expect.poll(() => page.evaluate(`texts(${JSON.stringify(selector)})`))
  await open({ head: '<title>Notes</title>', body: '<div id="root"></div>', script })
  await page.waitForSelector('miles-devtools')
  await page.evaluate(`app.navigate('/old')`)
  await expect
    .poll(() => page.evaluate('[root.textContent, document.activeElement.localName]'))
    .toEqual(['Noteshistory', 'h1'])
  await page.evaluate(`panel().querySelector('.toggle').focus()`)
  await page.keyboard.press('Enter')
  await texts('[aria-current] code').toEqual(['/', '/notes/:id/*', '/notes/:id/history'])

  await page.evaluate(`panel().querySelector('input[type=text]').focus()`)
  await page.keyboard.type('/notes/a%20b')
  await texts('[role=status] small').toEqual(['id = a b · behind 1 guard'])

  await page.evaluate(`panel().querySelector('[role=tab]').focus()`)
  await page.keyboard.press('ArrowRight')
  await texts('.story:first-child .head th').toEqual([
    expect.stringMatching(/^GET \/old ?redirected$/),
    ...Array(2).fill(expect.stringMatching(/^GET \/notes\/7\/history ?done$/)),
  ])
  const stairs = (await page.evaluate(
    `[...panel().querySelectorAll('.story:first-child .bar.loader')].map((bar) => bar.getBoundingClientRect().toJSON())`,
  )) as DOMRect[]
  expect([stairs.length, stairs[1]!.left >= stairs[0]!.right - 1]).toEqual([2, true])

  await page.keyboard.press('End')
  await texts('#panel2 code').toEqual(['/notes/7/history'])
  await page.keyboard.press('Escape')
  expect(
    await page.evaluate(
      `[panel().activeElement.className, panel().querySelector('section').hidden]`,
    ),
  ).toEqual(['toggle', true])
})

test("it shows users' text as text, and field values only when asked", async ({ open, page }) => {
  const timeline = () =>
    page.evaluate(`panel().querySelector('#panel1').textContent`) as Promise<string>
  await open({ head: '<title>Notes</title>', body: '<div id="root"></div>', script })
  await page.waitForSelector('miles-devtools')
  await page.evaluate(
    `panel().querySelector('.toggle').click(), app.submit('post', '/sign-in?code=hush', { password: 'secret' }).then(() => {})`,
  )
  await expect.poll(timeline).toContain('<img src=x onerror=alert(1)> · password=•••')
  expect(
    await page.evaluate(`[panel().querySelector('img'), /secret|hush/.test(panel().innerHTML)]`),
  ).toEqual([null, false])
  await page.evaluate(`panel().querySelector('[type=checkbox]').click()`)
  expect(await timeline()).toMatch(/code=hush.*password=secret/)

  await page.evaluate(`${read('node_modules/axe-core/axe.min.js')}; 0`)
  for (const tab of [0, 1, 2]) {
    await page.evaluate(`panel().querySelectorAll('[role=tab]')[${tab}].click()`)
    expect(
      await page.evaluate(
        `axe.run('miles-devtools').then(({ violations }) => violations.map(({ id }) => id))`,
      ),
    ).toEqual([])
  }
  await page.evaluate('app.stop()')
  expect(await page.evaluate(`!!document.querySelector('miles-devtools')`)).toBe(false)
})
