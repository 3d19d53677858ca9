// @vitest-environment node
import { Route, RouterProvider, Routes, useLoaderData } from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { lazy, Suspense } from 'react'
import { expect, test, vi } from 'vitest'

const after = (time, value) => new Promise<any>((resolve) => setTimeout(resolve, time, value))
const slow = (element) => lazy(() => after(10, { default: () => element }))
const suspended = (Late) => (
  <main>
    <Suspense fallback="Soon">
      <Late />
    </Suspense>
  </main>
)

async function pageOf(route, options) {
  const onError = vi.fn()
  const element = (
    <RouterProvider>
      <Routes>{route}</Routes>
    </RouterProvider>
  )
  const response = await render(new Request('http://app.test/a/b'), element, {
    onError,
    ...options,
  })
  return { status: response.status, html: await response.text(), onError }
}

test.each([true, false])('with allReady %s, a fallback is left out or sent', async (allReady) => {
  const Late = slow(<p>Late</p>)
  const element = suspended(Late)
  const { html } = await pageOf(<Route path="a/b" element={element} />, { allReady })
  expect([html.includes('<p>Late</p>'), html.includes('Soon')]).toEqual([true, !allReady])
})

test('a route that only Suspense content declares is loaded too', async () => {
  const Inner = () => <p>{useLoaderData<string>()}</p>
  const Late = slow(<Route path="b" loader={() => after(5, 'Loaded')} element={<Inner />} />)
  const element = suspended(Late)
  const { html } = await pageOf(<Route path="a/*" element={element} />, { allReady: true })
  expect(html).toContain('<p>Loaded</p>')
})

test('it waits for promises that nothing reads, also within others', async () => {
  const loader = () => ({ outer: after(5, { inner: after(20, 'Deep') }) })
  const element = (
    <RouterProvider>
      <Route index loader={loader} />
    </RouterProvider>
  )
  const response = await render(new Request('http://app.test/'), element, { allReady: true })
  const { value } = await response.body!.getReader().read()
  expect(new TextDecoder().decode(value)).toContain('Deep')
})

test('late content that fails, or never comes, is a 500', async () => {
  for (const load of [
    () => after(5, 0).then(() => Promise.reject(new Error('No'))),
    () => new Promise<any>(() => {}),
  ]) {
    const Late = lazy(load)
    const element = suspended(Late)
    const options = { allReady: true, timeout: 200 }
    const { status, onError } = await pageOf(<Route path="a/b" element={element} />, options)
    expect([status, onError.mock.calls.length]).toEqual([500, 1])
  }
})
