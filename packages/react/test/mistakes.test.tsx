/* oxlint-disable react/jsx-key -- The arrays are tables of cases. */
import { Route, Routes, useLoaderData } from '@miles-router/react'
import { expect, test } from 'vitest'
import { takeWarnings } from '../../../tests/support/console.js'
import { mount, step, takeErrors } from './support.js'

test.each([
  [<Route path="a" Component={() => null} />, /\/a has no prop "Component".*element/],
  [<Route path="users/:id?tab" />, /req\.query/],
  [<Route path="**" />, /"\*\*" is an ordinary route/],
  [
    <Route path="/users">
      <Route element="layout">
        <Route path="/users/:id" />
      </Route>
    </Route>,
    /\/users\/users\/:id.*"\/:id"/,
  ],
])('a mistake in a route gets one warning (%#)', async (route, message) => {
  const tree = () => (
    <Routes>
      {route}
      <Route index />
    </Routes>
  )
  mount('/', tree()).update(tree())
  await step()
  expect(takeWarnings()).toEqual([expect.stringMatching(message)])
})

test('so does a lazy module with no default export, unless the route has an element', async () => {
  const lazy = async () => ({ Page: () => null })
  const { go } = mount(
    '/b',
    <Routes>
      <Route path="a" lazy={lazy} errorElement="failed" />
      <Route path="b" lazy={lazy} element="b" />
    </Routes>,
  )
  await step()
  await go('/a')
  expect(takeWarnings()).toEqual([expect.stringMatching(/\/a has no default export.*default:/)])
  takeErrors()
})

test("a lazy module's loader is the new one after a hot reload", async () => {
  const Page = () => useLoaderData()
  const tree = (word) => (
    <Routes>
      <Route index />
      <Route path="a" lazy={async () => ({ default: Page, loader: () => word })} />
    </Routes>
  )
  const { go, update, text } = mount('/a', tree('old'))
  await step()
  update(tree('new'))
  await go('/')
  await go('/a')
  expect(text()).toBe('new')
})
