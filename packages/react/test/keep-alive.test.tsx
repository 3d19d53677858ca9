import {
  KeepAlive,
  Outlet,
  Route,
  Routes,
  useBlocker,
  useLoaderData,
  useRequest,
} from '@miles-router/react'
import { fireEvent } from '@testing-library/react'
import * as React from 'react'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { mount, step } from './support.js'

function Page() {
  const path = useRequest((req) => req.path)
  useBlocker(({ to }) => path === '/dirty' && to.path === '/b')
  return <input name={path} title={useLoaderData<string>()} />
}

function setUp(max?: number) {
  const site = { isAllowed: true, saves: 0 }
  const view = mount(
    '/a',
    <Routes>
      <Route element={<KeepAlive max={max} />}>
        <Route
          path=":page"
          before={({ path }) => path !== '/me' || site.isAllowed}
          loader={() => `v${site.saves}`}
          element={<Page />}
        />
      </Route>
      <Route path="save" method="post" handler={() => void (site.saves += 1)} />
    </Routes>,
  )
  const inputs = () => [...view.container.querySelectorAll('input')]
  const shown = () => inputs().find(({ style }) => style.display !== 'none')!
  return {
    ...view,
    site,
    shown,
    names: () => inputs().map(({ name }) => name),
    type: (value: string) => fireEvent.change(shown(), { target: { value } }),
  }
}

test('before React 19.3 it is an Outlet', async ({ skip }) => {
  skip(!!React.Activity, 'this React keeps pages')
  const { go, names } = setUp()
  await go('/b')
  expect(names()).toEqual(['/b'])
})

describe('a page that was left', () => {
  beforeEach(({ skip }) => skip(!React.Activity, 'React 18 has no Activity'))

  test('comes back with its text, and with data from after a mutation', async () => {
    const { go, type, shown, names, app } = setUp()
    type('draft')
    await go('/b')
    await step(() => app.submit('post', '/save'))
    expect([names(), shown().value]).toEqual([['/a', '/b'], ''])
    await go('/a?other')
    expect([names(), shown().value, shown().title]).toEqual([['/a', '/b'], 'draft', 'v1'])
  })

  test('goes when max others have been left since', async () => {
    const { go, names } = setUp(2)
    for (const to of ['/b', '/c', '/a', '/d']) await go(to)
    expect(names()).toEqual(['/a', '/c', '/d'])
  })

  test('blocks nothing', async () => {
    const { go, history } = setUp()
    for (const to of ['/dirty', '/a', '/b']) await go(to)
    expect(history.url()).toBe('/b')
  })

  test.for(['clear', 'a refusal'])(
    'goes with all others after %s, as does the current one when it is left',
    async (cause) => {
      const { go, names, site, app } = setUp()
      for (const to of ['/me', '/b']) await go(to)
      site.isAllowed = false
      await step(() => (cause === 'clear' ? app.cache.clear() : app.navigate('/me')))
      expect(names()).toEqual(['/b'])
      for (const to of ['/c', '/d']) await go(to)
      expect(names()).toEqual(['/c', '/d'])
    },
  )

  test('is not kept when a refresh has refused it', async () => {
    const { go, names, site, app } = setUp()
    await go('/me')
    site.isAllowed = false
    await step(app.refresh)
    expect(names()).toEqual([])
  })

  const visibleInput = (container) =>
    [...container.querySelectorAll('input')].find((input) => !input.closest('[style*=none]'))

  test.for([
    ['a guard', { before: () => true }],
    ['a path', { path: '/' }],
    ['a bare Outlet', { element: <Outlet /> }],
  ])('is kept below a route that has only %s', async ([, props]) => {
    const { go, container } = mount(
      '/a',
      <Routes>
        <Route element={<KeepAlive />}>
          <Route {...props}>
            <Route path=":page" element={<input />} />
          </Route>
        </Route>
      </Routes>,
    )
    visibleInput(container).value = 'draft'
    await go('/b')
    expect(visibleInput(container).value).toBe('')
    await go('/a')
    expect(visibleInput(container).value).toBe('draft')
  })

  test.for([
    [<Outlet key="outlet" />, 1],
    [<KeepAlive key="kept" />, 0],
  ])('below a guarded layout, warns unless that keeps its pages too: %#', ([outlet, count]) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    mount(
      '/a',
      <Routes>
        <Route element={<KeepAlive />}>
          <Route before={() => true} element={<main>{outlet}</main>}>
            <Route path=":page" element={<input />} />
          </Route>
        </Route>
      </Routes>,
    )
    expect(warn.mock.calls.filter(([text]) => text.includes('in place of'))).toHaveLength(count)
    warn.mockRestore()
  })

  test.for([true, false])(
    'keeps its own Routes hidden until their guard has answered %s',
    async (isAllowed) => {
      let answer = Promise.resolve(true)
      const drafts = (
        <Routes fallback="loading">
          <Route path=":id" before={() => answer} loader={async () => 1} element={<input />} />
        </Routes>
      )
      const { go, container, app } = mount(
        '/other',
        <Routes>
          <Route element={<KeepAlive />}>
            <Route path="drafts/*" element={drafts} />
            <Route path="other" element={<p />} />
          </Route>
        </Routes>,
      )
      await go('/drafts/1')
      visibleInput(container).value = 'draft'
      await go('/other')
      let resolve
      answer = new Promise((given) => (resolve = given))
      await step(() => app.back())
      expect([visibleInput(container), container.textContent]).toEqual([undefined, 'loading'])
      await step(() => resolve(isAllowed))
      expect(container.querySelector('input')?.value).toBe(isAllowed ? 'draft' : undefined)
      expect(!!visibleInput(container)).toBe(isAllowed)
    },
  )
})
