import { defineRoute, Link, Routes, useLoaderData } from '@miles-router/react'
import { screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { createRoutes } from '../src/file-routes/index.js'
import { deferred, mount, step } from './support.js'

/** Mounts modules as the Vite plugin would, by their paths. */
async function open(url, modules) {
  const entries = Object.entries({ '': { default: () => 'home' }, ...modules }).map(
    ([path, module]) => ({
      file: `${path}.tsx`,
      path,
      exports: Object.keys({ ...module, ...module.route?.options }),
      load: async () => module,
    }),
  )
  const view = mount(url, <Routes routes={createRoutes(entries)} />)
  await step()
  return view
}

const Data = () => useLoaderData()

test.each([
  ['its loaderKey', (loader) => ({ loader, loaderKey: (req) => req.query.page })],
  [
    'its definition',
    (loader) => ({
      route: defineRoute('/list', { query: z.object({ page: z.number() }), loader }),
    }),
  ],
])('a page loads again only as %s says', async (_, exportsWith) => {
  const loader = vi.fn((req) => req.query.page)
  const { go, text } = await open('/list?page=1', {
    list: { ...exportsWith(loader), default: Data },
  })
  await go('?page=1&utm_source=x')
  expect(loader).toHaveBeenCalledTimes(1)
  await go('?page=2')
  expect(text()).toBe('2')
})

test('a page shows its pendingElement, and then runs its handler and after', async () => {
  const [slow, log] = [deferred(), []]
  const { go, text } = await open('/', {
    slow: {
      loader: () => slow.promise,
      pendingElement: 'skeleton',
      pendingAfter: 0,
      handler: () => log.push('handler'),
      after: () => log.push('after'),
      default: Data,
    },
  })
  await go('/slow')
  await step()
  expect(text()).toBe('skeleton')
  await step(() => slow.resolve('data'))
  expect([text(), log]).toEqual(['data', ['handler', 'after']])
})

test('Layer opens over the page, with its file’s guards and data', async () => {
  const route = defineRoute('/photos/:id', {
    params: z.object({ id: z.number() }),
    before: (req) => req.params.id < 9,
    loader: (req) => req.params.id + 1,
  })
  const { text, history } = await open('/', {
    '': { default: () => [9, 1].map((id) => <Link key={id} to={route} params={{ id }} layer />) },
    'photos/:id': {
      route,
      default: () => 'page',
      Layer: function Layer() {
        return `layer ${useLoaderData(route)}`
      },
    },
  })
  const [refused, allowed] = screen.getAllByRole('link')
  await userEvent.click(refused)
  expect([text(), history.url()]).toEqual(['', '/'])
  await userEvent.click(allowed)
  await screen.findByText('layer 2')
  expect([text(), history.url()]).toEqual(['layer 2', '/photos/1'])
})
