import { createApp, memoryHistory } from '@miles-router/engine'
import { describe, expect, test, vi } from 'vitest'
import { deferred, flush, started, takeErrors, takeUnrouted, takeWarnings } from '../support.js'

test('push adds an entry for the current URL, force asks no blocker, and focus is passed on', async () => {
  const { app, history, page } = started((app) => app.get(['/', '/a']))
  await app.navigate('/', { push: true })
  expect(history.length!()).toBe(2)
  app.block(() => true)
  expect((await app.navigate('/a')).status).toBe('blocked')
  await app.navigate('/a', { force: true, focus: false })
  expect([page().path, page().navigation.focus]).toEqual(['/a', false])
})

test('{ name } is a target under any base, and an unknown name is an error that says so', async () => {
  const { app, history } = started(
    (app) => {
      app.get('/notes/:id', { name: 'note' })
      app.get('/', (req) => req.redirect({ name: 'note' }, { params: { id: 1 } }))
    },
    '/app/',
    { base: '/app' },
  )
  expect(history.url()).toBe('/app/notes/1')
  await app.navigate({ name: 'note', params: { id: 'a b' } }, { query: { q: 1 } })
  expect(history.url()).toBe('/app/notes/a%20b?q=1')
  expect(String((await app.navigate({ name: 'nope' })).error)).toContain('no route has that name')
  expect(takeErrors()).toHaveLength(1)
})

test('searchParams is the query, the same object each time, and changing it changes no request', () => {
  const { page } = started((app) => app.get('/'), '/?a=1&a=2&b=c+d')
  const { searchParams } = page()
  expect([searchParams.getAll('a'), searchParams.get('b')]).toEqual([['1', '2'], 'c d'])
  expect(page().searchParams).toBe(searchParams)
  searchParams.delete('a')
  expect(page().searchParams.get('a')).toBe('1')
})

describe('next', () => {
  test.for([
    ['at once', (next) => next(new Error('no'))],
    ['after an await', (next) => flush().then(() => void next(new Error('no')))],
    ['from a callback', (next) => void setTimeout(() => next(new Error('no')))],
  ] as const)('with an error, %s, fails the request', async ([, pass]) => {
    const secret = vi.fn()
    const { app } = started((app) => [app.get('/'), app.get('/x', (_, next) => pass(next), secret)])
    await app.navigate('/x')
    await flush()
    expect([app.getSnapshot().error, secret.mock.calls.length, takeErrors().length]).toEqual([
      new Error('no'),
      0,
      1,
    ])
  })

  test('to another route makes that the page, with its layouts, title and data', async () => {
    const { app, page } = started((app) => {
      app.get('/')
      app.get('/:name', { title: 'Person', load: () => 'person' }, (_, next) => next())
      app.scope('/', { load: () => 'layout' }, () =>
        app.get('/:slug{/}', { title: 'Page', load: () => 'page' }),
      )
    })
    takeWarnings()
    const shown = vi.fn()
    app.bind('pageShown', ({ title }) => shown(title))
    const { request } = await app.navigate('/about')
    expect(app.getSnapshot().matches.map(({ data }) => data)).toEqual(['layout', 'page'])
    expect([page(), page().params, shown.mock.calls]).toEqual([
      request,
      { slug: 'about' },
      [['Page']],
    ])
  })
})

describe('a blocker', () => {
  test("sees the target's route and params", async () => {
    const { app } = started((app) => app.get(['/', '/n/:id']))
    const seen = vi.fn()
    app.block(({ to }) => void seen(to.route?.path, to.params))
    await app.navigate('/n/7?q=a')
    expect(seen.mock.calls).toEqual([['/n/:id', { id: '7', q: 'a' }]])
  })

  test('is asked on a first page that was not routed', async () => {
    const { app } = started((app) => app.get('/a'), '/first?x', {
      generateRequestOnPageLoad: false,
    })
    const ask = vi.fn(({ from }) => from.fullPath)
    app.block(ask)
    expect((await app.navigate('/a')).status).toBe('blocked')
    expect(ask).toHaveReturnedWith('/first?x')
  })
})

test('submit with a method that is no string gives an outcome', async () => {
  const { app } = started((app) => app.get('/'))
  expect(String((await app.submit(7 as never, '/')).error)).toContain('method 7')
  expect(takeErrors()).toHaveLength(1)
})

test('a write that the history drops is an error, and the page stays with the URL', async () => {
  const { app, history, page } = started((app) => app.get(['/', '/a']))
  vi.spyOn(history, 'push').mockImplementationOnce(() => {})
  expect((await app.navigate('/a')).status).toBe('error')
  expect([history.url(), page().path, takeErrors().length]).toEqual(['/', '/', 1])
})

test.for([
  ['a window and no document', { window: {}, DOMException: undefined }],
  ['no structuredClone', { structuredClone: undefined }],
] as const)('an app works with %s', async ([, globals]) => {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  try {
    const app = createApp()
    app.get('/', { load: () => deferred().promise })
    app.get('/a')
    app.block(() => false)
    app.start()
    expect((await app.navigate('a', { state: 1 })).status).toBe('done')
    app.stop()
  } finally {
    vi.unstubAllGlobals()
  }
})

describe('in development', () => {
  test('the first URL with no route and no fallback gets a warning', async () => {
    const { app } = started((app) => app.get('/'))
    await app.navigate('/lost')
    await app.navigate('/also-lost')
    await started((app) => app.get('*')).app.navigate('/lost')
    expect(takeUnrouted()).toEqual([expect.stringMatching(/\/lost.*"\*"/)])
  })

  test('a relative target that would match if it were appended gets one', async () => {
    const { app } = started((app) => app.get(['/notes/1', '/notes/1/edit', '*']), '/notes/1')
    await app.navigate('edit')
    expect(takeWarnings()).toEqual([expect.stringContaining('If you meant /notes/1/edit')])
  })
})

describe('a layer with an address', () => {
  const declare = (app) => {
    app.get(['/feed', '/photos/:id', '/other'], { load: ({ path }) => loads.push(path) })
    app.state('/photos/:id')
  }
  const loads: string[] = []
  async function open() {
    loads.length = 0
    const { app, history } = started(declare, '/feed?page=2')
    await app.trans('/photos/7', { from: 'feed' }, { address: true })
    const shown = (of = app) => [
      history.url(),
      of.getSnapshot().request?.fullPath,
      of.getSnapshot().layer?.path,
    ]
    return { app, history, shown }
  }
  const OPEN = ['/photos/7', '/feed?page=2', '/photos/7']

  test('closes on Back and opens on Forward, and the page never loads again', async () => {
    const { app, shown } = await open()
    expect(shown()).toEqual(OPEN)
    app.back()
    expect(shown()).toEqual(['/feed?page=2', '/feed?page=2', undefined])
    app.forward()
    expect([shown(), app.getSnapshot().layer!.state, loads]).toEqual([
      OPEN,
      { from: 'feed' },
      ['/feed'],
    ])
  })

  test('comes back over its page from a later one', async () => {
    const { app, shown } = await open()
    await app.navigate('/other')
    app.back()
    expect(shown()).toEqual(OPEN)
  })

  test('gives the page of its address on a page load, from which Back leads to the one it was over', async () => {
    const { app, history, shown } = await open()
    app.stop()
    const again = createApp({ history })
    declare(again)
    again.start()
    expect(shown(again)).toEqual(['/photos/7', '/photos/7', undefined])
    again.back()
    expect(shown(again)).toEqual(['/feed?page=2', '/feed?page=2', undefined])
  })

  test('is stored as format 2, which opens whole', () => {
    const history = memoryHistory('/feed')
    const entry = { line: 'l', page: 'p' }
    history.replace('/feed', { miles: { ...entry, v: 1, key: 'p', index: 0 } })
    const layer = { path: '/photos/7', state: 1, over: '/feed' }
    history.push('/photos/7', { miles: { ...entry, v: 2, key: 'k', index: 1, layer } })
    history.go(-1)
    const app = createApp({ history })
    declare(app)
    app.start()
    app.forward()
    expect(app.getSnapshot()).toMatchObject({
      request: { path: '/feed' },
      layer: { path: '/photos/7', state: 1 },
    })
    app.trans('/photos/8', 2, { address: true })
    expect(history.state()).toMatchObject({
      miles: { v: 2, layer: { path: '/photos/8', state: 2, over: '/feed' } },
    })
  })
})
