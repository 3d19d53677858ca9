import { describe, expect, test, vi } from 'vitest'
import { deferred, fails, flush, recorder, started, takeErrors } from '../support.js'

const EVENTS = [
  'start',
  'stop',
  'lookupRoute',
  'runRoute',
  'routeComplete',
  'routeError',
  'routeNotFound',
  'requestHalted',
]

function watched() {
  const { step, take } = recorder()
  const { app } = started((app) => {
    for (const name of EVENTS) app.bind(name, step(name))
    app.before(step('before'))
    app.after(step('after'))
    app.before('/halted', () => false)
    app.get('/', { load: step('load') }, step('handler'))
    app.get('/broken', fails('broken'))
  })
  return { app, take }
}

describe('events', () => {
  test('come in order', async () => {
    const { app, take } = watched()
    expect(take()).toEqual([
      'start',
      'before',
      'lookupRoute',
      'load',
      'runRoute',
      'handler',
      'routeComplete',
      'after',
    ])
    await app.navigate('/halted')
    expect(take()).toEqual(['before', 'requestHalted'])
    await app.navigate('/none')
    expect(take()).toEqual(['before', 'lookupRoute', 'routeNotFound', 'after'])
    await app.navigate('/broken')
    expect(take()).toEqual(['before', 'lookupRoute', 'runRoute', 'routeError'])
    expect(takeErrors()).toEqual([expect.stringContaining('broken')])
  })

  test('carry the request, the route and the error', async () => {
    const listener = vi.fn()
    const { app } = watched()
    const { request, error } = await app.bind('routeError', listener).navigate('/broken')
    expect(listener.mock.calls).toEqual([[request, request.route, error]])
    expect(listener.mock.contexts).toEqual([app])
    takeErrors()
  })

  test('a listener that throws, unbinds or navigates stops no other', () => {
    const { step, take } = recorder()
    const { app, history } = started()
    const once = () => app.unbind('own', once).navigate('/moved')
    app.bind('own', fails('listener')).bind('own', once).bind('own', step('last'))
    app.trigger('own')
    expect([take(), history.url()]).toEqual([['last'], '/moved'])
    expect(takeErrors()).toEqual([expect.stringContaining('listener')])
    app.unbind('own').trigger('own')
    expect(take()).toEqual([])
  })
})

describe('an error that nothing displayed', () => {
  test('goes to reportError where there is one', () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    started((app) => app.get('/', fails('lost')))
    vi.unstubAllGlobals()
    expect(reportError.mock.calls).toEqual([[new Error('lost')]])
  })

  test('goes to the logger when throwErrors is off', () => {
    const error = vi.fn()
    started((app) => [(app.logger.error = error), app.get('/', fails('lost'))], '/', {
      throwErrors: false,
    })
    expect(error.mock.calls).toEqual([[new Error('lost')]])
  })
})

describe('the snapshot', () => {
  test('is frozen, and the same object until something changes', async () => {
    const { app } = started((app) => app.before('/halted', () => false))
    const { getSnapshot, subscribe } = app
    const [first, listener] = [getSnapshot(), vi.fn()]
    const unsubscribe = subscribe(listener)
    await app.navigate('/halted')
    expect(getSnapshot()).toBe(first)
    await app.navigate('/a')
    unsubscribe()
    await app.navigate('/b')
    expect(listener).toHaveBeenCalledOnce()
    expect([Object.isFrozen(first), Object.isFrozen(first.matches), first.request!.path]).toEqual([
      true,
      true,
      '/',
    ])
  })

  test('changes together with the URL', async () => {
    const { note, take } = recorder()
    const { app, history } = started((app) => app.get('/a', { load: async () => 1 }))
    app.subscribe(() => {
      const { request, pending } = app.getSnapshot()
      note([history.url(), request!.path, pending?.path])
    })
    await app.navigate('/a')
    expect(take()).toEqual(['/,/,/a', '/a,/a,'])
  })

  test('a subscriber that throws, unsubscribes another or navigates corrupts nothing', async () => {
    const { step, take } = recorder()
    const { app, history, page } = started((app) => [
      app.get('/a', step('a')),
      app.get('/b', step('b')),
    ])
    app.subscribe(fails('subscriber'))
    app.subscribe(() => {
      unsubscribe()
      if (page().path === '/a') app.navigate('/b')
    })
    const unsubscribe = app.subscribe(step('removed'))
    expect(await app.navigate('/a')).toMatchObject({ status: 'superseded' })
    expect([history.url(), page().path, take()]).toEqual(['/b', '/b', ['b']])
    expect(takeErrors()).toHaveLength(2)
  })
})

describe('stop', () => {
  test('drops what is under way, and nothing runs until the next start', async () => {
    const data = deferred()
    const { step, take } = recorder()
    const { app, history } = started((app) => {
      app.before(step('filter'))
      app.get('/slow', { load: () => data.promise }, step('slow'))
      app.post('/', step('post'))
    })
    await app.navigate('/a')
    const slow = app.navigate('/slow')
    take()
    app.stop()
    data.resolve()
    expect([(await slow).status, (await slow).request.signal.aborted]).toEqual(['superseded', true])
    await Promise.all([
      app.navigate('/b'),
      app.submit('post', '/'),
      app.trans('/c'),
      app.prefetch('/slow'),
    ])
    history.go(-1)
    await flush()
    expect([take(), history.url(), app.getSnapshot().pending]).toEqual([[], '/', undefined])
    app.start()
    expect([take(), app.getSnapshot().request!.path]).toEqual([['filter'], '/'])
  })
})
