import {
  Link,
  Outlet,
  Route,
  Routes,
  useBlocker,
  useLoaderData,
  useQuery,
} from '@miles-router/react'
import { fireEvent, screen } from '@testing-library/react'
import { Suspense, useEffect, useLayoutEffect, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { deferred, fails, mount, step } from './support.js'

describe('`set` while a slow page is on its way', () => {
  async function leaving(byBack = false) {
    const slow = deferred()
    const site = {} as { set(values: object): unknown }
    function List() {
      const [, set] = useQuery()
      useEffect(() => void Object.assign(site, { set }))
      return (
        <>
          <Link to="/slow">slow</Link>
          <button onClick={() => set({ tag: 'a' })}>tag</button>
          <input aria-label="q" onChange={({ target }) => set({ q: target.value })} />
          <button onMouseOver={() => set({ over: 1 })} onFocus={() => {}}>
            hover
          </button>
        </>
      )
    }
    let loads = 0
    const view = mount(
      byBack ? '/slow' : '/list',
      <Routes>
        <Route path="list" element={<List />} />
        <Route
          path="slow"
          loader={() => (byBack && !loads++ ? 0 : slow.promise)}
          element="slow page"
        />
      </Routes>,
    )
    if (byBack) await view.go('/list')
    await step(() => (byBack ? view.app.back() : fireEvent.click(screen.getByText('slow'))))
    return { ...view, site, finish: () => step(slow.resolve) }
  }

  test.each([
    ['a click', () => fireEvent.click(screen.getByText('tag')), '/list?tag=a'],
    [
      'typing',
      () => fireEvent.change(screen.getByLabelText('q'), { target: { value: 'b' } }),
      '/list?q=b',
    ],
    ['a passing pointer', () => fireEvent.mouseOver(screen.getByText('hover')), '/slow'],
  ])('after %s ends at the right page', async (_, act, url) => {
    const { history, finish } = await leaving()
    await step(act)
    await finish()
    expect(history.url()).toBe(url)
  })

  test('from a timer cancels nothing', async () => {
    const { history, site, finish } = await leaving()
    await step(() => site.set({ tick: 1 }))
    await finish()
    expect(history.url()).toBe('/slow')
  })

  test('after Back replaces the entry of its own page', async () => {
    const { app, history, finish } = await leaving(true)
    await step(() => fireEvent.click(screen.getByText('tag')))
    await finish()
    expect(history.url()).toBe('/list?tag=a')
    await step(app.back)
    expect(history.url()).toBe('/slow')
  })
})

describe('`set` and blockers', () => {
  function Editor() {
    const [isDirty, setDirty] = useState(true)
    const { blocked, proceed } = useBlocker(isDirty)
    const [, set] = useQuery()
    return (
      <>
        <button onClick={() => (setDirty(false), set({ saved: 1 }))}>save</button>
        {blocked && <button onClick={proceed}>leave</button>}
      </>
    )
  }

  test('it sees the state that was just set', async () => {
    const { history } = mount('/', <Route index element={<Editor />} />)
    await step(() => fireEvent.click(screen.getByText('save')))
    await step()
    expect([history.url(), screen.queryByText('leave')]).toEqual(['/?saved=1', null])
  })

  test.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])(
    'the blocker that has let the user go is not asked by %s of the next page',
    async (_, useOne) => {
      function Next() {
        const [, set] = useQuery()
        useOne(() => void set({ page: 1 }), [set])
        return 'next'
      }
      const { history, go } = mount(
        '/',
        <Routes>
          <Route index element={<Editor />} />
          <Route path="next" element={<Next />} />
        </Routes>,
      )
      await go('/next')
      await step(() => fireEvent.click(screen.getByText('leave')))
      await step()
      expect(history.url()).toBe('/next?page=1')
    },
  )

  test('nor while the next page suspends', async () => {
    const never = new Promise(() => {})
    const Slow = () => {
      throw never
    }
    const { history, go } = mount(
      '/',
      <Suspense>
        <Routes>
          <Route index element={<Editor />} />
          <Route path="next" element={<Slow />} />
        </Routes>
      </Suspense>,
    )
    await go('/next')
    await step(() => fireEvent.click(screen.getByText('leave')))
    await go('/next?page=2')
    expect(history.url()).toBe('/next?page=2')
  })
})

describe('titles', () => {
  const titleOf = (app) => app.getSnapshot().request.title

  test("a layout's title gets its own data", () => {
    const { app } = mount(
      '/a',
      <Routes>
        <Route loader={() => 'layout'} title={(req) => `${req.data}`}>
          <Route path="a" loader={() => 'child'} />
        </Route>
      </Routes>,
    )
    expect(titleOf(app)).toBe('layout')
  })

  test.each([
    ['its layout has failed', fails('no'), () => 1],
    ['a layout further out shows its error', () => 1, fails('no')],
  ])('a route gives no title if %s', (_, layoutLoader, loader) => {
    const { app } = mount(
      '/a',
      <Routes>
        <Route title="Site" errorElement="oops">
          <Route title="Layout" loader={layoutLoader}>
            <Route path="a" title="Child" loader={loader} />
          </Route>
        </Route>
      </Routes>,
    )
    expect(titleOf(app)).toBe('Site')
  })
})

test("<Link layer prefetch> loads the layer's data, which its click then uses", async () => {
  const [page, layer] = [vi.fn(() => 'page'), vi.fn(() => 'layer')]
  const Data = () => useLoaderData<string>()
  const { text } = mount(
    '/',
    <Routes>
      <Route element={<Outlet />}>
        <Route index element={<Link to="/photo" layer prefetch aria-label="photo" />} />
        <Route path="photo" loader={page} element={<Data />} />
        <Route path="photo" method="state" loader={layer} element={<Data />} />
      </Route>
    </Routes>,
  )
  await step(() => fireEvent.focusIn(screen.getByLabelText('photo')))
  expect([page.mock.calls.length, layer.mock.calls.length]).toEqual([0, 1])
  await step(() => fireEvent.click(screen.getByLabelText('photo')))
  expect([text(), layer.mock.calls.length]).toEqual(['layer', 1])
})
