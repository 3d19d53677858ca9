// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { takeWarnings } from '../../../../tests/support/console.js'
import { Davis } from './support.js'

describe('the router', () => {
  test.each(['get', 'post', 'put', 'del', 'state'])('%s declares and returns a route', (name) => {
    const app = new Davis.App()
    const route = app[name]('/a', Davis.noop, Davis.noop)
    expect(route).toBeInstanceOf(Davis.Route)
    expect(route.handlers).toHaveLength(2)
    expect(app.lookupRoute(name === 'del' ? 'delete' : name, '/a')).toBe(route)
    expect(app.lookupRoute('other', '/a')).toBeUndefined()
  })

  test('route takes any method, at once or partially, and the first match wins', () => {
    const app = new Davis.App()
    const first = app.route('copy')('/:any', Davis.noop)
    const second = app.route(/copy|move/, '/a', Davis.noop)
    expect(app.lookupRoute('copy', '/a')).toBe(first)
    expect(app.lookupRoute('move', '/a')).toBe(second)
  })

  test('a scope is text put before string paths, and skips filters without one', () => {
    const app = new Davis.App()
    app.scope('/a', function (this: any, same) {
      expect([this, same]).toEqual([app, app])
      expect(this.get('b').path.source).toBe('^\\/ab$')
      expect(this.get(/c/).path.source).toBe('c')
      expect(this.before('/d', Davis.noop).path.source).toBe('^\\/a\\/d$')
      expect(this.before(Davis.noop).match('get', '/elsewhere')).toBe(true)
    })
    expect(app.get('/e').path.source).toBe('^\\/e$')
    app.scope('/rest')
    expect(app.get('/e').path.source).toBe('^\\/rest\\/e$')
  })

  test.each([
    ['before', 'lookupBeforeFilter'],
    ['after', 'lookupAfterFilter'],
  ])('%s filters are routes, found by %s', (kind, lookup) => {
    const app = new Davis.App()
    const [always, onA] = [app[kind](Davis.noop), app.filter(kind)('/a', Davis.noop)]
    expect(onA).toBeInstanceOf(Davis.Route)
    expect(app[lookup]('post', '/a')).toEqual([always, onA])
    expect(app.lookupFilter(kind)('get', '/b')).toEqual([always])
    expect(app[lookup]()).toEqual([always])
    expect(app[lookup]('get')).toEqual([always])
    expect(app.lookupFilter(kind === 'after' ? 'before' : 'after')('get', '/a')).toEqual([])
  })

  test('a filter with a RegExp path does not guard, and the logger says so', () => {
    const app = new Davis.App()
    app.before(/^\/admin/, () => false)
    expect(app.lookupBeforeFilter('get', '/admin')).toEqual([])
    expect(takeWarnings()).toEqual([expect.stringContaining('/^\\/admin/ does not guard')])
  })

  test.each([
    ['/p', undefined, '/p', {}],
    ['/p', { a: { b: 'ä' } }, '/p?a[b]=ä', { a: { b: 'ä' } }],
    ['/p?x=1', { y: null, z: () => 2 }, '/p?x=1&y=&z=2', { x: '1', y: '', z: '2' }],
    ['/p', { 'a=b': '#1 %41' }, '/p?a%3Db=%231%20%2541', { 'a=b': '#1 %41' }],
    ['/p', { rows: [{ id: 1 }] }, '/p?rows[0][id]=1', { rows: { 0: { id: '1' } } }],
    ['/p', [{ name: 'n', value: 1 }], '/p?n=1', { n: '1' }],
  ])('trans(%j, %j) assigns a state request from a bare mixin', (path, data, fullPath, params) => {
    Davis.location.assign = vi.fn()
    new Davis.router().trans(path, data)
    const [[request]] = Davis.location.assign.mock.calls
    expect(request).toMatchObject({ method: 'state', path: '/p', fullPath, title: '' })
    expect(request.params).toEqual(params)
  })

  test('trans refuses data that holds itself', () => {
    const data: any = {}
    data.self = data
    expect(() => new Davis.App().trans('/p', data)).toThrow('32 levels')
  })
})

describe('Davis.Route', () => {
  test('turns strings into RegExps, and keeps RegExps', () => {
    const route = new Davis.Route('get', '/a/:id/*rest')
    expect(route.method).toEqual(/^get$/i)
    expect(route.path).toEqual(/^\/a\/([^/]+)\/(.*)$/gi)
    expect(String(route)).toBe('/^get$/i /^\\/a\\/([^/]+)\\/(.*)$/gi')
    const [method, path] = [/get/, /a/]
    expect(new Davis.Route(method, path).method).toBe(method)
    expect(new Davis.Route(method, path).path).toBe(path)
  })

  test('handlers is an array, or missing', () => {
    const handlers = [Davis.noop]
    expect(new Davis.Route('get', '/', Davis.noop).handlers).toEqual(handlers)
    expect(new Davis.Route('get', '/', handlers).handlers).toBe(handlers)
    expect(new Davis.Route('get', '/').handlers).toBeUndefined()
  })

  test('paramNames are the words after a colon, star or bar', () => {
    expect(new Davis.Route('get', '/:a/(x|b)/*c').paramNames).toEqual(['a', 'b', 'c'])
    expect(new Davis.Route('get', /(?:a)|b/).paramNames).toEqual(['a', 'b'])
  })

  test.each([
    ['/(\\d+)/:id', '/7/x', { id: 'x', undefined: 'x' }],
    ['/(a|b|c)/*rest', '/a/x/y', { b: 'a', c: 'x/y', rest: 'x/y' }],
    ['/\\((a)[(]/:id', '/(a(/x', { id: 'x', undefined: 'x' }],
    ['/(?<n>a)(?=/)/:id', '/a/x', { id: 'x', undefined: 'x' }],
    ['/a(/:id)?', '/a/x', { id: 'x', undefined: 'x' }],
    ['/:a.:b.:c', '/1.22.33', { a: '1', b: '22', c: '33' }],
    ['/*file.:ext', '/a/b.txt', { file: 'a/b', ext: 'txt' }],
  ])('in %s a declared param gets its own capture', (pattern, path, params) => {
    const request = { path, params: {} }
    new Davis.Route('get', pattern).run(request)
    expect(request.params).toEqual(params)
  })

  test('match gives the same boolean every time, and reset zeroes lastIndex', () => {
    const route = new Davis.Route(/get/g, '/a')
    expect([1, 2, 3].map(() => route.match('get', '/a'))).toEqual([true, true, true])
    expect([route.method.lastIndex, route.path.lastIndex]).toEqual([3, 2])
    route.reset()
    expect([route.method.lastIndex, route.path.lastIndex]).toEqual([0, 0])
    expect([route.match('put', '/a'), route.match('get', '/b')]).toEqual([false, false])
  })

  test.each(['/a', '/no-match'])('run takes any object, with the path %s', (path) => {
    const [request, passed] = [{ path }, { other: true }]
    const first = vi.fn((_, next) => `first ${next(passed)}`)
    const second = vi.fn<(request: unknown) => string>(() => 'second')
    expect(new Davis.Route('get', '/a', [first, second]).run(request)).toBe('first second')
    expect([first.mock.contexts[0], first.mock.calls[0][0]]).toEqual([request, request])
    expect([second.mock.contexts[0], second.mock.calls[0][0]]).toEqual([passed, passed])
  })
})
