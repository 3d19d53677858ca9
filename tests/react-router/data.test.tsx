import { StrictMode, Suspense, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, vi } from 'vitest'
import { compare, deferred, type Library, plain, step, type Tools } from './support.js'

const text = (...values: unknown[]) => JSON.stringify(plain(values))

/** Loaders and actions that wait until the test ends them, by name. */
function gates({ note, after }: Tools) {
  const waiting = new Map<string, ReturnType<typeof deferred>[]>()
  return {
    gate:
      (name: string) =>
      ({ request }) => {
        const wait = deferred()
        note(name, request.method, new URL(request.url).pathname)
        request.signal.addEventListener(
          'abort',
          () => waiting.get(name)!.includes(wait) && note(name, 'aborted'),
        )
        waiting.set(name, [...(waiting.get(name) ?? []), wait])
        return wait.promise
      },
    /** Ends the oldest call, or all. */
    end: (name: string, value: unknown = name, all = true) =>
      after(() =>
        waiting
          .get(name)
          ?.splice(0, all ? Infinity : 1)
          .forEach((wait) => wait.resolve(value)),
      ),
  }
}

function statusOf(R: Library) {
  return function Status() {
    const fetchers = R.useFetchers().map(({ state, formData }) => [state, formData])
    return (
      <>
        {text(
          R.useLocation(),
          R.useNavigationType(),
          R.useNavigation(),
          R.useRevalidator().state,
          R.useMatches(),
          fetchers,
        )}
        <R.NavLink to="/a" />
        <R.Outlet />
      </>
    )
  }
}

const post = (fields = { f: '1' }) => ({ formMethod: 'post', body: fields }) as const

describe.for(['createMemoryRouter', 'createBrowserRouter', 'createHashRouter'] as const)(
  '%s',
  (create) => {
    compare('a fallback, pending states, and navigations that overtake', async (R, tools) => {
      const { gate, end } = gates(tools)
      const Data = () => text(R.useLoaderData(), R.useActionData())
      const router = R[create]([
        {
          path: '/',
          loader: gate('root'),
          Component: statusOf(R),
          HydrateFallback: () => 'wait',
          children: ['a', 'b'].map((path) => ({
            path,
            handle: path,
            loader: gate(path),
            action: gate(`${path} action`),
            Component: Data,
          })),
        },
      ])
      await tools.show(
        <StrictMode>
          <R.RouterProvider router={router} />
        </StrictMode>,
      )
      await end('root')
      await tools.after(() => router.navigate('/a'))
      await tools.after(() => router.navigate('/b', { state: 1 }))
      await end('a')
      await end('b')
      await tools.after(() => router.navigate('/b', post()))
      await end('b action')
      await end('root', 'root 2')
      await end('b', 'b 2')
      // An action that is overtaken may still have changed something.
      await tools.after(() => router.navigate('/b', post()))
      await tools.after(() => router.navigate('/a'))
      for (const name of ['b action', 'a', 'root']) await end(name)
      await tools.after(() => router.navigate(-1))
      await end('b', R.replace('/a?moved'))
      for (const name of ['a', 'root']) await end(name)
      await tools.after(() => router.revalidate())
      for (const name of ['a', 'root']) await end(name, 'again')
      router.dispose()
    })

    compare(
      'a blocker: stay, proceed, Back, a fragment and a submission',
      async (R, { show, click, after, note }) => {
        function Page() {
          const blocker = R.useBlocker((move) => (note(move), true))
          return (
            <>
              {text(R.useLocation(), blocker)}
              <button id="proceed" onClick={blocker.proceed}>
                do
              </button>
              <button id="reset" onClick={blocker.reset}>
                do
              </button>
            </>
          )
        }
        const router = R[create]([{ path: '*', Component: Page, action: () => note('action') }])
        await show(<R.RouterProvider router={router} />)
        for (const [to, options] of [
          ['/a'],
          ['/b', { replace: true }],
          ['/c', post()],
          ['#h'],
          [-2],
        ] as const) {
          for (const answer of ['#reset', '#proceed']) {
            await after(async () =>
              note(
                'resolved',
                typeof to === 'number'
                  ? void router.navigate(to)
                  : await router.navigate(to, options),
              ),
            )
            await after()
            await click(answer)
          }
        }
        router.dispose()
      },
    )
  },
)

compare(
  'forms: methods, submitters, encodings and default actions',
  async (R, { show, click, after, note }) => {
    const action =
      (name: string) =>
      async ({ request }) => {
        const type = request.headers.get('content-type')?.replace(/boundary.*/, '')
        note(
          name,
          request.method,
          request.url,
          type,
          type?.startsWith('multi') ? '' : await request.text(),
        )
        return name
      }

    const Forms = ({ name }) => (
      <>
        {text(R.useLocation(), R.useNavigationType(), R.useActionData())}
        <R.Form method="post" className={name}>
          <input name="a" defaultValue="b c" />
          <button className="plain" name="by" value="me">
            do
          </button>
          <button className="other" formAction="/base/other" formMethod="put">
            do
          </button>
          <button className="get" formMethod="get">
            do
          </button>
          <button className="text" formEncType="text/plain">
            do
          </button>
        </R.Form>
        <R.Form action="." />
        <R.Form action=".." method="delete" />
        <R.Form action="x?y#z" relative="path" />
        <R.Outlet />
      </>
    )
    function Index() {
      Object.assign(tools, { submit: R.useSubmit() })
      return <Forms name="index" />
    }
    const tools = {} as { submit: ReturnType<typeof R.useSubmit> }
    const router = R.createMemoryRouter(
      [
        {
          path: 'p/:id',
          action: action('parent'),
          ErrorBoundary: () => text(R.useRouteError()),
          element: <Forms name="parent" />,
          children: [{ index: true, action: action('index'), Component: Index }],
        },
        { path: 'other', action: (args) => action('other')(args).then(() => R.redirect('/p/2')) },
      ],
      { basename: '/base', initialEntries: ['/base/p/1?q=1#h'] },
    )
    await show(<R.RouterProvider router={router} />)
    for (const selector of [
      '.parent .plain',
      '.index .plain',
      '.index .text',
      '.parent .other',
      '.index .get',
    ])
      await click(selector)
    const bodies = [{ a: '1' }, 'a=1', [['a', '1']], new URLSearchParams('a=1'), null]
    for (const encType of [undefined, 'application/json', 'text/plain'] as const) {
      for (const body of bodies) {
        await after(() => tools.submit(body as never, { method: 'patch', encType, action: '.' }))
        await after(() => router.navigate('/p/1'))
      }
    }
  },
)

describe('fetchers', () => {
  function setUp(R: Library, tools: Tools) {
    const { gate, end } = gates(tools)
    const all: Record<string, ReturnType<typeof R.useFetcher>> = {}
    function Row({ name, shared }: { name: string; shared?: string }) {
      const fetcher = R.useFetcher({ key: shared })
      Object.assign(all, { [name]: fetcher })
      return (
        <fetcher.Form method="post" action="/item">
          {text(name, { ...fetcher, Form: undefined })}
          <button id={name} name="n" value={name}>
            do
          </button>
        </fetcher.Form>
      )
    }
    function Page() {
      const [isShown, setShown] = useState(true)
      return (
        <>
          <button id="hide" onClick={() => setShown(false)}>
            do
          </button>
          <Row name="one" shared="key" />
          <Row name="twin" shared="key" />
          {isShown && <Row name="own" />}
        </>
      )
    }
    const router = R.createMemoryRouter(
      [
        {
          id: 'root',
          path: '/',
          loader: gate('root'),
          Component: statusOf(R),
          children: [
            { index: true, Component: Page, ErrorBoundary: () => text(R.useRouteError()) },
            { path: 'a', loader: gate('a') },
          ],
        },
        { path: 'item', loader: gate('item'), action: gate('save') },
      ],
      { hydrationData: { loaderData: { root: 'served' } } },
    )
    return { end, all, router, shown: tools.show(<R.RouterProvider router={router} />) }
  }

  compare(
    'share a key, abort their own earlier work, load again after an action, and reset',
    async (R, tools) => {
      const { end, all, shown } = setUp(R, tools)
      await shown
      await tools.after(() => all.one!.load('/item'))
      await tools.after(() => all.twin!.load('/item'))
      await end('item', 'old', false)
      await end('item', 'new')
      await tools.click('#own')
      await end('save')
      await end('root')
      await end('item', 'newer')
      await tools.after(() => all.one!.reset())
    },
  )

  compare('whose actions overlap all end after the last revalidation', async (R, tools) => {
    const { end, shown } = setUp(R, tools)
    await shown
    await tools.click('#one')
    await tools.click('#own')
    await end('save', 'first', false)
    await end('root', 'between')
    await end('save', R.data('second', 400))
  })

  compare('outlive their component, and then fail quietly', async (R, tools) => {
    const { end, shown } = setUp(R, tools)
    await shown
    await tools.click('#own')
    await tools.click('#hide')
    await end(
      'save',
      Promise.reject(new Error('own')).catch((error) => R.redirect(`/${error.message}`)),
    )
    await end('root')
  })

  compare('redirect, unless the user has gone elsewhere', async (R, tools) => {
    const { end, shown } = setUp(R, tools)
    await shown
    await tools.click('#one')
    await end('save', R.redirect('/a'))
    await end('root')
    await end('a')
  })

  compare('end with fresh data when their action meets a navigation', async (R, tools) => {
    const { end, router, shown } = setUp(R, {
      ...tools,
      note() {},
      after: (action) => step(action),
    })
    await shown
    await step(() => document.getElementById('one')!.click())
    await step(() => router.navigate('/a'))
    await end('save')
    await end('a', 'old', false)
    for (const name of ['root', 'a', 'root', 'a']) await end(name, 'fresh')
    await tools.after()
  })
})

compare(
  'errors bubble, and a render error clears on navigation',
  async (R, { show, after, note }) => {
    const Oops = ({ name }) => text(name, R.useRouteError(), R.useRouteLoaderData('root'))
    const Broken = () => {
      throw new Error('own render')
    }
    const router = R.createMemoryRouter(
      R.createRoutesFromElements(
        <R.Route
          id="root"
          path="/"
          loader={() => 'data'}
          element={<R.Outlet />}
          errorElement={<Oops name="root" />}
          hydrateFallbackElement="wait"
        >
          <R.Route path="near" errorElement={<Oops name="near" />}>
            <R.Route path="render" Component={Broken} />
            <R.Route
              path="json"
              loader={() =>
                Promise.reject(Response.json({ a: 1 }, { status: 403, statusText: 'No' }))
              }
            />
            <R.Route path="data" loader={() => Promise.reject(R.data('gone', 410))} />
            <R.Route path="lazy" lazy={() => Promise.reject(new Error('own code'))} />
            <R.Route path="fine" element="fine" />
          </R.Route>
          <R.Route path="far" loader={() => Promise.reject('own text')} />
        </R.Route>,
      ),
    )
    await show(
      <R.RouterProvider
        router={router}
        onError={(error, { location }) => note('heard', error, location)}
      />,
    )
    for (const to of [
      'near/render',
      'near/fine',
      'near/json',
      'near/data',
      'near/lazy',
      'far',
      'none',
    ])
      await after(() => router.navigate(`/${to}`))
  },
)

compare(
  'middleware passes a context on, redirects, and sees the results',
  async (R, { show, after, note }) => {
    const [user, given] = [R.createContext('nobody'), R.createContext<number>()]
    const guard = async ({ context, request, params }, next) => {
      if (params.id === '0') throw R.redirect('/login')
      context.set(user, `user ${context.get(given)}`)
      note(request.method, await next())
    }
    const read = ({ context, pattern }) => [context.get(user), pattern]
    let count = 0
    const router = R.createMemoryRouter(
      [
        {
          path: '/',
          Component: statusOf(R),
          children: [
            { path: 'login' },
            {
              path: 'in',
              middleware: [guard],
              children: [{ path: ':id', loader: read, action: read }],
            },
          ],
        },
      ],
      { getContext: () => new R.RouterContextProvider(new Map([[given, ++count]])) },
    )
    await show(<R.RouterProvider router={router} />)
    await after(() => router.navigate('/in/0'))
    await after(() => router.navigate('/in/1'))
    await after(() => router.navigate('/in/1', post()))
  },
)

compare(
  'a 307 sends the submission again, and a redirect may be a whole URL',
  async (R, { show, after, note }) => {
    const router = R.createBrowserRouter([
      {
        path: '/',
        Component: statusOf(R),
        children: [
          { path: 'old', action: () => R.redirect('../new', 307) },
          {
            path: 'new',
            action: async ({ request }) => (
              note(await request.text()),
              R.redirect(`${location.origin}/done?a`)
            ),
          },
          { path: 'done' },
        ],
      },
    ])
    await show(<R.RouterProvider router={router} />)
    await after(() => router.navigate('/old', post()))
    router.dispose()
  },
)

compare(
  'hydration data: partial, with errors, and with a loader that insists',
  async (R, { show, note }) => {
    const given = [
      { loaderData: { 0: 'a', '0-0': 'b' }, actionData: { '0-0': 'c' } },
      { loaderData: { 0: 'a' } },
      { loaderData: { 0: 'a' }, errors: { '0-0': 'own failure' } },
    ]
    for (const hydrate of [false, true]) {
      for (const hydrationData of given) {
        const Data = () => (
          <>
            {text(R.useLoaderData(), R.useActionData(), R.useRouteError())}
            <R.Outlet />
          </>
        )
        const loader = Object.assign(() => 'loaded', { hydrate })
        const child = {
          index: true,
          loader: () => 'child',
          Component: Data,
          ErrorBoundary: Data,
          HydrateFallback: () => 'wait',
        }
        const router = R.createMemoryRouter(
          [{ path: '/', loader, Component: Data, children: [child] }],
          { hydrationData },
        )
        note(router.state.initialized, renderToString(<R.RouterProvider router={router} />))
        await show(<R.RouterProvider router={router} />)
      }
    }
  },
)

compare('Await', async (R, { show, after }) => {
  const [good, bad, worse] = [deferred(), deferred(), deferred()]
  const Failure = () => text(R.useAsyncError())
  const Value = () => text(R.useAsyncValue())
  const element = (
    <Suspense fallback="wait">
      <R.Await resolve="plain">{(value) => value}</R.Await>
      <R.Await resolve={good.promise}>
        <Value />
      </R.Await>
      <R.Await resolve={bad.promise} errorElement={<Failure />}>
        never
      </R.Await>
      <Suspense>
        <R.Await resolve={worse.promise}>never</R.Await>
      </Suspense>
    </Suspense>
  )
  await show(
    <R.RouterProvider
      router={R.createMemoryRouter([
        { path: '/', element, ErrorBoundary: () => text(R.useRouteError()) },
      ])}
    />,
  )
  await after(() => (good.resolve(1), bad.reject('own no')))
  await after(() => worse.reject('own worse'))
})

compare('ScrollRestoration', async (R, { show, after, note }) => {
  sessionStorage.clear()
  vi.spyOn(window, 'scrollTo').mockImplementation(
    (_, top) => void Object.assign(window, { scrollY: top }),
  )
  Element.prototype.scrollIntoView = () => void Object.assign(window, { scrollY: -1 })
  const router = R.createBrowserRouter([
    {
      path: '*',
      action: () => null,
      element: (
        <p id="end">
          <R.ScrollRestoration />
        </p>
      ),
    },
  ])
  await show(<R.RouterProvider router={router} />)
  const moves = [
    ['/a'],
    ['/b', { preventScrollReset: true }],
    ['/b', post()],
    ['/c#end'],
    [-2],
    [-1],
  ] as const
  for (const [at, [to, options]] of moves.entries()) {
    Object.assign(window, { scrollY: 100 + at })
    await after(() => router.navigate(to as string, options))
    await after()
    note(window.scrollY, history.scrollRestoration)
  }
  router.dispose()
})

compare(
  'a revalidation that was left to a navigation ends when a fragment overtakes that',
  async (R, tools) => {
    const router = R.createMemoryRouter([
      { path: '/', element: 'home' },
      { path: '/a', loader: () => deferred().promise },
    ])
    await tools.show(<R.RouterProvider router={router} />)
    await step(() => void router.navigate('/a'))
    await step(() => void router.revalidate())
    await step(() => void router.navigate('/#part'))
    tools.note(router.state.revalidation, router.state.navigation.state, router.state.location)
    router.dispose()
  },
)
