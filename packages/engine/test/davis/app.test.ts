// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { takeErrors, takeWarnings } from '../../../../tests/support/console.js'
import { Davis } from './support.js'

const bang = new Error('bang')
const explode = () => {
  throw bang
}

test('a new app has the four mixins and does not start', () => {
  const app = new Davis.App()
  for (const method of [app.get, app.bind, app.listen, app.logger.info]) {
    expect(method).toBeTypeOf('function')
  }
  expect(app.running).toBe(false)
})

test('settings live on the prototype, and configure changes them for all apps', () => {
  expect(Davis.App.prototype.settings).toEqual({
    linkSelector: 'a',
    formSelector: 'form',
    throwErrors: true,
    handleRouteNotFound: false,
    generateRequestOnPageLoad: false,
  })
  new Davis.App().configure(function (this: any, settings) {
    this.linkSelector = 'a.in'
    settings.formSelector = 'form.in'
  })
  expect(new Davis.App().settings).toMatchObject({ linkSelector: 'a.in', formSelector: 'form.in' })
})

test('use calls a plugin on the app, and helpers extends every request', () => {
  const [app, plugin] = [new Davis.App(), vi.fn()]
  app.use(plugin, 1, 2)
  expect(plugin.mock.calls).toEqual([[1, 2]])
  expect(plugin.mock.contexts[0]).toBe(app)
  app.helpers({ helper: plugin })
  expect(Davis.Request.prototype.helper).toBe(plugin)
})

describe('start and stop', () => {
  function watch() {
    const [app, log] = [new Davis.App(), [] as string[]]
    for (const name of ['listen', 'unlisten']) app[name] = () => log.push(name)
    for (const name of ['start', 'stop', 'unsupported', 'runRoute']) {
      app.bind(name, () => log.push(`${name} running=${app.running}`))
    }
    app.get('/home')
    return { app, log }
  }

  test('go in order, and a second start does nothing', () => {
    const { app, log } = watch()
    app.settings.generateRequestOnPageLoad = true
    app.start()
    app.start()
    app.stop()
    expect(log).toEqual([
      'listen',
      'start running=false',
      'runRoute running=true',
      'unlisten',
      'stop running=true',
    ])
    expect(app.running).toBe(false)
  })

  test('start only fires unsupported when Davis.supported() is false', () => {
    const { app, log } = watch()
    Davis.supported = () => false
    app.start()
    Davis.location.assign('/home')
    expect(log).toEqual(['unsupported running=false'])
    expect(app.running).toBe(false)
  })

  test('a start listener can navigate', () => {
    const { app, log } = watch()
    app.bind('start', () => Davis.location.assign('/home')).start()
    expect(log).toContain('runRoute running=false')
  })
})

test('events pass the request, the route and the error, with the app as this', () => {
  const app = Davis()
  Object.assign(app.settings, { throwErrors: false, handleRouteNotFound: true })
  const [good, bad] = [app.get('/good', Davis.noop), app.get('/bad', explode)]
  app.before('/shut', () => false)
  const log: unknown[] = []
  const names = 'lookupRoute routeNotFound requestHalted runRoute routeComplete routeError'
  for (const name of names.split(' ')) {
    app.bind(name, function (this: unknown, request, ...rest) {
      expect([this, request]).toEqual([app, Davis.Request.prev])
      log.push([name, ...rest])
    })
  }
  for (const path of ['/good', '/bad', '/shut', '/none']) Davis.location.assign(path)
  expect(log).toEqual([
    ['lookupRoute'],
    ['runRoute', good],
    ['routeComplete', good],
    ['lookupRoute'],
    ['runRoute', bad],
    ['routeError', bad, bang],
    ['requestHalted'],
    ['lookupRoute'],
    ['routeNotFound'],
  ])
  expect(takeErrors()).toEqual([expect.stringMatching(/^\[.+\] bang Error: bang/)])
  expect(takeWarnings()).toEqual([expect.stringMatching(/^\[.+\] routeNotFound: GET \/none$/)])
})

test('start, each route run and stop are logged at info; a thrown error is not logged', () => {
  const app = new Davis.App()
  app.logger.info = vi.fn()
  app.get('/a', explode)
  app.start()
  expect(() => Davis.location.assign('/a')).toThrow(bang)
  app.stop()
  expect(app.logger.info.mock.calls.flat()).toEqual([
    'application started',
    'runRoute: GET /a',
    'application stopped',
  ])
})

test('the URL changes before the filters run', () => {
  const filter = vi.fn(() => location.pathname)
  const app = Davis()
  app.before(filter)
  app.get('/a')
  Davis.location.assign('/a')
  expect(filter).toHaveReturnedWith('/a')
})

test('lookups that a program replaces after the start are used', () => {
  const [app, log] = [Davis(), [] as string[]]
  const step = (name) => ({ run: () => log.push(name) })
  app.lookupBeforeFilter = () => [step('before')]
  app.lookupRoute = () => step('route')
  app.lookupAfterFilter = () => [step('after')]
  Davis.location.assign('/a')
  expect(log).toEqual(['before', 'route', 'after'])
})

test('with no route the app stops and the request goes to the server', () => {
  const app = Davis()
  const delegateToServer = vi.fn(() => app.running)
  Davis.location.assign(new Davis.Request('/none', { delegateToServer }))
  expect(delegateToServer).toHaveReturnedWith(false)
  expect(takeWarnings()).toHaveLength(1)
})

test('20 redirects are followed, and a loop stops with an error that lists them', () => {
  const app = Davis()
  app.get('/down/:n', (req) => req.params.n > 0 && req.redirect(`/down/${req.params.n - 1}`))
  expect(() => Davis.location.assign('/down/21')).toThrow(/20 redirects: \/down\/20, \/down\/19/)
  Davis.location.assign('/down/20')
  expect(location.pathname).toBe('/down/0')
})
