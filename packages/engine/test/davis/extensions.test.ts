// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { Davis, hearRequests } from './support.js'

const standIn = (pathname = '/', hash = '') => ({
  pathname,
  hash,
  assign: vi.fn(),
  replace: vi.fn(),
})
const hashChange = () => dispatchEvent(new HashChangeEvent('hashchange'))

describe('hashRouting', () => {
  function extend(options, supported = true) {
    const target = { supported: () => supported, location: { setLocationDelegate: vi.fn() } }
    Davis.hashRouting(options)(target)
    return { target, delegate: target.location.setLocationDelegate.mock.calls[0]?.[0] }
  }

  test('does nothing by default, also with options given as undefined', () => {
    const location = standIn('/a', '#/b')
    expect(extend(undefined).delegate).toBeUndefined()
    expect(extend({ location, forceHashRouting: undefined }).delegate).toBeUndefined()
    expect(location.replace).not.toHaveBeenCalled()
  })

  test.each([
    [true, true],
    [false, false],
  ])('with forced %s and supported %s, it acts on the Davis it is handed', (forced, supported) => {
    const options = { forceHashRouting: forced, prefix: undefined, location: undefined }
    const { target, delegate } = extend(options, supported)
    expect(target.supported()).toBe(true)
    expect(delegate.current()).toBe('/')
    expect(Davis.location.current()).toBe('/home')
    history.replaceState(null, '', '#/b')
    expect(delegate.current()).toBe('/b')
  })

  test.each(['assign', 'replace'])('%s writes the hash, then tells the listeners', (method) => {
    const location = standIn()
    Davis.extend(Davis.hashRouting({ forceHashRouting: true, prefix: '!', location }))
    const heard = hearRequests()
    Davis.location[method]('/a?b=1')
    Davis.location[method]('/quiet', { silent: true })
    expect(location[method].mock.calls).toEqual([['#!/a?b=1'], ['#!/quiet']])
    expect(heard).toEqual(['GET /a'])
  })

  test('with no app it hears each new hash once, and never as a mutation', () => {
    const location = standIn('/', '#/first')
    Davis.extend(Davis.hashRouting({ forceHashRouting: true, location }))
    const heard = hearRequests()
    hashChange()
    location.hash = '#/cart?_method=delete'
    hashChange()
    hashChange()
    expect(heard).toEqual(['GET /cart'])
  })

  test.each([
    [undefined, 100],
    [30, 30],
  ])('forcePolling with the interval %s polls every %i ms', (pollerInterval, wait) => {
    vi.useFakeTimers()
    const location = standIn()
    const options = { forceHashRouting: true, forcePolling: true, pollerInterval, location }
    Davis.extend(Davis.hashRouting(options))
    const heard = hearRequests()
    location.hash = '#/a'
    vi.advanceTimersByTime(wait - 1)
    expect(heard).toEqual([])
    vi.advanceTimersByTime(1)
    expect(heard).toEqual(['GET /a'])
  })

  test.each([
    [true, '/a', '', ['/#!/a']],
    [true, '/a', '#!/b', ['/#!/b']],
    [true, '/', '#!/b', []],
    [true, '/', '', []],
    [false, '/a', '#!/b', ['/b']],
    [false, '/', '#!/b', ['/b']],
    [false, '/a', '', []],
    [false, '/a', '#notes', []],
    [false, '/a', '#!//other.test/', []],
    [false, '/a', '#!/\\other.test/', []],
    [false, '/a', '#!javascript:alert(1)', []],
  ])('with hashes %s, %s%s is normalised to %j', (usesHash, pathname, hash, replaced) => {
    for (const forceHashRouting of usesHash ? [true, false] : [false]) {
      const location = standIn(pathname, hash)
      const options = { normalizeInitialLocation: true, prefix: '!', forceHashRouting, location }
      extend(options, forceHashRouting || !usesHash)
      expect(location.replace.mock.calls.flat()).toEqual(replaced)
    }
  })
})

test('under Davis.hash, a hash with _method stays a GET', () => {
  Davis.extend(Davis.hash)
  const heard = hearRequests()
  history.replaceState(null, '', '#/cart?_method=delete')
  hashChange()
  expect(heard).toEqual(['GET /cart'])
})

test('hash reads a fragment with no slash as a path', () => {
  Davis.extend(Davis.hash)
  const heard = hearRequests()
  history.replaceState(null, '', '/#prices')
  hashChange()
  expect([Davis.location.current(), heard]).toEqual(['/prices', ['GET /prices']])
})

test('zepto sets $ to the page’s Zepto, and an app still starts', () => {
  const Zepto = () => {}
  vi.stubGlobal('Zepto', Zepto)
  Davis.extend(Davis.zepto)
  expect(Davis.$).toBe(Zepto)
  expect(Davis().running).toBe(true)
})

describe('tracking', () => {
  function visit(...plugins) {
    const app = Davis()
    for (const plugin of plugins) app.use(plugin)
    app.get('/quiet', (request) => request.noTrack())
    app.route(/get|post/, '/:page')
    for (const path of ['/a?x=1', '/quiet', '/b?_method=post', '/c']) Davis.location.assign(path)
  }
  const views = [
    ['_trackPageview', '/a'],
    ['_trackPageview', '/c'],
  ]

  test.for(['the prototype', 'an earlier request', 'a POST that redirects'])(
    'noTrack on %s leaves out the next request alone',
    (caller) => {
      const _gaq = []
      vi.stubGlobal('_gaq', _gaq)
      const app = Davis()
      app.use(Davis.googleAnalytics)
      app.get('/:page')
      app.post('/save', (request) => (request.noTrack(), request.redirect('/quiet')))
      Davis.location.assign('/a')
      if (caller === 'a POST that redirects') Davis.location.assign('/save?_method=post')
      else {
        Davis.Request[caller === 'the prototype' ? 'prototype' : 'prev'].noTrack()
        Davis.location.assign('/quiet')
      }
      Davis.location.assign('/c')
      expect(_gaq).toEqual(views)
    },
  )

  test.each([
    [['googleAnalytics'], views, 0],
    [['mixpanel'], [], 2],
    [['googleAnalytics', 'mixpanel'], views, 2],
  ])('%j tracks each completed GET that did not opt out', (names, pushed, calls) => {
    const [_gaq, mpq] = [[], { track_pageview: vi.fn() }]
    vi.stubGlobal('_gaq', _gaq).stubGlobal('mpq', mpq)
    visit(...names.map((name) => Davis[name]))
    expect(_gaq).toEqual(pushed)
    expect(mpq.track_pageview).toHaveBeenCalledTimes(calls)
  })

  test('a missing global is no error', () => {
    expect(() => visit(Davis.googleAnalytics, Davis.mixpanel)).not.toThrow()
  })

  test('it goes through req.track, which a program may replace', () => {
    const track = vi.fn()
    visit(Davis.mixpanel, () => (Davis.Request.prototype.track = track))
    expect(track.mock.contexts.join()).toBe('GET /a,GET /c')
  })
})
