import { Outlet, Route, Routes, useLoaderData, useRequest } from '@miles-router/react'
import { useState } from 'react'
import { expect, test, vi } from 'vitest'
import { takeWarnings } from '../../../tests/support/console.js'
import { mount, step } from './support.js'

const Data = () => useLoaderData()
const Meta = () => JSON.stringify(useRequest().route!.meta)

test('objects nest, are guarded and loaded, and mix with elements', async () => {
  const handler = vi.fn()
  const routes = [
    false,
    {
      path: 'notes',
      element: ['notes ', <Outlet key="outlet" />],
      children: [
        { index: true, element: 'all' },
        { path: ':id', loader: ({ params }) => params.id, element: <Data /> },
        { path: 'secret', before: () => false, element: 'secret' },
        { method: 'post', handler },
        <Route key="new" path="new" element="new" />,
      ],
    },
    { path: 'help', children: <Route path="faq" element="faq" /> },
  ]
  const { go, text, app } = mount(
    '/notes',
    <Routes routes={routes}>
      <Route path="about" element="about" />
    </Routes>,
  )
  const seen = [text()]
  for (const to of ['/notes/7', '/notes/secret', '/notes/new', '/help/faq', '/about']) {
    await go(to)
    seen.push(text())
  }
  expect(seen).toEqual(['notes all', 'notes 7', 'notes 7', 'notes new', 'faq', 'about'])
  await step(() => app.submit('post', '/notes'))
  expect(handler).toHaveBeenCalledOnce()
})

test.each(['/child', '/keyed'])('%s keeps its state as other objects come', async (url) => {
  let mounts = 0
  const Page = () => useState(() => ++mounts)[0]
  const keyed = { key: 'keyed', path: 'keyed', element: <Page /> }
  const tree = (routes) => (
    <Routes routes={routes}>
      <Route path="child" element={<Page />} />
    </Routes>
  )
  const { update, text } = mount(url, tree(url === '/keyed' ? [keyed] : undefined))
  const first = text()
  update(tree([{ path: 'other' }, keyed]))
  await step()
  expect([text(), first]).toEqual([first, expect.stringMatching(/^\d$/)])
})

test("an object with another router's key gets a warning", () => {
  mount('/', <Routes routes={[{ index: true, Component: Data }]} />)
  expect(takeWarnings()).toEqual([expect.stringContaining('"Component"')])
})

test('meta is merged over that of the routes around, and is that of the latest render', async () => {
  const tree = (role) => (
    <Routes>
      <Route meta={{ role, depth: 0 }}>
        <Route path="a" meta={{ depth: 1 }} element={<Meta />} />
        <Route path="b/*" element={<Routes routes={[{ path: 'c', element: <Meta /> }]} />} />
      </Route>
    </Routes>
  )
  const { go, update, text } = mount('/a', tree('user'))
  expect(text()).toBe('{"role":"user","depth":1}')
  update(tree('admin'))
  await go('/b/c')
  expect(text()).toBe('{"role":"admin","depth":0}')
})
