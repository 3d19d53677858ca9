import {
  defineRoute,
  Form,
  isStatusError,
  Link,
  Outlet,
  Redirect,
  Route,
  Routes,
  useLoad,
  useLoaderData,
  useMatch,
  useParams,
  useQuery,
  useRouteData,
  useRouteError,
} from '@miles-router/react'
import { screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { deferred, mount, step, takeErrors, takeWarnings } from './support.js'

const Show = ({ use }) => JSON.stringify(use()) ?? 'nothing'
const page = z.object({ page: z.coerce.number().default(1) })
const PARAMS = { project: 'miles' }

describe.each([
  [
    'Zod',
    page.extend({ state: z.enum(['open', 'closed']).default('open') }),
    z.object({ id: z.coerce.number() }),
  ],
  [
    'Valibot',
    v.object({
      page: v.optional(v.number(), 1),
      state: v.optional(v.picklist(['open', 'closed']), 'open'),
    }),
    v.object({ id: v.number() }),
  ],
  [
    'ArkType',
    type({ page: 'string.integer.parse = "1"', state: "'open' | 'closed' = 'open'" }),
    type({ id: 'string.integer.parse' }),
  ],
])('with %s', (_, query, params) => {
  function open(url) {
    const load = vi.fn((req) => [req.params.project, req.query.page, req.locals.user])
    const project = defineRoute('/projects/:project', { locals: async () => ({ user: 'ada' }) })
    const issues = defineRoute('/projects/:project/issues', {
      parent: project,
      query,
      loader: load,
    })
    const issue = defineRoute('/projects/:project/issues/:id', {
      parent: issues,
      params,
      query: type({ tab: "string = 'talk'" }),
      loader: (req) => [req.params.id, req.query.page, req.query.tab],
    })
    function Issues() {
      const [, set] = useQuery(issues)
      return (
        <>
          <output>{useLoaderData(issues).join()}</output>
          <button onClick={() => set({ page: 1, state: 'closed' })} aria-label="Closed" />
          {[1, 2].map((to) => (
            <Link
              key={to}
              to={issues}
              params={PARAMS}
              query={(now) => ({ ...now, page: to })}
              matchQuery
            />
          ))}
          {[1, 2].map((to) => (
            <Link key={to} to={issues} params={PARAMS} query={{ page: to }} matchQuery />
          ))}
          <Outlet />
        </>
      )
    }
    const view = mount(
      url,
      <Routes>
        <Route of={project} notFoundElement="lost">
          <Route of={issues} element={<Issues />}>
            <Route
              of={issue}
              element={<Show use={() => [useParams(issue), useLoaderData(issue)]} />}
            />
          </Route>
        </Route>
      </Routes>,
    )
    const links = (name) => screen.getAllByRole('link').map((link) => link.getAttribute(name))
    return { ...view, load, links, issue }
  }

  test('callbacks and hooks get parsed values, with those of the parents', async () => {
    const { text } = open('/projects/miles/issues/7?page=2&id=8')
    await step()
    expect(text()).toBe('miles,2,ada[{"project":"miles","id":7},[7,2,"talk"]]')
  })

  test('a bad query gets its defaults, and bad params are not found', async () => {
    const { text, app, go } = open('/projects/miles/issues?page=x&state[a]=1')
    await step()
    expect(text()).toBe('miles,1,ada')
    let outcome
    await step(async () => (outcome = await app.navigate('/projects/miles/issues/seven')))
    expect([outcome.status, text()]).toEqual(['not-found', 'lost'])
    await go('/projects/miles/issues')
    expect(text()).toBe('miles,1,ada')
  })

  test('only known values and params run the loader', async () => {
    const { load, go } = open('/projects/miles/issues')
    await step()
    await go('?utm_source=x')
    await go('?state=open&page=1')
    expect(load).toHaveBeenCalledTimes(1)
    await go('?page=2')
    await go('/projects/other/issues?page=2')
    expect(load).toHaveBeenCalledTimes(3)
  })

  test('links and set leave defaults out, and one page of a pagination is current', async () => {
    const { links, history, go } = open('/projects/miles/issues?page=2')
    await step()
    expect(links('aria-current')).toEqual([null, 'page', null, 'page'])
    await userEvent.click(screen.getByRole('button'))
    expect(history.url()).toBe('/projects/miles/issues?state=closed')
    expect(links('href').map((href) => href.split(/[?&]/).slice(1).sort())).toEqual([
      ['state=closed'],
      ['page=2', 'state=closed'],
      [],
      ['page=2'],
    ])
    expect(links('aria-current')).toEqual(['page', null, 'page', null])
    for (const spelling of ['?page=1', '?page=x', '?utm_source=x']) {
      await go(spelling)
      expect(links('aria-current')).toEqual(['page', null, 'page', null])
    }
  })

  test('navigate and href take one', async () => {
    const { app, go, issue, history } = open('/projects/miles')
    expect(app.href(issue, { project: 'a', id: 7 }, { page: 1 })).toBe('/projects/a/issues/7')
    await go(issue, { params: { project: 'a b', id: 7 }, query: { page: 1, tab: 'log' } })
    expect(history.url()).toBe('/projects/a%20b/issues/7?tab=log')
  })
})

describe('guards', () => {
  test('run in order: before, locals, and then that of the Route', async () => {
    const log = []
    const admin = defineRoute('/admin', {
      before: async () => void log.push('before'),
      locals: () => ({ role: log.push('locals') }),
    })
    mount('/admin', <Route of={admin} before={(req) => void log.push(req.locals.role)} />)
    await step()
    expect(log).toEqual(['before', 'locals', 2])
  })

  test.each([
    ['halts', () => false],
    ['redirects', (req) => req.redirect('/')],
  ])('one that %s keeps locals, loaders and mutations from running', async (_, before) => {
    const ran = vi.fn(() => ({}))
    const admin = defineRoute('/admin', { before, locals: ran, loader: ran })
    const { go, app, history } = mount(
      '/',
      <Routes>
        <Route index />
        <Route of={admin}>
          <Route method="post" handler={ran} />
        </Route>
      </Routes>,
    )
    await go(admin)
    await step(() => app.submit('post', admin))
    expect([ran.mock.calls.length, history.url()]).toEqual([0, '/'])
  })

  test('locals reach the routes within, and not those around', async () => {
    const loader = (req) => ({ ...req.locals })
    const outer = defineRoute('/a', { locals: () => ({ who: 'outer' }), loader })
    const inner = defineRoute('/a/b', { parent: outer, locals: () => ({ who: 'inner', more: 1 }) })
    const { app } = mount(
      '/a/b',
      <Route of={outer}>
        <Route of={inner}>
          <Route index loader={loader} />
        </Route>
      </Route>,
    )
    const data = () => app.getSnapshot().matches.map((match) => match.data)
    const expected = [{ who: 'outer' }, undefined, { who: 'inner', more: 1 }]
    await step()
    expect(data()).toEqual(expected)
    await step(() => app.refresh())
    expect(data()).toEqual(expected)
  })
})

test('a form goes to a definition, whose handler gets parsed params and the fields', async () => {
  const handler = vi.fn()
  const star = defineRoute('/notes/:id/star', {
    method: 'post',
    params: z.object({ id: z.number() }),
    handler,
  })
  mount(
    '/',
    <Routes>
      <Route
        index
        element={
          <Form method="post" action={star} params={{ id: 7 }}>
            <button name="on" value="1">
              Star
            </button>
          </Form>
        }
      />
      <Route of={star} />
    </Routes>,
  )
  await userEvent.click(screen.getByRole('button'))
  expect(handler.mock.calls[0][0].params).toEqual({ id: 7, on: '1' })
})

test('route objects place one, Redirect takes one, and a lazy loader gets parsed values', async () => {
  const day = defineRoute('/days/:day', {
    params: z.object({ day: z.iso.date().transform((text) => new Date(text)) }),
    lazy: async () => ({
      default: () => <Show use={() => useLoaderData(day)} />,
      loader: (req) => req.params.day.getUTCFullYear(),
    }),
  })
  const routes = [
    { of: day },
    { index: true, element: <Redirect to={day} params={{ day: new Date(0) }} /> },
  ]
  const { text, history } = mount('/', <Routes routes={routes} />)
  await step()
  expect([history.url(), text()]).toEqual(['/days/1970-01-01', '1970'])
})

test('one may be placed in the Routes of its parent’s element', async () => {
  const shop = defineRoute('/shop/*', { locals: () => ({ open: true }) })
  const item = defineRoute('/shop/:id', {
    parent: shop,
    loader: (req) => [req.params.id, req.locals.open],
  })
  const inner = (
    <Routes>
      <Route of={item} element={<Show use={() => useLoaderData(item)} />} />
    </Routes>
  )
  const { text } = mount(
    '/shop/7',
    <Routes>
      <Route of={shop} element={inner} />
    </Routes>,
  )
  await step()
  expect(text()).toBe('["7",true]')
})

test('its skeleton shows while a slow page loads, and Back leaves it', async () => {
  const slow = deferred()
  const list = defineRoute('/list', {
    query: page,
    loader: () => slow.promise,
    pendingAfter: 0,
    pendingElement: <Show use={() => useQuery(list)[0]} />,
  })
  const { go, text, app } = mount(
    '/',
    <Routes>
      <Route index element="home" />
      <Route of={list} element="list" />
    </Routes>,
  )
  await go(list, { query: { page: 2 } })
  await screen.findByText('{"page":2}')
  await step(() => app.back())
  await step(() => slow.resolve())
  expect(text()).toBe('home')
})

test('a strict schema of params is not held to those of other routes', async () => {
  const team = defineRoute('/:team', { params: z.strictObject({ team: z.number() }) })
  const user = defineRoute('/:team/:user', {
    parent: team,
    params: z.strictObject({ user: z.number() }),
  })
  const { text, go } = mount(
    '/1/2',
    <Route of={team} errorElement="lost">
      <Route of={user} element={<Show use={() => useParams(user)} />} />
    </Route>,
  )
  await step()
  expect(text()).toBe('{"team":1,"user":2}')
  await go('/1/x')
  expect(text()).toBe('lost')
})

describe('hooks', () => {
  const note = defineRoute('/notes/:id', {
    params: z.object({ id: z.number() }),
    query: page,
    loader: { id: async (req) => req.params.id, page: (req) => req.query.page },
  })
  const at = (url, use) =>
    mount(
      url,
      <Routes>
        <Route element={<Show use={use} />}>
          <Route index />
          <Route of={note} errorElement="">
            <Route index />
          </Route>
        </Route>
      </Routes>,
    )

  test('useMatch and useRouteData give undefined off screen', async () => {
    const { text, go } = at('/', () => [useMatch(note), useRouteData(note)])
    expect(text()).toBe('[null,null]')
    await go('/notes/7')
    expect(text()).toBe('[{"id":7},{"id":7,"page":1}]')
    await go('/notes/x')
    expect(text()).toBe('[null,null]')
  })

  test.each([useParams, useLoaderData, useQuery])('%o names a route that is off screen', (hook) => {
    expect(() => at('/', () => hook(note))).toThrow('The route /notes/:id is not on screen')
    takeErrors()
  })

  test('useLoad gives its data, and not that of its index route', async () => {
    const { text } = at('/', () => useLoad(note, { params: { id: 7 }, query: { page: 2 } }).data)
    await step()
    expect(JSON.parse(text())).toEqual({ id: 7, page: 2 })
  })

  test('they follow a definition that takes the place of another', () => {
    const tree = (of) => <Route of={of} element={<Show use={() => useParams(of)} />} />
    const { update, text } = mount('/7', tree(defineRoute('/:id')))
    update(tree(defineRoute('/:id', { params: z.object({ id: z.number() }) })))
    expect(text()).toBe('{"id":7}')
  })

  test('with no notFoundElement, bad params reach the errorElement', async () => {
    const use = () => isStatusError(useRouteError())
    const { text } = mount('/notes/x', <Route of={note} errorElement={<Show use={use} />} />)
    await step()
    expect(text()).toBe('true')
  })
})

describe('mistakes', () => {
  const parent = defineRoute('/a', { before: () => false })
  const loader = vi.fn()
  const child = defineRoute('/a/b', { parent, loader })

  test.each([
    ['must be placed inside its parent, /a', () => <Route of={child} />],
    [
      'must be placed inside its parent, /a',
      () => (
        <Route of={defineRoute('/a')}>
          <Route of={child} />
        </Route>
      ),
    ],
    [
      'cannot be placed under /c',
      () => (
        <Route path="c">
          <Route of={defineRoute('/a/b')} />
        </Route>
      ),
    ],
    ['has its path', () => <Route of={defineRoute('/a/b')} path="c" />],
  ])('The route /a/b %s', (message, tree) => {
    expect(() => mount('/a/b', <Routes>{tree()}</Routes>)).toThrow(`The route /a/b ${message}`)
    expect(loader).not.toHaveBeenCalled()
    takeErrors()
  })

  test.each([
    ['notes', {}, 'needs a whole path'],
    ['/ab', { parent }, 'does not begin with the path of its parent, /a'],
    ['/b', { parent: undefined }, 'has a parent that is no definition'],
    ['/b', { query: { page: z.number() } }, 'needs a Standard Schema as its query'],
    ['/b', { query: v.objectAsync({}) }, 'needs a query schema that is not async'],
    ['/b', { locals: {} }, 'needs a function as its locals'],
  ])('%s %#', (path, options, message) => {
    expect(() => defineRoute(path, options)).toThrow(`The route ${path} ${message}`)
  })

  test('a misspelt option is a warning', () => {
    defineRoute('/b', { befor: () => false })
    expect(takeWarnings().join()).toContain('The route /b has no option "befor"')
  })
})

test('prefetch and trans take a definition', async () => {
  const loader = vi.fn((req) => `${req.params.id} ${req.query.page}`)
  const photo = defineRoute('/photos/:id', { query: page, loader })
  const { app, text } = mount(
    '/',
    <Routes>
      <Route index element="home" />
      <Route of={photo} element={<Show use={() => useLoaderData(photo)} />} />
      <Route method="state" path="/photos/:id" element=", zoomed" />
    </Routes>,
  )
  const options = { params: { id: 7 }, query: { page: 2 } }
  await app.prefetch(photo, options)
  expect(app.cache.info().urls).toEqual(['/photos/7?page=2'])
  await step(() => app.navigate(photo, options))
  await step(() => app.trans(photo, undefined, options))
  expect([text(), loader.mock.calls.length]).toEqual(['"7 2", zoomed', 1])
  expect(await app.prefetch(photo)).toMatchObject([
    { status: 'error', error: expect.any(TypeError) },
  ])
})
