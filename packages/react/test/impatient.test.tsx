import {
  Form,
  Link,
  Outlet,
  Route,
  Routes,
  useBlocker,
  useNavigate,
  useQuery,
  useSubmission,
} from '@miles-router/react'
import { fireEvent, screen } from '@testing-library/react'
import * as React from 'react'
import { useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { skipUnless } from '../../../tests/support/skip.js'
import { deferred, mount, step, takeUnrouted } from './support.js'

const click = (text: string) => step(() => fireEvent.click(screen.getByText(text)))

test('on, off and on again within one slow request are three submits, and a repeat of the last is none', async () => {
  const sent: unknown[] = []
  function Star() {
    const isOn = useSubmission().formData?.get('on') === 'true'
    return (
      <button name="on" value={String(!isOn)}>
        star
      </button>
    )
  }
  const { container } = mount(
    '/',
    <>
      <Form method="post">
        <Star />
      </Form>
      <Route
        path="/"
        method="post"
        handler={({ params }) => (sent.push(params.on), deferred().promise)}
      />
    </>,
  )
  for (let count = 0; count < 3; count++) await click('star')
  container.querySelector('button')!.value = 'true'
  await click('star')
  expect(sent).toEqual(['true', 'false', 'true'])
})

test("of a form's two submits, the redirect of the last stands, whichever ends first", async () => {
  const waits = { a: deferred(), b: deferred() }
  const { history } = mount(
    '/',
    <>
      <Form method="post" action="/save">
        <button name="to" value="a">
          a
        </button>
        <button name="to" value="b">
          b
        </button>
      </Form>
      <Route
        path="save"
        method="post"
        handler={({ params: { to }, redirect }) =>
          waits[to as 'a'].promise.then(() => redirect(`/${to}`))
        }
      />
    </>,
  )
  await click('a')
  await click('b')
  await step(waits.a.resolve)
  await step(waits.b.resolve)
  expect([history.url(), history.length!()]).toEqual(['/b', 2])
})

test('a finished submission is forgotten on another page, and not when the query is refined', async () => {
  const Result = () => (
    <>
      {useSubmission<string>().result}
      <button>save</button>
    </>
  )
  const { go, text } = mount(
    '/users/1',
    <Routes>
      <Route
        path="users/:id"
        element={
          <Form method="post">
            <Result />
          </Form>
        }
      />
      <Route path="users/:id" method="post" handler={() => 'taken '} />
    </Routes>,
  )
  await click('save')
  await go('?tab=b', { replace: true })
  expect(text()).toBe('taken save')
  await go('/users/2')
  expect(text()).toBe('save')
})

test('submit takes a form, or its submitter', async () => {
  const { app, history, container } = mount(
    '/',
    <form>
      <input name="q" defaultValue="tent" />
      <button name="by" value="me">
        go
      </button>
    </form>,
  )
  await step(() => app.submit('get', '/', container.querySelector('form')!))
  expect(history.url()).toBe('/?q=tent')
  await step(() => app.submit('get', '/', screen.getByText('go')))
  expect(history.url()).toBe('/?q=tent&by=me')
})

describe('through useNavigate, after an await,', () => {
  function Act({ before, to }: { before: () => void; to: string }) {
    const navigate = useNavigate()
    return (
      <button onClick={() => Promise.resolve().then(() => (before(), navigate(to)))}>act</button>
    )
  }

  test('a guard sees the state that was just set', async () => {
    function App() {
      const [user, setUser] = useState(false)
      return (
        <Routes>
          <Route path="login" element={<Act before={() => setUser(true)} to="/account" />} />
          <Route
            path="account"
            before={(req) => user || req.redirect('/login')}
            element="account"
          />
        </Routes>
      )
    }
    const { text } = mount('/login', <App />)
    await click('act')
    expect(text()).toBe('account')
  })

  test('a blocker that was just turned off is not asked', async () => {
    function Editor() {
      const [isDirty, setDirty] = useState(true)
      useBlocker(isDirty)
      return <Act before={() => setDirty(false)} to="/done" />
    }
    const { history } = mount('/', <Editor />)
    await click('act')
    expect(history.url()).toBe('/done')
  })
})

test('a page that is leaving, or has left, cannot write the query', async () => {
  const next = deferred()
  const onSet = vi.fn()
  const Search = () => (onSet(useQuery()[1]), (<Link to="/next">next</Link>))
  const { history } = mount(
    '/',
    <Routes>
      <Route index element={<Search />} />
      <Route path="next" loader={() => next.promise} />
    </Routes>,
  )
  const [set] = onSet.mock.lastCall!
  await click('next')
  await step(() => set({ q: 'early' }))
  await step(next.resolve)
  await step(() => set({ q: 'late' }))
  expect(history.url()).toBe('/next')
})

skipUnless(React.Activity, 'React 18 has no Activity', () => {
  test.for(['hidden', 'visible'] as const)(
    'a Route in an Activity that starts %s takes no part in routing while it is hidden',
    async (first) => {
      const guard = vi.fn()
      const shown: string[] = []
      const tree = (mode: typeof first) => (
        <>
          <React.Activity mode={mode}>
            <Route path=":page" before={guard} element="aside " />
          </React.Activity>
          <Routes>
            <Route path=":page" element={<Outlet />} />
          </Routes>
        </>
      )
      const { go, update, text } = mount('/a', tree(first), (app) =>
        app.bind('pageShown', ({ path }) => shown.push(path)),
      )
      await step(() => update(tree('hidden')))
      await step(() => update(tree('hidden')))
      await go('/b')
      expect([shown, guard.mock.calls.length]).toEqual([['/a', '/b'], first === 'hidden' ? 0 : 1])
      guard.mockClear()
      await step(() => update(tree('visible')))
      expect([text(), guard.mock.calls.length]).toEqual(['aside ', 1])
    },
  )
})

test('a link finds the route that it names when that mounts later', async () => {
  const tree = (hasRoute: boolean) => (
    <>
      {link}
      {hasRoute && <Route path="notes/:id" name="note" />}
    </>
  )
  const link = (
    <Link to={{ name: 'note' }} params={{ id: 7 }}>
      note
    </Link>
  )
  const { update } = mount('/', tree(false))
  await step(() => update(tree(true)))
  expect(screen.getByText('note').getAttribute('href')).toBe('/notes/7')
})

test('Routes with no match and no fallback get a warning, and a lone Route does not', () => {
  mount('/lost', <Route path="a" />)
  mount(
    '/astray',
    <Routes>
      <Route path="a" />
    </Routes>,
  )
  expect(takeUnrouted()).toEqual([expect.stringContaining('/astray')])
})
