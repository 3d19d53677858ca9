// @vitest-environment node
import {
  createApp,
  Link,
  memoryHistory,
  Outlet,
  RouterProvider,
  Routes,
  useApp,
} from '@miles-router/react'
import { render } from '@miles-router/react/server'
import fc from 'fast-check'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'

const textOf = (html: string) => html.replace(/<script.*?<\/script>|<.*?>/gs, '')
const served = async (url, children) => {
  const response = await render(
    new Request(`http://app.test${url}`),
    <RouterProvider>{children}</RouterProvider>,
  )
  return response.text()
}

const PATHS = [
  undefined,
  'a',
  '/a',
  'A',
  'k',
  'b/',
  'a/b',
  ':x',
  ':y?',
  'a{/b}',
  'a.:z',
  '*',
  'b/*',
  'é',
  /^\/b\/k$/,
  'v1.2',
]
const SEGMENTS = ['a', 'A', '%61', 'b', 'k', '%E2%84%AA', 'a.b', 'a%2Fb', 'e%CC%81', 'v1.2', '']
const lists = (depth) =>
  fc.array(
    fc.record({
      path: fc.constantFrom(...PATHS),
      children: depth ? lists(depth - 1) : fc.constant([]),
    }),
    { minLength: depth ? 4 : 0, maxLength: 6 },
  )
const label = (list, place = '') =>
  list.map(({ path, children }, index) => ({
    path,
    element: [`${place}${index} `, <Outlet key="outlet" />],
    children: label(children, `${place}${index}.`),
  }))

test('a server shows what an app that has declared every route does', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const urls = fc.array(fc.array(fc.constantFrom(...SEGMENTS), { maxLength: 3 }), {
    minLength: 6,
    maxLength: 6,
  })
  await fc.assert(
    fc.asyncProperty(lists(1), urls, async (list, paths) => {
      const routes = <Routes routes={label(list)} />
      for (const url of paths.map((segments) => `/${segments.join('/')}`)) {
        const app = createApp({ history: memoryHistory(url) })
        const whole = renderToString(<RouterProvider app={app}>{routes}</RouterProvider>)
        expect(textOf(await served(url, routes)), url).toBe(textOf(whole))
      }
    }),
    { seed: 1, numRuns: 30 },
  )
  vi.restoreAllMocks()
})

test('the other routes are there for whatever asks, and are otherwise not looked at', async () => {
  let reads = 0
  const others = Array.from({ length: 50 }, (_, index) => ({
    name: `other${index}`,
    get path() {
      reads++
      return `other${index}/:id`
    },
  }))
  const Match = () => useApp().match('get', '/other3/7')?.route.name
  const routes = [
    ...others,
    { path: 'plain', element: 'plain' },
    { path: 'match', element: <Match /> },
    { path: 'name', element: <Link to={{ name: 'other4', params: { id: 1 } }} /> },
  ]
  const ask = (url) => served(url, <Routes routes={routes} />)
  expect(textOf(await ask('/match'))).toBe('other3')
  expect(await ask('/name')).toContain('href="/other4/1"')
  reads = 0
  expect([textOf(await ask('/plain')), reads]).toEqual(['plain', 0])
})
