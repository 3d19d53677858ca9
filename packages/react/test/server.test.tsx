// @vitest-environment node
import {
  createApp,
  Link,
  Outlet,
  Redirect,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
} from '@miles-router/react'
import { render, type RenderOptions } from '@miles-router/react/server'
import { lazy, type ReactNode, Suspense } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { deferred, fails, Oops, takeErrors } from './support.js'

const Data = () => (
  <>
    {useLoaderData<string>()}
    <Outlet />
  </>
)
const textOf = (html: string) => html.replace(/<script.*?<\/script>|<.*?>/gs, '')

async function get(url: string, routes: ReactNode, options?: RenderOptions, init?: RequestInit) {
  const response = await render(
    new Request(`http://app.test${url}`, init),
    <RouterProvider base={url.startsWith('/app') ? '/app' : ''}>
      <Routes fallback="wait">{routes}</Routes>
    </RouterProvider>,
    options,
  )
  const html = await response.text()
  return { status: response.status, headers: response.headers, html, text: textOf(html) }
}

afterEach(() => vi.unstubAllEnvs())

test('runs filters and loaders once, descendants included, and no handler', async () => {
  const [before, handler] = [vi.fn(), vi.fn()]
  const loader = vi.fn(async ({ route }) => `${route.path} `)
  const deepest = (
    <Route path="c" before={before} loader={loader} handler={handler} element={<Data />} />
  )
  const Section = () => (
    <>
      <Data />
      <Routes fallback="wait">
        <Route
          path="b/*"
          loader={loader}
          element={
            <>
              <Data />
              {deepest}
            </>
          }
        />
      </Routes>
    </>
  )
  const page = await get(
    '/a/b/c',
    <Route path="a/*" before={before} lazy={async () => ({ default: Section, loader })} />,
  )
  expect([page.status, page.text]).toEqual([200, '/a/* /a/b/* /a/b/c '])
  expect([before, loader, handler].map((spy) => spy.mock.calls.length)).toEqual([2, 3, 0])
  expect(page.headers.get('content-type')).toBe('text/html; charset=utf-8')
})

describe('status', () => {
  const routes = (
    <>
      <Route index element={<Link to="/">home</Link>} />
      <Route path="filter" before={(request) => request.redirect('/café?a=1')} />
      <Route path="loader" loader={async (request) => request.redirect('/')} />
      <Route path="element" element={<Redirect to="/" />} />
      <Route path="late/*" element={<Route index before={(request) => request.redirect('/')} />} />
      <Route
        path="away"
        before={(request) => request.redirect('https://example.com/x', { document: true })}
      />
      <Route
        path="unsafe"
        before={(request) => request.redirect('//example.com')}
        errorElement={<Oops />}
      />
      <Route path="halted" before={() => false} element="secret" />
      <Route path="gone" loader={() => Promise.reject({ status: 404 })} errorElement="gone" />
      <Route path="*" element="lost" />
    </>
  )

  test.each([
    ['/filter', '/caf%C3%A9?a=1'],
    ['/app/filter', '/app/caf%C3%A9?a=1'],
    ['/loader', '/'],
    ['/element', '/'],
    ['/late', '/'],
    ['/away', 'https://example.com/x'],
  ])('%s redirects to %s', async (url, location) => {
    const { status, headers, html } = await get(url, routes)
    expect([status, headers.get('location'), html]).toEqual([302, location, ''])
  })

  test.each([
    ['/', 200, 'home'],
    ['/halted', 403, ''],
    ['/nowhere', 404, 'lost'],
    ['//example.com/', 404, 'lost'],
    ['/50%', 404, 'lost'],
    ['/gone', 404, 'gone'],
    ['/apple', 404, ''],
  ])('%s gives %i', async (url, status, text) => {
    expect(await get(url, routes)).toMatchObject({ status, text })
  })

  test('a redirect to another host is refused', async () => {
    const { status, headers } = await get('/unsafe', routes)
    expect([status, headers.get('location')]).toEqual([500, null])
    expect(takeErrors()).toEqual([expect.stringContaining('another host')])
  })

  test('HEAD has no body, and any other method is refused', async () => {
    expect(await get('/nowhere', routes, {}, { method: 'HEAD' })).toMatchObject({
      status: 404,
      html: '',
    })
    const { status, headers } = await get('/', routes, {}, { method: 'POST' })
    expect([status, headers.get('allow')]).toEqual([405, 'GET, HEAD'])
  })
})

describe('errors', () => {
  const Broken = fails('secret')
  const routes = (
    <Route errorElement={<Oops />}>
      <Route path="loader" loader={fails('secret')} />
      <Route path="filter" before={fails('secret')} />
      <Route path="render" element={<Broken />} />
    </Route>
  )

  test.each(['/loader', '/filter'])('%s shows the errorElement with a 500', async (url) => {
    const onError = vi.fn()
    expect(await get(url, routes, { onError })).toMatchObject({ status: 500, text: 'oops: secret' })
    expect(onError.mock.calls).toEqual([[new Error('secret')]])
  })

  test.each(['/loader', '/filter'])(
    'in production, the message of %s stays on the server',
    async (url) => {
      vi.stubEnv('NODE_ENV', 'production')
      const { html, text } = await get(url, routes)
      expect(text).toBe('oops: Internal server error')
      expect(html).not.toContain('secret')
      expect(takeErrors()).toEqual([expect.stringContaining('secret')])
    },
  )

  test('an error in rendering gives a 500, with or without a shell', async () => {
    const onError = vi.fn()
    expect(await get('/render', routes, { onError })).toMatchObject({ status: 500 })
    const response = await render(new Request('http://app.test/'), <Broken />, { onError })
    expect([response.status, await response.text()]).toEqual([500, 'Internal server error'])
    expect(onError).toHaveBeenCalledTimes(2)
  })

  test('a provider that is given an app is refused', async () => {
    const rendering = render(new Request('http://app.test/'), <RouterProvider app={createApp()} />)
    await expect(rendering).rejects.toThrow('each request needs its own')
  })

  const cycle: Record<string, unknown> = {}
  cycle.self = cycle
  test.each([
    [{ at: [new Date()] }, 'data.at.0 is an instance of Date'],
    [new Map(), 'data is an instance of Map'],
    [[undefined], 'data.0 is undefined'],
    [{ n: NaN }, 'data.n is NaN'],
    [1n, 'data is a bigint'],
    [{ call() {} }, 'data.call is a function'],
    [cycle, 'data.self contains itself'],
  ])('data that JSON would alter is an error that names the route: %#', async (data, fault) => {
    const { status } = await get('/a/1', <Route path="a/:id" loader={() => data} />)
    expect(status).toBe(500)
    expect(takeErrors()[0]).toContain(`The loader of /a/:id gave what JSON cannot carry: ${fault}`)
  })
})

test('data that holds </script> stays data', async () => {
  const data = '</script><!-- <script>alert(1)</script> \u2028 é'
  const { html } = await get('/', <Route index loader={() => data} />)
  const scripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)]
  expect(scripts).toHaveLength(1)
  expect(Object.values(JSON.parse(scripts[0][1]).groups)).toEqual([{ routes: [{ data }] }])
})

test('a whole document has its data in the head, however long its shell', async () => {
  const long = 'é'.repeat(50_000)
  const response = await render(
    new Request('http://app.test/'),
    <RouterProvider>
      <html lang="en">
        <head>
          <title>{long}</title>
        </head>
        <body>
          <Routes fallback="wait">
            <Route index loader={() => long} element={<Data />} />
          </Routes>
        </body>
      </html>
    </RouterProvider>,
  )
  const html = await response.text()
  expect(html).toMatch(/^<!DOCTYPE html>.*<\/script><\/head><body>/)
  expect(textOf(html)).toBe(long + long)
})

test("the app's own Suspense content streams after the response", async () => {
  const code = deferred<{ default: () => string }>()
  const Slow = lazy(() => code.promise)
  const response = await render(
    new Request('http://app.test/'),
    <RouterProvider>
      <Route
        index
        element={
          <main>
            shell{' '}
            <Suspense fallback="wait">
              <Slow />
            </Suspense>
          </main>
        }
      />
    </RouterProvider>,
  )
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader()
  expect(textOf((await reader.read()).value!)).toBe('shell wait')
  code.resolve({ default: () => 'slow' })
  let rest = ''
  for (let chunk; !(chunk = await reader.read()).done;) rest += chunk.value
  expect(textOf(rest)).toBe('slow')
})

test('a request that is aborted aborts its loaders', async () => {
  const controller = new AbortController()
  const started = deferred<AbortSignal>()
  const loader = ({ signal }: { signal: AbortSignal }) => (
    started.resolve(signal),
    new Promise(() => {})
  )
  const page = get('/', <Route index loader={loader} />, {}, { signal: controller.signal })
  const signal = await started.promise
  controller.abort()
  await page
  expect(signal.aborted).toBe(true)
})

test('200 requests at once each get their own data, and no other', async () => {
  const gates = Array.from({ length: 200 }, () => deferred())
  const routes = (
    <Route
      path=":id"
      loader={async ({ params, locals }) => {
        await gates[+params.id].promise
        return `(${params.id} ${locals.user} ${(locals.request as Request).headers.get('cookie')})`
      }}
      element={<Data />}
    />
  )
  const pages = gates.map((_, id) =>
    get(`/${id}`, routes, { locals: { user: `u${id}` } }, { headers: { cookie: `c${id}` } }),
  )
  await new Promise((resolve) => setTimeout(resolve))
  for (const id of gates.keys()) gates[(id * 77) % 200].resolve()
  for (const [id, { html }] of (await Promise.all(pages)).entries()) {
    expect(html.match(/\(\d+ .*?\)/g)).toEqual(Array(2).fill(`(${id} u${id} c${id})`))
  }
})
