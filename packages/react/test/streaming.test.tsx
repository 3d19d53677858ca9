// @vitest-environment node
/* oxlint-disable react/jsx-key -- The arrays are tables of cases. */
import { Route, RouterProvider, Routes, useLoaderData } from '@miles-router/react'
import { render } from '@miles-router/react/server'
import { lazy, Suspense } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { JSDOM } from './jsdom.js'

const Data = () => <p>{useLoaderData()}</p>
const routes = (
  <Routes>
    <Route path="a" loader={() => '<img src=x onerror=alert(1)>'} element={<Data />} />
    <Route path="old" before={(request) => request.redirect('/a')} />
  </Routes>
)
const app = <RouterProvider>{routes}</RouterProvider>
const ask = (element, options?, path = '/a', method = 'GET') =>
  render(new Request(`http://app.test${path}`, { method }), element, options)
const parse = async (response) => new JSDOM(await (await response).text()).window.document
const nextTask = () => new Promise((resolve) => setTimeout(resolve))

function behindLazy(element) {
  const Lazy = lazy(() =>
    nextTask()
      .then(nextTask)
      .then(() => ({ default: () => element })),
  )
  return (
    <Suspense fallback="wait">
      <Lazy />
    </Suspense>
  )
}

describe('the data script', () => {
  const TEXT = '</head><img src=x onerror=alert(1)>'
  const raw = (__html) => ({ dangerouslySetInnerHTML: { __html } })

  test.each([
    <head>
      <script type="application/ld+json" {...raw(JSON.stringify(TEXT))} />
    </head>,
    <head>
      <style {...raw(`/* ${TEXT} */`)} />
    </head>,
    <head>
      <noscript {...raw('</head>')} />
    </head>,
    <head {...raw(`<!-- ${TEXT} -->`)} />,
    <head {...raw(`<meta name="a" content='>${TEXT}'><TITLE>${TEXT}</TITLE >`)} />,
    <head {...raw('<template><template></template></head></template>')} />,
    null,
  ])('is not put inside what imitates the end of the head (%#)', async (head) => {
    const page = await parse(
      ask(
        <html lang="en">
          {head}
          <body>
            <script type="application/json" {...raw(JSON.stringify(TEXT))} />
            {app}
          </body>
        </html>,
      ),
    )
    expect(page.querySelectorAll('script[data-miles]')).toHaveLength(1)
    expect(page.querySelector('img')).toBeNull()
  })

  test.each([
    { bootstrapModules: ['/client.js'] },
    { bootstrapScripts: ['/client.js'], nonce: 'abc' },
    { bootstrapScriptContent: 'start("$&")', bootstrapModules: ['/client.js'] },
  ])('comes between a fragment and the scripts of %j', async (options) => {
    const { body } = await parse(ask(app, options))
    const [content, data, ...scripts] = body.children
    expect([content.tagName, data.hasAttribute('data-miles')]).toEqual(['P', true])
    expect(scripts.map((script) => script.getAttribute('src') ?? script.textContent)).toEqual(
      [options.bootstrapScriptContent, '/client.js'].filter(Boolean),
    )
  })
})

describe.each([
  ['the top Routes', () => <RouterProvider>{behindLazy(routes)}</RouterProvider>],
  ['the provider', () => behindLazy(app)],
  [
    "the fallback's Routes",
    () => (
      <RouterProvider>
        <Routes>
          <Route path="*" element={behindLazy(routes)} />
        </Routes>
      </RouterProvider>
    ),
  ],
])('with %s behind React.lazy', (_, make) => {
  test.each([
    ['/a', 200],
    ['/old', 302],
    ['/nothing', 404],
  ])('%s is %i, cold and warm', async (path, status) => {
    const element = <main>{make()}</main>
    for (let visit = 0; visit < 2; visit++) {
      const response = await ask(element, {}, path)
      expect(response.status).toBe(status)
      expect((await response.text()).includes('<p>&lt;img')).toBe(status === 200)
    }
  })
})

test.each(['HEAD', 'GET'])('a %s whose stream is dropped reports nothing', async (method) => {
  const Never = lazy(() => new Promise(() => {}))
  const onError = vi.fn()
  const page = (
    <main>
      {app}
      <Suspense fallback="wait">
        <Never />
      </Suspense>
    </main>
  )
  const response = await ask(page, { onError }, '/a', method)
  const reader = response.body?.getReader()
  await reader?.read()
  await reader?.cancel()
  await nextTask().then(nextTask)
  expect([response.status, onError.mock.calls]).toEqual([200, []])
})
