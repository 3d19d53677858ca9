import { readFileSync } from 'node:fs'
import { createApp, memoryHistory } from '@miles-router/engine'
import { describe, expect, test } from 'vitest'

type Stored = [url: string, state: unknown][]
const formatOne = JSON.parse(
  readFileSync(new URL('entries-v1.json', import.meta.url), 'utf8'),
) as Stored

/** An app that starts at the last of some entries. */
function openOn([first, ...rest]: Stored) {
  const history = memoryHistory()
  history.replace(...first)
  for (const entry of rest) history.push(...entry)
  const app = createApp({ history })
  app.state('/confirm/:id')
  app.start()
  return { app, history }
}

describe('entries of format 1', () => {
  test('open whole', () => {
    const { app } = openOn(formatOne)
    expect(app.getSnapshot()).toMatchObject({
      request: { fullPath: '/notes/7?tab=text', state: { from: 'list' }, title: 'Seventh' },
      layer: { path: '/confirm/7', state: { reason: 'old' } },
    })
    const { request } = app.getSnapshot()
    app.back()
    expect(app.getSnapshot().request).toBe(request)
    app.back()
    expect(app.getSnapshot().request).toMatchObject({
      path: '/notes',
      navigation: { key: 'k0', delta: -1 },
    })
  })

  test('are what the engine writes', async () => {
    const { app, history } = openOn([['/notes', { theirs: 1 }]])
    const written = [[history.url(), history.state()]]
    await app.navigate('/notes/7?tab=text', { state: { from: 'list' }, title: 'Seventh' })
    written.push([history.url(), history.state()])
    await app.trans('/confirm/7', { reason: 'old' })
    written.push([history.url(), history.state()])
    const keys = written.map(([, state]) => (state as { miles: { key: string } }).miles.key)
    const renamed = JSON.stringify(written, (_, value) =>
      keys.includes(value) ? `k${keys.indexOf(value)}` : value,
    )
    expect(JSON.parse(renamed)).toEqual(formatOne)
  })
})

test.each([
  { v: 2, key: 'k', index: 0, layer: { path: '/confirm/1' } },
  { v: 1, key: 7, index: 0 },
  { v: 1, key: 'k', index: 'x' },
  { v: 1, key: 'k', index: 0, layer: { path: 7 } },
  { v: 1, key: 'k', index: 0, layer: 'x', title: {} },
  'text',
  [],
])('the unknown or damaged entry %j is ignored, and kept', async (miles) => {
  const { app, history } = openOn([['/a', { miles }]])
  expect(app.getSnapshot()).toMatchObject({
    request: { path: '/a', title: '' },
    layer: undefined,
    error: undefined,
  })
  await app.navigate('/b')
  app.back()
  expect([app.getSnapshot().request!.path, history.state()]).toEqual(['/a', { miles }])
})
