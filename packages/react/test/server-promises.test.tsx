// @vitest-environment node
import { Route, RouterProvider, useLoaderData } from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { afterEach, expect, test, vi } from 'vitest'
import { deferred } from './support.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

const Page = () => <p>{Object.keys(useLoaderData<object>())}</p>

async function open(data, options = {}, init = {}) {
  let signal!: AbortSignal
  const onError = vi.fn()
  const loader = (request) => ((signal = request.signal), data)
  const element = (
    <html lang="en">
      <head />
      <body>
        <RouterProvider>
          <Route index loader={loader} element={<Page />} />
        </RouterProvider>
      </body>
    </html>
  )
  const response = await render(new Request('http://app.test/', init), element, {
    onError,
    ...options,
  })
  const reader = response.body?.getReader()
  const next = async () => new TextDecoder().decode((await reader!.read()).value)
  async function rest() {
    let text = ''
    for (let chunk; (chunk = await next());) text += chunk
    return text
  }
  return { status: response.status, reader, next, rest, signal, onError }
}

test('the shell does not wait, and each value follows as it settles', async () => {
  const [a, b] = [deferred<string>(), deferred<string>()]
  const { next, rest, signal } = await open({ a: a.promise, b: [b.promise] })
  expect(await next()).toMatch(/data-miles="2".*<p>a(<!-- -->)?b<\/p>$/)
  b.resolve('second')
  expect(await next()).toBe(
    '<script type="application/json" data-miles-part="2">{"data":"second"}</script>',
  )
  a.resolve('first')
  expect(await rest()).toMatch(/"first"}<\/script><\/body><\/html>$/)
  expect(signal.aborted).toBe(false)
})

test.each([
  [() => Promise.reject(new Error('secret')), /secret/],
  [
    () => Promise.resolve({ secret: new Date() }),
    /loader of \/ .* data.secret is an instance of Date/,
  ],
  [() => new Promise(() => {}), /has not settled within 20 ms/],
])('a failure is reported once, and stays private in production (%#)', async (make, message) => {
  vi.stubEnv('NODE_ENV', 'production')
  const { status, rest, onError } = await open({ a: make() }, { streamTimeout: 20 })
  const html = await rest()
  expect([status, html.includes('Internal server error'), /secret|settled/.test(html)]).toEqual([
    200,
    true,
    false,
  ])
  expect(onError.mock.calls.map(String)).toEqual([expect.stringMatching(message)])
})

test('a rejection with no text, and an onError that throws, still end the page', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  const onError = () => JSON.parse('{')
  const { rest } = await open({ a: Promise.reject(Object.create(null)) }, { onError })
  expect(await rest()).toMatch(/has no text.*<\/html>$/)
  expect(logged).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError))
})

test.each(['cancels', 'aborts', 'asks for HEAD'])(
  'a client that %s leaves nothing running',
  async (how) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
    const [client, late] = [new AbortController(), deferred()]
    const init = { signal: client.signal, method: how.endsWith('HEAD') ? 'HEAD' : 'GET' }
    const { reader, next, rest, signal, onError } = await open({ a: late.promise }, {}, init)
    if (reader) await next()
    if (how === 'cancels') await reader!.cancel()
    if (how === 'aborts') {
      client.abort()
      await rest()
    }
    late.reject(new Error('aborted'))
    await late.promise.catch(() => {})
    expect([signal.aborted, vi.getTimerCount(), onError.mock.calls]).toEqual([true, 0, []])
  },
)
