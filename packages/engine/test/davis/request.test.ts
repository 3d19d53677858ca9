// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { Davis } from './support.js'

test('has defaults', () => {
  vi.useFakeTimers({ now: 7 })
  const request = new Davis.Request('/a', { title: undefined })
  expect(request.raw).toEqual({ fullPath: '/a', method: 'get', title: '', timestamp: 7 })
  expect(request).toMatchObject({ method: 'get', title: '', timestamp: 7, isForPageLoad: false })
  expect(request.delegateToServer).toBe(Davis.noop)
})

test('takes options with or after the path, and keeps them all on raw', () => {
  const delegateToServer = () => {}
  const options = {
    method: 'PUT',
    title: 'T',
    timestamp: 1,
    delegateToServer,
    forPageLoad: true,
    own: 2,
  }
  const all = { fullPath: '/a?b=1', ...options }
  for (const request of [new Davis.Request('/a?b=1', options), new Davis.Request(all)]) {
    expect(request.raw).toEqual(all)
    expect(request).toMatchObject({ method: 'put', path: '/a', queryString: 'b=1', title: 'T' })
    expect(request).toMatchObject({ timestamp: 1, isForPageLoad: true, delegateToServer })
    expect(request.toJSON()).toEqual({
      title: 'T',
      fullPath: '/a?b=1',
      method: 'PUT',
      timestamp: 1,
    })
    expect([String(request), request.location()]).toEqual(['PUT /a', ''])
  }
})

test('a new request makes the one before it stale and takes its place', () => {
  const [old, dropped, kept] = [new Davis.Request('/a'), vi.fn(), vi.fn()]
  old.whenStale(dropped)
  old.whenStale(kept)
  expect(old._staleCallback).toBe(kept)
  const next = new Davis.Request('/b')
  expect(Davis.Request.prev).toBe(next)
  expect(kept.mock.calls).toEqual([[next]])
  expect(kept.mock.contexts[0]).toBe(next)
  expect(dropped).not.toHaveBeenCalled()

  const makeStale = vi.fn()
  Davis.Request.prev = { makeStale }
  expect(makeStale.mock.calls).toEqual([[new Davis.Request('/c')]])
})

test('a stale callback may make a request', () => {
  const callback = vi.fn(() => new Davis.Request('/c'))
  new Davis.Request('/a').whenStale(callback)
  Davis.location.assign('/b')
  expect(callback).toHaveBeenCalledOnce()
})

test('redirect replaces the location with a GET of the same title', () => {
  Davis.location.replace = vi.fn()
  const options = { silent: true }
  new Davis.Request('/a', { method: 'post', title: 'T' }).redirect('/b', options)
  expect(Davis.location.replace.mock.calls).toEqual([
    [expect.objectContaining({ method: 'get', fullPath: '/b', title: 'T' }), options],
  ])
})

test('location() decodes as decodeURI does, but for %25 and bad escapes', () => {
  expect(new Davis.Request('/%C3%A4%2F%25%E4%?a=%5B%26').location()).toBe('/ä%2F%25%E4%?a=[%26')
})

test('forPageLoad is a GET for the current location, with the document’s title', () => {
  document.title = 'Start'
  Davis.location.current = () => '/cart?_method=delete'
  expect(Davis.Request.forPageLoad()).toMatchObject({
    method: 'get',
    fullPath: '/cart?_method=delete',
    title: 'Start',
    isForPageLoad: true,
  })
})

test('_method overrides even a GET that the page makes', () => {
  expect(new Davis.Request('/cart?_method=delete').method).toBe('delete')
})

test('a query may hold raw line breaks', () => {
  expect(new Davis.Request('/a?b=1\r\n2')).toMatchObject({ path: '/a', params: { b: '1\r\n2' } })
})

test('a path in the query of a bare origin is not taken for the path', () => {
  expect(new Davis.Request('http://shop.test?to=/b').params).toEqual({ to: '/b' })
})

describe('bad input', () => {
  test.each(['a[__proto__][x]=1', 'constructor[prototype][x]=1', 'toString[x]=1', '__proto__[]=1'])(
    '?%s changes no prototype',
    (query) => {
      const { params } = new Davis.Request(`/s?${query}`)
      expect(Object.getPrototypeOf(params)).toBe(Object.prototype)
      expect(['x' in {}, 'x' in Object.prototype.toString]).toEqual([false, false])
    },
  )

  test.each([
    ['2 MiB', (extra) => `/${'a'.repeat(2 * 1024 * 1024 - 1 + extra)}`],
    ['100000 fields', (extra) => `/s?${'a[]=1&'.repeat(100_000 + extra)}`],
    ['32 levels', (extra) => `/s?a${'[b]'.repeat(32 + extra)}=1`],
  ])('past %s, a request is refused and nothing changes', (limit, make) => {
    const last = new Davis.Request(make(0))
    expect(() => Davis.location.assign(make(1))).toThrow(limit)
    expect(location.pathname).toBe('/home')
    expect(Davis.Request.prev === last).toBe(true)
  })

  test('the fields of a POST are no URL, and may be longer than one', () => {
    const request = new Davis.Request(`/s?a=${'x'.repeat(3_000_000)}`, { method: 'post' })
    expect(request.params.a.length).toBe(3_000_000)
  })

  test('a request with no path says what is missing', () => {
    expect(() => new Davis.Request({ method: 'get' })).toThrow('needs a fullPath')
  })
})
