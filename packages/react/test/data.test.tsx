import {
  Link,
  Outlet,
  Route,
  Routes,
  useApp,
  useLoaderData,
  useParams,
  usePending,
  useRequest,
} from '@miles-router/react'
import { fireEvent, screen } from '@testing-library/react'
import { lazy, memo, Suspense } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { deferred, fails, mount, Oops, step, takeErrors } from './support.js'

const Data = () => (
  <>
    {useLoaderData<string>()}
    <Outlet />
  </>
)

describe('loaders', () => {
  test('run in parallel while the old page stays, with the pending request on show', async () => {
    const [outer, inner] = [deferred(), deferred()]
    const loadInner = vi.fn(() => inner.promise)
    const Pending = () => `(${usePending()?.path ?? ''})`
    const { go, text, history } = mount(
      '/',
      <>
        <Pending />
        <Routes fallback="wait">
          <Route index element="home" />
          <Route path="a" loader={() => outer.promise} element={<Data />}>
            <Route index loader={loadInner} element={<Data />} />
          </Route>
        </Routes>
      </>,
    )
    await go('/a')
    expect(loadInner).toHaveBeenCalledOnce()
    await step(() => inner.resolve('inner'))
    expect([text(), history.url()]).toEqual(['(/a)home', '/'])
    await step(() => outer.resolve('outer '))
    expect([text(), history.url()]).toEqual(['()outer inner', '/a'])
  })

  test("a layout's loader runs again only for its own params, the query or a mutation", async () => {
    const loader = vi.fn()
    const { go, app } = mount(
      '/1/a',
      <Routes>
        <Route path=":team" loader={loader}>
          <Route path=":page" />
          <Route method="post" />
        </Route>
      </Routes>,
    )
    const counts = []
    for (const to of ['/1/b', '/2/b', '/2/b?q'])
      counts.push((await go(to), loader.mock.calls.length))
    await step(() => app.submit('post', '/2'))
    expect([...counts, loader.mock.calls.length]).toEqual([1, 2, 3, 4])
  })

  test('one that never settles leaves the app usable', async () => {
    const { go, text } = mount(
      '/stuck',
      <Routes fallback="wait">
        <Route path="stuck" loader={() => new Promise(() => {})} />
        <Route path="b" element="b" />
      </Routes>,
    )
    await go('/b')
    expect(text()).toBe('b')
  })
})

describe('a page that suspends', () => {
  test('leaves the old one on screen, with its own params, data and request', async () => {
    const code = deferred<{ default: () => string }>()
    const Slow = lazy(() => code.promise)
    const Selected = memo(() => useRequest((request) => request.path))
    const Old = () => (
      <>
        {useParams().id} {useLoaderData<string>()} {useRequest().path} <Selected />
      </>
    )
    const Outside = () => `${useRequest().path}: `
    const tree = () => (
      <>
        <Outside />
        <Routes fallback="wait">
          <Route path="old/:id" loader={() => 'data'} element={<Old />} />
          <Route path="slow/:id" element={<Slow />} />
        </Routes>
      </>
    )
    const shown = vi.fn()
    const { go, text, update, app } = mount('/old/1', tree())
    app.bind('pageShown', shown)
    await go('/slow/2')
    await step(() => update(tree()))
    expect(text()).toBe('/slow/2: 1 data /old/1 /old/1')
    expect(shown).not.toHaveBeenCalled()
    await step(() => code.resolve({ default: () => 'slow' }))
    expect(text()).toBe('/slow/2: slow')
    expect(shown).toHaveBeenCalledOnce()
  })

  test('works under a boundary that is outside the routes', async () => {
    const code = deferred<{ default: () => string }>()
    const Slow = lazy(() => code.promise)
    const { text, go } = mount(
      '/a',
      <Suspense fallback="outer">
        <Routes>
          <Route path="a" loader={() => 1} element={<Slow />} />
          <Route path="b" element="b" />
        </Routes>
      </Suspense>,
    )
    await step()
    expect(text()).toBe('outer')
    await step(() => code.resolve({ default: () => 'slow' }))
    expect(text()).toBe('slow')
    await go('/b')
    expect(text()).toBe('b')
  })
})

describe('errors', () => {
  const Layout = () => (
    <>
      [<Outlet />]
    </>
  )
  const Broken = fails('render')
  const tree = (
    <Routes>
      <Route element={<Layout />} errorElement={<Oops label="outer" />}>
        <Route index element="home" />
        <Route path="own" loader={fails('own')} element="own" errorElement={<Oops />} />
        <Route path="rejects" loader={() => Promise.reject(new Error('later'))} />
        <Route path="handler" handler={fails('handler')} element="handler" />
        <Route path="render" element={<Broken />} />
        <Route path="deep/*" element={<Route path="x" loader={fails('deep')} />} />
        <Route path="dialog" method="state" loader={fails('dialog')} />
      </Route>
    </Routes>
  )

  test.each([
    ['/own', '[oops: own]'],
    ['/rejects', 'outer: later'],
    ['/handler', 'outer: handler'],
    ['/deep/x', 'outer: deep'],
  ])(
    '%s shows the nearest errorElement, unreported, until the next navigation',
    async (url, shown) => {
      const { go, text, history } = mount('/', tree)
      await go(url)
      await step()
      expect([text(), history.url()]).toEqual([shown, url])
      await go('/')
      expect(text()).toBe('[home]')
    },
  )

  test('so does an error in rendering', async () => {
    const { go, text } = mount('/', tree)
    await go('/render')
    expect(text()).toBe('outer: render')
    await go('/')
    expect(text()).toBe('[home]')
    expect(takeErrors().join()).toContain('render')
  })

  test("a state route's error shows in its place, and leaves the page alone", async () => {
    const { app, text } = mount('/', tree)
    await step(() => app.trans('/dialog'))
    expect(text()).toBe('[homeouter: dialog]')
  })

  test('with no errorElement, the error is reported and an alert stands in', () => {
    mount('/', <Route index loader={fails('bare')} element="home" />)
    expect(screen.getByRole('alert').textContent).toBe('This page could not be shown.')
    expect(takeErrors()).toEqual([expect.stringContaining('bare')])
  })

  test('reload is the way to retry', async () => {
    const loader = vi.fn().mockImplementationOnce(fails('once')).mockReturnValue('data')
    const Retry = () => <button onClick={useApp().reload}>retry</button>
    const { text } = mount(
      '/',
      <Route index loader={loader} element={<Data />} errorElement={<Retry />} />,
    )
    await step(() => fireEvent.click(screen.getByText('retry')))
    expect(text()).toBe('data')
  })
})

describe('lazy', () => {
  test("loads once, before the commit, and uses the module's loader", async () => {
    const code = deferred<{ default: typeof Data; loader: () => string }>()
    const load = vi.fn(() => code.promise)
    const { go, text } = mount(
      '/',
      <Routes fallback="wait">
        <Route index element="home" />
        <Route path=":id" lazy={load} />
      </Routes>,
    )
    await go('/1')
    expect(text()).toBe('home')
    await step(() => code.resolve({ default: Data, loader: () => 'data' }))
    expect(text()).toBe('data')
    await go('/2')
    expect(load).toHaveBeenCalledOnce()
  })

  test("loads beside the route's own loader, and never if a guard halts", async () => {
    const [load, guarded, loader] = [vi.fn(() => new Promise<never>(() => {})), vi.fn(), vi.fn()]
    const { go } = mount(
      '/',
      <Routes>
        <Route path="a" lazy={load} loader={loader} />
        <Route path="b" lazy={guarded} before={() => false} />
      </Routes>,
    )
    await go('/a')
    await go('/b')
    expect([load, loader, guarded].map((spy) => spy.mock.calls.length)).toEqual([1, 1, 0])
  })

  test('a failure shows the errorElement, and is tried again next time', async () => {
    const load = vi
      .fn()
      .mockRejectedValueOnce(new Error('gone'))
      .mockResolvedValue({ default: () => 'page' })
    const { app, text } = mount('/', <Route index lazy={load} errorElement={<Oops />} />)
    await step()
    expect(text()).toBe('oops: gone')
    await step(app.reload)
    expect(text()).toBe('page')
  })

  test.each(['focusIn', 'touchStart'] as const)(
    'a click after a prefetch on %s loads nothing again',
    async (event) => {
      const loader = vi.fn(() => 'data')
      const load = vi.fn(async () => ({ default: Data, loader }))
      const { text } = mount(
        '/',
        <Routes>
          <Route
            index
            element={
              <Link to="/a" prefetch>
                go
              </Link>
            }
          />
          <Route path="a" lazy={load} />
        </Routes>,
      )
      await step(() => fireEvent[event](screen.getByText('go')))
      expect([text(), loader.mock.calls.length]).toEqual(['go', 1])
      await step(() => fireEvent.click(screen.getByText('go')))
      expect([text(), loader.mock.calls.length, load.mock.calls.length]).toEqual(['data', 1, 1])
    },
  )
})
