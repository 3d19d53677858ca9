// What version 6 means by the same names, with each of its flags off and on.
import { Suspense } from 'react'
import { describe, expect, test } from 'vitest'
import { attempt, compareSix, deferred, libraries, plain } from './support.js'

describe.for([false, true])('with the flags %s', (isOn) => {
  const future = {
    v7_relativeSplatPath: isOn,
    v7_normalizeFormMethod: isOn,
    v7_fetcherPersist: isOn,
    v7_partialHydration: isOn,
    v7_skipActionErrorRevalidation: isOn,
  }

  compareSix('relative links under a splat', async (R: any, { show, click }) => {
    const Page = () => (
      <>
        {['.', '', 'x', '..', '../y', '?q'].map((to) => (
          <R.NavLink key={to} to={to} />
        ))}
        <R.Link id="go" to="z" />
      </>
    )
    await show(
      <R.MemoryRouter initialEntries={['/a/b/c/d']} future={future}>
        <R.Routes>
          <R.Route path="a">
            <R.Route path="b/*" element={<Page />} />
          </R.Route>
        </R.Routes>
      </R.MemoryRouter>,
    )
    await click('#go')
  })

  compareSix(
    'the fallback, methods, a refused action and fetchers',
    async (R: any, { show, after, click, note }) => {
      let loads = 0
      let gate = deferred()
      function Saver() {
        const fetcher = R.useFetcher()
        return (
          <fetcher.Form method="patch">
            <button id="fetch">{fetcher.formMethod}</button>
          </fetcher.Form>
        )
      }
      const Page = () => (
        <R.Form method="post">
          <button id="post">post</button>
          {JSON.stringify(
            plain([
              R.useLoaderData(),
              R.useActionData(),
              R.useNavigation().formMethod,
              R.useFetchers().map(({ state }) => state),
            ]),
          )}
        </R.Form>
      )
      const Shell = () => (
        <>
          <Page />
          {R.useLocation().search ? null : <Saver />}
        </>
      )
      async function action({ request }) {
        await gate.promise
        note(request.method, request.signal.aborted)
        return R.json('no', 422)
      }
      const loader = () => gate.promise.then(() => R.json(++loads))
      const router = R.createMemoryRouter(
        [{ path: '*', loader, action, Component: Shell, HydrateFallback: () => 'hydrating' }],
        { future, initialEntries: ['/a/b'] },
      )
      await show(<R.RouterProvider router={router} fallbackElement="waiting" />)
      note(router.state.navigation.state)
      await after(gate.resolve)
      for (const button of ['#post', '#fetch']) {
        gate = deferred()
        await click(button)
        await after(gate.resolve)
      }
      await after(() => router.navigate('?gone'))
    },
  )
})

compareSix(
  'defer: a new page does not wait, a revalidation and a fetcher do',
  async (R: any, { show, after, note }) => {
    let late = deferred<string>()
    let fetcher
    function Page() {
      const data = R.useLoaderData()
      fetcher = R.useFetcher()
      return (
        <p>
          {data.now} {JSON.stringify(fetcher.data)} {R.useRevalidator().state}
          <Suspense fallback="waiting">
            <R.Await resolve={data.late} errorElement="failed">
              {(value) => value}
            </R.Await>
          </Suspense>
        </p>
      )
    }
    const router = R.createMemoryRouter([
      { path: '/', loader: () => R.defer({ now: 1, late: late.promise }), Component: Page },
    ])
    await show(<R.RouterProvider router={router} />)
    await after(() => late.resolve('first'))
    late = deferred()
    await after(() => router.revalidate())
    await after(() => late.reject(new Error('own')))
    late = deferred()
    await after(() => fetcher.load('/'))
    await after(() => late.resolve('fetched'))
    note(R.defer({ a: 1 }, 201).data, R.defer({}, 201).init)
  },
)

describe.for([
  '/plain',
  '/slow',
  '/page/2',
  '/page/1?q',
  '/page/1/child',
  '/page/1#h',
  'revalidate',
  'post',
])('a deferred value, at %s', (move) =>
  compareSix(
    'is rejected only if it is no longer wanted',
    async (R: any, { show, after, note }) => {
      const gates = [deferred<string>(), deferred<string>(), deferred<string>()]
      let calls = 0
      function loader() {
        const call = calls++
        const given = R.defer({ late: gates[call]!.promise, soon: Promise.resolve('soon') })
        for (const name of ['late', 'soon'])
          given.data[name].catch((error) =>
            note(call, name, error instanceof R.AbortedDeferredError),
          )
        return given
      }
      const Page = () => (
        <Suspense fallback="waiting">
          <R.Await resolve={R.useLoaderData().late} errorElement="failed">
            {(value) => value}
          </R.Await>
        </Suspense>
      )
      const router = R.createMemoryRouter(
        [
          {
            path: '/page/:id',
            loader,
            action: () => null,
            Component: Page,
            children: [{ path: 'child' }],
          },
          { path: '/plain', element: 'plain' },
          { path: '/slow', loader: () => gates[1]!.promise, element: 'slow' },
        ],
        { initialEntries: ['/page/1'] },
      )
      await show(<R.RouterProvider router={router} />)
      await after(() => {
        if (move === 'revalidate') router.revalidate()
        else if (move === 'post') router.navigate('.', { formMethod: 'post', body: {} })
        else router.navigate(move)
      })
      await after(() => router.navigate('/plain'))
      await after(() => gates.forEach(({ resolve }) => resolve('late')))
    },
  ),
)

compareSix(
  'navigate, submit and load give nothing, so an effect may end with one',
  async (R: any, { show, after, note }) => {
    let act
    function Page() {
      const [navigate, submit, { load }, { revalidate }] = [
        R.useNavigate(),
        R.useSubmit(),
        R.useFetcher(),
        R.useRevalidator(),
      ]
      act = () => [load('/'), revalidate(), submit({}), navigate('?a')]
      return R.useLocation().search
    }
    await show(
      <R.RouterProvider
        router={R.createMemoryRouter([{ path: '/', loader: () => 1, Component: Page }])}
      />,
    )
    await after(() => note(act().map((given) => typeof given)))
  },
)

compareSix('json, generatePath and StaticRouter', async (R: any, { show, note }) => {
  for (const response of [
    R.json({ a: 1 }),
    R.json(1, 201),
    R.json(1, { headers: { 'content-type': 'x' } }),
  ])
    note(response.status, [...response.headers], await response.text())
  note(attempt(() => R.generatePath('/:a/:b?/*', { a: 'x y/é', '*': 'c/d' })))
  await show(
    <R.StaticRouter location="/b/a?q" basename="/b">
      <R.NavLink to="/a" />
    </R.StaticRouter>,
  )
})

test('every stable export of version 6 is there', () => {
  const names = Object.keys(libraries.six).filter((name) => !/^(UNSAFE_|default$|__)/.test(name))
  expect(names.filter((name) => !(name in libraries.milesSix))).toEqual([])
})
