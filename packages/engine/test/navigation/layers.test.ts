import { createApp } from '@miles-router/engine'
import { describe, expect, test, vi } from 'vitest'
import { deferred, flush, recorder, started, takeErrors, takeWarnings } from '../support.js'

function setUp() {
  const { step, note, take } = recorder()
  const declare = (app: ReturnType<typeof createApp>) => {
    app.get('/page', { load: step('load') }, step('page'))
    app.state('/open/:id', ({ params }) => note(`open ${params.id}`))
    app.state('/leave', ({ redirect }) => redirect('/next'))
  }
  const context = started(declare, '/page?q')
  take()
  return { ...context, declare, take, layer: () => context.app.getSnapshot().layer }
}

test('a state request adds an entry, keeps the URL and lies over the page', async () => {
  const { app, history, page, layer, take } = setUp()
  const under = page()
  const data = { id: 'no', at: new Date(0), n: 1 }
  await app.trans('/open/1', data)
  expect([history.url(), history.length!(), take()]).toEqual(['/page?q', 2, ['open 1']])
  expect(layer()).toMatchObject({ method: 'state', params: { id: '1', at: new Date(0), n: 1 } })
  expect(layer()!.state).toBe(data)
  expect(page()).toBe(under)
})

test('Back closes it and runs nothing of the page, and Forward brings it back', async () => {
  const { app, layer, take } = setUp()
  const { request } = await app.trans('/open/1', { n: 1 })
  app.back()
  expect([layer(), request.signal.aborted, app.getSnapshot().matches.length]).toEqual([
    undefined,
    true,
    1,
  ])
  app.forward()
  expect([layer()!.state, take()]).toEqual([{ n: 1 }, ['open 1', 'open 1']])
})

test('a reload brings it back over its page', async () => {
  const { app, history, declare, take, layer } = setUp()
  await app.trans('/open/1')
  await app.reload()
  expect([take(), layer()!.path]).toEqual([['open 1', 'load', 'page', 'open 1'], '/open/1'])
  app.stop()
  const next = createApp({ history })
  declare(next)
  next.start()
  expect([take(), next.getSnapshot().layer!.path]).toEqual([['load', 'page', 'open 1'], '/open/1'])
  next.back()
  expect([take(), next.getSnapshot().layer]).toEqual([[], undefined])
})

test('a second one pushes, and only the top one shows', async () => {
  const { app, history, layer } = setUp()
  for (const id of [1, 2]) await app.trans(`/open/${id}`)
  expect([history.length!(), layer()!.path, app.getSnapshot().matches.length]).toEqual([
    3,
    '/open/2',
    2,
  ])
  app.back()
  expect(layer()!.path).toBe('/open/1')
})

test('a GET made while it is open replaces its entry', async () => {
  const { app, history, layer } = setUp()
  await app.trans('/open/1')
  await app.navigate('/next')
  expect([history.length!(), layer()]).toEqual([2, undefined])
  app.back()
  expect([history.url(), layer()]).toEqual(['/page?q', undefined])
})

test('so does its own redirect', async () => {
  const { app, history } = setUp()
  await app.trans('/leave')
  expect([history.url(), history.length!()]).toEqual(['/next', 2])
})

test('data that cannot be cloned is an error, and opens nothing', async () => {
  const { app, history, layer } = setUp()
  expect(await app.trans('/open/1', { call() {} })).toMatchObject({ status: 'error' })
  expect([layer(), history.length!(), takeErrors().length]).toEqual([undefined, 1, 1])
  expect(takeWarnings()).toEqual([expect.stringContaining('/open/1 cannot be cloned')])
})

test('one that is asked for while the first page loads waits for it', async () => {
  const { app } = started((app) => [app.get('/', { load: async () => 1 }), app.state('/open')])
  await app.trans('/open')
  expect(app.getSnapshot()).toMatchObject({ request: { data: 1 }, layer: { path: '/open' } })
})

test('one that waits for the first page gives way to a newer navigation', async () => {
  const { app } = started((app) => {
    app.get('/', { load: () => deferred().promise })
    app.get('/next')
    app.state('/dialog')
  })
  const opening = app.trans('/dialog')
  await app.navigate('/next')
  expect([(await opening).status, app.getSnapshot().layer]).toEqual(['superseded', undefined])
})

test('one that overtakes a Back lies over the page on screen, so that Back closes it', async () => {
  const load = vi.fn()
  const { app, history } = started((app) => {
    app.get('/', { load })
    app.get('/page')
    app.state('/dialog')
  })
  await app.navigate('/page')
  load.mockReturnValue(deferred().promise)
  app.back()
  await app.trans('/dialog')
  app.back()
  await flush()
  expect([history.url(), app.getSnapshot().layer]).toEqual(['/page', undefined])
})

describe('with a loader', () => {
  function setUp() {
    const loads: ReturnType<typeof deferred>[] = []
    const { app } = started((app) => {
      app.get('/')
      app.post('/save')
      app.state('/note/:id', { load: () => loads[loads.push(deferred()) - 1]!.promise })
    })
    const finish = (index: number, data: string) => {
      loads[index]!.resolve(data)
      return flush()
    }
    const shown = () => [app.getSnapshot().layer!.data, app.getSnapshot().matches.at(-1)!.data]
    return { app, finish, shown }
  }

  test('it never gets the data that a mutation loaded for the one before', async () => {
    const { app, finish, shown } = setUp()
    void app.trans('/note/1')
    await finish(0, 'first')
    void app.submit('post', '/save')
    void app.trans('/note/2')
    await finish(2, 'second')
    await finish(1, 'first again')
    expect(shown()).toEqual(['second', 'second'])
  })

  test('data that began to load before a mutation finished is loaded again', async () => {
    const { app, finish, shown } = setUp()
    void app.trans('/note/1')
    await app.submit('post', '/save')
    await finish(0, 'old')
    await finish(1, 'new')
    expect(shown()).toEqual(['new', 'new'])
  })
})
