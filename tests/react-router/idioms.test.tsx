// What apps and packages do beyond the documented: untyped input, the navigator, and the rarer routers.
import { act, fireEvent, screen } from '@testing-library/react'
import { createMemoryHistory } from 'history'
import { useContext } from 'react'
import { describe, expect, test } from 'vitest'
import { attempt, compare, compareSix, deferred, libraries, type Scenario } from './support.js'

describe.for(['declarative', 'data'])('in a %s router', (kind) => {
  const untyped: Scenario = async (R, { show, after, click, note }) => {
    const targets: any[] = [
      undefined,
      null,
      5,
      {},
      '/a//c',
      'x//y',
      { pathname: '/a//d' },
      { search: 'q' },
    ]
    let navigate
    function Page() {
      navigate = R.useNavigate()
      return (
        <>
          {R.createPath(R.useLocation())} {R.useNavigationType()}
          {targets.map((to, at) => (
            <p key={at}>
              <R.Link id={`to${at}`} to={to} onClick={() => note('clicked')} />{' '}
              <R.NavLink to={to} />
            </p>
          ))}
        </>
      )
    }
    history.replaceState(null, '', '/a/b?z#h')
    const router = kind === 'data' && R.createBrowserRouter([{ path: 'a/*', Component: Page }])
    await show(
      router ? (
        <R.RouterProvider router={router} />
      ) : (
        <R.BrowserRouter>
          <R.Routes>
            <R.Route path="a/*" Component={Page} />
          </R.Routes>
        </R.BrowserRouter>
      ),
    )
    for (const at of targets.keys()) await click(`#to${at}`)
    // React Router's declarative navigate throws without a target.
    for (const to of router ? [undefined, null, '/a//e'] : ['/a//e']) {
      await after(() => navigate('/a/b?z#h'))
      await after(() => navigate(to))
    }
    if (router) router.dispose()
  }
  compare('a missing target, a number and doubled slashes', untyped)
  compareSix('a missing target, a number and doubled slashes', untyped)
})

describe.for(['BrowserRouter', 'HashRouter', 'MemoryRouter'] as const)('%s', (kind) => {
  compare(
    'the navigator is a history, and the first entry is numbered',
    async (R, { show, after, note }) => {
      let navigator
      function Page() {
        navigator = useContext(R.UNSAFE_NavigationContext).navigator
        return kind === 'MemoryRouter' ? navigator.index : history.state.idx
      }
      const Router = R[kind]
      await show(
        <Router>
          <Page />
        </Router>,
      )
      const look = () => note(navigator.location, navigator.action, history.state?.idx)
      look()
      await after(
        () => (
          navigator.push('/a?q', { n: 1 }),
          look(),
          navigator.replace({ pathname: '/b' }),
          look()
        ),
      )
      await after(() => navigator.go(-1))
      look()
      note(
        navigator.createURL('/x?y').pathname,
        navigator.createHref('/x'),
        typeof navigator.listen,
      )
    },
  )
})

const ownHistory =
  (create): Scenario =>
  async (R, { show, after, click }) => {
    const history = create(R)
    const Page = () => (
      <R.Link to="/b">
        {R.useLocation().pathname} {R.useNavigationType()}
      </R.Link>
    )
    await show(
      <R.unstable_HistoryRouter history={history} basename="/app">
        <Page />
      </R.unstable_HistoryRouter>,
    )
    await after(() => history.push('/app/a'))
    await click('a')
    await after(() => history.go(-1))
  }
const options = { initialEntries: ['/app'], v5Compat: true }
compare(
  'HistoryRouter, on the history package',
  ownHistory(() => createMemoryHistory(options)),
)
compareSix(
  'HistoryRouter, on the history package',
  ownHistory(() => createMemoryHistory(options)),
)
compare(
  "HistoryRouter, on the router's own history",
  ownHistory((R) => R.UNSAFE_createMemoryHistory(options)),
)

compare('createRoutesStub', async (R, { show, click, note }) => {
  const Page = ({ loaderData, actionData, params, matches }) => (
    <R.Form method="post">
      {JSON.stringify([loaderData, actionData, params, matches.length])} <button>save</button>{' '}
      <R.Link to="/bad" />
    </R.Form>
  )
  const Stub = R.createRoutesStub(
    [
      {
        path: '/n/:id',
        Component: Page,
        HydrateFallback: ({ params }) => params.id,
        loader: ({ context }) => context.user,
        action: () => 'saved',
      },
      {
        path: '/bad',
        loader: () => Promise.reject(new Error('own')),
        ErrorBoundary: ({ error }) => error.message,
      },
    ] as never,
    { user: 'Ada' } as never,
  )
  await show(<Stub initialEntries={['/n/1']} />)
  await click('button')
  await click('a')
  note(history.state)
})

const discovery: Scenario = async (R, { show, after, note }) => {
  let gate = deferred()
  const page = (id: string, more: object) => ({
    id,
    loader: () => id,
    action: () => `${id} saved`,
    Component: () => (
      <p>
        {[R.useLoaderData(), R.useActionData(), R.useNavigation().state].join()} <R.Outlet />
      </p>
    ),
    ...more,
  })
  const root = page('root', {
    path: '/',
    errorElement: 'failed',
    children: [page('any', { path: 'p/:id' })],
  })
  const router = R.createMemoryRouter([root], {
    initialEntries: ['/a/b'],
    async patchRoutesOnNavigation({ path, matches, patch, fetcherKey }) {
      const last = matches.at(-1)?.route.id
      note('asked', path, last, fetcherKey)
      await gate.promise
      if (path === '/broken') throw new Error('own')
      if (path.startsWith('/a'))
        patch(last === 'a' ? 'a' : 'root', [
          last === 'a' ? page('b', { path: 'b' }) : page('a', { path: 'a' }),
        ])
      if (/^\/(p\/new|form|data)/.test(path)) patch('root', [page(path, { path: path.slice(1) })])
    },
  })
  await show(<R.RouterProvider router={router} />)
  await after(gate.resolve)
  const post = { formMethod: 'post', body: {} } as never
  for (const [to, more] of [
    ['/p/new'],
    ['/p/1'],
    ['/a/b'],
    ['/form', post],
    ['/none'],
    ['/broken'],
  ]) {
    gate = deferred()
    await after(() => router.navigate(to, more))
    await after(gate.resolve)
    note(
      router.state.errors,
      router.state.matches.map(({ route }) => route.id),
    )
  }
  router.subscribe(({ fetchers }) => fetchers.get('key')?.data && note(fetchers.get('key')!.data))
  await after(() => router.fetch('key', 'root', '/data'))
  const { routes } = router
  await after(() =>
    [1, 2].forEach(() => router.patchRoutes(null, [{ path: '/top', element: 'top' }])),
  )
  await after(() => router.navigate('/top'))
  note(
    routes === router.routes,
    router.routes.map(({ id }) => id),
    attempt(() => router.patchRoutes('none', [])),
  )
}
compare('patchRoutesOnNavigation and patchRoutes', discovery)

compare(
  'a blocker that a layout reuses lets each navigation go at once',
  async (R, { show, note }) => {
    function Layout() {
      const blocker = R.useBlocker(true)
      return (
        <>
          <R.Link to="/one">one</R.Link> <R.Link to="/two">two</R.Link>
          <button onClick={() => blocker.proceed?.()}>proceed</button> {blocker.state}{' '}
          {R.useLocation().pathname}
        </>
      )
    }
    await show(
      <R.RouterProvider router={R.createMemoryRouter([{ path: '*', Component: Layout }])} />,
    )
    for (const text of ['one', 'proceed', 'two', 'proceed']) {
      act(() => void fireEvent.click(screen.getByText(text)))
      note(document.body.textContent)
    }
  },
)

compare(
  'a navigation that is blocked leaves the one under way alone',
  async (R, { show, after }) => {
    const gate = deferred()
    const Page = () =>
      [
        R.useBlocker(({ nextLocation }) => nextLocation.pathname === '/no').state,
        R.useNavigation().state,
        R.useLocation().pathname,
      ].join()
    const children = [{ path: 'slow', loader: () => gate.promise, element: null }]
    const router = R.createMemoryRouter([{ path: '/', Component: Page, children }])
    await show(<R.RouterProvider router={router} />)
    await after(() => router.navigate('/slow'))
    await after(() => router.navigate('/no'))
    await after(gate.resolve)
  },
)

compare('a HydrateFallback shows while middleware alone runs', async (R, { show, after }) => {
  const gate = deferred()
  const route = {
    path: '/',
    middleware: [() => gate.promise],
    element: 'page',
    hydrateFallbackElement: 'waiting',
  }
  await show(<R.RouterProvider router={R.createMemoryRouter([route as never])} />)
  await after(gate.resolve)
})

compare(
  "a loader's signal outlasts a revalidation, and a move to a sibling",
  async (R, { after, note }) => {
    const signals: AbortSignal[] = []
    const keep = ({ request }) => signals.push(request.signal)
    const router = R.createMemoryRouter([
      { path: '/', loader: keep, action: keep, children: [{ path: ':page' }] },
    ])
    await after()
    await after(() => router.revalidate())
    await after(() => router.navigate('/', { formMethod: 'post', body: {} }))
    await after(() => router.navigate('/b'))
    note(signals.map(({ aborted }) => aborted))
  },
)

compare('route objects from elements have their members in the same order', (R, { note }) =>
  note(
    Object.keys(R.createRoutesFromElements(<R.Route path="a" />)[0]!).filter(
      (name) => name !== 'hasErrorBoundary',
    ),
  ),
)

test('text outranks a param with text after it, as in version 8', () => {
  const paths = ['/:lang.xml', '/sitemap.xml', '/:any', '/*']
  const winners = (R) =>
    paths.flatMap((a) =>
      paths.map((b) => R.matchRoutes([{ path: a }, { path: b }], '/sitemap.xml')[0].route.path),
    )
  expect(winners(libraries.miles)).toEqual(winners(libraries.eight))
})

describe.for(['/', '/app'])('under the basename %s', (basename) =>
  compare(
    "a data router's navigator takes targets as the router does",
    async (R, { show, after }) => {
      let navigator
      function Page() {
        navigator = useContext(R.UNSAFE_NavigationContext).navigator
        const { pathname, search, hash } = R.useLocation()
        return (
          <R.NavLink to="/app" className=" spaced">
            {pathname + search + hash}
          </R.NavLink>
        )
      }
      const routes = [{ path: '*', Component: Page }]
      const router = R.createMemoryRouter(routes, { basename, initialEntries: ['/app/list'] })
      await show(<R.RouterProvider router={router} />)
      for (const to of [
        { search: '?page=2' },
        { hash: '#end' },
        '?q',
        '/app/store',
        { pathname: '/b' },
      ])
        await after(() => navigator.push(to))
    },
  ),
)
