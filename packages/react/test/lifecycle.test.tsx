import {
  createApp,
  memoryHistory,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useNavigate,
  useRequest,
} from '@miles-router/react'
import { fireEvent, render, screen } from '@testing-library/react'
import { lazy, Suspense, useEffect, useLayoutEffect, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { deferred, mount, Oops, fails, step } from './support.js'

const Data = () => useLoaderData<string>()
const spies = () => ({
  before: vi.fn(),
  loader: vi.fn(() => 'data'),
  handler: vi.fn(),
  after: vi.fn(),
})
const counts = (steps: ReturnType<typeof spies>) =>
  Object.values(steps).map((spy) => spy.mock.calls.length)

describe('the provider', () => {
  test('starts the app, and stops it only if it started it', async () => {
    const started = mount('/', null)
    const running = mount('/', null, (app) => app.start())
    expect(started.app.running).toBe(true)
    await step(() => [started.unmount(), running.unmount()])
    await step()
    expect([started.app.running, running.app.running]).toEqual([false, true])
  })

  test('keeps the app and its page while a boundary around it shows a fallback', async () => {
    const code = deferred<{ default: () => string }>()
    const Tab = lazy(() => code.promise)
    function Page() {
      const [isOpen, setOpen] = useState(false)
      return isOpen ? <Tab /> : <button onClick={() => setOpen(true)}>open</button>
    }
    const steps = spies()
    const { container } = render(
      <Suspense fallback="wait">
        <RouterProvider history={memoryHistory()}>
          <Route index {...steps} element={<Page />} />
        </RouterProvider>
      </Suspense>,
    )
    await step(() => fireEvent.click(screen.getByText('open')))
    await step(() => code.resolve({ default: () => 'tab' }))
    expect([container.textContent, ...counts(steps)]).toEqual(['tab', 1, 1, 1, 1])
  })

  test('makes an app from its options', () => {
    const { container } = render(
      <RouterProvider history={memoryHistory('/app/a')} base="/app">
        <Route path="/a" element="a" />
      </RouterProvider>,
    )
    expect(container.textContent).toBe('a')
  })

  test('follows a change of app', () => {
    const tree = (url: string) => (
      <RouterProvider app={createApp({ history: memoryHistory(url) })}>
        <Route path="/a" element="a" />
        <Route path="/b" element="b" />
      </RouterProvider>
    )
    const { container, rerender } = render(tree('/a'))
    rerender(tree('/b'))
    expect(container.textContent).toBe('b')
  })

  test('a later mount starts from the URL of that time', async () => {
    const seen = new Set<string>()
    const Path = () => (seen.add(useRequest().path), null)
    const { app, history, unmount } = mount('/a', null)
    unmount()
    await step()
    history.push('/b', null)
    render(
      <RouterProvider app={app}>
        <Path />
      </RouterProvider>,
    )
    expect([...seen]).toEqual(['/b'])
  })

  test.each([useEffect, useLayoutEffect])(
    "navigate works from a child's first %o",
    (useSomeEffect) => {
      const skipped = vi.fn()
      function Go() {
        const navigate = useNavigate()
        useSomeEffect(() => void navigate('/b'), [navigate])
        return null
      }
      const { text } = mount(
        '/a',
        <>
          <Go />
          <Routes>
            <Route path="a" element="a" handler={skipped} />
            <Route path="b" loader={() => 'b'} element={<Data />} />
          </Routes>
        </>,
      )
      expect(text()).toBe('b')
      expect(skipped).toHaveBeenCalledTimes(useSomeEffect === useEffect ? 1 : 0)
    },
  )
})

describe('once per request', () => {
  test('under StrictMode, and when a parent renders with inline callbacks', async () => {
    const steps = spies()
    const tree = (label: string) => (
      <Routes>
        <Route
          path=":page"
          before={() => steps.before()}
          loader={() => steps.loader() + label}
          handler={() => steps.handler()}
          after={() => steps.after()}
          element={<Data />}
        />
      </Routes>
    )
    const { update, go, text } = mount('/a', tree('1'))
    update(tree('2'))
    await step()
    expect([text(), ...counts(steps)]).toEqual(['data1', 1, 1, 1, 1])
    await go('/b')
    expect([text(), ...counts(steps)]).toEqual(['data2', 2, 2, 2, 2])
  })

  test.each(['/a/b/c', '/'])('for routes within routes, in an app opened at %s', async (url) => {
    const [middle, inner] = [spies(), spies()]
    const innermost = <Route path="c" {...inner} element={<Data />} />
    const { go, text } = mount(
      url,
      <Route
        path="a/*"
        element={
          <Route
            path="b/*"
            element={
              <>
                <Route path="c" {...middle} />
                {innermost}
              </>
            }
          />
        }
      />,
    )
    await (url === '/' ? go('/a/b/c') : step())
    expect([text(), ...counts(middle), ...counts(inner)].join('')).toBe('data11111111')
  })

  test('pageShown fires with the page on screen', async () => {
    const seen: unknown[] = []
    mount('/a', <Route path="a" {...spies()} element={<Data />} />, (app) =>
      app.bind('pageShown', () => seen.push(document.body.textContent)),
    )
    await step()
    expect(seen).toEqual(['data'])
  })

  test('an unmount followed at once by a mount stops, aborts and reruns nothing', async () => {
    const steps = spies()
    const routes = <Route path="/a" {...steps} element={<Data />} />
    const stopped = vi.fn()
    const { app, unmount } = mount('/a', routes, (app) => app.bind('stop', stopped))
    const { signal } = app.getSnapshot().request!
    unmount()
    const { container } = render(<RouterProvider app={app}>{routes}</RouterProvider>)
    await step()
    expect([container.textContent, signal.aborted, ...counts(steps)]).toEqual([
      'data',
      false,
      1,
      1,
      1,
      1,
    ])
    expect(stopped).not.toHaveBeenCalled()
    expect(app.getSnapshot().matches).toHaveLength(1)
  })

  test('a remount with another guard goes through that guard', () => {
    const { update, text } = mount(
      '/a',
      <Route key="1" path="/a" before={() => true} element="a" />,
    )
    update(<Route key="2" path="/a" before={() => false} element="a" />)
    expect(text()).toBe('')
  })
})

describe('guards', () => {
  const Secret = vi.fn(() => 'secret')

  test('cover nested routes of every method, outermost first, and no sibling', async () => {
    const log: string[] = []
    const guard = (name: string) => () => void log.push(name)
    const { go, app } = mount(
      '/open',
      <Routes>
        <Route path="open" />
        <Route before={guard('outer')}>
          <Route path="a" before={guard('inner')} />
          <Route path="elsewhere" method="delete" handler={guard('handler')} />
        </Route>
      </Routes>,
    )
    await go('/a')
    await step(() => app.submit('delete', '/elsewhere'))
    // The page is refreshed after the mutation, and so goes through its guards again.
    expect(log).toEqual(['outer', 'inner', 'outer', 'handler', 'outer', 'inner'])
  })

  test('a guarded element never renders while the guard thinks, nor after a halt', async () => {
    const answer = deferred()
    const { text } = mount(
      '/a',
      <Routes fallback="wait">
        <Route path="a" before={() => answer.promise} element={<Secret />} />
      </Routes>,
    )
    expect(text()).toBe('wait')
    await step(() => answer.resolve(false))
    expect(text()).toBe('')
    expect(Secret).not.toHaveBeenCalled()
  })

  test.each([
    ['halts', () => false, ''],
    ['redirects', (request: { redirect(to: string): void }) => request.redirect('/login'), 'login'],
    ['throws', fails('no'), 'oops: no'],
  ])(
    "an app's filter that %s on first load keeps the element from rendering",
    (_, filter, shown) => {
      const { text } = mount(
        '/a',
        <Routes fallback="wait">
          <Route path="a" element={<Secret />} errorElement={<Oops />} />
          <Route path="login" element="login" />
        </Routes>,
        (app) => app.before('/a', filter),
      )
      expect(text()).toBe(shown)
      expect(Secret).not.toHaveBeenCalled()
    },
  )

  test("the guard of a /* route covers its descendants' mutations", async () => {
    let isAllowed = true
    const handler = vi.fn()
    const { app } = mount(
      '/admin',
      <Route
        path="/admin/*"
        before={() => isAllowed}
        element={<Route path="x" method="post" handler={handler} />}
      />,
    )
    await step(() => app.submit('post', '/admin/x'))
    isAllowed = false
    await step(() => app.submit('post', '/admin/x'))
    expect(handler).toHaveBeenCalledOnce()
  })
})

describe('a route that mounts later', () => {
  const Layout = () => (
    <>
      [<Outlet />]
    </>
  )
  const outer = spies()
  const tree = (late: object | undefined) => (
    <Routes fallback="wait">
      <Route element={<Layout />} before={outer.before} loader={outer.loader}>
        {late && <Route path="a" element={<Data />} {...late} />}
        <Route path="login" element="login" />
        <Route path="*" element="lost" />
      </Route>
    </Routes>
  )

  test('takes over from the fallback, running only its own steps, with no new entry', async () => {
    vi.clearAllMocks()
    const data = deferred<string>()
    const steps = { ...spies(), loader: vi.fn(() => data.promise as never) }
    const filter = vi.fn()
    const { update, text, history, app } = mount('/a', tree(undefined), (app) => app.before(filter))
    expect(text()).toBe('[lost]')
    update(tree(steps))
    expect(text()).toBe('[wait]')
    await step(() => data.resolve('late'))
    expect([text(), history.length!(), ...counts(steps)]).toEqual(['[late]', 1, 1, 1, 1, 1])
    expect([filter, outer.before, outer.loader].map((spy) => spy.mock.calls.length)).toEqual([
      1, 1, 1,
    ])
    expect(app.getSnapshot().matches.map(({ route }) => route.path)).toEqual(['/', '/a'])
    update(tree(undefined))
    expect(text()).toBe('[lost]')
  })

  test('renders nothing if halted, and its error if its guard throws', () => {
    const { update, text } = mount('/a', tree(undefined))
    update(tree({ before: () => false }))
    expect(text()).toBe('[]')
    update(tree(undefined))
    update(tree({ before: fails('no'), errorElement: <Oops /> }))
    expect(text()).toBe('[oops: no]')
  })

  test('replaces the entry when it redirects', async () => {
    const { update, text, history } = mount('/a', tree(undefined))
    await step(() =>
      update(
        tree({ before: (request: { redirect(to: string): void }) => request.redirect('/login') }),
      ),
    )
    expect([text(), history.length!()]).toEqual(['[login]', 1])
  })

  test('is aborted when the page changes or it unmounts', async () => {
    const signals: AbortSignal[] = []
    const late = {
      loader: ({ signal }: { signal: AbortSignal }) => (
        signals.push(signal),
        new Promise(() => {})
      ),
    }
    const { update, go, app } = mount('/a', tree(undefined))
    update(tree(late))
    update(tree(undefined))
    update(tree(late))
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false])
    await go('/login')
    expect(signals[1].aborted).toBe(true)
    expect(app.getSnapshot().pending).toBeUndefined()
  })

  test('leaves the snapshot when it unmounts', async () => {
    const { update, app } = mount('/a', <Route path="/a" element="a" />)
    update(null)
    await step()
    expect(app.getSnapshot().matches).toEqual([])
    expect(app.match('get', '/a')).toBeUndefined()
  })

  test('pageShown waits for it, and has its title', async () => {
    const data = deferred<string>()
    const shown: unknown[] = []
    const inner = (
      <Route
        path="b"
        title={({ data }) => `Title ${data}`}
        loader={() => data.promise}
        element={<Data />}
      />
    )
    const { go } = mount('/', <Route path="/a/*" title="Outer" element={inner} />, (app) =>
      app.bind(
        'pageShown',
        ({ path, title }) => path !== '/' && shown.push([title, document.body.textContent]),
      ),
    )
    await go('/a/b')
    expect(shown).toEqual([])
    await step(() => data.resolve('b'))
    expect(shown).toEqual([['Title b', 'b']])
  })
})

test('a first load that was halted before the provider mounted shows nothing', () => {
  const routes = (
    <Routes fallback="wait">
      <Route path="a" element="secret" />
    </Routes>
  )
  const { text } = mount('/a', routes, (app) => {
    app.before(() => false)
    app.start()
  })
  expect(text()).toBe('')
})
