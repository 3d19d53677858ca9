import Davis, { bridge } from '@miles-router/engine/davis'
import {
  Link,
  Redirect,
  Route,
  Routes,
  useApp,
  useBlocker,
  useNavigate,
  useQuery,
  useRequest,
  useTrans,
} from '@miles-router/react'
import { act } from '@testing-library/react'
import { useLayoutEffect } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { takeErrors } from '../../../../tests/support/console.js'
import { address, app, assign, click, go, log, logged, mount, Page, shown } from './support.js'

const pages = (
  <Routes>
    <Route path="/home" element={<Page name="home" />} />
    <Route path="/new/:id" element={<Page name="new" />} />
    <Route path="/ask/:id" method="state" element={<Page name="ask" />} />
  </Routes>
)

test('on mount the URL goes through the filters and the JSX routes, and no handler of Davis runs', () => {
  const [filter, handler, onStale] = [vi.fn(), vi.fn(), vi.fn()]
  app.before(filter)
  new Davis.Request('/home').whenStale(onStale)
  mount(<Route path="/home" handler={handler} element={<Page name="home" />} />)
  expect([shown(), log, filter.mock.calls.length, handler.mock.calls.length]).toEqual([
    'home',
    [],
    1,
    1,
  ])
  expect(onStale).not.toHaveBeenCalled()
  new Davis.Request('/next')
  expect(onStale).toHaveBeenCalledOnce()
})

test('a Link runs a Davis route once, in one entry, and React leaves its page', async () => {
  mount(
    <>
      {pages}
      <Link to="/old/7">old</Link>
    </>,
  )
  const { length } = history
  await click('old')
  expect([log, address(), shown(), history.length]).toEqual([
    ['GET /old/7'],
    '/old/7',
    '',
    length + 1,
  ])
  expect(document.links[0].getAttribute('aria-current')).toBe('page')
  await click('old')
  expect(history.length).toBe(length + 1)
})

test('assign and a plain link show a React route with decoded params, and Back and Forward follow', async () => {
  mount(
    <>
      {pages}
      <a href="/new/b%2Fc/">plain</a>
    </>,
  )
  await assign('/new/%C3%A4?x=1')
  expect(shown()).toBe('new 1 ä')
  await click('plain')
  expect([shown(), log, app.running]).toEqual(['new b/c', [], true])
  await go(-2)
  expect([shown(), log]).toEqual(['home', ['GET /home']])
  await go(1)
  expect(shown()).toBe('new 1 ä')
})

test('a Link keeps a plus in its path, its state on Back, and a _method as a plain param', async () => {
  const State = () => <h1>{JSON.stringify(useRequest().state)}</h1>
  mount(
    <>
      {pages}
      <State />
      <Link to="/new/c++?_method=put" state={{ n: 1 }}>
        go
      </Link>
    </>,
  )
  await click('go')
  await assign('/old/1')
  await go(-1)
  expect(shown()).toBe('new put c++,{"n":1}')
})

test('a request that was made ahead of time is shown', async () => {
  mount(pages)
  const [first] = ['/new/1', '/new/2'].map((path) => new Davis.Request(path))
  await act(async () => Davis.location.assign(first))
  expect(shown()).toBe('new 1')
})

test('a JSX route counts as found, with Davis’s events and after filters', async () => {
  for (const name of ['lookupRoute', 'runRoute', 'routeComplete', 'routeNotFound'])
    app.bind(name, () => log.push(name))
  app.after(logged)
  mount(pages)
  await assign('/new/1')
  expect(log).toEqual(['lookupRoute', 'runRoute', 'routeComplete', 'GET /new/1'])
})

test('a Link with no route shows the fallback and never stops the app, nor does Back to it', async () => {
  mount(
    <>
      <Routes>
        <Route path="*" element={<h1>none</h1>} />
      </Routes>
      <Link to="/nowhere">go</Link>
    </>,
  )
  await click('go')
  expect([address(), shown(), log]).toEqual(['/nowhere', 'none', ['routeNotFound: GET /nowhere']])
  await assign('/old/1')
  await go(-1)
  expect(app.running).toBe(true)
})

test('a request with no route that can go to the server still does, and React keeps its page', async () => {
  mount(pages)
  const delegateToServer = vi.fn()
  await act(async () => Davis.location.assign(new Davis.Request('/nowhere', { delegateToServer })))
  expect([app.running, shown(), delegateToServer.mock.calls.length]).toEqual([false, 'home', 1])
})

test('Davis’s listener ignores a Link whose click was prevented', async () => {
  mount(
    <Link to="/old/1" onClick={(event) => event.preventDefault()}>
      go
    </Link>,
  )
  await click('go')
  expect([log, address()]).toEqual([[], '/home'])
})

test('useTrans opens a state route of either side, which Back closes and Forward brings back', async () => {
  app.state('/ask/:id', (request) => log.push(JSON.stringify(request.params)))
  function Open() {
    const trans = useTrans()
    return <button onClick={() => trans('/ask/1', { n: 2 })}>open</button>
  }
  mount(
    <>
      {pages}
      <Open />
    </>,
  )
  await click('open')
  expect([shown(), address(), log]).toEqual(['home,ask 2 1', '/home', ['{"n":"2","id":"1"}']])
  await go(-1)
  expect(shown()).toBe('home')
  await go(1)
  expect(shown()).toBe('home,ask 2 1')
})

test('Back to an entry of trans or of a POST shows the page that lay under it', async () => {
  app.post('/save', logged)
  mount(pages)
  await act(async () => app.trans('/ask/1'))
  await assign('/new/1')
  await assign('/save?_method=post')
  await assign('/new/2')
  await go(-1)
  expect([shown(), log]).toEqual(['new 1', ['POST /save', 'POST /save']])
  await go(-2)
  expect(shown()).toBe('home,ask 1')
})

test('navigate gives the outcome, and works from a first effect', async () => {
  app.before('/new/shut', () => false)
  let navigate
  function Early() {
    const own = useNavigate()
    useLayoutEffect(() => void (navigate = own)('/new/early'), [own])
    return null
  }
  mount(
    <>
      {pages}
      <Early />
    </>,
  )
  expect(shown()).toBe('new early')
  const statusOf = async (to) => (await act(() => navigate(to))).status
  expect(await statusOf('/old/1')).toBe('done')
  expect(await statusOf('/new/shut')).toBe('halted')
  expect(await statusOf('/nowhere')).toBe('not-found')
})

test('useQuery and Redirect go through Davis, and add no entry', async () => {
  function Search() {
    const [{ q }, set] = useQuery()
    return <button onClick={() => set({ q: 'a b&c' })}>set{q as string}</button>
  }
  mount(
    <Routes>
      <Route path="/home" element={<Search />} />
      <Route path="/moved" element={<Redirect to="/old/1" />} />
    </Routes>,
  )
  const { length } = history
  await click('set')
  expect([document.body.textContent, log, history.length]).toEqual([
    'seta b&c',
    ['GET /home'],
    length,
  ])
  await assign('/moved')
  expect([address(), history.length]).toEqual(['/old/1', length + 1])
})

test('useApp gives the Davis app, and extending twice changes nothing', () => {
  Davis.extend(bridge)
  const Check = () => <h1>{String(useApp() === app)}</h1>
  mount(<Check />)
  expect(shown()).toBe('true')
})

describe('the provider', () => {
  test('leaves an app that was running as it was', async () => {
    mount(pages).unmount()
    await Promise.resolve()
    await assign('/old/1')
    expect([app.running, log]).toEqual([true, ['GET /old/1']])
    await assign('/new/1')
    expect(app.running).toBe(false)
  })

  test('starts one that was not, with its page-load request, and stops it', async () => {
    app.stop()
    app.settings.generateRequestOnPageLoad = true
    const handler = vi.fn()
    const { unmount } = mount(
      <Route path="/home" handler={handler} element={<Page name="home" />} />,
    )
    expect([app.running, shown(), log, handler.mock.calls.length]).toEqual([
      true,
      'home',
      ['GET /home'],
      1,
    ])
    unmount()
    await Promise.resolve()
    expect(app.running).toBe(false)
  })
})

describe('what needs createApp says so', () => {
  function Blocking() {
    useBlocker(false)
    return null
  }

  test.each([
    ['Loaders', <Route key="" path="/far" loader={() => 1} />],
    ['Lazy routes', <Route key="" path="/far" lazy={async () => ({ default: Blocking })} />],
    ['Blockers', <Blocking key="" />],
  ])('%s', (feature, element) => {
    const silence = (event: Event) => event.preventDefault()
    addEventListener('error', silence)
    expect(() => mount(element)).toThrow(`${feature} need createApp()`)
    removeEventListener('error', silence)
    takeErrors()
  })

  test('on the app itself too', () => {
    expect(() => app.block(() => true)).toThrow('Blockers need createApp()')
    expect(() => app.get('/a', { load() {} })).toThrow('Loaders need createApp()')
  })
})
