import * as plugins from '@miles-router/engine/plugins'
import {
  BareProvider,
  Form,
  hydration,
  Link,
  memoryHistory,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useApp,
  useBlocker,
  useLoad,
  useLoaderData,
  useNavigate,
  useParams,
  useQuery,
  useSubmission,
  useSubmit,
  useTrans,
} from '@miles-router/react'
import { render as renderOnServer } from '@miles-router/react/server'
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { type ReactNode, useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { deferred, mount, step, takeErrors, takeWarnings } from './support.js'

// One process is both server and browser here, and React warns of that.
afterEach(() => {
  expect(takeErrors().filter((error) => !error.includes('multiple renderers'))).toEqual([])
})

function bare(url: string, children: ReactNode, props = {}) {
  const history = memoryHistory(url)
  const { container } = render(
    <BareProvider history={history} {...props}>
      {children}
    </BareProvider>,
  )
  return { history, text: () => container.textContent }
}
const click = (label: string) => step(() => fireEvent.click(screen.getByLabelText(label)))
const Params = () => JSON.stringify(useParams())
const Data = () => useLoaderData<string>()

test.each([
  ['/', '/', '{}'],
  ['café/:id', '/CAF%C3%A9/a%2Fb', '{"id":"a/b"}'],
  ['files/*', '/files/a/b%20c/', '{"*":"a/b c/"}'],
  ['files/*', '/files', '{}'],
  ['a b/', '/a%20b', '{}'],
])('with no plugin, %s matches %s', (path, url, params) => {
  expect(bare(url, <Route path={path} element={<Params />} />).text()).toBe(params)
})

test.each([':id?', ':id(\\d+)', '*rest', 'a.:type', /^\/a/])(
  'the pattern %s names fullPatterns()',
  (path) => {
    const route = <Route path={path} element="page" />
    const ignore = (event: Event) => event.preventDefault()
    addEventListener('error', ignore)
    expect(() => bare('/a', route)).toThrow(/fullPatterns\(\)/)
    removeEventListener('error', ignore)
    takeErrors()
    expect(() => bare('/a', route, { plugins: [plugins.fullPatterns()] })).not.toThrow()
  },
)

test("a server's data names hydration(), and is used with it", async () => {
  const loader = vi.fn(() => 'data')
  const route = <Route index loader={loader} element={<Data />} />
  const response = await renderOnServer(
    new Request(location.origin),
    <BareProvider>{route}</BareProvider>,
  )
  const served = document.body.appendChild(document.createElement('div'))
  served.innerHTML = await response.text()
  const ignore = (event: Event) => event.preventDefault()
  addEventListener('error', ignore)
  expect(() => bare('/', route)).toThrow(/hydration\(\)/)
  removeEventListener('error', ignore)
  takeErrors()
  const options = { container: served, hydrate: true }
  render(<BareProvider plugins={[hydration()]}>{route}</BareProvider>, options)
  await step()
  expect([served.firstChild!.textContent, loader.mock.calls.length]).toEqual(['data', 1])
})

test('components and hooks need no set-up', async () => {
  function Home() {
    const [navigate, trans, [submit], [, set]] = [
      useNavigate(),
      useTrans(),
      useSubmit(),
      useQuery(),
    ]
    const { blocked, proceed } = useBlocker(({ to }) => to.path === '/notes/2')
    return (
      <>
        <Form method="post" action="/save" aria-label="form" />
        <button aria-label="submit" onClick={() => submit('post', '/save', { n: 2 })} />
        <button aria-label="set" onClick={() => set({ q: 1 })} />
        <button aria-label="help" onClick={() => trans('/help')} />
        <button aria-label="go" onClick={() => (blocked ? proceed() : navigate('/notes/2'))} />
        {useLoad<string>('/notes/1').data} {useSubmission<string>().result}
        <Outlet />
      </>
    )
  }
  const { history, text } = bare(
    '/',
    <Routes>
      <Route path="/" element={<Home />}>
        <Route path="help" method="state" element=" help" />
      </Route>
      <Route path="notes/:id" loader={({ params }) => `note ${params.id}`} element={<Data />} />
      <Route path="save" method="post" handler={({ params }) => `saved ${params.n ?? 1}`} />
    </Routes>,
  )
  await step(() => fireEvent.submit(screen.getByLabelText('form')))
  expect(text()).toBe('note 1 saved 1')
  await click('submit')
  await click('set')
  await step()
  await click('help')
  expect([history.url(), text()]).toEqual(['/?q=1', 'note 1 saved 2 help'])
  await click('go')
  await step()
  expect(history.url()).toBe('/?q=1')
  await click('go')
  expect(text()).toBe('note 2')
})

test('useSubmission knows of a submission from before its first use', async () => {
  const Status = () => `${useSubmission().result}`
  function Page() {
    const [isOpen, setOpen] = useState(false)
    return (
      <Form method="post" aria-label="form">
        <button type="button" aria-label="open" onClick={() => setOpen(true)} />
        {isOpen && <Status />}
      </Form>
    )
  }
  const { text } = bare(
    '/',
    <Routes>
      <Route index element={<Page />} />
      <Route method="post" handler={() => 'saved'} />
    </Routes>,
  )
  await step(() => fireEvent.submit(screen.getByLabelText('form')))
  await click('open')
  expect(text()).toBe('saved')
})

test('plain links are routed only with plainLinks(), whatever else is used', async () => {
  const Whole = () => useApp().href('/a')
  const page = (
    <>
      <Whole />
      <a href="/a" aria-label="plain">
        .
      </a>
      <Route path=":page?" />
    </>
  )
  const routed: boolean[] = []
  for (const plainLinks of [false, plugins.plainLinks()]) {
    const { history } = bare('/', page, { plugins: [plugins.fullPatterns(), plainLinks] })
    addEventListener('click', (event) => event.preventDefault(), { once: true })
    await click('plain')
    routed.push(history.url() === '/a')
    await step(cleanup)
  }
  expect(routed).toEqual([false, true])
})

const { analytics, pages: _pages, views: _views, ...withoutArguments } = plugins
test.each([...Object.entries(withoutArguments), ['analytics', () => analytics(() => {})]] as const)(
  'the plugin %s works in it',
  async (_, plugin) => {
    const routes = (
      <Routes>
        <Route index element={<Link to="/a" aria-label="a" />} />
        <Route path="a" element="page" />
      </Routes>
    )
    const { text } = bare('/', routes, { plugins: [plugin()] })
    await click('a')
    expect(text()).toBe('page')
  },
)

test("a plugin of the app's own that needs the whole App is told of fullApp()", () => {
  function guard(this) {
    this.before(() => false)
  }
  const ignore = (event: Event) => event.preventDefault()
  addEventListener('error', ignore)
  expect(() => bare('/', null, { plugins: [guard] })).toThrow(/fullApp\(\)/)
  removeEventListener('error', ignore)
  takeErrors()
  expect(
    bare('/', <Route index element="page" />, { plugins: [plugins.fullApp(), guard] }).text(),
  ).toBe('')
})

test('the prop `scroll` says that it takes a plugin', () => {
  bare('/', null, { scroll: true })
  expect(takeWarnings()).toEqual([expect.stringContaining('Add scroll()')])
})

describe('in either provider', () => {
  test('`locals` are copied to each request, under those of a server', async () => {
    const route = (
      <Route index loader={({ locals }) => `${locals.a} ${locals.b}`} element={<Data />} />
    )
    const locals = { a: 'own', b: 'own' }
    expect(bare('/', route, { locals }).text()).toBe('own own')
    const element = <RouterProvider locals={locals}>{route}</RouterProvider>
    const response = await renderOnServer(new Request('http://app.test/'), element, {
      locals: { b: 'server' },
    })
    expect(await response.text()).toContain('own server')
    expect(locals).toEqual({ a: 'own', b: 'own' })
  })

  test('`matchQuery` makes one link of a pagination current', async () => {
    const links = [undefined, 2, 3].map((page) => (
      <Link key={page ?? 1} to="/list" query={{ page }} matchQuery>
        {page ?? 1}
      </Link>
    ))
    const { go, container } = mount(
      '/list?sort=name',
      <>
        {links}
        <Route path="list" />
      </>,
    )
    const current = () =>
      Array.from(container.querySelectorAll('[aria-current]'), (link) => link.textContent)
    expect(current()).toEqual(['1'])
    await go('/list?page=3&sort=name')
    expect(current()).toEqual(['3'])
  })

  test("`query` as a function follows the page's query", async () => {
    const next = (now) => ({ ...now, page: Number(now.page ?? 1) + 1 })
    const { app, history } = mount(
      '/list?q=a',
      <>
        <Link to="/list" query={next} aria-label="next" />
        <Route path="list" />
      </>,
    )
    await click('next')
    expect(screen.getByLabelText('next').getAttribute('href')).toBe('/list?q=a&page=3')
    await step(() => app.navigate('/list', { query: ({ page }) => ({ page }) }))
    expect(history.url()).toBe('/list?page=2')
  })

  test.each([
    [true, ['a', 'c']],
    [false, ['a', 'b', 'c']],
  ])(
    'with `exclusive` %s, a form that is changed and sent again saves %j',
    async (exclusive, expected) => {
      const [saved, save] = [[] as unknown[], deferred()]
      mount(
        '/',
        <>
          <Form method="post" exclusive={exclusive} aria-label="form">
            <input name="text" />
          </Form>
          <Route method="post" handler={({ params }) => (saved.push(params.text), save.promise)} />
        </>,
      )
      const send = (value: string) => {
        fireEvent.change(screen.getByRole('textbox'), { target: { value } })
        return step(() => fireEvent.submit(screen.getByLabelText('form')))
      }
      await send('a')
      await send('b')
      await step(save.resolve)
      await send('c')
      expect(saved).toEqual(expected)
    },
  )
})
