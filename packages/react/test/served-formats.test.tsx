import { memoryHistory, Route, RouterProvider, useLoaderData } from '@miles-router/react'
import { render } from '@miles-router/react/server'
import * as devalue from 'devalue'
import { hydrateRoot, type Root } from 'react-dom/client'
import { afterEach, expect, test, vi } from 'vitest'
import { skipUnless } from '../../../tests/support/skip.js'
import { ReleasedApp } from './released-page.js'
import released from './released-page.txt?raw'
import { step, takeErrors } from './support.js'

let root: Root
afterEach(async () => {
  await step(() => root.unmount())
  document.body.innerHTML = ''
  // One process plays both parts here, and React warns of that.
  expect(takeErrors().filter((error) => !error.includes('multiple renderers'))).toEqual([])
})

async function hydrate(html: string, element) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  document.body.append(...container.querySelectorAll('script'))
  const sent = [...container.querySelectorAll('*')]
  await step(() => (root = hydrateRoot(container, element)))
  await step()
  expect(sent.filter(({ isConnected }) => !isConnected)).toEqual([])
  return container
}

// Its ids are those of React 19.
skipUnless(process.env.REACT_MAJOR === '19', 'the stored page is the markup of React 19', () => {
  test('a page that the release rendered hydrates', async () => {
    const load = vi.fn()
    const page = await hydrate(
      released,
      <ReleasedApp load={load} history={memoryHistory('/notes/7?tab=a')} />,
    )
    expect([page.textContent, load.mock.calls]).toEqual(['Notes</script> 7No comments', []])
  })
})

test('a codec carries dates, maps and cycles, in promises too', async () => {
  const ring: Record<string, unknown> = {}
  ring.self = ring
  const loader = vi.fn(() => ({
    at: new Date(5),
    ring,
    later: Promise.resolve({ tags: new Map([['</script>', 1n]]), last: Promise.resolve(NaN) }),
  }))
  let data
  const Page = () => void (data = useLoaderData())
  const tree = () => (
    <RouterProvider history={memoryHistory()} codec={devalue}>
      <Route index loader={loader} element={<Page />} />
    </RouterProvider>
  )
  const response = await render({ url: 'http://app.test/', method: 'GET' } as Request, tree(), {
    codec: devalue,
  })
  const html = await response.text()
  data = undefined
  await hydrate(html, tree())
  const { tags, last } = await data.later
  expect([data.at, data.ring.self === data.ring, [...tags], await last]).toEqual([
    new Date(5),
    true,
    [['</script>', 1n]],
    NaN,
  ])
  expect(loader).toHaveBeenCalledOnce()
})
