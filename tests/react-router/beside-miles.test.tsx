// What React Router cannot be asked about: a mixed app, Miles's limits, and what is left out.
import * as Miles from '@miles-router/react'
import * as R from '@miles-router/react/react-router'
import { fireEvent, render, screen } from '@testing-library/react'
import { Fragment, Profiler, StrictMode } from 'react'
import { describe, expect, test, vi } from 'vitest'
import '../support/console.js'
import { takeErrors } from '../support/console.js'
import { deferred, step } from './support.js'

const click = (text: string) => step(() => fireEvent.click(screen.getByText(text)), 4)

test.for(['profile', '/settings/:team/profile'])(
  'an app moves a route at a time, here to the path %s',
  async (path) => {
    const site = { name: 'Ada', isAllowed: true }
    const loading = deferred()
    const Profile = () => (
      <Miles.Form method="post" action="/rename">
        {Miles.useLoaderData<string>()} of {Miles.useParams().team}{' '}
        <button name="name" value="Grace">
          rename
        </button>
      </Miles.Form>
    )
    const Settings = () => (
      <Miles.Routes>
        <Miles.Route index element="settings" />
        <Miles.Route
          path={path}
          before={() => site.isAllowed}
          loader={() => loading.promise.then(() => site.name)}
          element={<Profile />}
        />
      </Miles.Routes>
    )
    function Shell() {
      const [{ q }, setQuery] = Miles.useQuery()
      return (
        <>
          <Miles.Route
            path="rename"
            method="post"
            handler={({ params }) => void (site.name = params.name as string)}
          />
          <nav>
            <Miles.Link to="/settings/7">to settings</Miles.Link>
            <R.Link to="/settings/7/profile">to profile</R.Link>
            <button onClick={() => setQuery({ q: 'a' })}>search</button>
          </nav>
          <main>
            {[
              R.useLoaderData(),
              Miles.useLoaderData(),
              R.useLocation().search,
              q,
              Miles.usePending()?.path,
            ].join('|')}{' '}
            <R.Outlet />
          </main>
        </>
      )
    }
    const router = R.createMemoryRouter(
      [
        {
          path: '/',
          loader: () => site.name,
          Component: Shell,
          children: [{ path: 'settings/:team/*', Component: Settings }],
        },
      ],
      { basename: '/app', initialEntries: ['/app'], hydrationData: { loaderData: { 0: 'Ada' } } },
    )
    render(<R.RouterProvider router={router} />)
    const text = () => screen.getByRole('main').textContent

    await click('to settings')
    expect([router.state.location.pathname, text()]).toEqual([
      '/app/settings/7',
      'Ada|Ada||| settings',
    ])
    site.isAllowed = false
    await click('to profile')
    expect([router.state.location.pathname, router.state.navigation.state]).toEqual([
      '/app/settings/7',
      'idle',
    ])
    site.isAllowed = true
    await click('to profile')
    expect(text()).toBe('Ada|Ada|||/settings/7/profile settings')
    await step(loading.resolve)
    await click('rename')
    await click('search')
    expect(text()).toBe('Grace|Grace|?q=a|a| Grace of 7 rename')
  },
)

test("Miles's hooks and forms reach the routes of a data router", async () => {
  const Page = () => (
    <Miles.Form method="post" action="/item">
      {Miles.useLoad<string>('/item').data} {Miles.useSubmission<string>().result}{' '}
      <button name="n" value="2">
        save
      </button>
    </Miles.Form>
  )
  let n = '1'
  const action = async ({ request }) => ((n = (await request.formData()).get('n')), 'saved')
  const router = R.createMemoryRouter([
    { index: true, Component: Page },
    { path: 'item', loader: () => `item ${n}`, action },
  ])
  const { container } = render(<R.RouterProvider router={router} />)
  await step()
  expect(container.textContent).toBe('item 1  save')
  await click('save')
  expect(container.textContent).toBe('item 2 saved save')
})

test("Miles's links and blockers work in a declarative router", async () => {
  const Page = () => (
    <>
      <Miles.Link to="/a">go</Miles.Link> {R.useLocation().pathname}{' '}
      {`${Miles.useBlocker(({ to }) => to.path === '/b').blocked}`}
      <R.Link to="/b">leave</R.Link>
    </>
  )
  const { container } = render(
    <R.MemoryRouter>
      <Page />
    </R.MemoryRouter>,
  )
  await click('go')
  await click('leave')
  expect(container.textContent).toBe('go /a trueleave')
})

test('a navigation renders only the links that it changes', async () => {
  const rendered = new Set<string>()
  const links = ['/a', '/b', '/c'].map((to) => (
    <Profiler key={to} id={to} onRender={(id) => rendered.add(id)}>
      <R.NavLink to={to}>{to}</R.NavLink>
    </Profiler>
  ))
  render(
    <R.RouterProvider
      router={R.createMemoryRouter([{ path: ':page', element: links }], { initialEntries: ['/a'] })}
    />,
  )
  rendered.clear()
  await click('/b')
  expect([...rendered]).toEqual(['/a', '/b'])
})

test('a script is no target, and a loop of redirects is stopped', async () => {
  const loop = vi.fn(() => R.redirect('/loop'))
  const router = R.createMemoryRouter([
    { index: true, element: <R.Link to={' java\tscript:alert(1)'}>link</R.Link> },
    { path: 'script', loader: () => R.redirect('javascript:alert(1)') },
    { path: 'loop', loader: loop },
  ])
  render(<R.RouterProvider router={router} />)
  expect(screen.getByText('link').hasAttribute('href')).toBe(false)
  await step(() => router.navigate('/script'))
  await step(() => router.navigate('/loop'))
  expect([
    router.state.location.pathname,
    router.state.navigation.state,
    loop.mock.calls.length,
  ]).toEqual(['/', 'idle', 21])
  expect(takeErrors()).toEqual([
    expect.stringContaining('only http and https'),
    expect.stringContaining('20 redirects'),
  ])
})

test('entries that React Router wrote keep their state and can be blocked', async () => {
  history.replaceState({ usr: null, idx: 0 }, '', '/first')
  history.pushState({ usr: { from: 'before' }, key: 'abc', idx: 1 }, '', '/second')
  const Page = () => R.useBlocker(true).state
  const router = R.createBrowserRouter([{ path: '*', Component: Page }])
  const { container } = render(<R.RouterProvider router={router} />)
  expect(router.state.location).toMatchObject({ key: 'abc', state: { from: 'before' } })
  await step(() => history.back(), 10)
  expect([container.textContent, location.pathname]).toEqual(['blocked', '/second'])
  router.dispose()
})

test('what is left out says so, and what to use', () => {
  const router: any = R.createMemoryRouter([{}])
  expect(router.enableScrollRestoration).toThrow(/no router.enableScrollRestoration.*Use <Scroll/)
  expect(R.Scripts).toThrow(/no Scripts.*framework mode/)
  expect(() => R.createMemoryRouter([{}], { dataStrategy() {} } as never)).toThrow(
    /"dataStrategy".*middleware/,
  )
})

describe("the app's filters", () => {
  function setUp() {
    const calls: string[] = []
    const note = ({ request }) => calls.push(`${request.method} ${new URL(request.url).pathname}`)
    const router = R.createMemoryRouter([
      { id: 'home', path: '/', element: null },
      { path: '/private', loader: note, action: note, element: null },
      { path: '/login', element: null },
    ])
    return { calls, router }
  }
  const post = { formMethod: 'post', body: { name: 'Ada' } } as const

  test('cover a fetcher that loads again', async () => {
    const { calls, router } = setUp()
    await router.fetch('key', 'home', '/private')
    router.app.before('/private', () => false)
    await router.revalidate()
    await router.fetch('other', 'home', '/private', post)
    await router.navigate('/private', post)
    expect([calls, router.state.fetchers.size, router.state.navigation.state]).toEqual([
      ['GET /private'],
      0,
      'idle',
    ])
  })

  test('see the method and the fields of an action, and then the page that loads after it', async () => {
    const { calls, router } = setUp()
    router.app.before(
      '/private',
      (req) => void calls.push(`filter ${req.method} ${req.params.name as string}`),
    )
    await router.navigate('/private', post)
    expect(calls.slice(0, 4)).toEqual([
      'filter post Ada',
      'POST /private',
      'filter get undefined',
      'GET /private',
    ])
  })

  test('can turn an action away and let its page through', async () => {
    const { calls, router } = setUp()
    router.app.before('/private', (req) => (req.method === 'post' ? req.redirect('/login') : true))
    await router.navigate('/private')
    await router.navigate('/private', post)
    expect([calls, router.state.location.pathname]).toEqual([['GET /private'], '/login'])
  })

  test('that halt a revalidation end it', async () => {
    const { calls, router } = setUp()
    await router.navigate('/private')
    router.app.before('/private', async () => false)
    await router.revalidate()
    expect([calls.length, router.state.revalidation]).toEqual([1, 'idle'])
  })
})

test('revalidate() ends outside the basename', async () => {
  const router = R.createMemoryRouter([{ path: '/' }], { basename: '/app', initialEntries: ['/x'] })
  await router.revalidate()
  expect(router.state.revalidation).toBe('idle')
})

test.for([Fragment, StrictMode])(
  "a declarative router makes its app when one of Miles's routes first shows",
  async (Mode) => {
    const Inner = () => (
      <Miles.Routes>
        <Miles.Route
          path=":tab?"
          before={({ params }) => params.tab !== 'secret'}
          loader={async ({ params }) => `tab ${params.tab}`}
          element={<Tab />}
        />
      </Miles.Routes>
    )
    const Tab = () => Miles.useLoaderData<string>()
    history.pushState(null, '', '/app')
    render(
      <Mode>
        <R.BrowserRouter basename="/app">
          {['/in', '/in/a', '/in/secret'].map((to) => (
            <R.Link key={to} to={to}>
              {to}
            </R.Link>
          ))}
          <main>
            <R.Routes>
              <R.Route index element="home" />
              <R.Route path="in/*" element={<Inner />} />
            </R.Routes>
          </main>
        </R.BrowserRouter>
      </Mode>,
    )
    const seen = () => [screen.getByRole('main').textContent, location.pathname, history.state.idx]
    await click('/in')
    expect(seen()).toEqual(['tab undefined', '/app/in', 1])
    await click('/in/a')
    await click('/in/secret')
    expect(seen()).toEqual(['tab a', '/app/in/a', 2])
    await step(() => history.go(-2), 10)
    expect(seen()).toEqual(['home', '/app', 0])
  },
)

test('two declarative routers on one window follow each other', async () => {
  const Page = ({ name }) => (
    <R.Link to={`/${name}`}>
      {name} {R.useLocation().pathname}
    </R.Link>
  )
  history.pushState(null, '', '/')
  const { container } = render(
    ['a', 'b'].map((name) => (
      <R.BrowserRouter key={name}>
        <Page name={name} />
      </R.BrowserRouter>
    )),
  )
  await click('a /')
  expect(container.textContent).toBe('a /ab /a')
})

test("an action runs once where one of Miles's routes leads the page", async () => {
  const action = vi.fn(() => 'saved')
  const Inner = () => (
    <Miles.Routes>
      <Miles.Route path="a" element="a" />
    </Miles.Routes>
  )
  const router = R.createMemoryRouter([{ path: 'in/*', action, Component: Inner }], {
    initialEntries: ['/in/a'],
  })
  render(<R.RouterProvider router={router} />)
  await step(() => router.navigate('/in/a', { formMethod: 'post', body: {} }), 4)
  expect([action.mock.calls.length, router.state.actionData]).toEqual([1, { 0: 'saved' }])
})

test('a blocker asks again when the navigation that it let through was halted', async () => {
  const router = R.createMemoryRouter([{ path: '*' }])
  router.app.before('/private', () => false)
  router.getBlocker('key', () => true)
  await router.navigate('/private')
  await step(() => router.state.blockers.get('key')!.proceed!())
  await router.navigate('/other')
  expect([router.state.blockers.get('key')!.state, router.state.location.pathname]).toEqual([
    'blocked',
    '/',
  ])
})

test.for(['/:id(\\d+)', '/:id?', '{/:id}', '/:ids+', '/1:rest', '/*rest'])(
  'in a declarative router, a route may have the pattern %s',
  async (path) => {
    const Inner = () => (
      <Miles.Routes>
        <Miles.Route path={path} element="a number" />
      </Miles.Routes>
    )
    const { container } = render(
      <R.MemoryRouter initialEntries={['/12']}>
        <Inner />
      </R.MemoryRouter>,
    )
    await step()
    expect(container.textContent).toBe('a number')
  },
)
