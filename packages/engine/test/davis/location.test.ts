// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { Davis, hearRequests } from './support.js'

describe('Davis.location', () => {
  test.each(['assign', 'replace'])('%s forwards to a delegate that has only that', (method) => {
    const delegate = { [method]: vi.fn() }
    const [request, options] = [new Davis.Request('/a'), { own: 1 }]
    Davis.location.setLocationDelegate(delegate)
    Davis.location[method](request, options)
    Davis.location[method]('/b?x=1')

    const { calls, contexts } = delegate[method].mock
    expect(contexts[0]).toBe(delegate)
    expect(calls[0][0]).toBe(request)
    expect(calls[0][1]).toBe(options)
    expect(calls[1]).toEqual([expect.any(Davis.Request), undefined])
    expect(calls[1][0].fullPath).toBe('/b?x=1')
  })

  test('current and onChange forward too', () => {
    const delegate = { current: vi.fn(() => '/here'), onChange: vi.fn() }
    Davis.location.setLocationDelegate(delegate)
    Davis.location.onChange(Davis.noop)
    expect(Davis.location.current()).toBe('/here')
    expect(delegate.onChange.mock.calls).toEqual([[Davis.noop]])
    expect([...delegate.current.mock.contexts, ...delegate.onChange.mock.contexts]).toEqual([
      delegate,
      delegate,
    ])
  })

  test('uses Davis.history by default', () => {
    Davis.history.current = () => '/replaced'
    expect(Davis.location.current()).toBe('/replaced')
  })
})

describe('Davis.history, with no app', () => {
  test.each([
    ['assign', 'pushState'],
    ['replace', 'replaceState'],
  ] as const)('%s writes the entry, then tells the listeners', (method, native) => {
    const write = vi.spyOn(history, native)
    const listener = vi.fn(() => location.pathname)
    const request = new Davis.Request('/a%20b', { title: 'A' })
    Davis.history.onChange(listener)
    Davis.history[method](request)
    expect(write.mock.calls).toEqual([[{ _davis: request.toJSON() }, 'A', '/a b']])
    expect(listener.mock.calls.flat()[0]).toBe(request)
    expect(listener).toHaveReturnedWith('/a%20b')

    Davis.history[method](new Davis.Request('/quiet'), { silent: true })
    expect(location.pathname).toBe('/quiet')
    expect(listener).toHaveBeenCalledOnce()
  })

  test('current() is the path and query', () => {
    history.replaceState(null, '', '/a?b=1#c')
    expect(Davis.history.current()).toBe('/a?b=1')
  })

  const pop = (state) => {
    const listener = vi.fn()
    Davis.history.onChange(listener)
    dispatchEvent(new PopStateEvent('popstate', { state }))
    return listener.mock.calls[0][0]
  }

  test('popstate rebuilds the stored request', () => {
    const _davis = { title: 'T', fullPath: '/a?n=1', method: 'post', timestamp: 7 }
    expect(pop({ _davis })).toMatchObject({ ..._davis, params: { n: '1' }, isForPageLoad: false })
  })

  test.each([null, 'text', { other: 1 }, { _davis: 1 }, { _davis: { fullPath: '/a', method: 1 } }])(
    'popstate with the state %j makes a page-load request',
    (state) => expect(pop(state)).toMatchObject({ fullPath: '/home', isForPageLoad: true }),
  )

  test('on popstate a listener that throws stops no other', () => {
    vi.stubGlobal('reportError', vi.fn())
    const error = new Error('bang')
    Davis.history.onChange(() => {
      throw error
    })
    const heard = hearRequests()
    pop(null)
    expect(heard).toEqual(['GET /home'])
    expect(reportError).toHaveBeenCalledWith(error)
  })
})
