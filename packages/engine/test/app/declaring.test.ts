import { createApp, memoryHistory } from '@miles-router/engine'
import { describe, expect, test, vi } from 'vitest'
import { recorder, started, takeWarnings } from '../support.js'

describe('routes', () => {
  test('are told apart by method, and any method can be declared', () => {
    const app = createApp()
    const routes = {
      get: app.get('/a'),
      post: app.post('/a'),
      put: app.put('/a'),
      patch: app.patch('/a'),
      delete: app.del('/a'),
      state: app.state('/a'),
      purge: app.route('PURGE', '/a'),
      copy: app.route('copy')('/a'),
    }
    for (const [method, route] of Object.entries(routes)) {
      expect(app.lookupRoute(method.toUpperCase(), '/a')).toBe(route)
    }
    expect(app.match('move', '/a')).toBeUndefined()
  })

  test('the first declared wins, with a warning for one that never can', () => {
    const app = createApp()
    const first = app.get('/:any')
    app.get('/new')
    expect(app.lookupRoute('get', '/new')).toBe(first)
    expect(takeWarnings()).toEqual([expect.stringContaining('/new can never match')])
  })

  test('in specific order, text beats a param, which beats a wildcard', () => {
    const app = createApp({ order: 'specific' })
    for (const path of ['/a/*', '/a/:id', '/a/new']) app.get(path)
    const winners = ['/a/new', '/a/1', '/a/1/2'].map((url) => app.lookupRoute('get', url)!.path)
    expect(winners).toEqual(['/a/new', '/a/:id', '/a/*'])
  })

  test('the fallback is tried last, and gives not-found', async () => {
    const { step, take } = recorder()
    const { app } = started((app) => {
      app.get('*', step('fallback'))
      app.get('/', step('home'))
      app.bind('routeNotFound', step('event'))
    })
    expect(await app.navigate('/x')).toMatchObject({ status: 'not-found' })
    expect(take()).toEqual(['home', 'event', 'fallback'])
  })

  test('are removed by identity, name or path', () => {
    const app = createApp()
    const route = app.get('/a')
    app.get('/b', { name: 'b' })
    app.get('/c')
    app.post('/c')
    app.get('/kept')
    for (const target of [route, 'b', '/c']) app.remove(target)
    const left = ['/a', '/b', '/c', '/kept'].filter(
      (url) => app.match('get', url) ?? app.match('post', url),
    )
    expect(left).toEqual(['/kept'])
    expect(() => app.href('b')).toThrow('No route is named "b"')
  })

  test('a bad pattern or handler throws when it is declared', () => {
    expect(() => createApp().get('/a/(')).toThrow('Bad pattern')
    expect(() => createApp().get('/a', {}, 'x' as never)).toThrow(
      'handler for /a is not a function',
    )
    expect(() => createApp().before('/a', undefined as never)).toThrow(
      'filter for /a is not a function',
    )
  })

  test('href builds from a name or a pattern, with the base', () => {
    const app = createApp({ base: '/app/' })
    app.get('/notes/:id', { name: 'note' })
    expect(app.href('note', { id: 'a/b' }, { q: 'x y', tags: ['1', '2'] })).toBe(
      '/app/notes/a%2Fb?q=x+y&tags=1&tags=2',
    )
    expect(app.href('/team/:slug?')).toBe('/app/team')
    expect(() => app.href('note')).toThrow('id')
  })
})

describe('handlers', () => {
  test('get the request as this, and the next runs only when passed to', () => {
    const { step, note, take } = recorder()
    started((app) => {
      app.get(
        '/',
        function (request, next) {
          note(this === request)
          next(Object.assign(Object.create(request), { extra: 'passed' }))
        },
        (request) => note((request as { extra?: string }).extra),
        step('never'),
      )
    })
    expect(take()).toEqual(['true', 'passed'])
  })

  test("next from the last passes to the next matching route, after that route's guards", async () => {
    const { note, take } = recorder()
    let isAllowed = true
    const { app } = started((app) => {
      app.get('/a/:first', (_, next) => next())
      app.scope('/a', () => {
        app.before(() => isAllowed)
        app.get('/*rest', { load: async () => 'data' }, ({ params, data }) =>
          note(JSON.stringify([params, data])),
        )
      })
    })
    await app.navigate('/a/1')
    isAllowed = false
    expect(await app.navigate('/a/2')).toMatchObject({ status: 'halted' })
    expect(take()).toEqual(['[{"rest":"1"},"data"]'])
  })

  test('the outcome waits for an async handler that next started', async () => {
    const { app } = started((app) =>
      app.post(
        '/',
        (_, next) => void next(),
        async () => 'late',
      ),
    )
    expect(await app.submit('post', '/')).toMatchObject({ result: 'late' })
  })
})

describe('scopes', () => {
  test('nest, pass the app, and merge meta', () => {
    const app = createApp()
    app.scope('/a', { meta: { auth: true, level: 1 } }, function (inner) {
      expect([this, inner]).toEqual([app, app])
      inner.scope('/:team', () => app.get('/', { meta: { level: 2 } }))
    })
    app.get('/after')
    expect(app.match('get', '/a/x')).toMatchObject({
      params: { team: 'x' },
      route: { meta: { auth: true, level: 2 } },
    })
    expect(app.match('get', '/after')).toBeDefined()
  })

  test('without a function, the prefix holds for all that follows', () => {
    const app = createApp()
    app.get('/before')
    app.scope('/v1')
    app.get('/a')
    expect(['/before', '/v1/a', '/a'].map((url) => !!app.match('get', url))).toEqual([
      true,
      true,
      false,
    ])
  })

  test("mount adds another app's routes and filters under a prefix", async () => {
    const { step, note, take } = recorder()
    const child = createApp()
    child.before(step('any'))
    child.before('/secret', () => false)
    child.get('/', { name: 'blog' }, ({ params }) => note(params.user))
    child.get('/secret', step('secret'))
    child.get(/^\/(\d+)$/, ({ params }) => note(params[0]))
    const { app } = started((app) => app.mount('/u/:user', child))
    for (const to of ['/u/ann', '/u/ann/secret', '/u/ann/7', '/other']) await app.navigate(to)
    expect(take()).toEqual(['any', 'ann', 'any', 'any', '7'])
    expect(app.href('blog', { user: 'x' })).toBe('/u/x')
  })
})

describe('the app', () => {
  test('owns its helpers, settings and routes', () => {
    const one = started((app) => {
      app.helpers({
        shout() {
          return this.path.toUpperCase()
        },
      })
      app.get('/a')
    }, '/a')
    const other = started()
    expect((one.page() as unknown as { shout(): string }).shout()).toBe('/A')
    expect('shout' in other.page()).toBe(false)
    expect(other.app.match('get', '/a')).toBeUndefined()
  })

  test('use calls a plugin with the app as this', () => {
    const [app, plugin] = [createApp(), vi.fn()]
    app.use(plugin, 1, 2)
    expect([plugin.mock.contexts[0], plugin.mock.calls[0]]).toEqual([app, [1, 2]])
  })

  test('configure changes the settings, for routes that are there already too', () => {
    const app = createApp()
    app.get('/About')
    expect(app.match('get', '/about/')).toBeDefined()
    app.configure(function (settings) {
      this.caseSensitive = settings.strictSlash = true
    })
    expect(['/about', '/About/', '/About'].map((url) => !!app.match('get', url))).toEqual([
      false,
      false,
      true,
    ])
  })

  test('keeps its history while it runs', () => {
    const { app } = started()
    expect(() => app.configure((settings) => (settings.history = memoryHistory()))).toThrow(
      'Stop the app',
    )
  })

  test('can start without routing the current URL', () => {
    const handler = vi.fn()
    const { app } = started((app) => app.get('/', handler), '/', {
      generateRequestOnPageLoad: false,
    })
    expect(handler).not.toHaveBeenCalled()
    expect(app.getSnapshot().request).toBeUndefined()
  })

  test('importing and using it touches no global', async () => {
    const before = Reflect.ownKeys(globalThis)
    vi.resetModules()
    const engine = await import('@miles-router/engine')
    engine.createApp().start()
    expect(Reflect.ownKeys(globalThis)).toEqual(before)
  })
})
