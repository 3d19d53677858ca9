import { expect } from 'vitest'
import { browserName, test } from '../support/index.js'

const script = `
  import * as R from '@miles-router/react/react-router'
  import { createRoot } from 'react-dom/client'
  window.classes = new Set()
  function Page() {
    const blocker = (window.blocker = R.useBlocker(() => !!window.isDirty))
    return (
      <main style={{ height: 4000 }}>
        <h1>{R.useLoaderData()} {R.useActionData()} {blocker.state}</h1>
        <R.NavLink to="/b" viewTransition className={({ isTransitioning }) => void classes.add(isTransitioning)}>b</R.NavLink>
        <R.Form method="post"><button name="by" value="me">save</button></R.Form>
        <R.ScrollRestoration />
      </main>
    )
  }
  const action = async ({ request }) => (await request.formData()).get('by')
  window.router = R.createBrowserRouter([
    { path: ':page', loader: async ({ params }) => params.page, action, Component: Page, HydrateFallback: () => null },
  ])
  createRoot(root).render(<R.RouterProvider router={router} />)`

test("React Router's interface, with a real history, form and scroll position", async ({
  open,
  page,
}) => {
  const shows = (text: string, path: string) =>
    expect
      .poll(() => page.evaluate(`[document.querySelector('h1')?.textContent, location.pathname]`))
      .toEqual([text, path])
  await open({ path: '/a', body: '<div id="root"></div>', script })
  await shows('a  unblocked', '/a')
  await page.evaluate(`scrollTo(0, 700), document.querySelector('a').click()`)
  await shows('b  unblocked', '/b')
  expect(await page.evaluate('[scrollY, document.activeElement.localName]')).toEqual([0, 'body'])
  if (browserName === 'chromium') expect(await page.evaluate('classes.has(true)')).toBe(true)
  await page.evaluate(`document.querySelector('button').click()`)
  await shows('b me unblocked', '/b')

  await page.reload()
  await shows('b  unblocked', '/b')
  await page.evaluate('(window.isDirty = true), history.back()')
  await shows('b  blocked', '/b')
  await page.evaluate('blocker.proceed()')
  await shows('a  unblocked', '/a')
  await expect.poll(() => page.evaluate('scrollY')).toBe(700)
})
