import { createApp, pattern } from '@miles-router/engine'
import { describe, expect, test } from 'vitest'
import { recorder, started } from '../support.js'

function isGuarded(filter, route, url) {
  const { app } = started((app) => {
    app.before(filter, () => false)
    app.get(route)
  }, '/start/of/the/test')
  return app.navigate(url).then(({ status }) => status === 'halted')
}

describe('a filter covers each spelling that gives a route the same params', () => {
  test.each([
    ['/files/private/*', '/files/*path', '/files/private%2Fa', true],
    ['/files/private/*', '/files/*', '/files/PRIVATE%2fa%2Fb', true],
    ['/files/private/*', '/files/*path', '/files/x%2F..%2Fprivate/a', true],
    ['/files/private/*', '/files/*path.:ext', '/files/private%2Fa.txt', true],
    ['/u/:user/private/*', '/u/:user/*path', '/u/a%2Fb/private%2Fa', true],
    ['/files/private/*', /^\/files\/(.*)$/, '/files/private%2Fa', true],
    ['/u/:user/private/*', /^\/u\/([^/]+)\/(.*)$/, '/u/a%2Fb/private%2Fa', true],
    [/^\/files\/private\//, '/files/*path', '/files/private%2Fa', true],
    ['/docs/index', '/docs{/index}', '/docs', true],
    ['/files/private/*', '/files/*path', '/files/private%252Fa', false],
    ['/files/private/*', '/files/:name', '/files/private%2Fa', false],
    ['/files/private/*', '/files/:names+', '/files/private%2Fa', false],
    ['/files/private/*', /^\/files\/([^/]+)$/, '/files/private%2Fa', false],
    ['/team', '/team/:slug?', '/team/a', false],
  ])('%s, over %s at %s: %s', async (filter, route, url, expected) => {
    expect(await isGuarded(filter, route, url)).toBe(expected)
  })
})

describe('the end of a pattern', () => {
  test.each([
    ['/admin/:rest(.*)', '/admin/users/7', true],
    ['/admin/:rest(.*)', '/admin', true],
    ['/admin/.*', '/admin/users/7', true],
    ['/admin.*', '/admin/users/7', true],
    ['/admin/:rest(.+)', '/admin/users/7', true],
    ['/admin/(.+)', '/admin/users/7', true],
    ['/admin/:rest([\\w/]+)?', '/admin/users/7', true],
    ['/admin/:rest(\\S*)', '/admin', true],
    ['/admin/:rest(new|[^.]+)', '/admin/users/7', true],
    ['/admin/:rest(.+\\.json)', '/admin/users/7.json/', true],
    ['/*area/admin/:rest(.+)', '/a/admin/users/7', true],
    ['/admin/:rest(.+)', '/admin', false],
    ['/admin/:rest([^.]+)', '/admin/users/7.json', false],
    ['/admin/:rest([^/]+)', '/admin/users/7', false],
    ['/admin/:id(.+)/edit', '/admin/users/7/edit', false],
    ['/admin/.*', '/administer', false],
  ])('in the filter %s, at %s: %s', async (filter, url, expected) => {
    expect(await isGuarded(filter, '*', url)).toBe(expected)
  })

  test.each([
    ['/admin/:rest(.*)', '/admin/users/7', { rest: 'users/7' }],
    ['/admin/:rest(.*)', '/admin/', { rest: '' }],
    ['/admin/:rest(.*)', '/admin', undefined],
    ['/admin/:rest(.*)?', '/admin', {}],
    ['/:rest(.*)', '/', { rest: '' }],
    ['/v:rest(.*)', '/v1/a', { rest: '1/a' }],
    ['/:rest(.*)*', '/a/b', { rest: ['a', 'b'] }],
    ['/admin/.*', '/admin/users/7', { '*': 'users/7' }],
    ['/logo.*', '/logo.svg', { '*': 'svg' }],
    ['/admin/:rest(.+)', '/admin/users/7', undefined],
    ['/:id(.*)/edit', '/a/b/edit', undefined],
    ['/*name.x/:rest(.*)', '/a/b.x/c', { name: 'a/b', rest: 'c' }],
  ])('in the route %s, at %s', (source, url, params) => {
    expect(pattern(source).match(url)).toStrictEqual(params)
  })

  test('is built with its slashes', () => {
    expect(pattern('/admin/:rest(.*)').build({ rest: 'a b/c' })).toBe('/admin/a%20b/c')
  })
})

describe('several filters in one call', () => {
  test('all run in order, until one halts', async () => {
    const { step, take } = recorder()
    const { app } = started((app) => {
      app.before('/x', step('a'), [step('b'), () => false], step('never'))
      app.get('/x', step('route'))
    })
    expect((await app.navigate('/x')).status).toBe('halted')
    expect(take()).toEqual(['a', 'b'])
  })

  test('with no path, after the route, and removed as one', async () => {
    const { step, take } = recorder()
    const app = createApp()
    const filter = app.before(step('a'), step('b'))
    app.after(['/x', '/*'], step('c'), step('d'))
    app.get('/x')
    await app.navigate('/x')
    app.remove(filter)
    await app.reload()
    expect(take().join('')).toBe('abcdcd')
  })

  test('one that is no function is refused', () => {
    expect(() => createApp().before('/x', () => {}, 'admin')).toThrow('is not a function')
  })
})
