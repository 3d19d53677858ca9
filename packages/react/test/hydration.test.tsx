import {
  Link,
  memoryHistory,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useParams,
  usePending,
  useRequest,
} from '@miles-router/react'
import { render as renderOnServer } from '@miles-router/react/server'
import { fireEvent, screen } from '@testing-library/react'
import { type ReactNode, StrictMode } from 'react'
import { hydrateRoot, type Root } from 'react-dom/client'
import { afterEach, expect, test, vi } from 'vitest'
import { fails, Oops, step, takeErrors } from './support.js'

const Data = () => (
  <p>
    {useLoaderData<string>()}
    <Outlet />
  </p>
)
let root: Root

afterEach(async () => {
  await step(() => root.unmount())
  document.body.innerHTML = ''
  // One process plays both parts here, and React warns of that.
  expect(takeErrors().filter((error) => !error.includes('multiple renderers'))).toEqual([])
})

/** Gives the elements that the server sent, once the client has taken over. */
async function hydrate(url: string, routes: ReactNode, outside?: ReactNode) {
  const tree = () => (
    <StrictMode>
      <RouterProvider history={memoryHistory(url)}>
        {outside}
        <Routes fallback="wait">{routes}</Routes>
      </RouterProvider>
    </StrictMode>
  )
  // jsdom's signals are not Node's, which its `Request` would refuse.
  const request = {
    url: `http://app.test${url.split('#')[0]}`,
    method: 'GET',
    signal: new AbortController().signal,
  }
  const response = await renderOnServer(request as Request, tree(), { onError() {} })
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await response.text()
  document.body.append(container.querySelector('script')!)
  const [sent, text] = [[...container.querySelectorAll('*')], container.textContent]
  await step(() => (root = hydrateRoot(container, tree())))
  await step()
  expect(container.textContent).toBe(text)
  expect(sent.filter((element) => !element.isConnected)).toEqual([])
  return container
}

test('keeps the elements, loads nothing twice, runs handlers, and then navigates', async () => {
  const loader = vi.fn(async ({ path }) => `${path} `)
  const handler = vi.fn()
  const Section = () => (
    <div>
      <Link to="/a/c">link</Link>
      <Routes fallback="wait">
        <Route path=":page" loader={loader} handler={handler} element={<Data />} />
      </Routes>
    </div>
  )
  const container = await hydrate(
    '/a/b',
    <Route
      path="a/*"
      before={async () => true}
      lazy={async () => ({ default: Section, loader })}
    />,
  )
  expect([container.textContent, loader.mock.calls.length]).toEqual(['link/a/b ', 2])
  expect(handler.mock.calls.map(([{ data }]) => data)).toEqual(['/a/b '])
  await step(() => fireEvent.click(screen.getByText('link')))
  expect([container.textContent, loader.mock.calls.length]).toEqual(['link/a/c ', 4])
})

test('a mutation loads the hydrated page afresh', async () => {
  let count = 0
  const container = await hydrate(
    '/',
    <>
      <Route
        index
        loader={() => `${++count}`}
        element={
          <>
            <Data />
            <form method="post">
              <button>+</button>
            </form>
          </>
        }
      />
      <Route method="post" />
    </>,
  )
  await step(() => fireEvent.click(screen.getByText('+')))
  expect(container.textContent).toBe('2+')
})

test("shows the server's error, and does not load again", async () => {
  const loader = vi.fn(fails('broken'))
  const container = await hydrate(
    '/a',
    <Route
      errorElement={
        <b>
          <Oops />
        </b>
      }
    >
      <Route path="a" loader={loader} />
    </Route>,
  )
  expect([container.textContent, loader.mock.calls.length]).toEqual(['oops: broken', 1])
})

test('a halted page stays empty', async () => {
  const container = await hydrate(
    '/a',
    <Route path="a" before={async () => false} element="secret" />,
  )
  expect(container.textContent).toBe('')
})

test('every hook and link agrees with the server, though the first request is pending by then', async () => {
  const Hooks = () => (
    <Link to="/7">
      {useParams().id} {useRequest().title} {`${useRequest(({ params }) => params.id)}`}{' '}
      {usePending()?.path}
    </Link>
  )
  const guard = () => new Promise((resolve) => setTimeout(resolve, 0, true))
  const route = (
    <Route path=":id" title="Seven" before={guard} lazy={async () => ({ default: Hooks })} />
  )
  const container = await hydrate('/7', route, <Hooks />)
  expect(container.textContent).toBe('7 Seven 7 7 Seven 7 ')
})

test('a fragment, which the server never saw, shows once the page has hydrated', async () => {
  const Here = () => <a href={useRequest().fullPath}>{useRequest().hash ? <i /> : null}</a>
  const container = await hydrate('/a#part', <Route path="a" element={<Here />} />, <Here />)
  expect(container.querySelectorAll('a[href="/a#part"] > i')).toHaveLength(2)
})
