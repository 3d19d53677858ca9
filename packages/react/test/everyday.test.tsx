import type { Plugin } from '@miles-router/engine'
import {
  Link,
  memoryHistory,
  notFound,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useLoad,
  useLoaderData,
  useMatch,
  useMatches,
  useOutlet,
  useOutletContext,
  useParams,
  useRequest,
  useRouteData,
  useSubmit,
} from '@miles-router/react'
import { render as serve } from '@miles-router/react/server'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { memo, type ReactNode, StrictMode, useLayoutEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { deferred, fails, mount, step, takeErrors } from './support.js'

// One process is both server and browser here, and React warns of that.
afterEach(() => {
  expect(takeErrors().filter((error) => !error.includes('multiple renderers'))).toEqual([])
})

const click = (text: string) => step(() => fireEvent.click(screen.getByText(text)))
const Data = () => (
  <>
    {useLoaderData<string>()}
    <Outlet />
  </>
)
const Crumbs = () =>
  `[${useMatches()
    .map(({ path }) => path)
    .join(' ')}]`

/** A component that shows what a hook gives, and the values that it has committed. */
function probe(useValue: () => unknown) {
  const values: unknown[] = []
  const onCommit = (value: unknown) => void values.push(value)
  const Probe = memo(() => {
    const value = useValue()
    useLayoutEffect(() => onCommit(value))
    return JSON.stringify(value)
  })
  return { element: <Probe />, take: () => values.splice(0) }
}

/** Renders on a server and hydrates that. Gives the server's text, and the page's in the end. */
async function roundTrip(url: string, routes: () => ReactNode) {
  const app = () => <RouterProvider history={memoryHistory(url)}>{routes()}</RouterProvider>
  const html = await (
    await serve(new Request(`http://localhost${url}`), <main>{app()}</main>)
  ).text()
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  document.body.append(container.querySelector('script[data-miles]')!)
  const served = container.textContent
  // React 18 leaves an earlier test's click here, and would hydrate as if it were answering that.
  Object.assign(window, { event: undefined })
  const root = await act(async () => hydrateRoot(container, <main>{app()}</main>))
  await step()
  const hydrated = container.textContent
  await step(() => root.unmount())
  document.body.replaceChildren()
  return [served, hydrated]
}

test.for(['outside', 'inside'])(
  'useMatch, %s routes, renders only when its params change',
  async (where) => {
    const { element, take } = probe(() => useMatch('/notes/:id/*'))
    const { go } = mount(
      '/notes/1',
      where === 'inside' ? <Route path="*" element={element} /> : element,
    )
    await step()
    take()
    for (const to of ['/notes/1?q', '/NOTES/1/']) await go(to)
    expect(take()).toEqual([])
    await go('/notes/2/edit')
    expect(take().at(-1)).toEqual({ id: '2', '*': 'edit' })
    await go('/a')
    expect(take().slice(-1)).toEqual([undefined])
    await go('/c')
    expect(take()).toEqual([])
  },
)

test('useMatches gives each route the part of the path that it takes', async () => {
  const { text, go } = mount(
    '/',
    <Routes>
      <Route
        path="/"
        element={
          <>
            <Crumbs />
            <Outlet />
          </>
        }
      >
        <Route path="teams/:team/:year?">
          <Route>
            <Route path="people/:id" />
          </Route>
        </Route>
      </Route>
    </Routes>,
  )
  await go('/teams/a%20b/2026/people/7?q')
  expect(text()).toBe('[/ /teams/a%20b/2026 /teams/a%20b/2026 /teams/a%20b/2026/people/7]')
  await go('/teams/c/people/8')
  expect(text()).toBe('[/ /teams/c /teams/c /teams/c/people/8]')
})

test('useRouteData renders only when the named route has other data', async () => {
  let count = 0
  const { element, take } = probe(() => useRouteData('root'))
  const { go, app } = mount(
    '/a',
    <Routes>
      <Route name="root" loader={() => ++count}>
        <Route path=":page" element={element} />
      </Route>
    </Routes>,
  )
  expect(new Set(take())).toEqual(new Set([1]))
  await go('/b')
  expect(take()).toEqual([])
  await step(app.refresh)
  expect(take().at(-1)).toBe(2)
})

test('the hooks and a link with functions work on a server, and hydrate', async () => {
  function All() {
    const values = [
      useMatch('/n/:id')?.id,
      useRouteData('root'),
      useOutletContext(),
      useLoad('/n/2').pending,
      useSubmit()[1].pending,
    ]
    return <Link to="/n/1">{({ isCurrent }) => `${values.join()} ${isCurrent}`}</Link>
  }
  const Layout = () => (
    <>
      <Crumbs />
      {useOutlet('given')}
    </>
  )
  const routes = () => (
    <Routes>
      <Route path="/" name="root" loader={async () => 'root'} element={<Layout />}>
        <Route path="n/:id" element={<All />} />
      </Route>
    </Routes>
  )
  expect(await roundTrip('/n/1', routes)).toEqual([
    '[/ /n/1]1,root,given,true,false true',
    '[/ /n/1]1,root,given,false,false true',
  ])
})

describe('useOutlet', () => {
  test('is null with no child, and passes its context on, as Outlet does', async () => {
    const Parent = () => useOutlet('a') ?? 'empty'
    const Child = () => (
      <>
        {useOutletContext<string>()}
        <Outlet context="b" />
      </>
    )
    const Grandchild = () => useOutletContext<string>()
    const { text, go } = mount(
      '/',
      <Routes>
        <Route path="/" element={<Parent />}>
          <Route element={<Child />}>
            <Route path="x" element={<Grandchild />} />
          </Route>
        </Route>
      </Routes>,
    )
    expect(text()).toBe('empty')
    await go('/x')
    expect(text()).toBe('ab')
  })

  test('keeps its own page while it leaves, and the new one is shown when it has gone', async () => {
    const guard = vi.fn()
    const inner = (
      <Routes>
        <Route index before={guard} element="." />
      </Routes>
    )
    const Note = memo(() => (
      <>
        {[
          useParams().id,
          useRequest((req) => req.params.id),
          useRouteData('note'),
          useMatch('/:id')?.id,
        ].join('')}
        {inner}
      </>
    ))
    function Layout() {
      const [outlet, { path }] = [useOutlet(), useRequest()]
      const [old, setOld] = useState<[string, ReactNode]>()
      const pages = new Map(old && [old]).set(path, outlet)
      return (
        <>
          {[...pages].map(([key, page]) => (
            <p key={key}>{page}</p>
          ))}
          <button onClick={() => setOld(old ? undefined : [path, outlet])}>end</button>
        </>
      )
    }
    const shown: string[] = []
    const { text, go } = mount(
      '/1',
      <Routes>
        <Route element={<Layout />}>
          <Route path=":id/*" name="note" loader={({ params }) => params.id} element={<Note />} />
        </Route>
      </Routes>,
      (app) => app.bind('pageShown', ({ path }) => shown.push(path)),
    )
    await click('end')
    await go('/2')
    expect([text(), shown]).toEqual(['1111.2222.end', ['/1']])
    await click('end')
    expect([text(), shown]).toEqual(['2222.end', ['/1', '/2']])
  })
})

test('useSubmit follows only its own submissions, and displays their errors', async () => {
  const wait = deferred()
  function Row({ id }: { id: string }) {
    const [submit, { pending, result, error, formData }] = useSubmit<string>()
    return (
      <p>
        <button onClick={() => submit('post', '/save', { id })}>{id}</button>
        {pending ? `saving ${formData!.get('id')}` : (result ?? (error as Error)?.message)};
      </p>
    )
  }
  const { text } = mount(
    '/',
    <>
      <Row id="a" />
      <Row id="b" />
      <Route
        path="save"
        method="post"
        handler={({ params }) => (params.id === 'a' ? wait.promise : fails('no')())}
      />
    </>,
  )
  await click('a')
  await click('b')
  expect(text()).toBe('asaving a;bno;')
  await step(() => wait.resolve('saved'))
  expect(text()).toBe('asaved;bno;')
})

test('useLoad aborts an old target, loads again after a mutation, and tells of a refusal', async () => {
  const calls: (ReturnType<typeof deferred> & { signal: AbortSignal })[] = []
  const loader = ({ signal }) => (calls.push({ ...deferred(), signal }), calls.at(-1)!.promise)
  function Card({ to }: { to?: string }) {
    const { data, pending, error } = useLoad<string>(to)
    return `${data} ${pending} ${(error as Error)?.message}`
  }
  const tree = (to?: string) => (
    <>
      <Card to={to} />
      <Route path="n/:id" before={({ params }) => params.id !== 'secret'} loader={loader} />
      <Route path="save" method="post" />
    </>
  )
  const { text, update, app } = mount('/', tree())
  expect(text()).toBe('undefined false undefined')
  update(tree('/n/1'))
  update(tree('/n/2'))
  await step(() => calls.forEach(({ resolve }, index) => resolve(`data ${index}`)))
  expect([text(), calls[0]!.signal.aborted]).toEqual(['data 1 false undefined', true])
  await step(() => app.submit('post', '/save'))
  expect(text()).toBe('data 1 true undefined')
  await step(() => calls[2]!.resolve('saved'))
  expect(text()).toBe('saved false undefined')
  await step(() => update(tree('/n/secret')))
  expect(text()).toBe('undefined false A guard refused to load /n/secret')
})

describe('useLoad', () => {
  function card() {
    const calls: (ReturnType<typeof deferred> & { signal: AbortSignal })[] = []
    const loader = ({ signal }) => (calls.push({ ...deferred(), signal }), calls.at(-1)!.promise)
    function Card() {
      const { data, pending, error } = useLoad<string>('/note')
      return `${data} ${pending} ${(error as Error)?.message}`
    }
    const tree = (isShown: boolean) => (
      <>
        {isShown && <Card />}
        <Route path="/" />
        <Route path="note" loader={loader} />
      </>
    )
    const mounted = mount('/', tree(true))
    // StrictMode runs the effect twice, and the first load is given up.
    expect(calls.shift()!.signal.aborted).toBe(true)
    return { ...mounted, calls, remove: () => mounted.update(tree(false)) }
  }

  test('follows refreshes that come faster than its loader, and is not pending for them', async () => {
    const { app, calls, text } = card()
    await step(() => calls[0]!.resolve('first'))
    for (let times = 0; times < 3; times++) await step(() => app.refresh())
    expect([text(), calls.length]).toEqual(['first false undefined', 2])
    await step(() => calls[1]!.resolve('second'))
    expect([text(), calls.length]).toEqual(['second false undefined', 3])
    await step(() => calls[2]!.resolve('third'))
    expect([text(), calls.length]).toEqual(['third false undefined', 3])
  })

  test('keeps the signal of its data until that is replaced, or the component goes', async () => {
    const { app, calls, remove } = card()
    const aborted = () => calls.map(({ signal }) => signal.aborted)
    await step(() => calls[0]!.resolve('first'))
    await step(() => app.refresh())
    expect(aborted()).toEqual([false, false])
    await step(() => calls[1]!.resolve('second'))
    expect(aborted()).toEqual([true, false])
    await step(remove)
    expect(aborted()).toEqual([true, true])
  })

  test('gives the notFound that its loader threw', async () => {
    const { calls, text } = card()
    const thrown = notFound()
    await step(() => calls[0]!.reject(thrown))
    expect(text()).toBe(`undefined false ${thrown.message}`)
  })
})

describe('Link', () => {
  test('takes functions for className, style and children', async () => {
    const wait = deferred()
    mount(
      '/',
      <>
        <Link
          to="/a"
          className={({ isActive }) => (isActive ? 'on' : undefined)}
          style={({ isPending }) => ({ opacity: isPending ? 0.5 : 1 })}
        >
          {({ isCurrent }) => (isCurrent ? 'here' : 'go')}
        </Link>
        <Route path="a" loader={() => wait.promise} />
      </>,
    )
    await click('go')
    expect(screen.getByText('go').style.opacity).toBe('0.5')
    await step(wait.resolve)
    expect(screen.getByText('here').className).toBe('on')
  })

  test('with layer opens a state route under its address, and is an ordinary link without one', async () => {
    const { text, history } = mount(
      '/',
      <Routes>
        <Route
          index
          element={
            <>
              <Link layer to="/photos/1">
                photo
              </Link>
              <Link layer to="/about">
                about
              </Link>
            </>
          }
        />
        <Route path="photos/:id" element="page" />
        <Route path="photos/:id" method="state" element="over" />
        <Route path="about" element="us" />
      </Routes>,
    )
    await click('photo')
    expect([text(), history.url()]).toEqual(['photoaboutover', '/photos/1'])
    await click('about')
    expect(text()).toBe('us')
  })

  test.for(['page', 'layer'])(
    'to a %s is pending alone, beside the other of its URL',
    async (kind) => {
      const loader = () => deferred().promise
      const links = (
        <>
          <Link to="/photo">page</Link>
          <Link layer to="/photo">
            layer
          </Link>
        </>
      )
      mount(
        '/',
        <Routes>
          <Route index element={links} />
          <Route path="photo" loader={loader} />
          <Route path="photo" method="state" loader={loader} />
        </Routes>,
      )
      await click(kind)
      expect(
        Array.from(document.querySelectorAll('[data-pending]'), (link) => link.textContent),
      ).toEqual([kind])
    },
  )
})

test('plugins are added once, before the first page, and on a server to each app', async () => {
  const seen: string[] = []
  const plugin = (): Plugin =>
    function () {
      this.before(({ path }) => (seen.push(path), path !== '/no'))
    }
  const tree = (url: string) => (
    <StrictMode>
      <RouterProvider history={memoryHistory(url)} plugins={[plugin(), false]}>
        <Route path=":page" element="page" />
      </RouterProvider>
    </StrictMode>
  )
  const { rerender, container } = render(tree('/no'))
  rerender(tree('/no'))
  const statuses = await Promise.all(
    ['/no', '/yes'].map(
      async (url) => (await serve(new Request(`http://localhost${url}`), tree(url))).status,
    ),
  )
  expect([container.textContent, statuses, seen.sort()]).toEqual([
    '',
    [403, 200],
    ['/no', '/no', '/yes'],
  ])
})

describe.for(['admin', 'admin/*'])('the routes of a lazy module at %s', (path) => {
  function site() {
    const log: string[] = []
    const routes = [
      { index: true, element: 'index' },
      {
        path: 'users/:id',
        before: ({ params }) => (log.push('guard'), params.id !== '0'),
        loader: ({ params }) => (log.push('load'), `user ${params.id}`),
        element: <Data />,
      },
    ]
    const tree = (
      <Routes fallback="wait">
        <Route index element="home" />
        <Route
          path={path}
          before={() => void log.push('outer')}
          lazy={async () => (
            log.push('code'),
            {
              default: () => (
                <>
                  admin <Outlet />
                </>
              ),
              routes,
            }
          )}
        />
        <Route path="*" element="lost" />
      </Routes>
    )
    return { log, tree }
  }

  test('are guarded and loaded before the commit', async () => {
    const { log, tree } = site()
    const { go, text, history } = mount('/', tree, (app) =>
      app.bind('commit', ({ path }) => path === '/' || log.push('commit')),
    )
    await go('/admin/users/0')
    expect([history.url(), log.splice(0)]).toEqual(['/', ['outer', 'code', 'guard']])
    await go('/admin/users/7')
    expect([text(), log]).toEqual(['admin user 7', ['outer', 'guard', 'load', 'commit']])
  })

  test.for([
    ['/admin', 'admin index'],
    ['/admin/users/7', 'admin user 7'],
    ['/admin/none', path === 'admin' ? 'lost' : 'admin '],
  ])('show %s on a first load, and from a server', async ([url, expected]) => {
    const { text, unmount } = mount(url!, site().tree)
    expect(text()).toBe('wait')
    await step()
    expect(text()).toBe(expected)
    unmount()
    const sites = [site(), site()]
    const trees = sites.map(({ tree }) => tree)
    expect(await roundTrip(url!, () => trees.shift())).toEqual([expected, expected])
    expect(sites[1]!.log).not.toContain('load')
  })

  test('are prefetched', async () => {
    const { log, tree } = site()
    const { app, go } = mount('/', tree)
    await step(() => app.prefetch('/admin/users/7'))
    await go('/admin/users/7')
    expect(log).toEqual(['outer', 'code', 'guard', 'load', 'outer', 'guard'])
  })
})
