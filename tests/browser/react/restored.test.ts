import { expect } from 'vitest'
import { test } from '../support/index.js'

const site = (routes: string, more = '') => ({
  body: '<div id="root"></div>',
  script: `
    import { createApp, Link, Outlet, Route, RouterProvider, Routes, useLoaderData } from '@miles-router/react'
    import { dataCache } from '@miles-router/engine/plugins'
    import { createRoot } from 'react-dom/client'
    const app = (window.app = createApp())
    const Data = () => useLoaderData()
    addEventListener('pageshow', ({ persisted }) => (window.isRestored = persisted))
    ${more}
    createRoot(root).render(<RouterProvider app={app} plugins={[dataCache({ fresh: 60_000 })]}><Routes>${routes}</Routes></RouterProvider>)`,
})

const account = site(
  `<Route path="account" before={(req) => !!localStorage.user || req.redirect('/login')} element="account" />
   <Route path="login" element="login" />
   <Route path="notes" loader={async () => localStorage.notes} element={<Data />} />`,
)

test.for([
  ['runs its guards', '/account', 'account', '/login login'],
  ['runs its loaders', '/notes', 'one, two', '/notes one'],
])(
  'a document from the back/forward cache %s again',
  async ([, path, before, after], { open, page, server }) => {
    server.on('/elsewhere', '<p>elsewhere</p>')
    await open({ ...account, path: '/login' })
    await page.evaluate(
      `Object.assign(localStorage, { user: 'ada', notes: 'one, two' }), app.navigate('${path}'), 0`,
    )
    await expect.poll(() => page.evaluate('root.textContent')).toBe(before)
    await page.goto(`${server.origin}/elsewhere`)
    await page.evaluate(
      `delete localStorage.user, (localStorage.notes = 'one'), setTimeout(() => history.back())`,
    )
    const state = () =>
      page
        .evaluate('[window.isRestored, `${location.pathname} ${root.textContent}`]')
        .catch(() => [])
    await expect.poll(state).toEqual([true, after])
  },
)

test('with no server in reach, a lazy route shows its error and the app stays', async ({
  open,
  page,
  server,
}) => {
  await open(
    site(
      `<Route element={<><input /><Link to="/lazy">lazy</Link><Outlet /></>}>
         <Route index />
         <Route path="lazy" lazy={load} errorElement=" failed" />
       </Route>`,
      `const load = async () => (await fetch('/chunk'), { default: () => ' loaded' })`,
    ),
  )
  await page.type('input', 'draft')
  server.on('*', (_, response) => void response.destroy())
  await page.click('a')
  const state = () =>
    page.evaluate(`[root.textContent, document.querySelector('input').value]`).catch(() => [])
  await expect.poll(state).toEqual(['lazy failed', 'draft'])

  server.on('*', 'back online')
  await page.click('a')
  await expect.poll(state).toEqual(['lazy loaded', 'draft'])
})
