import {
  type BlockerState,
  Outlet,
  Route,
  Routes,
  useApp,
  useBlocker,
  useNavigate,
  useParams,
  useRequest,
  useTrans,
} from '@miles-router/react'
import { describe, expect, test, vi } from 'vitest'
import { deferred, mount, step } from './support.js'

describe('useRequest', () => {
  test('gives a request made from the URL until the first page commits', async () => {
    const data = deferred()
    const Where = () => `${useRequest().path} ${useRequest().query.q} ${useParams().id}`
    const { text } = mount(
      '/a/1?q=x',
      <>
        <Where />
        <Route path="/a/:id" loader={() => data.promise} />
      </>,
    )
    expect(text()).toBe('/a/1 x undefined')
    await step(data.resolve)
    expect(text()).toBe('/a/1 x 1')
  })

  test('outside routes, gives a state request too', async () => {
    const Where = () => `${useRequest()}`
    const { app, text } = mount(
      '/a',
      <>
        <Where /> <Route path="/a" element={<Where />} />
      </>,
      (app) => app.state('/menu'),
    )
    await step(() => app.trans('/menu'))
    expect(text()).toBe('STATE /menu GET /a')
  })

  test.each(['inside', 'outside'])(
    'with a selector, renders %s a route only when the value changes',
    async (where) => {
      const rendered = vi.fn()
      function Selected() {
        const { q } = useRequest((request) => ({ q: request.query.q as string }))
        rendered()
        return q
      }
      const { go, text } = mount(
        '/a?q=1',
        where === 'inside' ? <Route path="/:page" element={<Selected />} /> : <Selected />,
      )
      await step()
      rendered.mockClear()
      await go('/b?q=1')
      expect(rendered).not.toHaveBeenCalled()
      await go('/b?q=2')
      expect(text()).toBe('2')
    },
  )

  test('with a selector, agrees with the rest of its route in every render', async () => {
    const pairs = new Set<string>()
    const Page = () => (
      pairs.add(`${useParams().id}=${useRequest((request) => request.params.id)}`),
      null
    )
    await mount('/1', <Route path="/:id" element={<Page />} />).go('/2')
    expect([...pairs]).toEqual(['1=1', '2=2'])
  })
})

test('useApp, useNavigate and useTrans cause no render', async () => {
  const rendered = vi.fn()
  const Stable = () => (rendered(useApp(), useNavigate(), useTrans()), null)
  const { go, app } = mount('/a', <Route path="/:page" element={<Stable />} />)
  expect(rendered).toHaveBeenLastCalledWith(app, expect.any(Function), app.trans)
  rendered.mockClear()
  await go('/b')
  expect(rendered).not.toHaveBeenCalled()
})

describe('useBlocker', () => {
  const blockers: Record<string, BlockerState> = {}
  function Guard({ name = 'only', when = true as Parameters<typeof useBlocker>[0] }) {
    const blocker = (blockers[name] = useBlocker(when))
    return blocker.blocked ? `${name} asks about ${blocker.to!.path}` : null
  }

  test('holds a navigation until stay or proceed', async () => {
    const { go, text, history } = mount('/', <Guard />)
    await go('/a')
    expect([text(), history.url()]).toEqual(['only asks about /a', '/'])
    await step(blockers.only.stay)
    expect([text(), history.url()]).toEqual(['', '/'])
    await go('/b')
    await step(blockers.only.proceed)
    expect([text(), history.url()]).toEqual(['', '/b'])
  })

  test('several ask in turn, and a newer navigation replaces the question', async () => {
    const { go, text, history } = mount(
      '/',
      <>
        <Guard name="one" />
        <Guard name="two" />
      </>,
    )
    await go('/a')
    await step(blockers.one.proceed)
    expect(text()).toBe('two asks about /a')
    await go('/b')
    expect(text()).toBe('one asks about /b')
    await step(blockers.one.proceed)
    await step(blockers.two.proceed)
    expect(history.url()).toBe('/b')
  })

  test('holds Back, and proceed lands on the entry that was asked for', async () => {
    const { go, update, app, history } = mount('/first', <Guard when={false} />)
    for (const to of ['/a', '/b']) await go(to)
    update(<Guard />)
    await step(() => app.go(-2))
    expect(history.url()).toBe('/b')
    await step(blockers.only.proceed)
    expect([history.url(), history.length!(), app.getSnapshot().request!.path]).toEqual([
      '/first',
      3,
      '/first',
    ])
  })

  test('takes a function of the transition', async () => {
    const { go, history } = mount('/', <Guard when={({ to }) => to.path === '/b'} />)
    await go('/a')
    await go('/b')
    expect(history.url()).toBe('/a')
  })

  test('drops the navigation if it unmounts while asking', async () => {
    const { go, update, app, history } = mount('/', <Guard />)
    await go('/a')
    await step(() => update(null))
    await app.settled()
    expect(history.url()).toBe('/')
  })

  test('asks about closing a layer only if it is in the layer', async () => {
    const { app, text } = mount(
      '/',
      <Routes>
        <Route
          path="/"
          element={
            <>
              <Guard name="page" />
              <Outlet />
            </>
          }
        >
          <Route path="plain" method="state" element="plain" />
          <Route path="editor" method="state" element={<Guard name="layer" />} />
        </Route>
      </Routes>,
    )
    await step(() => app.trans('/plain'))
    await step(app.back)
    expect(text()).toBe('')
    await step(() => app.trans('/editor'))
    await step(app.back)
    expect(text()).toBe('layer asks about /')
  })

  test('guards closing the tab only while `when` holds', () => {
    const mayClose = () => window.dispatchEvent(new Event('beforeunload', { cancelable: true }))
    const { update } = mount('/', <Guard />)
    expect(mayClose()).toBe(false)
    update(<Guard when={false} />)
    expect(mayClose()).toBe(true)
  })
})
