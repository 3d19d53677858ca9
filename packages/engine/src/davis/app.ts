import { dispatch } from './dispatch.js'
import { Davis } from './namespace.js'
import type { DavisApp, DavisAppClass } from './types/app.js'

// Apart from `running`, which is still false while the `start` listeners run and may navigate.
const routing = new WeakSet<DavisApp>()

/** The back/forward cache may bring this document back as it was left. */
function stopUntilBack(app: DavisApp): void {
  app.stop()
  globalThis.addEventListener?.('pageshow', (event) => event.persisted && app.start(), {
    once: true,
  })
}

/** Binds what an app does by default. It comes after the listeners that the program set up. */
function bindInternalEvents(app: DavisApp): void {
  app.bind('start', () => app.logger.info('application started'))
  app.bind('stop', () => app.logger.info('application stopped'))
  app.bind('runRoute', (request) => app.logger.info(`runRoute: ${request.toString()}`))
  app.bind('routeNotFound', (request) => {
    if (!app.settings.handleRouteNotFound && !request.isForPageLoad) {
      if (!request.raw?.staysOnPage) stopUntilBack(app)
      request.delegateToServer()
    }
    app.logger.warn(`routeNotFound: ${request.toString()}`)
  })
  app.bind('routeError', (_request, _route, error) => {
    if (app.settings.throwErrors) throw error
    app.logger.error(...(error instanceof Error ? [error.message, error.stack] : [error]))
  })
  Davis.location.onChange((request) => {
    if (routing.has(app)) app._dispatch(request)
  })
}

function construct(this: DavisApp): void {
  this.running = this.boundToInternalEvents = false
  for (const mixin of [Davis.listener, Davis.event, Davis.router, Davis.logger]) this.use(mixin)
}

const members: Partial<DavisApp> & ThisType<DavisApp> = {
  settings: {
    linkSelector: 'a',
    formSelector: 'form',
    throwErrors: true,
    handleRouteNotFound: false,
    generateRequestOnPageLoad: false,
  },
  configure(config) {
    config.call(this.settings, this.settings)
  },
  use(plugin, ...args) {
    plugin.apply(this, args)
  },
  helpers(helpers) {
    Object.assign(Davis.Request.prototype, helpers)
  },
  _dispatch(request) {
    dispatch(this, request)
  },
  start() {
    if (this.running) return
    if (!Davis.supported()) return void this.trigger('unsupported')
    if (!this.boundToInternalEvents) bindInternalEvents(this)
    this.boundToInternalEvents = true
    this.listen()
    routing.add(this)
    this.trigger('start')
    this.running = true
    if (this.settings.generateRequestOnPageLoad) this._dispatch(Davis.Request.forPageLoad())
  },
  stop() {
    this.unlisten()
    this.trigger('stop')
    this.running = false
    routing.delete(this)
  },
}
Object.assign(construct.prototype, members)

export const App = construct as unknown as DavisAppClass
