// Runs in the browser, and sets up the page that `window.given` describes, as recorded.json says.
/* global Davis, given */

// The log is kept in storage, because some flows leave the page.
window.log = (line) => (sessionStorage.log = `${sessionStorage.log ?? ''}${line}\n`)
console.info = console.warn = console.error = () => {}
addEventListener('error', (event) => {
  event.preventDefault()
  window.log(`uncaught ${event.error.message}`)
})
addEventListener('click', (event) => {
  setTimeout(
    () =>
      event.target.hasAttribute('download') && !event.defaultPrevented && window.log('download'),
  )
})

function handlerFor(name, does) {
  return (request, next) => {
    const parts = [name, request]
    if (Object.keys(request.params).length) parts.push(JSON.stringify(request.params))
    if (request.isForPageLoad) parts.push('pageLoad')
    if (does.logRaw) parts.push(`raw.${does.logRaw}=${request.raw[does.logRaw]}`)
    window.log(parts.join(' '))
    if (does.whenStale) request.whenStale((newer) => window.log(`whenStale ${request} -> ${newer}`))
    if (does.setTitle) request.setTitle(does.setTitle)
    if (does.redirect) {
      request.redirect(does.redirect)
      window.log(`${name} resumes`)
    }
    if (does.next) next(request)
    if (does.throw) throw new Error(does.throw)
    return does.return
  }
}

function declare(app, definitions, prefix = '') {
  const events =
    'start stop lookupRoute runRoute routeComplete routeError routeNotFound requestHalted'
  for (const name of events.split(' ')) {
    app.bind(name, (request = '') => window.log(`${prefix}${name} ${request}`.trim()))
  }
  definitions.forEach(([method, path, ...listed], index) => {
    const name = `${prefix}${/before|after/.test(method) ? method : 'handler'}#${index}`
    const handlers = (listed.length ? listed : [{}]).map((does, position) =>
      handlerFor(listed.length > 1 ? `${name}.${position}` : name, does),
    )
    if (path === null) app[method](...handlers)
    else app[method](path.regexp ? new RegExp(path.regexp, path.flags) : path, ...handlers)
  })
}

if (given.extend) {
  const [name, options] = given.extend
  Davis.extend(options ? Davis[name](options) : Davis[name])
}

const app = Davis(function () {
  this.configure((settings) => Object.assign(settings, given.settings))
  if (given.use) this.use(Davis[given.use])
  declare(this, given.define)
  if (given.rewriteOnLookup) {
    this.bind('lookupRoute', (request) => (request.path = given.rewriteOnLookup))
  }
})
if (given.secondApp) {
  Davis(function () {
    declare(this, given.secondApp, 'second:')
  })
}

const steps = {
  assign: (path, options) => Davis.location.assign(path, options),
  replace: (path, options) => Davis.location.replace(path, options),
  assignRequest: (path, options) => Davis.location.assign(new Davis.Request(path, options)),
  trans: (path, data) => app.trans(path, data),
  start: () => app.start(),
  stop: () => app.stop(),
  back: () => history.back(),
  forward: () => history.forward(),
  setHash: (hash) => (location.hash = hash),
  jQueryTrigger: (selector, type) => window.jQuery(selector).trigger(type),
}

window.step = ([name, ...args]) => {
  try {
    steps[name](...args)
  } catch (error) {
    window.log(`thrown to caller ${error.message}`)
  }
}
