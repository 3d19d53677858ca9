// Generated route trees and journeys on a data router: every call, every state and all that is rendered.
import { render } from '@testing-library/react'
import fc from 'fast-check'
import { test } from 'vitest'
import { expectSame, type Library, MODEL_RUNS, plain, runs, step } from './support.js'

const behaviour = fc.constantFrom(
  undefined,
  'data',
  'data',
  'data',
  'data',
  'json',
  'invalid',
  'throw',
  'throw 404',
  'redirect',
)
const traits = {
  loader: behaviour,
  action: behaviour,
  middleware: fc.constantFrom(
    undefined,
    undefined,
    undefined,
    undefined,
    'pass',
    'pass',
    'before',
    'after',
  ),
  revalidates: fc.constantFrom(undefined, undefined, 'default', true, false),
  catches: fc.boolean(),
  lazy: fc.constantFrom(undefined, undefined, undefined, 'function', 'object'),
}
const leaf = fc.record({ ...traits, path: fc.constantFrom('a', 'b', ':id', '*', 'index') })
const parent = fc.record({
  ...traits,
  path: fc.constantFrom('a', 'b', ':id', undefined),
  children: fc.array(leaf, { minLength: 1, maxLength: 3 }),
})
const tree = fc.record({
  ...traits,
  middleware: fc.constantFrom(undefined, 'pass'),
  loader: fc.constantFrom(undefined, 'data'),
  action: fc.constantFrom('data', 'invalid', 'throw', 'redirect'),
  catches: fc.constant(true),
  children: fc.array(fc.oneof(leaf, parent), { minLength: 1, maxLength: 3 }),
})

const to = fc
  .tuple(
    fc.constantFrom('/', '/a', '/b', '/a/a', '/a/b', '/b/1', '/1/a', '/a/b/c', '.', '..', 'a', ''),
    fc.constantFrom('', '', '', '?q', '?index', '#h'),
  )
  .map((parts) => parts.join(''))
const move = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('navigate', 'navigate', 'replace', 'get'), to) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('post', 'post', 'fetch', 'send'), to) },
  fc.tuple(fc.constantFrom('back', 'revalidate'), fc.constant('')),
)

function build(R: Library, spec, id: string, note: (...values: unknown[]) => void) {
  let calls = 0
  const handler = (kind: string) =>
    spec[kind] &&
    (async ({ request, params }) => {
      note(
        kind,
        id,
        request.method,
        new URL(request.url).pathname + new URL(request.url).search,
        params,
      )
      const value = `${kind} ${id} ${++calls}`
      if (spec[kind] === 'throw') throw new Error(`own ${value}`)
      if (spec[kind] === 'throw 404') throw new Response(value, { status: 404 })
      if (spec[kind] === 'invalid') return R.data(value, 422)
      if (spec[kind] === 'redirect') return R.redirect('/end/of/it/all')
      return spec[kind] === 'json' ? Response.json({ value }) : value
    })
  async function middleware(_, next) {
    note('middleware', id)
    if (spec.middleware === 'before') throw new Error(`own before ${id}`)
    await next()
    if (spec.middleware === 'after') throw new Error(`own after ${id}`)
  }
  function Page() {
    const fetched = [R.useFetcher({ key: 'loads' }).data, R.useFetcher({ key: 'sends' }).data]
    const values = [
      id,
      fetched,
      R.useLoaderData(),
      R.useActionData(),
      R.useParams(),
      R.useFormAction(),
      ...['.', '..', 'x', ''].map(R.useHref as never),
    ]
    return (
      <div>
        {JSON.stringify(plain(values))}
        <R.Outlet />
      </div>
    )
  }
  const Failure = () => <p>{JSON.stringify(plain([id, R.useRouteError()]))}</p>
  const late = {
    loader: handler('loader'),
    action: handler('action'),
    Component: Page,
    ErrorBoundary: spec.catches ? Failure : undefined,
  }
  const lazy = {
    function: async () => late,
    object: Object.fromEntries(
      Object.entries(late).map(([name, value]) => [name, async () => value]),
    ),
  }[spec.lazy as string]
  const { revalidates } = spec
  return {
    id,
    ...(spec.path === 'index' ? { index: true } : { path: id === 'r' ? '/' : spec.path }),
    ...(lazy ? { lazy } : late),
    ...(spec.middleware && { middleware: [middleware] }),
    shouldRevalidate:
      revalidates === undefined
        ? undefined
        : ({ defaultShouldRevalidate, actionStatus, formMethod }) => {
            note('asked', id, defaultShouldRevalidate, actionStatus, formMethod)
            return revalidates === 'default' ? defaultShouldRevalidate : revalidates
          },
    children: spec.children?.map((child, at) => build(R, child, id + at, note)),
  }
}

test(
  'a data router does what React Router does',
  { timeout: (+MODEL_RUNS || 100) * 1000 },
  async () => {
    const journey = (spec, basename: string, moves: [string, string][]) =>
      expectSame(async (R, { note }) => {
        const calls: unknown[] = []
        const root = build(R, spec, 'r', (...values) => {
          // React Router asks once more when a middleware fails.
          const isRepeat =
            values[0] === 'asked' &&
            calls.some((call) => JSON.stringify(call) === JSON.stringify(plain(values)))
          if (!isRepeat) calls.push(plain(values))
        })
        root.children.push({ id: 'end', path: 'end/of/it/all', element: 'end' })
        const router = R.createMemoryRouter([root], { basename, initialEntries: [basename] })
        const states: string[] = []
        router.subscribe(({ navigation, revalidation, fetchers }) => {
          const busy = [...fetchers.values()].filter(({ state }) => state !== 'idle')
          const text = JSON.stringify(
            plain([
              navigation.state,
              navigation.location?.pathname,
              navigation.formMethod,
              revalidation,
              busy,
            ]),
          )
          if (states.at(-1) !== text) states.push(text)
        })
        const { container } = render(<R.RouterProvider router={router} />)
        const formData = new FormData()
        formData.append('f', '1')
        const post = { formMethod: 'post', formData } as const
        let depth = 0
        let isStuck = false
        const perform = {
          navigate: (to) => router.navigate(to),
          replace: (to) => router.navigate(to, { replace: true }),
          get: (to) => router.navigate(to, { formData }),
          post: (to) => router.navigate(to, post),
          fetch: (to) => router.fetch('loads', 'r', to),
          send: (to) => router.fetch('sends', 'r', to, post),
          // From the first entry, React Router's memory history routes that again, as no browser does.
          back: () => depth && (depth--, router.navigate(-1)),
          revalidate: () => router.revalidate(),
        }
        for (const [name, to] of [['first', ''], ...moves]) {
          const { location: before, errors: failed } = router.state
          await step(() => perform[name]?.(to))
          const { location, historyAction, loaderData, actionData, errors, matches } = router.state
          // Its boundary keeps an error that its router has dropped, until the location changes.
          isStuck =
            location === before &&
            (isStuck || Object.keys(failed ?? {}).some((id) => !errors?.[id]))
          if (location !== before && historyAction === 'PUSH') depth++
          note(
            name,
            to,
            calls.splice(0),
            states.splice(0),
            { location, historyAction, loaderData, actionData, errors },
            matches.map(({ route }) => route.id),
            isStuck ? '' : container.textContent,
          )
        }
        router.dispose()
      })
    await fc.assert(
      fc.asyncProperty(
        tree,
        fc.constantFrom('/', '/', '/base'),
        fc.array(move, { maxLength: 6, size: 'max' }),
        journey,
      ),
      runs(100),
    )
  },
)
