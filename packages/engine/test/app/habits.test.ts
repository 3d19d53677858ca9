// What people bring from other routers.
import { createApp, memoryHistory, pattern } from '@miles-router/engine'
import { describe, expect, test } from 'vitest'
import { recorder, started, takeWarnings } from '../support.js'

test("a mounted app's * is the fallback under its prefix", async () => {
  const { step, take } = recorder()
  const [blog, drafts] = [createApp(), createApp()]
  drafts.get('*', step('no draft'))
  blog.get('*', step('no post'))
  blog.mount('/drafts', drafts)
  const { app } = started((app) => {
    app.get('*', step('no page'))
    app.mount('/blog', blog)
    app.get('/blog/feed', step('feed'))
  })
  const statuses = []
  for (const to of ['/blog/feed', '/blog/x', '/blog', '/blog/drafts/x']) {
    statuses.push((await app.navigate(to)).status)
  }
  expect(take()).toEqual(['no page', 'feed', 'no post', 'no post', 'no draft'])
  expect(statuses).toEqual(['done', 'not-found', 'not-found', 'not-found'])
})

test('a base of null is no base, and any other null is the default', async () => {
  const history = { ...memoryHistory(), baseHref: () => 'http://localhost/shop/' }
  const app = createApp({ history, base: null, query: null, order: null, linkSelector: null })
  expect(app.href('/a', {}, { b: 1 })).toBe('/a?b=1')
  expect(app.settings).toMatchObject({ order: 'declared', linkSelector: 'a' })
})

describe('arrays', () => {
  test('of paths and of handlers', async () => {
    const { note, take } = recorder()
    const app = createApp()
    const routes = app.get(['/a', '/b/:id'], { name: 'both' }, [
      (_, next) => next(),
      ({ path }) => note(path),
    ])
    for (const to of ['/a', '/b/1']) await app.navigate(to)
    expect([take(), app.href('both')]).toEqual([['/a', '/b/1'], '/a'])
    app.remove(routes)
    expect(app.match('get', '/a') ?? app.match('get', '/b/1')).toBeUndefined()
  })

  test('of prefixes', () => {
    const app = createApp()
    app.scope(['/en', '/fi'], () => app.route('post', ['/a', '/b']))
    expect(['/en/a', '/fi/b'].map((url) => app.lookupRoute('post', url).path)).toEqual([
      '/en/a',
      '/fi/b',
    ])
  })

  test.each([[[]], [['/a', 7]], [undefined]])('the path %j declares nothing', (path) => {
    const app = createApp()
    expect(() => app.get(path)).toThrow('A path is a string, a RegExp or an array of them')
    expect(app.match('get', '/a')).toBeUndefined()
  })

  test('remove takes several', () => {
    const app = createApp()
    for (const path of ['/a', '/b', /^\/c$/, '/d']) app.get(path)
    app.remove('/a', '/b', /^\/c$/)
    expect(['/a', '/b', '/c', '/d'].filter((url) => app.match('get', url))).toEqual(['/d'])
  })
})

test('a constraint may be a choice of constraints', () => {
  const user = pattern('/u/:id(\\d+|new|v1.0|[|x]{2})')
  const fitting = ['7', 'new', 'v1.0', 'x|', '7new', 'v1x0', 'x'].filter((id) =>
    user.match(`/u/${id}`),
  )
  expect(fitting).toEqual(['7', 'new', 'v1.0', 'x|'])
  // Quadratic work on this much text would outlast any timeout.
  expect(pattern('/:a-:b([a-z-]+|\\d+)').match(`/${'-'.repeat(2 ** 21)}!`)).toBeUndefined()
})

describe('in development', () => {
  test.each([
    [() => createApp({ basename: '/a' }), /createApp has no option "basename".*base/],
    [(app) => app.get('/a', { loader() {} }), /\/a has no option "loader".*load.*meta/],
    [(app) => app.scope('/a', { auth: true }), /\/a has no option "auth"/],
    [(app) => app.get('/users/:id?tab'), /\/users\/:id\?tab.*req\.query/],
    [(app) => app.before('/users/:id?tab=:tab', () => {}), /req\.query/],
    [(app) => app.get('/users#top'), /req\.hash/],
    [(app) => app.get('**'), /"\*\*" is an ordinary route.*"\*"/],
    [(app) => app.scope('/users', () => app.get('/users/:id')), /\/users\/users\/:id.*"\/:id"/],
  ])('%s gets one warning', (declare, message) => {
    declare(createApp())
    expect(takeWarnings()).toEqual([expect.stringMatching(message)])
  })

  test('what is right gets none', () => {
    const app = createApp({ base: undefined })
    app.get('/:a?/x/:b([#?a]+)/\\?c', { name: 'a', title: 'A', meta: {}, last: true })
    app.scope('/user', () => app.get(['/users', '/**']))
    app.before('**', () => {})
    createApp().mount('/other', app)
    expect(takeWarnings()).toEqual([])
  })
})
