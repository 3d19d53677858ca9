// @vitest-environment node
import { Outlet, Route, RouterProvider, Routes, useApp } from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { lazy, Suspense } from 'react'
import * as reactDom from 'react-dom'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { FROM_FILE } from '../src/routes/from-file.js'
import { deferred, fails } from './support.js'

afterEach(() => void vi.useRealTimers())

const never = () => new Promise<never>(() => {})
const pause = (time = 20) => new Promise((resolve) => setTimeout(resolve, time))
const isReact18 = process.env.REACT_MAJOR === '18'
const POST = {
  method: 'POST',
  body: 'a=1',
  headers: { 'content-type': 'application/x-www-form-urlencoded' },
}

let app
function Site({ routes }) {
  // oxlint-disable-next-line -- Loaders reach the request's app through this.
  app = useApp()
  return <Routes>{routes}</Routes>
}

async function ask(routes, options = {}, init = {}, path = '/') {
  const onError = vi.fn()
  const element = (
    <RouterProvider>
      <Site routes={routes} />
    </RouterProvider>
  )
  const request = new Request(`http://app.test${path}`, init)
  const response = await render(request, element, { mutations: true, onError, ...options })
  const errors = () => onError.mock.calls.map(([error]) => String(error))
  return { response, status: response.status, headers: response.headers, errors }
}

describe('a redirect that answers a form', () => {
  const moved = (status) => (request) => {
    request.locals.response.status = status
    request.redirect('/new')
  }
  const byHand = ({ locals: { response } }) => {
    response.status = 307
    response.headers.set('location', '/new')
    return 'moved'
  }

  test.each([
    ["the page's loader", { loader: moved(308) }, () => 'saved'],
    ["the page's guard", { before: moved(307) }, () => 'saved'],
    ['the handler', {}, moved(307)],
    ['a status and a header', {}, byHand],
  ])('is a 303 once the handler has run, from %s', async (_, page, handler) => {
    const routes = [
      <Route key="page" index element="page" {...page} />,
      <Route key="form" method="post" handler={handler} />,
    ]
    const { status, headers } = await ask(routes, {}, POST)
    expect([status, headers.get('location')]).toEqual([303, '/new'])
  })

  test("keeps a guard's 307, as nothing has run", async () => {
    const route = <Route method="post" before={moved(307)} handler={fails('ran')} />
    expect((await ask(route, {}, POST)).status).toBe(307)
  })
})

describe('caching', () => {
  function cache({ locals: { response } }) {
    response.headers.set('cache-control', 'public, max-age=3600')
    response.headers.set('cdn-cache-control', 'max-age=3600')
    response.headers.set('surrogate-control', 'max-age=3600')
  }
  const within = (props) => (
    <Route loader={cache} element={<Outlet />} errorElement="failed">
      <Route index element="page" {...props} />
    </Route>
  )
  const Broken = fails('render')

  test.each([
    ['a loader throws', { loader: fails('no') }],
    ['a loader finds nothing', { loader: () => Promise.reject({ status: 404 }) }],
    ['a guard halts', { before: (request) => (cache(request), false) }],
    ['a loader sets 503', { loader: ({ locals }) => void (locals.response.status = 503) }],
    ['a promise has rejected', { loader: () => [Promise.reject(new Error('no'))] }],
    ['the shell fails', { element: <Broken /> }],
    [
      'a boundary fails',
      {
        element: (
          <Suspense>
            <Broken />
          </Suspense>
        ),
      },
    ],
  ])('is off when %s', async (_, props) => {
    const { headers } = await ask(within(props))
    expect([...headers].filter(([name]) => name.endsWith('control'))).toEqual([
      ['cache-control', 'no-store'],
    ])
  })

  test("is the app's for a page, and for its own not-found page", async () => {
    for (const routes of [within({}), <Route key="" path="*" loader={cache} element="lost" />]) {
      expect((await ask(routes)).headers.get('cache-control')).toBe('public, max-age=3600')
    }
  })
})

test.each([
  ['vary', 'Cookie', 'Accept-Language', 'Cookie, Accept-Language'],
  ['vary', 'Cookie', 'Cookie', 'Cookie'],
  ['link', '</a>; rel=preload', '</b>; rel=preload', '</a>; rel=preload, </b>; rel=preload'],
  ['server-timing', 'edge', 'db;dur=5', 'edge, db;dur=5'],
  ['x-frame-options', 'DENY', 'SAMEORIGIN', 'SAMEORIGIN'],
])('%s: %s from the option and %s from a loader', async (name, given, added, expected) => {
  const loader = ({ locals }) => void locals.response.headers.append(name, added)
  const { headers } = await ask(<Route index loader={loader} />, { headers: { [name]: given } })
  expect(headers.get(name)).toBe(expected)
})

test.each([
  ['prefetch', () => (app.prefetch('/next'), { status: 'asked' }), 'asked'],
  ['load', () => app.load('/next'), 'done'],
  ['submit', () => app.submit('post', '/next'), 'halted'],
])('%s in a loader does not redirect', async (_, call, outcome) => {
  const { status, response } = await ask(
    <>
      <Route index loader={async () => (await call()).status} element="page" />
      <Route path="next" loader={() => 'next'} />
      <Route path="next" method="post" handler={fails('ran')} />
    </>,
  )
  expect([status, await response.text()]).toEqual([200, expect.stringContaining(`"${outcome}"`)])
})

describe('a request that takes too long', () => {
  const Stuck = lazy(never)
  const stuckPart = (
    <Route
      index
      element={
        <p>
          <Suspense>
            <Stuck />
          </Suspense>
        </p>
      }
    />
  )

  test.each(['request', 'option'])("is reported when the %s's signal times out", async (where) => {
    const given = { signal: AbortSignal.timeout(20) }
    const [options, init] = where === 'option' ? [given, {}] : [{}, given]
    const { status, errors } = await ask(<Route index loader={never} />, options, init)
    expect([status, errors()]).toEqual([500, [expect.stringMatching(/^TimeoutError/)]])
  })

  test('is reported when the signal times out while it streams', async () => {
    const { response, errors } = await ask(stuckPart, {}, { signal: AbortSignal.timeout(200) })
    await response.text()
    expect(errors()).toEqual([expect.stringMatching(/^TimeoutError/)])
  })

  test.each([undefined, 'closed', Object.assign(new Error('aborted'), { code: 'ECONNRESET' })])(
    'is not reported when the client has left (%s)',
    async (reason) => {
      const client = new AbortController()
      const loader = () => (client.abort(reason), never())
      const { errors } = await ask(<Route index loader={loader} />, {}, { signal: client.signal })
      expect(errors()).toEqual([])
    },
  )

  test.each([
    ['a loader', { index: true, loader: never }, {}],
    ['a guard', { index: true, before: never }, {}],
    ['a lazy route', { index: true, lazy: never }, {}],
    ['the shell', { index: true, element: <Stuck /> }, {}],
    ['a handler', { method: 'post', handler: never }, POST],
  ])('ends at the timeout, for %s', async (_, props, init) => {
    const { status, errors } = await ask(<Route {...props} />, { timeout: 30 }, init)
    expect([status, errors()]).toEqual([500, [expect.stringContaining('timeout of 30 ms')]])
  })

  test('ends at the timeout, for Suspense content', async () => {
    const { status, response, errors } = await ask(stuckPart, { timeout: 200, streamTimeout: 0 })
    await response.text()
    expect([status, errors()]).toEqual([200, [expect.stringContaining('timeout of 200 ms')]])
  })

  test("ends after 30 s by default, and aborts the loader's signal", async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
    const started = deferred<AbortSignal>()
    const asked = ask(<Route index loader={({ signal }) => (started.resolve(signal), never())} />)
    const signal = await started.promise
    await vi.advanceTimersByTimeAsync(25_000)
    expect(signal.aborted).toBe(false)
    await vi.advanceTimersByTimeAsync(5000)
    expect([(await asked).status, signal.aborted]).toEqual([500, true])
  })
})

test('large forms take turns, and one that gives up waiting holds up no other', async () => {
  const gate = deferred()
  const handler = vi.fn(() => gate.promise)
  const send = (size, options = {}) =>
    ask(<Route method="post" handler={handler} />, options, { ...POST, body: 'a'.repeat(size) })
  const sent = [send(1e6), send(1e6), send(1e6), send(10)]
  await vi.waitFor(() => expect(handler).toHaveBeenCalledTimes(3))
  expect((await send(1e6, { timeout: 30 })).status).toBe(500)
  expect(handler).toHaveBeenCalledTimes(3)
  gate.resolve(undefined)
  expect((await Promise.all(sent)).map(({ status }) => status)).toEqual([303, 303, 303, 303])
  expect(handler).toHaveBeenCalledTimes(4)
})

test('a title that throws is reported', async () => {
  const { status, errors } = await ask(<Route index title={fails('no title')} element="page" />)
  expect([status, errors()]).toEqual([200, ['Error: no title']])
})

describe("React's own options", () => {
  test('onHeaders is called once, for the page that is sent', async ({ skip }) => {
    skip(isReact18, 'React 18 has no onHeaders')
    const Page = () => (reactDom.preconnect('https://cdn.test'), null)
    const headers = new Headers()
    const onHeaders = vi.fn((early) => headers.set('link', early.get('link')))
    const route = <Route index loader={async () => 1} element={<Page />} />
    const sent = await ask(route, { onHeaders, headers })
    expect(onHeaders).toHaveBeenCalledOnce()
    expect(sent.headers.get('link')).toContain('cdn.test')
  })

  const inBoundary = (Part) => (
    <Route
      index
      element={
        <p>
          <Suspense>
            <Part />
          </Suspense>
        </p>
      }
    />
  )
  function Broken(): never {
    throw new Error('broken')
  }

  test("onError's digest reaches the page, as text", async () => {
    const onError = vi.fn(() => '"$&<')
    const { response } = await ask(inBoundary(Broken), { onError })
    expect(await response.text()).toContain('data-dgst="&#34;$&#38;&#60;"')
    expect(onError).toHaveBeenCalledOnce()
  })

  test('so does the digest of an error after the shell', async () => {
    const module = deferred<never>()
    const { response } = await ask(inBoundary(lazy(() => module.promise)), {
      onError: () => 'digest-1',
    })
    module.reject(new Error('late'))
    expect(await response.text()).toContain('"digest-1"')
  })

  test('what is no string is no digest', async () => {
    const { response } = await ask(inBoundary(Broken), { onError: () => 1 })
    expect(await response.text()).not.toContain('data-dgst')
  })

  test.for([
    [inBoundary(Broken), expect.stringContaining('Broken')],
    [<Route key="" index element={<Broken />} />, expect.stringContaining('Broken')],
    [<Route key="" index loader={fails('no')} />, undefined],
  ])('onError can read componentStack (%#)', async ([route, expected], { skip }) => {
    skip(isReact18, 'React 18 gives onError no stack')
    const stacks: unknown[] = []
    await ask(route, { onError: (_, { componentStack }) => stacks.push(componentStack) })
    expect(stacks).toEqual([expected])
  })

  test.each([fails('logger'), () => Promise.reject(new Error('logger'))])(
    'an onError that fails is logged, and the response is sent (%#)',
    async (onError) => {
      const logged = vi.spyOn(console, 'error').mockImplementationOnce(() => {})
      expect((await ask(<Route index element={<Broken />} />, { onError })).status).toBe(500)
      expect(String(logged.mock.lastCall)).toBe('Error: logger')
    },
  )

  test('styles and scripts each get their own nonce', async ({ skip }) => {
    skip(isReact18, 'React 18 takes one nonce')
    const file = {
      [FROM_FILE]: { onDeclare() {}, assets: { styles: ['/a.css'], scripts: ['/a.js'] } },
    }
    const element = (
      <RouterProvider>
        <Routes routes={[{ index: true, element: 'page', ...file }]} />
      </RouterProvider>
    )
    const nonce = { script: 'for-script', style: 'for-style' }
    const html = await (await render(new Request('http://app.test/'), element, { nonce })).text()
    expect(html).toContain('href="/a.css" nonce="for-style"')
    expect(html).toContain('href="/a.js" nonce="for-script"')
  })
})

describe('a slow reader', () => {
  const PART = 'x'.repeat(100_000)

  /** Gives the bytes that were waiting in the stream, by reading until a read has to wait. */
  async function readAll(response: Response) {
    const reader = response.body!.getReader()
    let [text, queued, hasWaited] = ['', 0, false]
    setTimeout(() => (hasWaited = true))
    for (let chunk; !(chunk = await reader.read()).done;) {
      text += new TextDecoder().decode(chunk.value)
      if (!hasWaited) queued = text.length
    }
    return { queued, parts: text.split(PART).length - 1 }
  }

  test('has data written only as it reads', async () => {
    const gate = deferred()
    const loader = () => Array.from({ length: 40 }, () => gate.promise.then(() => PART))
    const { response } = await ask(<Route index loader={loader} element="page" />)
    gate.resolve(undefined)
    await pause(50)
    const { queued, parts } = await readAll(response)
    expect(parts).toBe(40)
    expect(queued).toBeLessThan(3 * PART.length)
  })

  test('has markup written only as it reads', async ({ skip }) => {
    skip(isReact18, 'React 18 renders to a web stream here, which takes no backpressure')
    const gate = deferred()
    const boundaries = Array.from({ length: 40 }, (_, index) => {
      const Part = lazy(() => gate.promise.then(() => ({ default: () => PART })))
      return (
        <Suspense key={index}>
          <Part />
        </Suspense>
      )
    })
    const { response } = await ask(<Route index element={<main>{boundaries}</main>} />)
    gate.resolve(undefined)
    await pause(50)
    const { queued, parts } = await readAll(response)
    expect(parts).toBe(40)
    expect(queued).toBeLessThan(3 * PART.length)
  })
})
