import { Form, Route, Routes } from '@miles-router/react'
import { fireEvent, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { deferred, mount, Oops, step, takeErrors } from './support.js'

test('a guard that reads meta covers inner routes again after a mutation', async () => {
  let isSignedIn = true
  const loader = vi.fn()
  const inner = (
    <Routes>
      <Route path="users" meta={{ needsUser: true }} loader={loader} element="users" />
    </Routes>
  )
  const { app, go, text } = mount(
    '/',
    <Routes>
      <Route index element="home" />
      <Route path="admin/*" element={inner} />
      <Route method="post" path="out" handler={() => void (isSignedIn = false)} />
    </Routes>,
    (app) => app.before((req) => (req.route?.meta.needsUser && !isSignedIn ? false : undefined)),
  )
  await go('/admin/users')
  expect(text()).toBe('users')
  await step(() => app.submit('post', '/out'))
  expect([text(), loader.mock.calls.length]).toEqual(['', 1])
})

test('a guard is asked again when a mutation ends while a later guard waits', async () => {
  let isSignedIn = true
  const slow = deferred()
  const { app, go, text } = mount(
    '/',
    <Routes>
      <Route index element="home" />
      <Route path="me" element="private" />
      <Route method="post" path="out" handler={() => void (isSignedIn = false)} />
    </Routes>,
    (app) => {
      app.before('/me', (req) => (isSignedIn ? undefined : req.redirect('/')))
      app.before('/me', () => slow.promise)
    },
  )
  await go('/me')
  await step(() => app.submit('post', '/out'))
  await step(() => slow.resolve(undefined))
  expect(text()).toBe('home')
})

test('a first page whose redirect is refused has an error, and does not wait for ever', async () => {
  const { app, text } = mount(
    '/',
    <Routes fallback="wait">
      <Route index before={(req) => req.redirect({ name: 'none' })} errorElement={<Oops />} />
    </Routes>,
  )
  await step()
  expect(app.getSnapshot().error).toBeInstanceOf(Error)
  expect(text()).toMatch(/^oops: .*none/)
  expect(takeErrors()).toEqual([expect.stringContaining('no route has that name')])
})

test('a form with an unknown route name is not sent to the current page', async () => {
  const handler = vi.fn()
  const form = (
    <Form method="post" action={{ name: 'typo' }}>
      <button>Send</button>
    </Form>
  )
  mount(
    '/',
    <Routes>
      <Route index element={form} />
      <Route method="post" path="/" handler={handler} />
    </Routes>,
  )
  await step(() => fireEvent.click(screen.getByText('Send')))
  expect(handler).not.toHaveBeenCalled()
  expect(takeErrors()).toEqual([expect.stringContaining('no route has that name')])
})
