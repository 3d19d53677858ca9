import { dataCache } from '@miles-router/engine/plugins'
import {
  KeepAlive,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useParams,
} from '@miles-router/react'
import { render as renderOnServer } from '@miles-router/react/server'
import { act, fireEvent, screen } from '@testing-library/react'
import * as React from 'react'
import { hydrateRoot } from 'react-dom/client'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { deferred, mount, Oops, step, takeErrors } from './support.js'

// One process is both server and browser here, and React warns of that.
afterEach(() => {
  expect(takeErrors().filter((error) => !error.includes('multiple renderers'))).toEqual([])
})

const Data = () => (
  <>
    {useLoaderData<string>()}
    <Outlet />
  </>
)
const Skeleton = () => `skeleton ${useParams().id}`
const wait = (time = 30) => act(() => new Promise((resolve) => setTimeout(resolve, time)))

function site(
  url = '/',
  setUp: (app) => unknown = () => {},
  outlet = <Outlet />,
  element = <Data />,
) {
  const loads: (ReturnType<typeof deferred> & { req })[] = []
  const loader = (req) => (loads.push({ ...deferred(), req }), loads.at(-1)!.promise)
  const log: string[] = []
  const skeleton = { pendingElement: <Skeleton />, pendingAfter: 10, errorElement: <Oops /> }
  const view = mount(
    url,
    <Routes fallback="fallback">
      <Route element={outlet}>
        <Route index element="home" />
        <Route path="other" element="other" />
        <Route path="closed" before={() => false} />
        <Route path="help" method="state" element=" help" />
        <Route
          path="notes/:id"
          {...{ loader, element, ...skeleton }}
          title={(req) => `${req.data}`}
          handler={(req) => log.push(`handler ${req.data}`)}
        />
        <Route path="team" loader={loader} element={<Data />}>
          <Route path=":id" {...{ loader, element, ...skeleton }} />
        </Route>
        <Route
          path="late/*"
          element={
            <Routes fallback="inner">
              <Route path=":id" {...{ loader, element, ...skeleton }} />
            </Routes>
          }
        />
      </Route>
    </Routes>,
    (app) => {
      app.bind('pageShown', ({ path }) => log.push(`shown ${path}`))
      setUp(app)
    },
  )
  const toSkeleton = async (to = '/notes/1') => (await view.go(to), wait())
  const state = () => [view.history.url(), view.text(), !!view.app.getSnapshot().pending]
  const finish = (at: number, data: string) => step(() => loads.at(at)!.resolve(data))
  return { ...view, loads, log, toSkeleton, state, finish }
}

test('a slow page commits with its skeleton, and handlers and pageShown wait for the data', async () => {
  const { app, log, toSkeleton, state, finish } = site()
  await toSkeleton()
  const early = app.getSnapshot().request!
  expect([state(), log]).toEqual([['/notes/1', 'skeleton 1', true], ['shown /']])
  await finish(0, 'note')
  expect(state()).toEqual(['/notes/1', 'note', false])
  expect(log).toEqual(['shown /', 'handler note', 'shown /notes/1'])
  expect([early.data, app.getSnapshot().request!.title]).toEqual([undefined, 'note'])
})

test('a quick page shows none, and by default a slow one waits 300 ms', async () => {
  const load = deferred()
  const { go, text } = mount(
    '/',
    <Routes>
      <Route index element="home" />
      <Route path="a" loader={() => load.promise} pendingElement="skeleton" element="a" />
    </Routes>,
  )
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'Date'],
    shouldAdvanceTime: true,
    advanceTimeDelta: 1,
  })
  try {
    const start = Date.now()
    await go('/a')
    await act(() => vi.advanceTimersByTimeAsync(200 - (Date.now() - start)))
    expect(text()).toBe('home')
    await act(() => vi.advanceTimersByTimeAsync(150))
    expect(text()).toBe('skeleton')
  } finally {
    vi.useRealTimers()
  }
})

test('a first load shows it at once, and a refresh never does', async () => {
  const { app, text, finish } = site('/notes/1')
  expect(text()).toBe('skeleton 1')
  await finish(0, 'old')
  await step(app.refresh)
  await wait()
  expect(text()).toBe('old')
  await finish(1, 'new')
  expect(text()).toBe('new')
})

test('it waits for the guards', async () => {
  const guard = deferred()
  const { toSkeleton, state } = site('/', (app) => app.before('/notes/*', () => guard.promise))
  await toSkeleton()
  expect(state()).toEqual(['/', 'home', true])
})

test('it stands inside those of its layouts that are ready', async () => {
  const { toSkeleton, text, finish } = site()
  await toSkeleton('/team/7')
  expect(text()).toBe('skeleton 7')
  await finish(0, 'team: ')
  expect(text()).toBe('team: skeleton 7')
  await finish(1, 'ada')
  expect(text()).toBe('team: ada')
})

test('a route that mounts late has its skeleton too', async () => {
  const { toSkeleton, text, finish, log } = site()
  await toSkeleton('/late/3')
  expect([text(), log]).toEqual(['skeleton 3', ['shown /']])
  await finish(0, 'note')
  expect([text(), log.at(-1)]).toEqual(['note', 'shown /late/3'])
})

describe('during the skeleton', () => {
  test('Back aborts the loader, whose data then changes nothing', async () => {
    const { app, loads, log, toSkeleton, state, finish } = site()
    await toSkeleton()
    await step(app.back)
    expect(loads[0].req.signal.aborted).toBe(true)
    await finish(0, 'note')
    expect([state(), log]).toEqual([
      ['/', 'home', false],
      ['shown /', 'shown /'],
    ])
  })

  test('a redirect replaces its entry', async () => {
    const { app, loads, toSkeleton, state } = site()
    await toSkeleton()
    await step(() => loads[0].req.redirect('/other'))
    expect(state()).toEqual(['/other', 'other', false])
    await step(app.back)
    expect(state()).toEqual(['/', 'home', false])
  })

  test('a redirect that leads nowhere leaves no skeleton behind', async () => {
    const { loads, toSkeleton, state } = site()
    await toSkeleton()
    await step(() => loads[0].req.redirect('/closed'))
    expect(state()).toEqual(['/notes/1', '', false])
  })

  test('a failure shows the error', async () => {
    const { loads, toSkeleton, state } = site()
    await toSkeleton()
    await step(() => loads[0].reject(new Error('gone')))
    expect(state()).toEqual(['/notes/1', 'oops: gone', false])
  })

  test.each([
    [
      'a blocked link',
      (app) => (app.block(() => true), app.navigate('/other')),
      '/notes/1',
      'note',
    ],
    ['a layer', (app) => app.trans('/help'), '/notes/1', 'note help'],
    ['a fragment', (app) => app.navigate('#part'), '/notes/1#part', 'note'],
  ])('%s lets the data arrive', async (_, interrupt, url, text) => {
    const { app, toSkeleton, state, finish } = site()
    await toSkeleton()
    await step(() => interrupt(app))
    await finish(0, 'note')
    expect([...state(), app.getSnapshot().request!.fullPath]).toEqual([url, text, false, url])
  })

  test('a refresh follows once the page has come', async () => {
    const { app, toSkeleton, text, finish } = site()
    await toSkeleton()
    await step(app.refresh)
    await finish(0, 'old')
    await finish(1, 'new')
    expect(text()).toBe('new')
  })
})

test('a click during a slow prefetch shows it, and loads nothing again', async () => {
  const { app, loads, toSkeleton, text, finish } = site()
  await step(() => app.prefetch('/notes/1'))
  await toSkeleton()
  expect(text()).toBe('skeleton 1')
  await finish(0, 'note')
  expect([text(), loads.length]).toEqual(['note', 1])
})

test('the cache keeps no page that was left as a skeleton, and spares a loaded one it', async () => {
  const { go, toSkeleton, text, finish } = site('/', (app) => app.use(dataCache()))
  await toSkeleton()
  await go('/other')
  await toSkeleton()
  expect(text()).toBe('skeleton 1')
  await finish(-1, 'note')
  await go('/other')
  await toSkeleton()
  expect(text()).toBe('note')
})

test('a kept page has its text after its skeleton', async ({ skip }) => {
  skip(!('Activity' in React), 'React 18 keeps no pages')
  const { go, toSkeleton, finish } = site('/notes/1', undefined, <KeepAlive />, <input />)
  await finish(0, 'note')
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'draft' } })
  await go('/other')
  await toSkeleton()
  expect([screen.queryByRole('textbox'), !!screen.queryByText('skeleton 1')]).toEqual([null, true])
  await finish(1, 'note')
  expect(screen.getByRole<HTMLInputElement>('textbox').value).toBe('draft')
})

test('a server waits for the data, and hydration never shows the skeleton', async () => {
  const slowly = <Value,>(value: Value) =>
    new Promise<Value>((resolve) => setTimeout(resolve, 20, value))
  const element = (
    <RouterProvider>
      <Routes>
        <Route
          index
          loader={() => slowly('note')}
          lazy={() => slowly({ default: Data })}
          pendingElement="skeleton"
          pendingAfter={0}
        />
      </Routes>
    </RouterProvider>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await (await renderOnServer(new Request(location.origin), element)).text()
  const seen = new Set<string>()
  const look = () => seen.add(container.textContent.replace(/\{.*/s, ''))
  new MutationObserver(look).observe(container, { childList: true, subtree: true })
  const root = await act(async () => hydrateRoot(container, element))
  await wait(80)
  expect([...look()]).toEqual(['note'])
  act(() => root.unmount())
  container.remove()
})
