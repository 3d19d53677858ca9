import { Outlet, Redirect, Route, Routes, useApp, useParams, useRequest } from '@miles-router/react'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { deferred, mount, step, takeErrors } from './support.js'

const Params = () => JSON.stringify(useParams())
const Layout = ({ name = 'layout' }) => (
  <>
    {name}[<Outlet />]
  </>
)
function Counter() {
  const [count, setCount] = useState(0)
  return (
    <>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      <Outlet />
    </>
  )
}

describe('Routes', () => {
  const tree = (
    <Routes>
      <Route path="*" element="lost" />
      <Route path="/" element={<Layout />}>
        <Route index element="home" />
        <Route path="notes/:id" element={<Params />} />
        <>
          {[<Route key="new" path="/notes/new" element="new" />]}
          {null}
        </>
        <Route element={<Layout name="pathless" />}>
          <Route path="a" element="a" />
        </Route>
        <Route path="group">
          <Route path="b" element="b" />
        </Route>
        <Route path={/^\/r(\d)$/} element={<Params />} />
      </Route>
    </Routes>
  )

  test.each([
    ['/', 'layout[home]'],
    ['/notes/a%20b', 'layout[{"id":"a b"}]'],
    ['/notes/new', 'layout[new]'],
    ['/a', 'layout[pathless[a]]'],
    ['/group/b', 'layout[b]'],
    ['/r7', 'layout[{"0":"7"}]'],
    ['/nowhere', 'lost'],
  ])('shows the most specific route for %s, on load and on navigation', async (url, text) => {
    expect(mount(url, tree).text()).toBe(text)
    const other = mount('/elsewhere', tree)
    await other.go(url)
    expect(other.text()).toBe(text)
  })

  test('the first render shows the right route and no other', () => {
    const rendered: string[] = []
    const Page = ({ name }: { name: string }) => (rendered.push(name), name)
    mount(
      '/b',
      <Routes fallback={<Page name="fallback" />}>
        <Route path="*" element={<Page name="lost" />} />
        <Route path="/b" element={<Page name="b" />} />
      </Routes>,
    )
    expect([...new Set(rendered)]).toEqual(['b'])
  })

  test('a layout keeps its state while its children change', async () => {
    const { go, text } = mount(
      '/a',
      <Routes>
        <Route element={<Counter />}>
          <Route path="a" element="a" />
          <Route path="b" element="b" />
        </Route>
      </Routes>,
    )
    fireEvent.click(screen.getByRole('button'))
    await go('/b')
    expect(text()).toBe('1b')
  })

  test('a fallback gives not-found, and engine code sees the same routes', async () => {
    const { app } = mount('/', tree)
    expect(app.match('get', '/notes/7')).toMatchObject({
      route: { path: '/notes/:id' },
      params: { id: '7' },
    })
    expect(await act(() => app.navigate('/nowhere'))).toMatchObject({ status: 'not-found' })
    expect(app.getSnapshot().matches.map(({ route }) => route.path)).toEqual(['/*'])
  })

  test('a name gives an href from the first render on', () => {
    const Href = () => useApp().href('note', { id: 1 })
    const routes = (
      <Routes>
        <Route index element={<Href />} />
        <Route path="notes/:id" name="note" />
      </Routes>
    )
    expect(mount('/', routes).text()).toBe('/notes/1')
  })

  test('a stray child or a bad pattern throws, and says what is wrong', () => {
    expect(() => mount('/', <Routes>{<Layout />}</Routes>)).toThrow('not Layout')
    expect(() => mount('/', <Route path="/a/(" />)).toThrow('Bad pattern "/a/("')
    takeErrors()
  })

  test('a hook or component outside a provider says what is missing', () => {
    expect(() => render(<Params />)).toThrow('useParams() must be inside a <RouterProvider>')
    expect(() => render(<Routes />)).toThrow('<Routes> must be inside a <RouterProvider>')
    takeErrors()
  })
})

describe('several groups', () => {
  test('a bare route shows whenever it matches, and leaves the fallback alone', async () => {
    const notFound = vi.fn()
    const { go, text } = mount(
      '/notes/1',
      <>
        <Route path="/notes/*" element="aside " />
        <Routes>
          <Route path="/notes/1" element="one" />
          <Route path="*" element="lost" />
        </Routes>
      </>,
      (app) => app.bind('routeNotFound', notFound),
    )
    expect(text()).toBe('aside one')
    await go('/notes/2')
    expect(text()).toBe('aside lost')
    expect(notFound).toHaveBeenCalledOnce()
    await go('/x')
    expect(text()).toBe('lost')
  })

  test('all guards run, then all loaders, then one commit, then all handlers', async () => {
    const log: string[] = []
    const steps = (name: string) => ({
      before: () => void log.push(`before ${name}`),
      loader: () => log.push(`load ${name}`),
      handler: () => log.push(`handle ${name}`),
    })
    const { go } = mount(
      '/',
      <>
        <Route path="/a" {...steps('bare')} />
        <Routes>
          <Route path="/a" {...steps('routes')} />
        </Routes>
      </>,
      (app) => {
        app.get('/a', { load: steps('own').loader }, steps('own').handler)
        app.bind('commit', ({ path }) => path === '/a' && log.push('commit'))
      },
    )
    await go('/a')
    expect(log.join()).toBe(
      'before bare,before routes,load own,load bare,load routes,commit,handle own,handle bare,handle routes',
    )
  })

  test('a halt in one group halts all', async () => {
    const { go, text, history } = mount(
      '/',
      <>
        <Route path="/a" before={() => false} />
        <Routes>
          <Route index element="home" />
          <Route path="/a" element="a" />
        </Routes>
      </>,
    )
    await go('/a')
    expect([text(), history.url()]).toEqual(['home', '/'])
  })

  test('a mutation runs only the most specific winner', async () => {
    const [broad, narrow] = [vi.fn(), vi.fn()]
    const { app } = mount(
      '/',
      <>
        <Route path="/a/:id" method="post" handler={broad} />
        <Route path="/a/1" method="post" handler={narrow} />
      </>,
    )
    await step(() => app.submit('post', '/a/1'))
    expect([broad.mock.calls.length, narrow.mock.calls.length]).toEqual([0, 1])
  })

  test('routes inside a /* route are relative to it, and get its params', async () => {
    const Team = () => (
      <Routes>
        <Route index element="overview" />
        <Route path="members/:name" element={<Params />} />
      </Routes>
    )
    const { go, text } = mount('/teams/1', <Route path="/teams/:id/*" element={<Team />} />)
    expect(text()).toBe('overview')
    await go('/teams/2/members/x')
    expect(text()).toBe('{"id":"2","name":"x"}')
  })

  test('a /* route whose descendants match is not the fallback', async () => {
    const inner = (
      <Routes>
        <Route path="a" element="a" />
      </Routes>
    )
    const { app } = mount(
      '/',
      <Routes>
        <Route path="/*" element={inner} />
      </Routes>,
    )
    const statuses: string[] = []
    for (const to of ['/a', '/b'])
      await step(async () => statuses.push((await app.navigate(to)).status))
    expect(statuses).toEqual(['done', 'not-found'])
  })

  test('routeNotFound waits for the descendants that a /* route is about to mount', async () => {
    const notFound = vi.fn()
    const { go } = mount(
      '/',
      <Routes>
        <Route index />
        <Route
          path="/*"
          element={
            <Routes>
              <Route path="a" />
            </Routes>
          }
        />
      </Routes>,
      (app) => app.bind('routeNotFound', ({ path }) => notFound(path)),
    )
    for (const to of ['/a', '/', '/b']) await go(to)
    expect(notFound.mock.calls).toEqual([['/b']])
  })

  test('routes in a page that is leaving have no say in the next', async () => {
    const before = vi.fn(() => false)
    const { go, text } = mount(
      '/a',
      <Routes>
        <Route path="/a" element={<Route path="/b" before={before} />} />
        <Route path="/b" element="b" />
      </Routes>,
    )
    await go('/b')
    expect(text()).toBe('b')
    expect(before).not.toHaveBeenCalled()
  })
})

describe('state routes', () => {
  const Dialog = () => `dialog ${useRequest().params.id} ${useRequest().params.why}`
  const Page = () => useRequest().path

  test('show in the outlet of the nearest parent on screen, beside a page that stays', async () => {
    const [before, loader] = [vi.fn(), vi.fn()]
    const { app, text, history } = mount(
      '/a',
      <Routes>
        <Route element={<Layout />} before={before} loader={loader}>
          <Route
            path="a"
            element={
              <>
                <Counter />
                <Page />
              </>
            }
          />
          <Route path="other" element="other">
            <Route path="confirm/:id" method="state" element={<Dialog />} />
          </Route>
        </Route>
      </Routes>,
    )
    fireEvent.click(screen.getByRole('button'))
    await step(() => app.trans('/other/confirm/7', { why: 'old' }))
    expect([text(), history.url()]).toEqual(['layout[1/adialog 7 old]', '/a'])
    expect([before.mock.calls.length, loader.mock.calls.length]).toEqual([2, 1])
    await step(app.back)
    expect(text()).toBe('layout[1/a]')
    await step(app.forward)
    expect(text()).toBe('layout[1/adialog 7 old]')
  })

  test('show after the page where no parent is on screen', async () => {
    const { app, text } = mount(
      '/a',
      <Routes>
        <Route path="menu" method="state" element="menu" />
        <Route path="a" element={<Layout />} />
      </Routes>,
    )
    await step(() => app.trans('/menu'))
    expect(text()).toBe('layout[]menu')
  })
})

describe('Redirect', () => {
  const tree = (
    <Routes>
      <Route index element="home" />
      <Route
        path="old"
        element={<Redirect to="/notes/:id" params={{ id: 1 }} query={{ a: 1 }} />}
      />
      <Route path="notes/:id" element="note" />
      <Route path="ping" element={<Redirect to="/pong" />} />
      <Route path="pong" element={<Redirect to="/ping" />} />
    </Routes>
  )

  test('replaces the location, on first load too', async () => {
    const first = mount('/old', tree)
    expect([first.text(), first.history.url(), first.history.length!()]).toEqual([
      'note',
      '/notes/1?a=1',
      1,
    ])
    const { go, text, app } = mount('/', tree)
    await go('/old')
    expect(text()).toBe('note')
    await step(app.back)
    expect(text()).toBe('home')
  })

  test('a loop stops with an error that lists the URLs', async () => {
    await mount('/', tree).go('/ping')
    expect(takeErrors()).toEqual([expect.stringContaining('20 redirects: /ping → /pong → /ping')])
  })

  test('is followed again if a reload overtakes it', async () => {
    const data = deferred()
    const { app, go, text } = mount(
      '/',
      <Routes>
        <Route path="old" element={<Redirect to="/new" />} />
        <Route path="new" loader={() => data.promise} element="new" />
      </Routes>,
    )
    await go('/old')
    await step(app.reload)
    await step(data.resolve)
    expect(text()).toBe('new')
  })

  test('a layout may hold a redirect to a page within it', async () => {
    const { go, history } = mount(
      '/a',
      <Routes>
        <Route element={<Redirect to="/b" />}>
          <Route path=":any" />
        </Route>
      </Routes>,
    )
    expect(history.url()).toBe('/b')
    await go('/c')
    expect(history.url()).toBe('/b')
  })
})
