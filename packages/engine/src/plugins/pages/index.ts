import type { Match, Plugin, RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import { whileOnPage } from '../support/while-running.js'
import { createPageCache, shareCache } from './cache.js'
import { needsLegacyEncoding } from './forms.js'
import { sendForm } from './send.js'
import { createServer } from './server.js'
import { shownUrl, type Site } from './site.js'
import { createSwap } from './swap.js'
import type { PagesOptions } from './types.js'
import { type Arrival, prefetchPage, visitPage } from './visit.js'

const METHODS = ['get', 'post', 'put', 'patch', 'delete']
/** A RegExp, as that takes no prefix from a scope and gives no params. */
const ANY_PATH = /^/

function isServers({ method, route }: RouteRequest, matches: readonly Match[]): boolean {
  return method !== 'state' && !route?.meta.local && !matches.some((match) => match.route.view)
}

/** Leaves one submit to the browser. */
function leaveNative(form: Element): void {
  const { hasAttribute, toggleAttribute } = Element.prototype
  if (hasAttribute.call(form, 'data-native')) return
  toggleAttribute.call(form, 'data-native', true)
  setTimeout(() => toggleAttribute.call(form, 'data-native', false))
}

/** For a site whose server renders its pages: fetches links and forms, and swaps the page in. */
export function pages(options: PagesOptions = {}): Plugin {
  return function () {
    if (typeof document === 'undefined') return
    const site: Site = {
      app: this,
      selector: options.selector,
      server: createServer(this, options),
      cache: createPageCache(),
      swap: createSwap(options.runScripts ?? true),
    }
    const { cache } = site
    const arrivals = new WeakMap<RouteRequest, Arrival | undefined>()
    const submitters = new WeakMap<object, Element | null>()
    /** The URL whose page the document holds. A start does not fetch that again. */
    let served = this.settings.history.fromHref ? undefined : shownUrl(this)

    function load(request: RouteRequest): Promise<unknown> | undefined {
      const { method, form, isPrefetch, isForPageLoad, navigation } = request
      if (method !== 'get') return sendForm(site, request, form && submitters.get(form))
      if (isPrefetch) return prefetchPage(site, request)
      if (navigation.type === 'reload') cache.clear()
      if (isForPageLoad && withoutHash(request.fullPath) === served) return undefined
      return visitPage(site, request).then((arrival) => arrivals.set(request, arrival))
    }

    whileOnPage(this, ({ on, listen, onStop }) => {
      // Every URL is the server's to answer, so every link and form counts as having a route.
      const routes = METHODS.map((method) => this.route(method, ANY_PATH, { last: true }))
      on('load', (request, matches) => isServers(request, matches) && load(request))
      on('commit', (request) => {
        if (request.method === 'get') served = withoutHash(request.fullPath)
        return arrivals.get(request)?.()
      })
      // A mutation of the app's own may change what the server would send.
      on('routeComplete', ({ method }) => ['get', 'state'].includes(method) || cache.clear())
      listen('submit', (event) => {
        submitters.set(event.target!, event.submitter)
        if (needsLegacyEncoding(event)) leaveNative(event.target as Element)
      })
      onStop(shareCache(this, cache))
      onStop(() => {
        routes.forEach(this.remove)
        cache.clear()
      })
    })
  }
}
