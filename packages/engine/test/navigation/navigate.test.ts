import { createApp, memoryHistory } from '@miles-router/engine'
import { describe, expect, test, vi } from 'vitest'
import { deferred, fails, flush, recorder, started, takeErrors, takeWarnings } from '../support.js'

describe('a request', () => {
  test('describes where it goes', async () => {
    const { app, page } = started(
      (app) => app.get('/n/:id', { title: ({ params }) => `Note ${params.id}` }),
      '/app?old',
      { base: '/app' },
    )
    expect(page().isForPageLoad).toBe(true)
    const { request } = await app.navigate('/n/a%20b?id=no&x[y]=1#top', { state: { n: 1 } })
    expect(request).toMatchObject({
      method: 'get',
      path: '/n/a%20b',
      fullPath: '/n/a%20b?id=no&x[y]=1#top',
      queryString: 'id=no&x[y]=1',
      hash: '#top',
      params: { id: 'a b', x: { y: '1' } },
      query: { id: 'no', x: { y: '1' } },
      state: { n: 1 },
      title: 'Note a b',
      from: '/?old',
      isForPageLoad: false,
      isPrefetch: false,
    })
    expect([`${request}`, request.location()]).toEqual(['GET /n/a%20b', request.fullPath])
    expect(Object.keys(JSON.parse(JSON.stringify(request)))).toEqual([
      'title',
      'fullPath',
      'method',
      'timestamp',
    ])
  })

  test('never fills a name of its path from the query', async () => {
    const { app } = started((app) => app.get('/team/:slug?'))
    expect((await app.navigate('/team?slug=x')).request.params).toEqual({})
  })

  test('has all happened before navigate returns, when no step is async', () => {
    const { step, take } = recorder()
    const { app, history } = started((app) => [
      app.get('/a', { load: step('load') }, step('handler')),
      app.after('/a', step('after')),
    ])
    app.navigate('/a')
    expect([take(), history.url()]).toEqual([['load', 'handler', 'after'], '/a'])
  })
})

describe('targets', () => {
  test.each([
    ['edit', {}, '/app/notes/edit'],
    ['./', {}, '/app/notes/'],
    ['../x', {}, '/app/x'],
    ['?b=2', {}, '/app/notes/1?b=2'],
    ['', {}, '/app/notes/1?a=1'],
    ['/', {}, '/app/'],
    ['/a/:id', {}, '/app/a/:id'],
    ['/a/:id?x=1#h', { params: { id: 'a?b' }, query: { y: 2 } }, '/app/a/a%3Fb?x=1&y=2#h'],
    ['http://localhost/app/x', {}, '/app/x'],
  ])('%j with %j goes to %s', async (to, options, url) => {
    const { app, history } = started(undefined, '/app/notes/1?a=1', { base: '/app' })
    await app.navigate(to, options)
    expect(history.url()).toBe(url)
  })

  const UNSAFE = [
    'javascript:alert(1)',
    ' JAVASCRIPT:x',
    'java\nscript:x',
    'data:text/html,x',
    '//example.com',
    '/\\example.com',
    '\\\\example.com',
    '/\t/example.com',
    'http://[',
  ]

  test.each([...UNSAFE, 'https://example.com/app', 'http://localhost/apple', '/../x'])(
    '%j is refused by navigate and redirect, and nothing changes',
    async (to) => {
      const { app, history } = started(
        (app) => app.before('/go', (request) => request.redirect(to)),
        '/app/a',
        { base: '/app' },
      )
      const before = app.getSnapshot()
      for (const target of [to, '/go'])
        expect(await app.navigate(target)).toMatchObject({ status: 'error' })
      expect([history.url(), takeErrors().length]).toEqual(['/app/a', 2])
      expect(app.getSnapshot()).toBe(before)
      expect(app.match('get', to)).toBeUndefined()
    },
  )

  test('document allows another http origin, and nothing else', async () => {
    const { app, history } = started()
    const load = (history.load = vi.fn())
    for (const to of [...UNSAFE, 'mailto:a@example.com']) await app.navigate(to, { document: true })
    await app.navigate('https://example.com/a', { document: true })
    await app.navigate('/own', { document: true, replace: true })
    expect(load.mock.calls).toEqual([
      ['https://example.com/a', false],
      ['/own', true],
    ])
    expect(takeErrors()).toHaveLength(UNSAFE.length + 1)
  })

  test('a target that is no string is refused by name', async () => {
    await started().app.navigate(-1 as never)
    expect(takeErrors()).toEqual([expect.stringContaining('Cannot go to -1: expected a string')])
  })

  test('a refused target leaves a navigation under way alone', async () => {
    const { app } = started((app) => app.get('/a', { load: flush }))
    const slow = app.navigate('/a')
    await app.navigate('/:id', { params: {} })
    expect(await slow).toMatchObject({ status: 'done' })
    expect(takeErrors()).toEqual([expect.stringContaining('id')])
  })

  test('a base ends at a segment, and a URL outside it is not routed', async () => {
    const handler = vi.fn()
    const at = (url: string) => started((app) => app.get('*', handler), url, { base: '/app' })
    expect(['/app', '/app/x', '/apple'].map((url) => at(url).page()?.path)).toEqual([
      '/',
      '/x',
      undefined,
    ])
    expect(await at('/apple').app.reload()).toMatchObject({ status: 'error' })
    expect(takeErrors()).toEqual([expect.stringContaining('/apple')])
  })
})

describe('races', () => {
  test.each(['resolves', 'rejects', 'redirects'])(
    'a slow navigation that %s never overwrites a fast one',
    async (ending) => {
      const data = deferred()
      const whenStale = vi.fn()
      const { app, history, page } = started((app) => {
        app.get('/slow', {
          title: 'Slow',
          async load(request) {
            request.whenStale(whenStale)
            await data.promise
            if (ending === 'redirects') request.redirect('/elsewhere')
            if (ending === 'rejects') throw new Error('late')
          },
        })
        app.get('/fast', { title: 'Fast', load: () => 'fast' })
      })
      const slow = app.navigate('/slow')
      const fast = await app.navigate('/fast')
      expect(await slow).toMatchObject({
        status: 'superseded',
        request: { signal: { aborted: true } },
      })
      expect(whenStale.mock.calls).toEqual([[fast.request]])
      const snapshot = app.getSnapshot()
      data.resolve()
      await flush()
      expect(app.getSnapshot()).toBe(snapshot)
      expect([history.url(), page().title, page().data]).toEqual(['/fast', 'Fast', 'fast'])
    },
  )

  test("the page's own request goes stale when the next commits, and not before", async () => {
    const data = deferred()
    const { app, page } = started((app) => [
      app.get('/a', { load: () => data.promise }),
      app.state('/layer'),
    ])
    const [first, whenStale] = [page(), vi.fn()]
    first.whenStale(whenStale)
    await app.trans('/layer')
    app.navigate('/a')
    expect(first.signal.aborted).toBe(false)
    data.resolve()
    await app.settled()
    expect([first.signal.aborted, whenStale.mock.calls]).toEqual([true, [[page()]]])
  })

  test('a request that is already stale calls back at once, and its signal says AbortError', () => {
    const { app, page } = started()
    const [first, whenStale] = [page(), vi.fn()]
    app.navigate('/a')
    first.whenStale(whenStale)
    expect([whenStale.mock.calls, first.signal.reason.name]).toEqual([[[page()]], 'AbortError'])
  })

  test('a navigation asked for before start stands in for the page load', () => {
    const { step, take } = recorder()
    started((app) => [app.get('/', step('home')), app.get('/a', step('a')), app.navigate('/a')])
    expect(take()).toEqual(['a'])
  })
})

describe('redirect', () => {
  test.each(['before', 'load', 'handler'])(
    'from a %s ends the request, and leaves no entry to bounce on',
    async (where) => {
      const { step, take } = recorder()
      const stepAt =
        (name: string) => (request: { redirect(to: string): void }, next?: () => void) => {
          step(name)()
          if (name === where) request.redirect('new')
          next?.()
          return true
        }
      const { app, history } = started((app) => {
        app.before('/x/old', stepAt('before'))
        app.get('/x/old', { load: stepAt('load') }, stepAt('handler'), step('second'))
        app.after('/x/old', step('after'))
        app.get('/x/new')
      })
      expect(await app.navigate('/x/old')).toMatchObject({
        status: 'done',
        request: { path: '/x/new' },
      })
      expect([take().at(-1), history.url(), history.length!()]).toEqual([where, '/x/new', 2])
    },
  )

  test('during a Back replaces that entry', async () => {
    let isGone = false
    const { app, history } = started((app) =>
      app.before('/a', (request) => !isGone || request.redirect('/gone')),
    )
    for (const to of ['/a', '/b']) await app.navigate(to)
    isGone = true
    app.back()
    await app.settled()
    expect([history.url(), history.length!()]).toEqual(['/gone', 3])
    app.forward()
    expect(history.url()).toBe('/b')
  })

  test('a page may redirect long after it has loaded, also once a redirect of it was halted', async () => {
    const { app, history, page } = started((app) => app.before('/halted', () => false))
    page().redirect('/halted')
    await app.settled()
    page().redirect('/a')
    expect([history.url(), history.length!()]).toEqual(['/a', 1])
  })

  test('twenty are followed, and a loop stops with an error that lists the URLs', async () => {
    const { app, history } = started((app) => {
      app.before(
        '/count/:n',
        ({ params, redirect }) => +params.n === 0 || redirect(`/count/${+params.n - 1}`),
      )
      app.before('/ping', ({ redirect }) => redirect('/pong'))
      app.before('/pong', async ({ redirect }) => redirect('/ping'))
    })
    await app.navigate('/count/20')
    expect(history.url()).toBe('/count/0')
    const { error } = await app.navigate('/ping')
    expect((error as Error).message).toMatch(/limit of 20 redirects: \/ping → \/pong → \/ping/)
    expect([history.url(), takeErrors().length]).toEqual(['/count/0', 1])
  })
})

describe('options', () => {
  test('going to the current URL replaces the entry, and runs its route', async () => {
    const handler = vi.fn()
    const { app, history } = started((app) => app.get('/a', handler), '/a?x')
    await app.navigate('/a?x')
    expect([history.length!(), handler.mock.calls.length]).toEqual([1, 2])
  })

  test('silent changes only the address, and a later visit routes that entry', async () => {
    const handler = vi.fn()
    const { app, history, page } = started((app) => app.get('/quiet', handler))
    const before = app.getSnapshot()
    await app.navigate('/quiet', { silent: true })
    expect([history.url(), handler.mock.calls.length]).toEqual(['/quiet', 0])
    expect(app.getSnapshot()).toBe(before)
    app.back()
    app.forward()
    expect([page().path, handler.mock.calls.length]).toEqual(['/quiet', 1])
  })

  test('a fragment of the current page runs nothing, there or back', async () => {
    const load = vi.fn()
    const { app, page } = started((app) => app.get('/', { load }))
    await app.navigate('#part')
    expect([page().hash, page().fullPath]).toEqual(['#part', '/#part'])
    app.back()
    expect([page().hash, load.mock.calls.length]).toEqual(['', 1])
  })

  test('state and title come back with their entry', async () => {
    const { app, page } = started()
    await app.navigate('/a', { state: new Map([[1, 2]]), title: 'Given' })
    app.back()
    app.forward()
    expect(page()).toMatchObject({ state: new Map([[1, 2]]), title: 'Given' })
  })

  test('state that cannot be cloned is an error, and the URL and the page still agree', async () => {
    const { app, history, page } = started()
    expect(await app.navigate('/a', { state: () => {} })).toMatchObject({
      status: 'error',
      error: { name: 'DataCloneError' },
    })
    expect([history.url(), page().path, takeErrors().length]).toEqual(['/', '/', 1])
    expect(takeWarnings()).toEqual([expect.stringContaining('/a cannot be cloned')])
  })

  test('retry makes the request again', async () => {
    const filter = vi.fn().mockReturnValueOnce(false)
    const { app, history } = started((app) => app.before('/x/a', filter), '/x/')
    const halted = await app.navigate('a', { query: { q: 1 } })
    await app.navigate('/elsewhere')
    await halted.retry()
    expect(history.url()).toBe('/x/a?q=1')
  })
})

test('a handler that throws leaves its page committed, with the error', async () => {
  const { app, history } = started((app) => app.get('/a', async () => fails('handler')()))
  expect(await app.navigate('/a')).toMatchObject({ status: 'error' })
  expect([history.url(), app.getSnapshot().error, takeErrors().length]).toEqual([
    '/a',
    new Error('handler'),
    1,
  ])
  await app.navigate('/')
  expect(app.getSnapshot().error).toBeUndefined()
})

test.each(['before', 'after'])(
  'a silent navigation just %s start leaves the first page to load',
  async (when) => {
    const history = memoryHistory('/a?campaign=1')
    const app = createApp({ history })
    app.get('/a', { load: async () => 'data' })
    if (when === 'after') app.start()
    void app.navigate('/a', { silent: true, replace: true })
    app.start()
    await app.settled()
    expect([history.url(), app.getSnapshot().request?.data]).toEqual(['/a', 'data'])
  },
)

test('loading a new document overtakes a navigation under way', async () => {
  const slow = deferred()
  const { app, history } = started((app) => app.get('/slow', { load: () => slow.promise }))
  history.load = () => {}
  const overtaken = app.navigate('/slow')
  void app.navigate('https://example.com/', { document: true })
  slow.resolve()
  expect([(await overtaken).status, history.url()]).toEqual(['superseded', '/'])
})
