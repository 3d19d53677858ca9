import { createApp, Link, memoryHistory, Route, RouterProvider, Routes } from '@miles-router/react'
import { fireEvent, render, screen } from '@testing-library/react'
import { createRef, type MouseEvent, Profiler } from 'react'
import { expect, test, vi } from 'vitest'
import { deferred, mount, step } from './support.js'

const link = () => screen.getByText<HTMLAnchorElement>('link')
const flags = () =>
  ['aria-current', 'data-active', 'data-pending'].filter((name) => link().hasAttribute(name))

/** Clicks, and tells whether the router took the click. jsdom is kept from following it. */
function click(init = {}) {
  let isTaken = false
  const listener = (event: Event) => {
    isTaken = event.defaultPrevented
    event.preventDefault()
  }
  window.addEventListener('click', listener)
  fireEvent.click(link(), init)
  window.removeEventListener('click', listener)
  return isTaken
}

test('is a real anchor, with its props and ref', () => {
  const ref = createRef<HTMLAnchorElement>()
  mount(
    '/app',
    <Link to="/notes/:id" params={{ id: 'a/b' }} query={{ q: 'x y' }} className="big" ref={ref}>
      link
    </Link>,
    (app) => app.configure((settings) => (settings.base = '/app')),
  )
  expect(ref.current!.outerHTML).toBe('<a class="big" href="/app/notes/a%2Fb?q=x+y">link</a>')
})

test('navigates once with its options, with or without a route', () => {
  const onClick = vi.fn()
  const filter = vi.fn()
  const { app, history } = mount(
    '/',
    <Link to="/a" replace state={{ n: 1 }} onClick={onClick}>
      link
    </Link>,
  )
  app.before(filter)
  expect(click()).toBe(true)
  expect([history.url(), history.length!(), app.getSnapshot().request!.state]).toEqual([
    '/a',
    1,
    { n: 1 },
  ])
  expect([onClick.mock.calls.length, filter.mock.calls.length]).toEqual([1, 1])
})

test.each([
  [{ to: '/a' }, { ctrlKey: true }],
  [{ to: '/a' }, { metaKey: true }],
  [{ to: '/a' }, { button: 1 }],
  [{ to: '/a', target: '_blank' }, {}],
  [{ to: '/a', download: true }, {}],
  [{ to: '/a', rel: 'external' }, {}],
  [{ to: 'https://example.com/a' }, {}],
  [{ to: '//example.com/a' }, {}],
  [{ to: 'mailto:a@example.com' }, {}],
  [{ to: 'tel:123' }, {}],
])('leaves %o with %o to the browser', (props, init) => {
  const { history } = mount('/', <Link {...props}>link</Link>, (app) => app.get('/a'))
  expect([click(init), history.url(), link().getAttribute('href')]).toEqual([false, '/', props.to])
})

test('does nothing if onClick prevents it', () => {
  const { history } = mount(
    '/',
    <Link to="/a" onClick={(event: MouseEvent) => event.preventDefault()}>
      link
    </Link>,
  )
  click()
  expect(history.url()).toBe('/')
})

test.each([
  'javascript:alert(1)',
  ' JavaScript:alert(1)',
  'java\tscript:alert(1)',
  '\u0001javascript:alert(1)',
])('gives %j no href', (to) => {
  mount('/', <Link to={to}>link</Link>)
  expect(link().hasAttribute('href')).toBe(false)
})

test('resolves a relative target as the browser does, from page to page', async () => {
  const { go } = mount('/notes/1', <Link to="edit">link</Link>)
  expect(link().getAttribute('href')).toBe('/notes/edit')
  await go('/a/b/')
  expect(link().getAttribute('href')).toBe('/a/b/edit')
})

test.each([
  ['/café', ['aria-current', 'data-active']],
  ['/CAF%c3%a9/?q=1#x', ['aria-current', 'data-active']],
  ['/café/menu', ['data-active']],
  ['/caféteria', []],
  ['/café%2Fmenu', []],
  ['/', []],
])('a link to /café at %s has %j', (url, expected) => {
  mount(url, <Link to="/café">link</Link>)
  expect(flags()).toEqual(expected)
})

test('has data-pending while its page loads', async () => {
  const data = deferred()
  const { go } = mount(
    '/',
    <>
      <Link to="/a?n=1">link</Link>
      <Route path="/a" loader={() => data.promise} />
    </>,
  )
  await go('/a?n=2')
  expect(flags()).toEqual([])
  await go('/a?n=1')
  expect(flags()).toEqual(['data-pending'])
  await step(data.resolve)
  expect(flags()).toEqual(['aria-current', 'data-active'])
})

test('of 1,000 links, a navigation renders only the two whose state changed', async () => {
  const rendered: string[] = []
  const app = createApp({ history: memoryHistory('/items/1') })
  const links = Array.from({ length: 1000 }, (_, id) => (
    <Profiler key={id} id={`${id}`} onRender={(name) => rendered.push(name)}>
      <Link to={`/items/${id}`}>{id}</Link>
    </Profiler>
  ))
  render(
    <RouterProvider app={app}>
      <Routes>
        <Route path="items" element={links}>
          <Route path=":id" />
        </Route>
      </Routes>
    </RouterProvider>,
  )
  expect(rendered.splice(0)).toHaveLength(1000)
  await step(() => fireEvent.click(screen.getByText('500')))
  expect(rendered).toEqual(['1', '500'])
})

test('on a memory history, follows a fragment itself', () => {
  const { history } = mount('/', <Link to="#part">link</Link>)
  expect([click(), history.url()]).toEqual([true, '/#part'])
})

test("follows a fragment itself if it has options, which the browser's way would lose", () => {
  const app = createApp()
  render(
    <RouterProvider app={app}>
      <Link to="#part" replace state="kept">
        link
      </Link>
    </RouterProvider>,
  )
  const { length } = history
  expect([click(), location.hash, history.length]).toEqual([true, '#part', length])
  expect(app.getSnapshot().request!.state).toBe('kept')
})

test('does not prefetch the page that is loading', async () => {
  const loader = vi.fn(() => deferred().promise)
  mount(
    '/',
    <>
      <Link to="/a" prefetch>
        link
      </Link>
      <Route path="a" loader={loader} />
    </>,
  )
  click()
  await step(() => fireEvent.focusIn(link()))
  expect(loader).toHaveBeenCalledOnce()
})
