// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { Davis, loadDavis } from './support.js'

describe('Davis()', () => {
  test('is the default and the named export of the module', async () => {
    const module = await import('@miles-router/engine/davis')
    expect(module.default).toBe(module.Davis)
    expect(module.Davis.version).toBe('0.9.9')
    expect('Davis' in window).toBe(false)
  })

  test('configures an app, starts it at once when the DOM is ready, and returns it', () => {
    const config = vi.fn(function (this: any) {
      expect(this.running).toBe(false)
    })
    const app = Davis(config)
    expect(config.mock.contexts).toEqual([app])
    expect(app).toBeInstanceOf(Davis.App)
    expect(app.running).toBe(true)
  })

  test('needs no config, and may be called with new', () => {
    expect(Davis().running).toBe(true)
    expect(new Davis()).toBeInstanceOf(Davis.App)
  })
})

test('$ is the page’s jQuery or null', async () => {
  expect(Davis.$).toBe(null)
  const jQuery = () => {}
  vi.stubGlobal('jQuery', jQuery)
  await loadDavis()
  expect(Davis.$).toBe(jQuery)
})

test('noop does nothing, and supported() looks for pushState', () => {
  expect(Davis.noop(1)).toBeUndefined()
  expect(Davis.supported()).toBe(true)
  vi.stubGlobal('history', {})
  expect(Davis.supported()).toBe(false)
})

test('extend calls a function with Davis', () => {
  const extension = vi.fn()
  Davis.extend(extension)
  expect(extension.mock.calls).toEqual([[Davis]])
})

test('every member is writable and enumerable', () => {
  const owners = [Davis, Davis.utils, Davis.location, Davis.history, Davis.Request, new Davis.App()]
  for (const owner of [
    ...owners,
    Davis.App.prototype,
    Davis.Route.prototype,
    Davis.Request.prototype,
  ]) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (['length', 'name', 'prototype', 'constructor'].includes(name)) continue
      expect(member, name).toMatchObject({ writable: true, enumerable: true })
    }
  }
})

test('constructors can be wrapped and replaced, and the replacement is used', () => {
  const made: string[] = []
  for (const name of ['App', 'Route', 'Request']) {
    const Original = Davis[name]
    Davis[name] = function (...args) {
      made.push(name)
      Original.apply(this, args)
    }
    Davis[name].prototype = Original.prototype
  }
  const handler = vi.fn()
  Davis().get('/a', handler)
  Davis.location.assign('/a')
  expect(made).toEqual(['App', 'Route', 'Request'])
  expect(handler).toHaveBeenCalledOnce()
})

describe('utils', () => {
  test.each(['every', 'forEach', 'filter', 'map'])('%s acts as the array method does', (name) => {
    const sparse = Object.assign([], { 0: 1, 2: 0, 3: 2 })
    const [ours, native] = [vi.fn((item) => item), vi.fn((item) => item)]
    const thisArg = {}
    expect(Davis.utils[name](sparse, ours, thisArg)).toEqual(sparse[name](native, thisArg))
    expect(ours.mock.calls).toEqual(native.mock.calls)
    expect(ours.mock.contexts[0]).toBe(thisArg)
    expect(() => Davis.utils[name]([], 'no function')).toThrow(TypeError)
  })

  test('toArray copies an array-like from a start', () => {
    const arrayLike = { 0: 'a', 1: 'b', length: 2 }
    expect(Davis.utils.toArray(arrayLike)).toEqual(['a', 'b'])
    expect(Davis.utils.toArray(arrayLike, 1)).toEqual(['b'])
  })
})

describe('mixins', () => {
  const mixed = (name) => {
    const object: any = {}
    Davis[name].call(object)
    return object
  }

  test('router gives an object routes of its own', () => {
    const [one, other] = [mixed('router'), mixed('router')]
    expect(one.get('/a')).toBe(one.lookupRoute('get', '/a'))
    expect(other.lookupRoute('get', '/a')).toBeUndefined()
  })

  test('event gives an object events of its own', () => {
    const [one, other, listener] = [mixed('event'), mixed('event'), vi.fn()]
    expect(one.bind('ping', listener)).toBe(one)
    expect(other.trigger('ping')).toBe(other)
    expect(one.trigger('ping', 1, 2)).toBe(one)
    expect(listener.mock.calls).toEqual([[1, 2]])
    expect(listener.mock.contexts[0]).toBe(one)
  })

  test('listener makes an object turn clicks into requests', () => {
    document.body.innerHTML = '<a href="#a"></a>'
    const object = mixed('listener')
    Davis.location.assign = vi.fn()
    object.listen()
    object.listen()
    document.links[0].click()
    object.unlisten()
    document.links[0].click()
    expect(Davis.location.assign.mock.calls.join()).toBe('GET /home#a')
  })

  test.each(['info', 'warn', 'error'] as const)('logger.%s writes a dated line', (level) => {
    vi.useFakeTimers()
    const write = vi.spyOn(console, level).mockImplementation(() => {})
    mixed('logger').logger[level]('one', 2)
    expect(write.mock.calls).toEqual([[`[${Date()}] one 2`]])
  })
})
