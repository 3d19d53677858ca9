// Rendering on a server, and the browser's router that takes over.
import { act } from '@testing-library/react'
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { useId } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, test, vi } from 'vitest'
import { compare, compareSix, expectSame, expectSameAsSix, type Library, runs } from './support.js'

afterEach(() => Reflect.deleteProperty(window, '__staticRouterHydrationData'))

const behaviours = {
  data: (_, id) => ({ id }),
  json: (_, id) => Response.json({ id }, { status: 201, headers: { 'x-by': id } }),
  invalid: (_, id) => new Response(id, { status: 422 }),
  throw: (_, id) => Promise.reject(new Error(`own ${id}`)),
  'throw 404': (_, id) =>
    Promise.reject(new Response(id, { status: 404, statusText: 'No', headers: { 'x-by': id } })),
  redirect: (R) => R.redirect('../end?q', { status: 303, headers: { 'set-cookie': 'a=b' } }),
  away: (R) => Promise.reject(R.redirect('https://example.com/')),
}
const behaviour = fc.constantFrom(undefined, 'data', 'data', 'data', ...Object.keys(behaviours))
const traits = fc.record({
  loader: behaviour,
  action: behaviour.map((given) => given ?? 'data'),
  catches: fc.boolean(),
  isLazy: fc.constantFrom(false, false, true),
})

function build(R: Library, specs, calls: string[]) {
  const [root, parent, index, child] = ['root', 'parent', 'index', 'child'].map((id, at) => {
    const spec = specs[at]
    const handler = (kind: string) =>
      spec[kind] &&
      (({ request, params }) => {
        calls.push(
          [kind, id, request.method, request.url, request.headers.get('x-user'), params.id].join(),
        )
        return behaviours[spec[kind]](R, id)
      })
    const Page = () => (
      <p>
        {JSON.stringify([id, R.useLoaderData() ?? null, R.useActionData() ?? null])}
        <R.Link to="x" /> <R.Form /> <R.Outlet />
      </p>
    )
    const Failure = () => `${id} ${(R.useRouteError() as Response).status}`
    const members = {
      loader: handler('loader'),
      action: handler('action'),
      Component: Page,
      ErrorBoundary: spec.catches || !at ? Failure : undefined,
    }
    return { id, ...(spec.isLazy && at ? { lazy: async () => members } : members) }
  })
  const children = [
    { ...index, index: true },
    { ...child, path: ':id' },
  ]
  return [{ ...root, path: '/', children: [{ ...parent, path: 'a', children }] }] as never
}

const describeResponse = (response: Response) => [response.status, [...response.headers]]
const headersIn = (all) =>
  Object.fromEntries(Object.entries<Headers>(all).map(([id, one]) => [id, [...one]]))

describe.for([
  ['7', expectSame],
  ['6', expectSameAsSix],
] as const)('version %s', ([, expectSame]) => {
  test('generated requests get the same context, markup and data from a static handler', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.tuple(traits, traits, traits, traits),
        fc.constantFrom('', '/base'),
        fc.constantFrom('GET', 'GET', 'GET', 'POST', 'POST', 'HEAD', 'OPTIONS'),
        fc.constantFrom('/', '/a', '/a?index', '/a/1', '/a/1', '/a/%C3%A9', '/none'),
        (specs, base, method, path) =>
          expectSame(async (R, { note }) => {
            const calls: string[] = []
            const handler = R.createStaticHandler(build(R, specs, calls), { basename: base || '/' })
            const request = () =>
              new Request(`http://localhost${base}${path}`, { method, headers: { 'x-user': 'u' } })
            const context = await handler.query(request())
            note(calls.splice(0).sort())
            if (context instanceof Response) return note(describeResponse(context))
            const {
              matches,
              loaderData,
              loaderHeaders,
              actionHeaders,
              basename,
              location,
              actionData,
              errors,
              statusCode,
            } = context
            note(
              { basename, location, actionData, errors, statusCode, loaderData },
              matches.map(({ route }) => route.id),
            )
            note(headersIn(loaderHeaders), headersIn(actionHeaders))
            const router = R.createStaticRouter(handler.dataRoutes, context)
            note(
              renderToString(
                <R.StaticRouterProvider router={router} context={context} hydrate={false} />,
              ),
            )
            const read = (value) => (value instanceof Response ? describeResponse(value) : value)
            note(await handler.queryRoute(request()).then(read, (error) => ['thrown', read(error)]))
          }),
      ),
      runs(200),
    )
  })
})

async function hydration(R: Library, { note, after }) {
  for (const path of ['/', '/thrown', '/missing']) {
    let loads = 0
    const Page = () => (
      <p id={useId()}>
        {R.useLoaderData()}
        <R.Outlet />
      </p>
    )
    function Failure() {
      const error = R.useRouteError() as Error & { data: string }
      return R.isRouteErrorResponse(error)
        ? error.data
        : `${error instanceof TypeError} ${error.message}`
    }
    const children = [
      {
        path: 'thrown',
        loader: () => Promise.reject(new TypeError('own')),
        ErrorBoundary: Failure,
      },
      {
        path: 'missing',
        loader: () => Promise.reject(new Response('gone', { status: 404 })),
        ErrorBoundary: Failure,
      },
    ]
    const routes = [
      { path: '/', loader: () => `</script>\u2028& ${++loads}`, Component: Page, children },
    ]
    const handler = R.createStaticHandler(routes)
    const context = (await handler.query(new Request(`http://localhost${path}`))) as never
    const container = document.body.appendChild(document.createElement('div'))
    const served = R.createStaticRouter(handler.dataRoutes, context)
    container.innerHTML = renderToString(
      <R.StaticRouterProvider router={served} context={context} nonce="n" />,
    )
    const script = container.querySelector('script')!
    note(script.nonce, script.text.length, /[<\u2028]/.test(script.text))
    script.remove()
    // oxlint-disable-next-line typescript/no-implied-eval, no-new-func -- As the browser runs it.
    new Function('window', script.text)(window)
    note(window['__staticRouterHydrationData'])
    history.replaceState(null, '', path)
    const router = R.createBrowserRouter(routes)
    const root = await act(() =>
      hydrateRoot(container, <R.RouterProvider router={router} />, {
        onRecoverableError: () => note('mismatch'),
      }),
    )
    await after(() => (container.querySelector('p')!.id = ''))
    note(loads, router.state.initialized, vi.mocked(console.error).mock.calls.length)
    act(() => root.unmount())
    router.dispose()
    container.remove()
  }
}
compare('the browser takes the data and the errors from the window', hydration)
compareSix('the browser takes the data and the errors from the window', hydration)

compare('middleware runs around the response, if the server makes one', async (R, { note }) => {
  const user = R.createContext('nobody')
  async function middleware({ request, context }, next) {
    if (request.url.endsWith('?out')) throw R.redirect('/login')
    if (request.url.endsWith('?fail')) throw new Error('own')
    context.set(user, 'Ada')
    const response = await next()
    response.headers.set('x-seen', 'yes')
  }
  const { query, queryRoute } = R.createStaticHandler([
    { id: 'r', path: '/', middleware: [middleware], loader: ({ context }) => context.get(user) },
  ])
  for (const search of ['', '?out', '?fail']) {
    const request = new Request(`http://localhost/${search}`)
    const requestContext = new R.RouterContextProvider()
    note(((await query(request, { requestContext })) as any).loaderData)
    const response = (await query(request, {
      requestContext,
      async generateMiddlewareResponse(run) {
        const { loaderData, errors, statusCode } = (await run(request)) as any
        note(loaderData, errors)
        return new Response('', { status: statusCode })
      },
    })) as Response
    note(describeResponse(response))
  }
  const request = new Request('http://localhost/')
  const options = {
    requestContext: new R.RouterContextProvider(),
    generateMiddlewareResponse: (run) => run(request),
  }
  note(await (await queryRoute(request, options)).text())
  note(
    await query(new Request(request, { signal: AbortSignal.abort(new Error('own')) })).catch(
      (error) => error,
    ),
  )
})

compare("a router on a frame's window takes the data of the script's own", (R, { note }) => {
  const errors = { 0: { __type: 'Error', __subType: 'RangeError', message: 'own' } }
  window['__staticRouterHydrationData'] = { loaderData: { 0: 'served' }, errors }
  const frame = new JSDOM('', { url: 'http://localhost/' }).window as never
  const router = R.createBrowserRouter([{ path: '/', loader: () => 'loaded' }], { window: frame })
  note(router.state.loaderData, router.state.errors, router.state.errors?.[0] instanceof RangeError)
  router.dispose()
})
