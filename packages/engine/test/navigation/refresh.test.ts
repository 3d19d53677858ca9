import { describe, expect, test, vi } from 'vitest'
import { deferred, fails, flush, recorder, started, takeErrors } from '../support.js'

/** A loader whose every call waits to be ended by the test. */
function slow() {
  const calls: (ReturnType<typeof deferred> & { signal: AbortSignal })[] = []
  const load = ({ signal, isRefresh }) => {
    if (!isRefresh) return 'first'
    calls.push({ ...deferred(), signal })
    return calls.at(-1)!.promise
  }
  return { load, calls }
}

describe('refresh', () => {
  test('runs guards and loaders, and no handler, blocker or entry', async () => {
    const { step, note, take } = recorder()
    let count = 0
    const { app, history, page } = started((app) => {
      app.before(({ isRefresh }) => note(`guard ${isRefresh}`))
      app.get(
        '/',
        { load: ({ isRefresh }) => (note(`load ${isRefresh}`), ++count) },
        step('handler'),
      )
      app.after(step('after'))
      app.block(step('blocker'))
      for (const name of ['commit', 'pageShown', 'update']) app.bind(name, step(name))
    })
    const entry = history.state()
    take()
    expect(await app.refresh()).toMatchObject({ status: 'done' })
    expect(take()).toEqual(['guard true', 'load true', 'update'])
    expect([page().data, page().isRefresh, history.state()]).toEqual([2, false, entry])
  })

  test('publishes a new request, which shares navigation, locals and errorShown', async () => {
    let count = 0
    const { app, page } = started((app) =>
      app.get('/', { load: () => ++count, title: ({ data }) => `n${data}` }),
    )
    const [old, snapshot] = [page(), app.getSnapshot()]
    await app.refresh()
    expect([old.data, old.title, snapshot.matches[0]!.data]).toEqual([1, 'n1', 1])
    expect([page().data, page().title, app.getSnapshot().matches[0]!.request]).toEqual([
      2,
      'n2',
      page(),
    ])
    old.errorShown = true
    expect(page().errorShown).toBe(true)
    expect(page().locals).toBe(old.locals)
    expect(page().navigation).toBe(old.navigation)
  })

  test('is not pending, and cancels neither a link nor the redirect of a save', async () => {
    const { load, calls } = slow()
    const [next, save] = [deferred(), deferred()]
    const { app, page } = started((app) => {
      app.get('/', { load })
      app.get('/next', { load: () => next.promise })
      app.post('/save', (req) => save.promise.then(() => req.redirect('/next')))
    })
    const refreshed = app.refresh()
    expect(app.getSnapshot().pending).toBeUndefined()
    await app.settled()
    const saved = app.submit('post', '/save')
    calls[0]!.resolve('second')
    await refreshed
    save.resolve()
    await flush()
    const late = app.refresh()
    next.resolve('next')
    expect([(await saved).status, page().path, (await late).status]).toEqual([
      'done',
      '/next',
      'superseded',
    ])
  })

  test('that overlap each show, unless a newer has, so that fast polling starves nothing', async () => {
    const { load, calls } = slow()
    const { app, page } = started((app) => app.get('/', { load }))
    const outcomes = [app.refresh(), app.refresh(), app.refresh()]
    calls[0]!.resolve('a')
    await flush()
    expect(page().data).toBe('a')
    calls[2]!.resolve('c')
    await flush()
    calls[1]!.resolve('b')
    expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual([
      'done',
      'done',
      'done',
    ])
    expect([page().data, calls[1]!.signal.aborted]).toEqual(['c', true])
  })

  test('from before a mutation is dropped', async () => {
    const { load, calls } = slow()
    const { app, page } = started((app) => [app.get('/', { load }), app.post('/save')])
    app.refresh()
    app.submit('post', '/save')
    calls[0]!.resolve('before the save')
    await flush()
    expect([page().data, app.getSnapshot().pending?.isRefresh]).toEqual(['first', true])
  })

  test.for(['refresh', 'submit'])(
    'after %s, a guard takes off what it covers and no more',
    async (how) => {
      let isAllowed = true
      const secret = vi.fn(() => 'secret')
      const { app, page } = started((app) => {
        app.post('/sign')
        app.scope('/', { load: () => isAllowed }, () =>
          app.scope('/me', () => {
            app.before(() => isAllowed)
            app.get('/', { load: secret, title: 'Mine' })
          }),
        )
      }, '/me')
      const again = () => (how === 'refresh' ? app.refresh() : app.submit('post', '/sign'))
      const shown = () => [
        app.getSnapshot().matches.map(({ data }) => data),
        page().data,
        page().title,
      ]
      isAllowed = false
      expect((await again()).status).toBe(how === 'refresh' ? 'halted' : 'done')
      expect([shown(), secret.mock.calls.length]).toEqual([[[false], undefined, ''], 1])
      isAllowed = true
      await again()
      expect(shown()).toEqual([[true, 'secret'], 'secret', 'Mine'])
    },
  )

  test("a guard's redirect replaces the entry, and the page goes even if that leads nowhere", async () => {
    for (const isOpen of [true, false]) {
      let user = true
      const { app, history } = started((app) => {
        app.before('/me', (req) => user || req.redirect('/login'))
        app.before('/login', () => isOpen)
        app.get(['/me', '/login'])
      }, '/me')
      user = false
      await app.refresh()
      await flush()
      expect([history.url(), history.length!(), app.getSnapshot().matches.length]).toEqual(
        isOpen ? ['/login', 1, 1] : ['/me', 1, 0],
      )
    }
  })

  test('a guard that throws leaves the page, and a loader that throws marks it', async () => {
    const [guard, load] = [vi.fn(), vi.fn(() => 1)]
    const { app, page } = started((app) => [app.before(guard), app.get('/', { load })])
    guard.mockImplementationOnce(fails('offline'))
    expect((await app.refresh()).status).toBe('error')
    expect([page().data, app.getSnapshot().error, load.mock.calls.length]).toEqual([
      1,
      undefined,
      1,
    ])
    load.mockImplementationOnce(fails('gone'))
    const failed = await app.refresh()
    expect([failed.status, app.getSnapshot().error]).toEqual(['error', new Error('gone')])
    await failed.retry()
    expect([app.getSnapshot().error, takeErrors().length]).toEqual([undefined, 2])
  })

  test('takes in the layer, through its own guards', async () => {
    let count = 0
    const { app } = started((app) => {
      app.get('/')
      app.before('/open', () => count < 2)
      app.state('/open', { load: () => ++count })
    })
    await app.trans('/open')
    await app.refresh()
    expect(app.getSnapshot().layer!.data).toBe(2)
    expect([(await app.refresh()).status, app.getSnapshot().matches.length, count]).toEqual([
      'halted',
      1,
      2,
    ])
  })
})

test('nothing in a snapshot changes once it is published', async () => {
  const picture = (snapshot) =>
    JSON.stringify(
      [
        snapshot.request,
        snapshot.layer,
        snapshot.pending,
        ...snapshot.matches.map((match) => match.request),
      ].map(
        (request) =>
          request && [
            request.data,
            request.title,
            request.params,
            request.route?.path,
            request.hash,
          ],
      ),
    )
  const seen: [object, string][] = []
  let count = 0
  const { app } = started((app) => {
    app.subscribe(() => seen.push([app.getSnapshot(), picture(app.getSnapshot())]))
    const options = { load: async () => ++count, title: ({ data }) => `${data}` }
    app.get('/a/:id', options, (_, next) => next())
    app.get('/:section/:other', options)
    app.state('/open', options)
    app.post('/save', options)
    app.after('/:first/*', async () => {})
  }, '/a/0')
  await app.navigate('/a/1')
  await app.navigate('#end')
  await app.trans('/open')
  await app.submit('post', '/save')
  await app.refresh()
  expect(seen.length).toBeGreaterThan(10)
  expect(seen.map(([snapshot]) => picture(snapshot))).toEqual(seen.map(([, then]) => then))
})

describe('load', () => {
  test("gives the route's data, and changes nothing", async () => {
    const handler = vi.fn()
    const { app, history } = started((app) => {
      app.get('/')
      app.get(
        '/n/:id',
        { name: 'n', load: async ({ params, query, isLoad }) => [params.id, query.q, isLoad] },
        handler,
      )
    })
    const snapshot = app.getSnapshot()
    expect(await app.load('/n/7?q=a')).toMatchObject({ status: 'done', result: ['7', 'a', true] })
    expect((await app.load({ name: 'n' }, { params: { id: 8 } })).result).toEqual([
      '8',
      undefined,
      true,
    ])
    expect([history.url(), handler.mock.calls.length, app.cache.info().size]).toEqual(['/', 0, 0])
    expect(app.getSnapshot()).toBe(snapshot)
  })

  test('tells of a halt, a redirect, a failure or a bad target in its outcome alone', async () => {
    const load = vi.fn()
    const { app, history } = started((app) => {
      app.get('/')
      app.before('/halt', () => false)
      app.before('/away', (req) => req.redirect('/broken'))
      app.get(['/halt', '/away'], { load })
      app.get('/broken', { load: fails('no') })
    })
    const targets = ['/halt', '/away', '/broken', '/none', 'javascript:1']
    const outcomes = await Promise.all(targets.map((to) => app.load(to)))
    expect(outcomes.map(({ status }) => status)).toEqual([
      'halted',
      'halted',
      'error',
      'not-found',
      'error',
    ])
    expect([history.url(), load.mock.calls.length]).toEqual(['/', 0])
  })

  test('is aborted by its signal, and not by a navigation', async () => {
    const signals: AbortSignal[] = []
    const { app } = started((app) => {
      app.get(['/', '/b'])
      app.get('/a', { load: ({ signal }) => (signals.push(signal), deferred().promise) })
    })
    const controller = new AbortController()
    const outcome = app.load('/a', { signal: controller.signal })
    await app.navigate('/b')
    expect(signals[0]!.aborted).toBe(false)
    controller.abort()
    expect([(await outcome).status, signals[0]!.aborted]).toEqual(['superseded', true])
    expect([(await app.load('/a', { signal: controller.signal })).status, signals.length]).toEqual([
      'superseded',
      1,
    ])
  })
})

test('loaderKey spares a loader while its route stays and its value does, but not after a mutation', async () => {
  const { note, take } = recorder()
  const { app, page } = started((app) => {
    app.post('/save')
    app.get('/other')
    app.scope('/', { load: () => note('layout'), loaderKey: () => 1 }, () =>
      app.get('/n/:id', {
        load: ({ fullPath }) => (note('page'), fullPath),
        loaderKey: ({ params, query }) => [params.id, { page: query.page }],
      }),
    )
  }, '/n/1')
  take()
  await app.navigate('?tab=b')
  expect([take(), page().data]).toEqual([[], '/n/1'])
  await app.navigate('?page=2')
  expect(take()).toEqual(['page'])
  for (const again of [() => app.submit('post', '/save'), app.refresh, app.reload]) {
    await again()
    expect(take()).toEqual(['layout', 'page'])
  }
  await app.navigate('/other')
  await app.navigate('/n/1?page=2')
  expect(take()).toEqual(['layout', 'page'])
})
