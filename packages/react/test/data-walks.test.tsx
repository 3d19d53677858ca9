// A user who waits for nothing, among prefetches, the cache, kept pages, skeletons and streamed data.
// Moves overlap freely, and three things must hold: nothing shown is older than the last refresh or
// mutation, no data in use is aborted, and data that nobody holds is aborted and can be collected.
import { dataCache } from '@miles-router/engine/plugins'
import { KeepAlive, Outlet, Route, Routes, useLoaderData, usePending } from '@miles-router/react'
import { cleanup } from '@testing-library/react'
import fc from 'fast-check'
import { type ReactNode } from 'react'
import { expect, test } from 'vitest'
import { survivors } from '../../../tests/support/collect.js'
import { flush, slowNetwork } from './slow-network.js'
import { mount } from './support.js'

const page = fc.constantFrom('/a/1', '/a/2', '/a/skeleton', '/a/1/late', '/b/1', '/b/2')
const move = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('navigate'), page), weight: 5 },
  { arbitrary: fc.tuple(fc.constant('finish'), fc.nat(3)), weight: 7 },
  { arbitrary: fc.tuple(fc.constant('prefetch'), page), weight: 2 },
  { arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom(-1, -1, -2, 1)), weight: 2 },
  {
    arbitrary: fc.tuple(fc.constantFrom('refresh', 'submit', 'clear', 'layer'), fc.constant('')),
    weight: 4,
  },
)

interface Data {
  /** How often the server's data had changed when the loader began. */
  age: number
  id: number
  streamed: Promise<string>
}

function createSite(keeps: boolean, delay: <Value>(end: () => Value) => Value | Promise<Value>) {
  const site = {
    age: 0,
    signals: [] as AbortSignal[],
    loaded: [] as WeakRef<Data>[],
    streams: [] as string[],
  }

  function loader({ signal }) {
    const { age } = site
    const id = site.signals.push(signal) - 1
    return delay(() => {
      const streamed = Promise.resolve(
        delay(() => (site.streams[id] = signal.aborted ? 'aborted' : 'arrived')),
      )
      const data = { age, id, streamed }
      site.loaded.push(new WeakRef(data))
      return data
    })
  }

  function Show({ children = <Outlet /> }: { children?: ReactNode }) {
    const { age, id } = useLoaderData<Data>()
    return (
      <section data-age={age} data-id={id}>
        {children}
      </section>
    )
  }
  const Refreshing = () => usePending('refresh') && <progress />
  const shows = { loader, element: <Show /> }
  const outlet = keeps ? <KeepAlive max={2} /> : <Outlet />
  const late = (
    <Routes>
      <Route path="late" {...shows} />
      <Route index />
    </Routes>
  )
  const routes = (
    <>
      <Refreshing />
      <Routes>
        <Route path="a" loader={loader} element={<Show>{outlet}</Show>}>
          <Route path=":n/*" loader={loader} element={<Show>{late}</Show>} />
          <Route path="skeleton" {...shows} pendingElement="skeleton" pendingAfter={0} />
        </Route>
        <Route path="b/:n" {...shows} loaderKey={() => 'same'} />
        <Route path="empty" />
        <Route path="layer" method="state" {...shows} />
        <Route path="save" method="post" handler={() => delay(() => ++site.age)} />
      </Routes>
    </>
  )
  return { site, routes }
}

async function walk(
  keeps: boolean,
  caches: boolean,
  moves: (readonly [string, unknown])[],
  waits: Iterator<boolean>,
  collects: boolean,
) {
  const { delay, finish, settle } = slowNetwork(waits)
  const { site, routes } = createSite(keeps, delay)
  const { app, container } = mount(
    '/a/1',
    routes,
    (app) => caches && app.use(dataCache({ fresh: 60_000 })),
  )
  const shown = () =>
    [...container.querySelectorAll('section')]
      .filter((section) => !section.closest('[style*=none]'))
      .map(({ dataset: { age, id } }) => ({ age, id, streamed: site.streams[+id!] }))
  const isLoading = () => !!(app.getSnapshot().pending || container.querySelector('progress'))
  const perform: Record<string, (argument: never) => unknown> = {
    ...app,
    finish,
    refresh: () => (site.age++, app.refresh()),
    submit: () => app.submit('post', '/save'),
    layer: () => app.trans('/layer'),
    clear: () => app.cache.clear(),
  } as never

  await flush()
  await settle()
  for (const [name, argument] of moves) {
    await flush(() => perform[name](argument as never))
    for (const { age, id, streamed } of shown()) {
      expect(
        [site.signals[+id!].aborted, streamed === 'aborted'],
        'data in use is aborted',
      ).toEqual([false, false])
      if (!isLoading()) expect(+age!, 'old data is shown').toBe(site.age)
    }
  }
  await settle()
  expect(
    shown().filter(({ age, streamed }) => +age! !== site.age || streamed !== 'arrived'),
  ).toEqual([])
  expect(container.textContent).toBe('')

  // Twice, as React keeps the render before the last.
  for (const to of ['/empty', '/empty?again']) await flush(() => app.navigate(to))
  await flush(() => app.cache.clear())
  await settle()
  expect(
    site.signals.filter(({ aborted }) => !aborted),
    'signals outlive their data',
  ).toEqual([])
  if (collects) expect(await survivors(site.loaded), 'data outlives its users').toEqual([])
  expect(app.running).toBe(true)
}

const { MODEL_RUNS = '60', MODEL_SEED = '1' } = process.env

test(
  'data is fresh, whole while it is in use, and gone afterwards',
  { timeout: +MODEL_RUNS * 1000 },
  async () => {
    // A full collection is slow, so one walk in five ends with one.
    const sometimes = fc.constantFrom(false, false, false, false, true)
    await fc.assert(
      fc
        .asyncProperty(
          fc.boolean(),
          fc.boolean(),
          fc.array(move, { maxLength: 20, size: 'max' }),
          fc.infiniteStream(fc.boolean()),
          sometimes,
          walk,
        )
        .afterEach(cleanup),
      { numRuns: +MODEL_RUNS, seed: +MODEL_SEED },
    )
  },
)
