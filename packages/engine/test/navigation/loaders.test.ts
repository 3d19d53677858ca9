import { afterEach, describe, expect, test, vi } from 'vitest'
import { deferred, fails, recorder, started, takeErrors } from '../support.js'

describe('loaders', () => {
  test("a route's and its scopes' run in parallel, and the matches list parents first", async () => {
    const { note, take } = recorder()
    const gate = deferred()
    const load = (name: string) => () => (note(name), gate.promise.then(() => name))
    const { app } = started((app) => {
      app.scope('/t/:team', { load: load('team') }, () => {
        app.scope('/plain', () => app.get('/:id', { load: { a: load('a'), b: load('b') } }))
      })
    })
    const outcome = app.navigate('/t/1/plain/2')
    expect(take()).toEqual(['team', 'a', 'b'])
    gate.resolve()
    expect((await outcome).request.data).toEqual({ a: 'a', b: 'b' })
    expect(app.getSnapshot().matches).toMatchObject([
      { route: { path: '/t/:team' }, data: 'team', error: undefined },
      {
        route: { path: '/t/:team/plain/:id' },
        params: { team: '1', id: '2' },
        data: { a: 'a', b: 'b' },
      },
    ])
  })

  test("a scope's runs again only for its params, the query, a mutation or a reload", async () => {
    const load = vi.fn()
    const { app } = started(
      (app) =>
        app.scope('/:team', { load }, () => [
          app.get('/:id'),
          app.post('/', ({ redirect }) => redirect('/2/z?q')),
        ]),
      '/1/a',
    )
    const counts = []
    for (const action of [
      () => app.navigate('/1/b'),
      () => app.navigate('/2/b'),
      () => app.navigate('/2/b?q'),
      () => app.navigate('/2/c?q#x'),
      () => app.submit('post', '/2'),
      app.reload,
    ]) {
      await action()
      counts.push(load.mock.calls.length)
    }
    expect(counts).toEqual([1, 2, 3, 3, 4, 5])
  })

  test('one that throws commits the URL with the error, and no handler runs', async () => {
    const handler = vi.fn()
    const load = vi.fn().mockImplementationOnce(fails('layout'))
    const { app, history } = started((app) =>
      app.scope('/a', { load }, () => app.get('/:id', { load: () => 1 }, handler)),
    )
    const { status, error } = await app.navigate('/a/1')
    expect([status, history.url(), handler.mock.calls, takeErrors().length]).toEqual([
      'error',
      '/a/1',
      [],
      1,
    ])
    expect(app.getSnapshot()).toMatchObject({ error, matches: [{ error }, { data: 1 }] })
    expect(await app.navigate('/a/2')).toMatchObject({ status: 'done' })
  })

  test('a rejection with no reason is still an error', async () => {
    const { app } = started((app) => app.get('/a', { load: () => Promise.reject() }))
    expect(await app.navigate('/a')).toMatchObject({ status: 'error', error: expect.any(Error) })
    expect(takeErrors()).toHaveLength(1)
  })
})

describe('prefetch', () => {
  afterEach(() => vi.useRealTimers())

  function setUp(load = vi.fn(async () => 'data')) {
    const [filter, handler] = [vi.fn(), vi.fn()]
    const context = started((app) => [
      app.before('/a/*', filter),
      app.get('/a/:id', { load }, handler),
      app.post('/'),
    ])
    return { ...context, load, filter, handler }
  }

  test('runs filters and loaders, and its data serves one navigation', async () => {
    const { app, load, filter, handler, page } = setUp()
    const before = app.getSnapshot()
    await app.prefetch(['/a/1?q', '/a/1?q#same'])
    expect(app.getSnapshot()).toBe(before)
    expect([filter.mock.calls[0][0].isPrefetch, handler.mock.calls, app.cache.info()]).toEqual([
      true,
      [],
      { size: 1, urls: ['/a/1?q'] },
    ])
    app.navigate('/a/1?q#x')
    expect([page().data, load.mock.calls.length, filter.mock.calls.length]).toEqual(['data', 1, 2])
    await app.navigate('/')
    await app.navigate('/a/1?q')
    expect(load).toHaveBeenCalledTimes(2)
  })

  test('a navigation during it reuses it', async () => {
    const { app, load } = setUp()
    app.prefetch('/a/1')
    expect(await app.navigate('/a/1')).toMatchObject({ request: { data: 'data' } })
    expect(load).toHaveBeenCalledOnce()
  })

  test('a failure is neither cached nor reported, and a redirect changes nothing', async () => {
    const { app, history, filter } = setUp(vi.fn().mockRejectedValueOnce(new Error('once')))
    filter.mockImplementation(
      (request) => request.params.id !== 'moved' || request.redirect('/elsewhere'),
    )
    const outcomes = await app.prefetch(['/a/1', '/a/moved', '/none', '//example.com'])
    expect(outcomes.map(({ status }) => status)).toEqual(['error', 'halted', 'not-found', 'error'])
    expect([app.cache.info().size, history.url()]).toEqual([0, '/'])
    expect(await app.navigate('/a/1')).toMatchObject({ status: 'done' })
  })

  test('is kept for 30 seconds at most', async () => {
    vi.useFakeTimers()
    const { app, load } = setUp()
    await app.prefetch('/a/1')
    vi.advanceTimersByTime(29_999)
    expect(app.cache.info().size).toBe(1)
    vi.advanceTimersByTime(1)
    await app.navigate('/a/1')
    expect(load).toHaveBeenCalledTimes(2)
  })

  test('the cache keeps the newest 50, and is cleared by URL, whole, or by a mutation', async () => {
    const { app } = setUp()
    await app.prefetch(Array.from({ length: 60 }, (_, id) => `/a/${id}`))
    expect([app.cache.info().size, app.cache.info().urls[0]]).toEqual([50, '/a/10'])
    app.cache.clear('/a/10')
    expect(app.cache.info().size).toBe(49)
    await app.submit('post', '/')
    expect(app.cache.info().size).toBe(0)
    await app.prefetch('/a/1')
    app.cache.clear()
    expect(app.cache.info().size).toBe(0)
  })
})
