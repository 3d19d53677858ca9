import {
  isStatusError,
  notFound,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  statusError,
  useRouteError,
} from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { act } from '@testing-library/react'
import { hydrateRoot } from 'react-dom/client'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { mount, step, takeErrors } from './support.js'

// One process is both server and browser here, and React warns of that.
afterEach(() => {
  expect(takeErrors().filter((error) => !error.includes('multiple renderers'))).toEqual([])
})

afterEach(() => void vi.unstubAllEnvs())

const throws = (error: unknown) => () => {
  throw error
}
const Layout = ({ name }) => (
  <>
    {name}[<Outlet />]
  </>
)
function Failure() {
  const error = useRouteError()
  return isStatusError(error) ? `${error.status} ${error.message}` : 'private'
}

const routes = (
  <Routes>
    <Route element={<Layout name="site" />}>
      <Route index element="home" />
      <Route
        path="team"
        element={<Layout name="team" />}
        notFoundElement="no such member"
        errorElement={<Failure />}
      >
        <Route path="gone" loader={throws(notFound())} />
        <Route path="hidden" before={throws(notFound())} element="secret" />
        <Route path="deep" element={<Layout name="deep" />} errorElement={<Failure />}>
          <Route path="gone" loader={throws(notFound())} />
        </Route>
        <Route
          path="inner/*"
          element={
            <Routes>
              <Route path="gone" loader={throws(notFound())} />
            </Routes>
          }
        />
        <Route
          path="admin"
          before={throws(statusError(403, 'Admins only'))}
          element="secret"
          errorElement={<Failure />}
        />
        <Route path="broken" loader={throws(new Error('password'))} />
      </Route>
      <Route path="lone" loader={throws(notFound())} errorElement={<Failure />} />
      <Route path="*" element="nothing here" />
    </Route>
  </Routes>
)

describe.each([
  ['/team/nobody/at/all', 'site[team[no such member]]', 404],
  ['/team/gone', 'site[team[no such member]]', 404],
  ['/team/hidden', 'site[team[no such member]]', 404],
  ['/team/deep/gone', 'site[team[no such member]]', 404],
  ['/team/inner/gone', 'site[team[no such member]]', 404],
  ['/team/admin', 'site[team[403 Admins only]]', 403],
  ['/team/broken', 'site[private]', 500],
  ['/team', 'site[team[]]', 200],
  ['/lone', 'site[404 Not found]', 404],
  ['/elsewhere', 'site[nothing here]', 404],
])('%s shows %s', (url, shown, status) => {
  test('on a first load and after a link', async () => {
    const first = mount(url, routes)
    await step()
    expect(first.text()).toBe(shown)
    await first.go('/')
    await first.go(url)
    expect([first.history.url(), first.text()]).toEqual([url, shown])
  })

  test(`from a server in production, with status ${status}, and once hydrated`, async () => {
    const element = <RouterProvider>{routes}</RouterProvider>
    const onError = vi.fn()
    vi.stubEnv('NODE_ENV', 'production')
    const response = await render(new Request(location.origin + url), element, { onError })
    const html = await response.text()
    vi.unstubAllEnvs()
    expect([response.status, onError.mock.calls.length]).toEqual([status, +(status === 500)])
    expect(html).not.toMatch(/secret|password/)

    history.replaceState(null, '', url)
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = html
    const text = () => container.textContent.replace(/\{.*/s, '')
    expect(text()).toBe(shown)
    const root = await act(async () => hydrateRoot(container, element))
    await step()
    expect(text()).toBe(shown)
    await step(() => root.unmount())
    container.remove()
  })
})

test('a refresh shows what a guard now throws, and the page again once it passes', async () => {
  let isAdmin = true
  const guard = () => isAdmin || throws(statusError(403, 'Admins only'))()
  const { app, text } = mount(
    '/',
    <Route index before={guard} element="secret" errorElement={<Failure />} />,
  )
  await step(() => ((isAdmin = false), app.refresh()))
  expect(text()).toBe('403 Admins only')
  await step(() => ((isAdmin = true), app.refresh()))
  expect(text()).toBe('secret')
})
