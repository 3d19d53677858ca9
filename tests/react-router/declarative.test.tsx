import { Component, StrictMode, useEffect, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { describe } from 'vitest'
import { attempt, compare, type Library, plain } from './support.js'

const TARGETS = [
  '.',
  '..',
  '../..',
  '../x',
  'x',
  './x/',
  '',
  '?q=1',
  '#h',
  '/',
  '/a b/é?x#y',
  { search: 'a' },
  { pathname: '..', hash: 'b' },
]

function probeOf(R: Library) {
  return function Probe({ name }: { name: string }) {
    const values = [
      name,
      R.useLocation(),
      R.useNavigationType(),
      R.useParams(),
      R.useMatch('/:first/*'),
    ]
    return (
      <div>
        {JSON.stringify(plain(values))}
        {TARGETS.flatMap((to, at) => [
          <R.Link key={at} to={to} />,
          <R.NavLink key={`p${at}`} to={to} relative="path" />,
        ])}
        <R.Outlet />
      </div>
    )
  }
}

describe.for(['MemoryRouter', 'BrowserRouter', 'HashRouter'] as const)('%s', (kind) => {
  for (const basename of ['/', '/base', '/base/']) {
    compare(
      `under ${basename}: relative targets in index, layout, splat and descendant routes`,
      async (R, { show, after }) => {
        const Router = R[kind]
        const Probe = probeOf(R)
        let navigate!: ReturnType<typeof R.useNavigate>
        function Root() {
          const own = R.useNavigate()
          useEffect(() => void (navigate = own))
          return <Probe name="root" />
        }
        const inner = (
          <R.Routes>
            <R.Route index element={<Probe name="inner index" />} />
            <R.Route path=":inner" element={<Probe name="inner" />} />
          </R.Routes>
        )
        history.replaceState(null, '', kind === 'HashRouter' ? `/#${basename}` : basename)
        await show(
          <Router
            basename={basename}
            {...(kind === 'MemoryRouter' && { initialEntries: [basename] })}
          >
            <R.Routes>
              <R.Route path="/" element={<Root />}>
                <R.Route index element={<Probe name="index" />} />
                <R.Route element={<Probe name="layout" />}>
                  <R.Route path="users/:id/:tab?" element={<Probe name="user" />}>
                    <R.Route index element={<Probe name="user index" />} />
                  </R.Route>
                  <R.Route path="/files/*" element={<Probe name="splat" />} />
                </R.Route>
                <R.Route path="deep/:outer/*" element={inner} />
              </R.Route>
            </R.Routes>
          </Router>,
        )
        const moves = [
          'users/1',
          '/users/a%2Fb/é/',
          '/files/a/b c',
          '/deep/50%25',
          '/deep/✅/x?q#h',
          '#other',
          -1,
          -2,
          1,
          '/',
          '/none',
        ]
        for (const to of moves) await after(() => navigate(to as string, { state: { to } }))
      },
    )
  }
})

compare('clicks on links', async (R, { show, click, note }) => {
  const Where = () => JSON.stringify(plain([R.useLocation(), R.useNavigationType()]))
  const links = [
    { to: '/a' },
    { to: '/a' },
    { to: '/a', replace: false },
    { to: '/b', replace: true, state: 1 },
    { to: '/c', target: '_blank' },
    { to: '/c', target: '_self' },
    { to: '/d', reloadDocument: true },
    { to: '/d', onClick: (event) => event.preventDefault() },
    { to: `${location.origin}/e?f#g` },
    { to: 'https://example.test/' },
    { to: '//example.test/' },
    { to: 'mailto:a@example.test' },
  ]
  await show(
    <R.BrowserRouter>
      <Where />
      {links.map((props, at) => (
        <R.Link key={at} id={`l${at}`} {...props} />
      ))}
      <a id="plain" href="/plain">
        plain
      </a>
    </R.BrowserRouter>,
  )
  const { length } = history
  for (const at of links.keys()) await click(`#l${at}`)
  for (const init of [{ ctrlKey: true }, { button: 1 }]) await click('#l0', init)
  await click('#plain')
  note(history.length - length, history.state.usr)
})

compare("NavLink's rules", (R, { note }) => {
  const props = [
    {},
    { end: true },
    { caseSensitive: true },
    { className: 'own', 'aria-current': 'step' as const },
  ]
  for (const at of ['/', '/a', '/A/', '/a/b', '/a-b', '/é']) {
    for (const to of ['/', '/a', '/a/', '/a/b', '/é']) {
      note(
        renderToString(
          <R.StaticRouter location={at}>
            {props.map((more, key) => (
              <R.NavLink key={key} to={to} {...more} />
            ))}
            <R.NavLink
              to={to}
              className={({ isActive }) => (isActive ? 'on' : undefined)}
              style={({ isActive }) => ({ order: +isActive })}
            >
              {(status) => JSON.stringify(status)}
            </R.NavLink>
          </R.StaticRouter>,
        ),
      )
    }
  }
})

compare(
  'a NavLink that nothing else renders follows each navigation',
  async (R, { show, after }) => {
    const deep = '/x'.repeat(20)
    const paths = ['/', '/a', '/A/', '/a/b', '/a-b', '/é', '/a//b', deep, `${deep}/y`, `${deep}/z`]
    const links = paths.flatMap((to) => [
      <R.NavLink key={to} to={to} />,
      <R.NavLink key={`${to} exact`} to={to} end caseSensitive />,
    ])
    const loader = () => Promise.resolve(null)
    const router = R.createBrowserRouter([
      { element: <nav>{links}</nav>, children: [{ path: '*' }, { path: 'a/b', loader }] },
    ])
    await show(<R.RouterProvider router={router} />)
    for (const to of [...paths, ...paths.toReversed()]) await after(() => router.navigate(to))
    router.dispose()
  },
)

compare(
  'Navigate, search params, outlet context and entries to start with',
  async (R, { show, click }) => {
    function Search() {
      const [params, set] = R.useSearchParams({ page: '1', tag: ['a', 'b'] })
      const context = R.useOutletContext()
      return (
        <>
          {`${params} ${context} ${R.useOutlet()}`}
          <button id="set" onClick={() => set({ q: ['x', 'y'] })}>
            do
          </button>
          <button
            id="add"
            onClick={() => set((now) => (now.append('n', '2'), now), { replace: true })}
          >
            do
          </button>
        </>
      )
    }
    function Layout() {
      const navigate = R.useNavigate()
      return (
        <>
          {JSON.stringify(plain([R.useLocation(), R.useNavigationType(), R.useInRouterContext()]))}
          <button id="back" onClick={() => navigate(-1)}>
            do
          </button>
          <R.Outlet context="given" />
        </>
      )
    }
    const Routes = () =>
      R.useRoutes([
        {
          element: <Layout />,
          children: [
            { path: 'old/:id', element: <R.Navigate to="../new?page=3" replace state="moved" /> },
            { path: '*', Component: Search },
          ],
        },
      ])
    await show(
      <StrictMode>
        <R.MemoryRouter
          initialEntries={[{ pathname: '/first', state: 1, key: 'own' }, '/old/1', '/last']}
          initialIndex={1}
        >
          <Routes />
        </R.MemoryRouter>
      </StrictMode>,
    )
    for (const id of ['set', 'add', 'back', 'back']) await click(`#${id}`)
  },
)

compare(
  'Routes at another location, and a page that keeps its state between routes',
  async (R, { show, click }) => {
    function Counter() {
      const [count, setCount] = useState(0)
      return (
        <button onClick={() => setCount(count + 1)}>
          {count} {R.useLocation().pathname} <R.NavLink to="/b" />
        </button>
      )
    }
    const routes = ['a', 'b'].map((path) => (
      <R.Route key={path} path={path} element={<Counter />} />
    ))
    await show(
      <R.MemoryRouter initialEntries={['/a']}>
        <R.Link id="go" to="/b" />
        <R.Routes>{routes}</R.Routes>
        <R.Routes location="/b?x">{routes}</R.Routes>
      </R.MemoryRouter>,
    )
    await click('button')
    await click('#go')
  },
)

compare('which navigate functions outlast a navigation', async (R, { show, click, note }) => {
  const seen = { own: new Set(), data: new Set() }
  const Page = ({ kind }) => (
    seen[kind].add(R.useNavigate()),
    (<R.Link className={kind} to={`/${R.useLocation().pathname.length}0`} />)
  )
  await show(
    <R.MemoryRouter>
      <Page kind="own" />
    </R.MemoryRouter>,
  )
  await show(
    <R.RouterProvider
      router={R.createMemoryRouter([{ path: '*', element: <Page kind="data" /> }])}
    />,
  )
  for (const kind of ['own', 'own', 'data', 'data']) await click(`.${kind}`)
  note(seen.own.size, seen.data.size)
})

compare('a Router with a navigator of its own', async (R, { show, click, note }) => {
  const navigator = {
    createHref: (to) => `#${R.createPath(to)}`,
    go: note,
    push: (to, state) => note('push', to, state),
    replace: (to) => note('replace', to),
  }
  class Owner extends Component {
    render = () => (
      <R.Router basename="/base" location="/base/a?b" navigator={navigator}>
        <R.Link to="c" state={1} />
        {R.renderMatches(R.matchRoutes([{ path: 'a', element: 'matched' }], '/a'))}
      </R.Router>
    )
  }
  await show(<Owner />)
  await click('a')
})

compare('route objects from elements', (R, { note }) => {
  const [route] = R.createRoutesFromElements(
    <R.Route path="a" errorElement="no">
      <>
        <R.Route index />
      </>
    </R.Route>,
  )
  note(route, Object.keys(route!).sort(), Object.keys(route!.children![0]!).sort())
})

compare('what is refused', (R, { note }) => {
  const inRouter = (tree) => <R.MemoryRouter>{tree}</R.MemoryRouter>
  const Hook = ({ use }) => (use(), null)
  const trees = [
    inRouter(inRouter(null)),
    inRouter(<R.Route />),
    inRouter(
      <R.Routes>
        <div />
      </R.Routes>,
    ),
    inRouter(
      <R.Routes>
        <R.Route index>
          <R.Route />
        </R.Route>
      </R.Routes>,
    ),
    inRouter(
      <R.Routes>
        <R.Route path="a">
          <R.Route path="/b" />
        </R.Route>
      </R.Routes>,
    ),
    inRouter(<R.Link to={{ pathname: '/a?b' }} />),
    <R.MemoryRouter key="outside" basename="/base">
      outside
    </R.MemoryRouter>,
    ...[R.useLocation, R.useNavigate, R.useParams, R.useInRouterContext, R.useOutlet].map((use) => (
      <Hook key="" use={use} />
    )),
    ...[R.useLoaderData, R.useNavigation, R.useFetcher, R.useSubmit, R.useMatches].map((use) =>
      inRouter(<Hook use={use} />),
    ),
  ]
  note(trees.map((tree) => attempt(() => renderToString(tree))))
  note(
    [[], [{ id: 'a' }, { id: 'a' }]].map((routes) => attempt(() => !!R.createMemoryRouter(routes))),
  )
})
