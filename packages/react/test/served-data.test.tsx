import {
  Link,
  memoryHistory,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useParams,
} from '@miles-router/react'
import { render as renderOnServer } from '@miles-router/react/server'
import { useEffect, useState } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { afterEach, expect, test, vi } from 'vitest'
import { step, takeErrors } from './support.js'

let root
const rendered = []
const Data = () => {
  rendered.push(useLoaderData())
  return <p>{useLoaderData()}</p>
}
const at = (url, children) => (
  <RouterProvider history={memoryHistory(url)}>{children}</RouterProvider>
)

afterEach(async () => {
  await step(() => root.unmount())
  document.body.innerHTML = ''
  rendered.length = 0
  // One process plays both parts here, and React warns of that.
  expect(takeErrors().filter((error) => !error.includes('multiple renderers'))).toEqual([])
})

async function serve(url, children) {
  const request = {
    url: `http://a.test${url}`,
    method: 'GET',
    signal: new AbortController().signal,
  }
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await (await renderOnServer(request, at(url, children))).text()
  return container
}

async function hydrate(container, url, children) {
  await step(() => (root = hydrateRoot(container, at(url, children))))
  await step()
  return container.querySelector('p')?.textContent
}

/** Leaves only what the first release wrote in its data script. */
function asFirstRelease(container) {
  const script = container.querySelector('script[data-miles="1"]')
  const { groups, params } = JSON.parse(script.textContent)
  const bare = Object.entries(groups).map(([id, { routes }]) => [id, { routes }])
  script.textContent = JSON.stringify({ groups: Object.fromEntries(bare), params })
}

function Late({ children }) {
  const [isReady, setReady] = useState(false)
  // oxlint-disable-next-line -- The route has to come after hydration.
  useEffect(() => setReady(true), [])
  return (
    <Routes>
      {isReady && children}
      <Route path="*" loader={() => 'lost'} element={<Data />} />
    </Routes>
  )
}

test.each([() => {}, asFirstRelease])('a later route waits for its guard (%#)', async (alter) => {
  const Secret = vi.fn(() => 'secret')
  const page = (
    <Late>
      <Route path="/admin" before={async () => false} element={<Secret />} />
    </Late>
  )
  const container = await serve('/admin', page)
  alter(container)
  await hydrate(container, '/admin', page)
  expect(Secret).not.toHaveBeenCalled()
})

test('a later route loads its own data', async () => {
  const page = (
    <Late>
      <Route path="/admin" loader={async () => 'own'} element={<Data />} />
    </Late>
  )
  expect(await hydrate(await serve('/admin', page), '/admin', page)).toBe('own')
})

const Current = () => <Link to="/notes/2">{useParams().id}</Link>
const notes = (loader) => (
  <>
    <Current />
    <Routes>
      <Route path="notes/:id" loader={loader} element={<Data />} />
      <Route path="about" loader={loader} element={<Data />} />
    </Routes>
  </>
)

test.each(['/notes/1', '/notes/2?v=1', '/about'])(
  'a page that hydrates at %s, where it was not served, loads for that',
  async (url) => {
    const page = notes(async ({ fullPath }) => fullPath)
    expect(await hydrate(await serve('/notes/2', page), url, page)).toBe(url)
  },
)

test("the first release's data script still hydrates, and nothing loads twice", async () => {
  const loader = vi.fn(async () => 'two')
  const container = await serve('/notes/2', notes(loader))
  asFirstRelease(container)
  const sent = container.querySelector('p')
  expect(await hydrate(container, '/notes/2', notes(loader))).toBe('two')
  expect([sent.isConnected, loader.mock.calls.length]).toEqual([true, 1])
})

test.each([undefined, '{"groups":', 'null'])(
  'another app on the page starts at its own URL, with the data %s',
  async (damaged) => {
    const container = await serve('/notes/2', notes(vi.fn()))
    if (damaged) container.querySelector('script').textContent = damaged
    const Wrong = vi.fn(() => null)
    const widget = (
      <Routes>
        <Route path="notes/:id" element={<Wrong />} />
        <Route path="own" element="own" />
      </Routes>
    )
    const host = document.createElement('div')
    await step(() => (root = createRoot(host)).render(at('/own', widget)))
    expect([host.textContent, Wrong.mock.calls.length]).toEqual(['own', 0])
  },
)

test.each([
  ['/about', '/about/'],
  ['/about/', '/about'],
  ['/notes/2?v=1', '/notes/2/?v=1#top'],
])('a page that was rendered for %s keeps its data at %s', async (served, url) => {
  const loader = vi.fn(async () => 'served')
  expect(await hydrate(await serve(served, notes(loader)), url, notes(loader))).toBe('served')
  expect(loader).toHaveBeenCalledOnce()
})

test.each([
  ['/list/a?page=2&utm_source=x', ['layout']],
  ['/list/a/?utm_source=x&page=2', ['layout']],
  ['/list/a?page=3', ['layout', 'list']],
  ['/list/b?page=2', ['layout', 'list']],
])('at %s, only a route whose loaderKey is unchanged keeps its data', async (url, expected) => {
  const loaded = []
  const loader = (name) => async () => (loaded.push(name), name)
  const page = (
    <Routes>
      <Route path="list" loader={loader('layout')}>
        <Route
          path=":id"
          loaderKey={({ params, query }) => [params.id, { page: query.page }]}
          loader={loader('list')}
          element={<Data />}
        />
      </Route>
    </Routes>
  )
  const container = await serve('/list/a?page=2', page)
  loaded.length = 0
  expect([await hydrate(container, url, page), loaded]).toEqual(['list', expected])
})
