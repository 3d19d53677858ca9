// However its steps interleave, a walk through nested routes ends on what a fresh load would show.
import { Outlet, Route, Routes, useLoaderData, useParams } from '@miles-router/react'
import type { RouteRequest } from '@miles-router/engine'
import { act, cleanup } from '@testing-library/react'
import fc from 'fast-check'
import type { ReactNode } from 'react'
import { expect, test } from 'vitest'
import { mount } from './support.js'

const PAGES = ['/', '/a/1', '/a/1?q', '/a/2#end', '/none', '/lazy/one', '/lazy/two']
const NESTED = ['one', 'two', 'deep/one', 'deep/two', 'broken'].flatMap((rest) => [
  `/n/1/${rest}`,
  `/n/2/${rest}`,
])
const url = fc.constantFrom(...PAGES, ...NESTED)
const action = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('navigate'), url), weight: 4 },
  { arbitrary: fc.tuple(fc.constant('finish'), fc.nat(3)), weight: 4 },
  fc.tuple(fc.constant('trans'), fc.constantFrom('/dialog/1', '/dialog/2')),
  fc.tuple(fc.constant('go'), fc.constantFrom(-2, -1, 1)),
  fc.tuple(fc.constantFrom('save', 'reload'), fc.constant(undefined)),
)

const flush = (action: () => unknown = () => {}) =>
  act(async () => {
    action()
    await new Promise((resolve) => setImmediate(resolve))
  })

/** `delay` decides when each guard, loader and mutation ends. */
function site(saves: { count: number }, delay: (end: () => unknown) => unknown) {
  const faults: string[] = []
  const visits = new Map<string, object>()
  const once = (name: string) => (request: RouteRequest) => {
    if (request.isRefresh) return
    if (visits.get(name) === request.navigation) faults.push(`${name} ran twice`)
    visits.set(name, request.navigation)
  }
  function Data({ children }: { children?: ReactNode }) {
    const { id, count } = useLoaderData<{ id: unknown; count: number }>()
    if (id !== useParams().id) faults.push("a route had another request's data")
    return (
      <>
        [{`${id} ${count}`} {children} <Outlet />]
      </>
    )
  }
  const page = (name: string, children: ReactNode = name) => ({
    before: (request: RouteRequest) => (once(`${name}'s guard`)(request), delay(() => true)),
    loader({ params: { id } }: RouteRequest) {
      const { count } = saves
      return delay(() => ({ id, count }))
    },
    handler: once(`${name}'s handler`),
    element: <Data>{children}</Data>,
  })
  const section = (name: string, more?: ReactNode) => (
    <Routes fallback="wait">
      <Route path="one" {...page(`${name} one`)} />
      <Route path="two" element="two" />
      {more}
    </Routes>
  )
  const nested = section(
    'nested',
    <>
      <Route path="deep/*" {...page('deep', section('deep'))} />
      <Route path="broken" loader={() => delay(() => Promise.reject(new Error('broken')))} />
    </>,
  )
  const routes = (
    <>
      <Route path="a/:id" {...page('bare')} />
      <Routes fallback="wait">
        <Route index element="home" />
        <Route path="a/:id" {...page('a')} />
        <Route path="n/:id/*" {...page('n', nested)} errorElement="error" />
        <Route path="lazy/*" lazy={async () => ({ default: () => section('lazy') })} />
        <Route path="dialog/:id" method="state" {...page('dialog')} />
        <Route path="save" method="post" handler={() => delay(() => saves.count++)} />
        <Route path="*" element="not found" />
      </Routes>
    </>
  )
  return { routes, faults }
}

test('nested, lone and state routes end as a fresh load does', { timeout: 60_000 }, async () => {
  const walk = async (
    first: string,
    actions: (readonly [string, unknown])[],
    waits: Iterator<boolean>,
  ) => {
    const saves = { count: 0 }
    const waiting: (() => void)[] = []
    const { routes, faults } = site(saves, (end) =>
      waits.next().value ? new Promise<void>((resolve) => waiting.push(resolve)).then(end) : end(),
    )
    const { app, history, text } = mount(first, routes)
    const moves: Record<string, (argument: never) => unknown> = {
      navigate: app.navigate,
      trans: app.trans,
      go: app.go,
      reload: app.reload,
      save: () => app.submit('post', '/save'),
      finish: (index) => waiting.splice(index, 1)[0]?.(),
    }
    await flush()
    for (const [name, argument] of actions) await flush(() => moves[name]!(argument as never))
    while (waiting.length) await flush(waiting.shift())

    const { request, layer, pending } = app.getSnapshot()
    const fresh = mount(history.url(), site(saves, (end) => end()).routes)
    await flush(() => layer && fresh.app.trans(layer.path))
    expect([text(), request?.fullPath, pending]).toEqual([fresh.text(), history.url(), undefined])
    expect(faults).toEqual([])
  }
  await fc.assert(
    fc
      .asyncProperty(
        url,
        fc.array(action, { maxLength: 12 }),
        fc.infiniteStream(fc.boolean()),
        walk,
      )
      .afterEach(cleanup),
    { numRuns: Number(process.env.MODEL_RUNS ?? 60), seed: Number(process.env.MODEL_SEED ?? 1) },
  )
})
