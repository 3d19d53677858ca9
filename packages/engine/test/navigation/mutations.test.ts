import { describe, expect, test, vi } from 'vitest'
import { deferred, fails, flush, recorder, started, takeErrors } from '../support.js'

describe('fields', () => {
  const submitted = async (...args: [string, string, object?]) => {
    const { app } = started((app) =>
      ['post', 'put', 'delete', 'get'].map((method) => app.route(method, '/n/:id')),
    )
    return (await app.submit(...args)).request
  }

  test('lie over the query and under the path, and stay strings or files', async () => {
    const file = new File(['x'], 'a.txt')
    const request = await submitted('POST', '/n/1?a=query&b=query', {
      id: 2,
      a: 3,
      note: { tags: ['x'], file },
    })
    expect(request.params).toEqual({
      id: '1',
      a: '3',
      b: 'query',
      note: { tags: ['x'], file: expect.any(File) },
    })
    expect((request.formData!.get('note[file]') as File).name).toBe('a.txt')
    expect(request.location()).toBe('')
  })

  test('may be FormData or URLSearchParams', async () => {
    const formData = new FormData()
    formData.append('a[]', '1')
    for (const fields of [formData, new URLSearchParams('a[]=1')]) {
      expect((await submitted('put', '/n/1', fields)).params.a).toEqual(['1'])
    }
  })

  test("_method counts only in a POST's fields", async () => {
    const methods = [
      await submitted('post', '/n/1', { _method: 'DELETE' }),
      await submitted('post', '/n/1?_method=delete'),
      await submitted('put', '/n/1', { _method: 'delete' }),
      await submitted('get', '/n/1', { _method: 'delete' }),
    ].map(({ method }) => method)
    expect(methods).toEqual(['delete', 'post', 'put', 'get'])
  })

  test('of a GET replace the query', async () => {
    expect((await submitted('get', '/n/1?old#top', { q: 'a b' })).fullPath).toBe('/n/1?q=a+b#top')
  })
})

describe('a mutation', () => {
  test("adds no entry, gives its result, and runs the page's loaders but not its handlers", async () => {
    const handler = vi.fn()
    let count = 0
    const { app, history, page } = started((app) => {
      app.get('/', { load: async () => count }, handler)
      app.post('/add', () => ++count)
    })
    await app.settled()
    const stored = history.state()
    expect(await app.submit('post', '/add', { secret: 'x' })).toMatchObject({
      status: 'done',
      result: 1,
    })
    expect([history.url(), history.length!(), history.state()]).toEqual(['/', 1, stored])
    expect([page().data, app.getSnapshot().matches[0].data, handler.mock.calls.length]).toEqual([
      1, 1, 1,
    ])
  })

  test('with a redirect pushes, and is never replayed', async () => {
    const handler = vi.fn(({ redirect }) => redirect('7'))
    const { app, history } = started((app) => [app.post('/notes/', handler), app.get('/notes/:id')])
    expect(await app.submit('post', '/notes/')).toMatchObject({
      status: 'done',
      request: { path: '/notes/7' },
    })
    app.back()
    app.forward()
    await app.reload()
    expect([history.url(), history.length!(), handler.mock.calls.length]).toEqual([
      '/notes/7',
      2,
      1,
    ])
  })

  test('supersedes nothing, and runs beside others', async () => {
    const gate = deferred()
    const { app } = started((app) => [
      app.get('/a', { load: () => gate.promise }),
      app.post('/:id', ({ params }) => gate.promise.then(() => params.id)),
    ])
    const outcomes = Promise.all([
      app.navigate('/a'),
      app.submit('post', '/1'),
      app.submit('post', '/2'),
    ])
    expect(app.getSnapshot().pending!.path).toBe('/2')
    gate.resolve()
    expect((await outcomes).map(({ status, result }) => [status, result])).toEqual([
      ['done', undefined],
      ['done', '1'],
      ['done', '2'],
    ])
  })

  test('outlives a later navigation, whose page it refreshes, but its redirect is dropped', async () => {
    const gate = deferred()
    const load = vi.fn()
    const { app, history } = started((app) => {
      app.get('/a', { load })
      app.post('/', async (request) => {
        await gate.promise
        expect(request.signal.aborted).toBe(false)
        request.redirect('/saved')
      })
    })
    const saving = app.submit('post', '/')
    await app.navigate('/a')
    gate.resolve()
    expect(await saving).toMatchObject({ status: 'done' })
    expect([history.url(), load.mock.calls.length]).toEqual(['/a', 2])
  })

  test('data that began to load before it finished is loaded again', async () => {
    let value = 'old'
    const gate = deferred()
    const { app, page } = started((app) => {
      app.get('/a', { load: () => ((read) => gate.promise.then(() => read))(value) })
      app.post('/', () => (value = 'new'))
    })
    app.navigate('/a')
    await app.submit('post', '/')
    gate.resolve()
    await app.settled()
    expect(page().data).toBe('new')
  })

  test('of two refreshes, the older never overwrites the newer', async () => {
    const loads = [deferred(), deferred()]
    const load = vi
      .fn()
      .mockReturnValueOnce('first')
      .mockReturnValueOnce(loads[0].promise)
      .mockReturnValueOnce(loads[1].promise)
    const { app, page } = started((app) => [app.get('/', { load }), app.post('/')])
    const both = Promise.all([app.submit('post', '/'), app.submit('post', '/')])
    loads[1].resolve('newer')
    await both
    loads[0].resolve('older')
    await flush()
    expect(page().data).toBe('newer')
  })

  test('whose redirect is halted still refreshes the page', async () => {
    const load = vi.fn()
    const { app } = started((app) => [
      app.get('/', { load }),
      app.post('/', ({ redirect }) => redirect('/no')),
      app.before('/no', () => false),
    ])
    expect(await app.submit('post', '/')).toMatchObject({ status: 'halted' })
    expect(load).toHaveBeenCalledTimes(2)
  })

  test('that fails tells its outcome and routeError, leaves the page, and can be retried', async () => {
    const { step, take } = recorder()
    const handler = vi
      .fn()
      .mockImplementationOnce(fails('refused'))
      .mockImplementation(({ params }) => params.a)
    const { app } = started((app) => [
      app.post('/', handler),
      app.bind('routeError', step('routeError')),
    ])
    const before = app.getSnapshot()
    const outcome = await app.submit('post', '/', { a: 'kept' })
    expect([outcome.error, take(), takeErrors().length]).toEqual([
      new Error('refused'),
      ['routeError'],
      1,
    ])
    expect(app.getSnapshot()).toBe(before)
    expect(await outcome.retry()).toMatchObject({ result: 'kept' })
  })

  test('with no route is not found', async () => {
    expect(await started((app) => app.get('*')).app.submit('post', '/')).toMatchObject({
      status: 'not-found',
    })
  })
})

test('a title that is made from data follows a mutation, unless the entry has its own', async () => {
  let count = 0
  const { app, page } = started((app) => {
    app.get('/', { load: () => count, title: ({ data }) => `Count ${data}` })
    app.post('/', () => count++)
  })
  await app.submit('post', '/')
  expect(page().title).toBe('Count 1')
  await app.navigate('/', { title: 'Given' })
  await app.submit('post', '/')
  expect(page().title).toBe('Given')
})
