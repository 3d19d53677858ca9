import {
  Form,
  Link,
  Outlet,
  Route,
  Routes,
  useLoaderData,
  usePending,
  useRequest,
  useSubmission,
} from '@miles-router/react'
import { act, fireEvent, screen } from '@testing-library/react'
import * as React from 'react'
import { lazy, memo, startTransition, Suspense } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { skipUnless } from '../../../tests/support/skip.js'
import { deferred, mount, step } from './support.js'

const isReact18 = process.env.REACT_MAJOR === '18'
const Pending = ({ kind }: { kind?: Parameters<typeof usePending>[0] }) =>
  `(${usePending(kind)?.path ?? ''})`

/** Reads a promise as `use` does, which React 18 lacks. */
function read(promise: Promise<unknown> & { result?: [unknown] }) {
  if (promise.result) return promise.result[0] as string
  throw promise.then((value) => (promise.result = [value]))
}

describe.for([
  ['no loader', undefined],
  ['a loader', async () => 1],
] as const)('a page that suspends, with %s,', ([, loader]) => {
  function setUp() {
    const code = deferred<{ default: () => string }>()
    const Slow = lazy(() => code.promise)
    const shown = vi.fn()
    const view = mount(
      '/',
      <>
        <Pending />
        <Link to="/slow">link</Link>
        <Routes fallback="wait">
          <Route index element="home" />
          <Route path="other" element="other" />
          <Route path="slow" loader={loader} element={<Slow />} />
        </Routes>
      </>,
    )
    view.app.bind('pageShown', ({ path }) => shown(path))
    return { ...view, code, shown }
  }

  test('is pending until it shows, and no promise waits for that', async () => {
    const { app, text, code, shown } = setUp()
    await act(() => app.navigate('/slow').then(app.settled))
    expect([text(), shown.mock.calls]).toEqual(['(/slow)linkhome', []])
    expect(screen.getByText('link').dataset.pending).toBe('')
    await step(() => code.resolve({ default: () => 'slow' }))
    expect([text(), shown.mock.calls, app.getSnapshot().pending]).toEqual([
      '()linkslow',
      [['/slow']],
      undefined,
    ])
  })

  test('is no longer pending once another has taken its place', async () => {
    const { go, text, shown } = setUp()
    await go('/slow')
    await go('/other')
    expect([text(), shown.mock.calls]).toEqual(['()linkother', [['/other']]])
  })
})

test('a page that shows at once is never pending', async () => {
  const { app, go } = mount('/a', <Route path=":page" element="page" />)
  const seen = new Set()
  app.subscribe(() => seen.add(app.getSnapshot().pending))
  await go('/b')
  expect([...seen]).toEqual([undefined])
})

test('usePending narrows by kind, and only "refresh" sees one in the background', async () => {
  let wait = deferred()
  const finish = () => step(() => [wait, (wait = deferred())][0]!.resolve())
  const { app, text } = mount(
    '/',
    <>
      <Pending />
      <Pending kind="navigation" />
      <Pending kind="mutation" />
      <Pending kind="refresh" />
      <Routes>
        <Route index />
        <Route path="a" loader={() => wait.promise} />
        <Route path="save" method="post" handler={() => wait.promise} />
      </Routes>
    </>,
  )
  await step(() => app.navigate('/a'))
  expect(text()).toBe('(/a)(/a)()()')
  await finish()
  await step(() => app.submit('post', '/save'))
  expect(text()).toBe('(/save)()(/save)()')
  await finish()
  expect(text()).toBe('(/a)()()(/a)')
  await finish()
  await step(app.refresh)
  expect(text()).toBe('()()()(/a)')
  await finish()
  expect(text()).toBe('()()()()')
})

test('after a save, the page stays whole, and its form pending, until the new data can be shown', async () => {
  const counts = [deferred<number>(), deferred<number>()]
  let saves = 0
  const Count = () => read(useLoaderData<{ count: Promise<number> }>().count)
  const Saves = memo(() => useRequest(({ data }) => `saves ${(data as { saves: number }).saves}`))
  const Button = () => <button>{useSubmission().pending ? 'saving' : 'save'}</button>
  const { text } = mount(
    '/',
    <Routes fallback="wait">
      <Route
        index
        loader={() => ({ saves, count: counts[saves]!.promise })}
        element={
          <Form method="post">
            <Saves />, count <Count />, <Button />
          </Form>
        }
      />
      <Route path="/" method="post" handler={() => void (saves += 1)} />
    </Routes>,
  )
  await step(() => counts[0]!.resolve(10))
  await step(() => fireEvent.click(screen.getByText('save')))
  expect(text()).toBe('saves 0, count 10, saving')
  await step(() => counts[1]!.resolve(11))
  expect(text()).toBe('saves 1, count 11, save')
})

test('a sign-out with no redirect takes the guarded page off at once, and its loader never runs', async () => {
  let user = true
  const secret = vi.fn(() => 'secret')
  const layout = deferred()
  const Data = () => (
    <>
      {useLoaderData<string>()}
      <Outlet />
    </>
  )
  const { app, text } = mount(
    '/me',
    <Routes>
      <Route loader={() => (user ? 'hello ' : layout.promise)} element={<Data />}>
        <Route path="me" before={() => user} loader={secret} element={<Data />} />
      </Route>
      <Route path="session" method="post" handler={() => void (user = !user)} />
    </Routes>,
  )
  await step(() => app.submit('post', '/session'))
  expect([text(), secret.mock.calls.length]).toEqual(['hello ', 1])
  await step(() => layout.resolve('bye '))
  expect(text()).toBe('bye ')
  await step(() => app.submit('post', '/session'))
  expect(text()).toBe('hello secret')
})

test("a page that only the app's filter guards goes too, and a later route cannot take its place", async () => {
  let user = true
  const tree = (more: boolean) => (
    <>
      <Route path="me" element="secret" />
      {more && <Route path="me" element="more" />}
    </>
  )
  const { app, text, update } = mount('/me', tree(false), (app) => app.before('/me', () => user))
  user = false
  await step(app.refresh)
  update(tree(true))
  expect(text()).toBe('')
})

skipUnless(!isReact18, 'React 18 has no async actions', () => {
  describe('with actions', () => {
    function setUp() {
      const seen: string[] = []
      let act!: (action: () => Promise<unknown>) => void
      function Tabs() {
        const [tab, show] = React.useOptimistic(useRequest().path)
        React.useLayoutEffect(() => {
          act = (action) => startTransition(() => (show('/b'), action().then(() => {})))
          if (seen.at(-1) !== tab) seen.push(tab)
        })
        return (
          <Suspense>
            <Outlet />
          </Suspense>
        )
      }
      const view = mount(
        '/a',
        <Routes>
          <Route element={<Tabs />}>
            <Route path="a" element="a" />
            <Route
              path="b"
              loader={() => new Promise((resolve) => setTimeout(resolve, 5))}
              element="b"
            />
          </Route>
        </Routes>,
      )
      // React runs on its own scheduler from here, as the order of its renders is the point.
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
      return { ...view, seen, inAction: (action: () => Promise<unknown>) => act(action) }
    }

    test('optimistic state gives way to the page that was awaited, in one change', async ({
      onTestFinished,
    }) => {
      onTestFinished(() => void vi.unstubAllGlobals())
      const { app, seen, text, inAction } = setUp()
      inAction(() => app.navigate('/b'))
      await expect.poll(text).toBe('b')
      expect(seen).toEqual(['/a', '/b'])
    })

    test('an action that has nothing to do with it holds up no navigation', async ({
      onTestFinished,
    }) => {
      const unrelated = deferred()
      onTestFinished(() => (vi.unstubAllGlobals(), unrelated.resolve()))
      const { app, text, inAction } = setUp()
      inAction(() => unrelated.promise)
      app.navigate('/b')
      await expect.poll(text).toBe('b')
    })
  })
})
