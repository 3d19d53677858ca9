// A user who waits for nothing, on a site whose sign-in lapses at any moment. What must hold is
// checked at every step, and once more when all has settled.
import type { RouteRequest } from '@miles-router/engine'
import { dataCache } from '@miles-router/engine/plugins'
import {
  Form,
  KeepAlive,
  Link,
  Outlet,
  Route,
  Routes,
  useLoaderData,
  useQuery,
  useRequest,
} from '@miles-router/react'
import { cleanup, fireEvent } from '@testing-library/react'
import fc from 'fast-check'
import { type ReactNode, useLayoutEffect } from 'react'
import { expect, test } from 'vitest'
import { flush, slowNetwork } from './slow-network.js'
import { mount } from './support.js'

const PAGES = ['/open/1', '/open/2', '/slow/1', '/slow/2', '/me/1', '/me/2', '/me/1/late']
const page = fc.constantFrom(...PAGES)
const action = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('click'), page), weight: 5 },
  { arbitrary: fc.tuple(fc.constant('finish'), fc.nat(3)), weight: 6 },
  {
    arbitrary: fc.tuple(fc.constant('submit'), fc.constantFrom('stay', '/open/1', '/open/2')),
    weight: 2,
  },
  { arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom(-1, -1, -2, 1)), weight: 2 },
  fc.tuple(fc.constantFrom('load', 'prefetch'), page),
  fc.tuple(fc.constant('type'), fc.constantFrom('a', 'b')),
  {
    arbitrary: fc.tuple(fc.constantFrom('refresh', 'lapse', 'dropWrite', 'clear'), fc.constant('')),
    weight: 3,
  },
)

/** `delay` decides when each guard, loader, mutation and suspended page ends. */
function createSite(keeps: boolean, delay: (end: () => unknown) => unknown) {
  const site = {
    faults: [] as string[],
    isSignedIn: true,
    saves: 0,
    write: (q: string): unknown => q,
  }
  /** The requests that the guard has let in, each known by its own `redirect`, and their navigations. */
  const passed = new WeakSet<object>()
  const check = (what: string, pass: object) => {
    if (!passed.has(pass)) site.faults.push(`${what} without its guard`)
  }

  const guard = ({ redirect, navigation }: RouteRequest) =>
    delay(() => site.isSignedIn && !!passed.add(redirect).add(navigation))
  function load() {
    const { saves } = site
    return delay(() => saves)
  }
  const save = ({ params, redirect }: RouteRequest) =>
    delay(() => {
      site.saves++
      if (params.to !== 'stay') redirect(params.to as string)
    })

  const code = new Map<string, unknown>()
  function Page({ children, suspends }: { children?: ReactNode; suspends?: boolean }) {
    const { path, fullPath, navigation } = useRequest()
    const [, set] = useQuery()
    const saves = useLoaderData<number>()
    useLayoutEffect(() => {
      Object.assign(site, { write: (q: string) => set({ q }) })
      if (path.startsWith('/me')) check('a page was entered', navigation)
    })
    if (suspends && !code.has(path)) code.set(path, delay(() => void code.set(path, null)) ?? null)
    if (code.get(path)) throw code.get(path)
    return (
      <section title={fullPath} data-saves={saves}>
        {children}
      </section>
    )
  }
  const late = (
    <Routes>
      <Route
        path="late"
        loader={({ navigation }) => (check('a late loader ran', navigation), load())}
      />
      <Route index />
    </Routes>
  )
  const routes = (
    <>
      {PAGES.map((to) => (
        <Link key={to} to={to}>
          {to}
        </Link>
      ))}
      <Form method="post" action="/save">
        {['stay', '/open/1', '/open/2'].map((to) => (
          <button key={to} name="to" value={to}>
            save
          </button>
        ))}
      </Form>
      <Routes fallback="wait">
        <Route element={keeps ? <KeepAlive max={2} /> : <Outlet />}>
          <Route path="open/:n" loader={load} element={<Page />} />
          <Route path="slow/:n" loader={load} element={<Page suspends />} />
          <Route
            path="me/:n/*"
            before={guard}
            loader={({ redirect }) => (check('a loader ran', redirect), load())}
            handler={({ redirect }) => check('a handler ran', redirect)}
            element={<Page>{late}</Page>}
          />
        </Route>
        <Route path="save" method="post" handler={save} />
      </Routes>
    </>
  )
  return { site, routes }
}

async function walk(
  keeps: boolean,
  caches: boolean,
  actions: (readonly [string, unknown])[],
  waits: Iterator<boolean>,
) {
  const { delay, finish, settle } = slowNetwork(waits)
  const { site, routes } = createSite(keeps, delay)
  const { app, history, container } = mount('/open/0', routes, (app) => {
    if (caches) app.use(dataCache())
    app.bind(
      'routeError',
      (request, _, error) => (request.errorShown = /dropped the write/.test(`${error}`)),
    )
  })
  const press = (selector: string) => fireEvent.click(container.querySelector(selector)!)
  const shown = () =>
    [...container.querySelectorAll('section')].filter(({ style }) => style.display !== 'none')
  const moves: Record<string, (argument: never) => unknown> = {
    click: (to: string) => press(`a[href="${to}"]`),
    submit: (to: string) => press(`button[value="${to}"]`),
    type: (text) => site.write(text),
    finish,
    lapse: () => (site.isSignedIn = !site.isSignedIn),
    clear: () => app.cache.clear(),
    dropWrite() {
      const { push } = history
      history.push = () => void (history.push = push)
    },
    go: app.go,
    load: app.load,
    prefetch: app.prefetch,
    refresh: app.refresh,
  }

  await flush()
  await settle()
  for (const [name, argument] of actions) {
    await flush(() => moves[name]!(argument as never))
    const isOutdated = shown().some(({ dataset }) => Number(dataset.saves) < site.saves)
    if (isOutdated && !app.getSnapshot().pending)
      site.faults.push('old data was shown as if it were fresh')
  }
  await settle()

  const { request, pending, matches } = app.getSnapshot()
  const isRefused = matches.length === 1
  expect([request!.fullPath, pending]).toEqual([history.url(), undefined])
  expect(shown().map(({ title, dataset }) => [title, Number(dataset.saves)])).toEqual(
    isRefused ? [] : [[history.url(), site.saves]],
  )
  expect(site.faults).toEqual([])

  // Whatever was under way, a submit that nothing follows is the one that stands.
  const [name, to] =
    actions.findLast(([name]) => !['finish', 'load', 'prefetch', 'clear'].includes(name)) ?? []
  const isUndisturbed = !actions.some(([other]) => other === 'dropWrite')
  const isDouble = actions.filter(([other, value]) => other === 'submit' && value === to).length > 1
  if (name === 'submit' && to !== 'stay' && isUndisturbed && !isDouble)
    expect(history.url()).toBe(to)
}

const { MODEL_RUNS = '60', MODEL_SEED = '1' } = process.env

test(
  'URL and page agree, no guard is passed by, and the last submit stands',
  { timeout: +MODEL_RUNS * 1000 },
  async () => {
    await fc.assert(
      fc
        .asyncProperty(
          fc.boolean(),
          fc.boolean(),
          fc.array(action, { maxLength: 20, size: 'max' }),
          fc.infiniteStream(fc.boolean()),
          walk,
        )
        .afterEach(cleanup),
      { numRuns: +MODEL_RUNS, seed: +MODEL_SEED },
    )
  },
)
