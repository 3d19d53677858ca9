import { toFullApp } from '../../app/full-app.js'
import { plainLinks } from '../../app/plain-links.js'
import type { Match, Plugin, RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import { focus } from '../focus/index.js'
import { scroll } from '../scroll/index.js'
import { whileOnPage } from '../support/while-running.js'
import { createPageCache, shareCache } from './cache.js'
import { createDrafts } from './fields.js'
import { readFirstPage } from './first-page.js'
import { checkClick, checkSubmit, type IsServersAlone } from './native.js'
import { sendForm } from './send.js'
import { createServer } from './server.js'
import { shownUrl, type Site } from './site.js'
import { createScreen } from './swap.js'
import type { PagesOptions } from './types.js'
import { prefetchPage, visitPage } from './visit.js'

const METHODS = ['get', 'post', 'put', 'patch', 'delete']
/** A RegExp, as that takes no prefix from a scope and gives no params. */
const ANY_PATH = /^/

function isServers({ method, route }: RouteRequest, matches: readonly Match[]): boolean {
  return method !== 'state' && !route?.meta.local && !matches.some((match) => match.route.view)
}

/** For a site whose server renders its pages: fetches links and forms, and swaps the page in. */
export function pages(options: PagesOptions = {}): Plugin {
  return function () {
    if (typeof document === 'undefined') return
    toFullApp(this).use(plainLinks())
    if (options.scroll !== false) this.use(scroll())
    if (options.focus !== false) this.use(focus())
    /** The URL whose page the document holds. A start does not fetch that again. */
    let served = this.settings.history.fromHref ? undefined : shownUrl(this)
    const site: Site = {
      app: this,
      selector: options.selector,
      movesFocus: options.focus !== false,
      server: createServer(this, options),
      cache: createPageCache(),
      screen: createScreen(readFirstPage(), options),
      drafts: createDrafts(),
      arrivals: new WeakMap(),
    }
    const { cache, drafts } = site
    const submitters = new WeakMap<object, Element | null>()

    function load(request: RouteRequest): Promise<unknown> | undefined {
      const { method, form, isPrefetch, isForPageLoad, navigation } = request
      if (method !== 'get') return sendForm(site, request, form && submitters.get(form))
      if (isPrefetch) return prefetchPage(site, request)
      if (navigation.type === 'reload') cache.clear()
      if (isForPageLoad && withoutHash(request.fullPath) === served) return undefined
      return visitPage(site, request)
    }

    whileOnPage(this, ({ on, listen, onStop }) => {
      // Every URL is the server's to answer, so every link and form counts as having a route.
      const routes = METHODS.map((method) => this.route(method, ANY_PATH, { last: true }))
      const isServersAlone: IsServersAlone = (method, href) => {
        const url = href ? this.resolve(href) : shownUrl(this)
        const route = url && this.lookupRoute(method, url)
        return routes.some((own) => own === route)
      }
      const shownKey = this.getSnapshot().request?.navigation.key
      if (shownKey) drafts.visit(shownKey)

      on('load', (request, matches) => isServers(request, matches) && load(request))
      on('commit', (request) => {
        const arrival = site.arrivals.get(request)
        site.arrivals.delete(request)
        if (!arrival) drafts.visit(request.navigation.key)
        if (request.method !== 'get') return undefined
        served = withoutHash(request.fullPath)
        // A page may have signed the user out, or in.
        cache.endTurn()
        return arrival?.()
      })
      on('move', ({ navigation }) => drafts.visit(navigation.key))
      // A mutation of the app's own may change what the server would send.
      on('routeComplete', ({ method }) => ['get', 'state'].includes(method) || cache.clear())
      listen('click', (event) => checkClick(event, isServersAlone))
      listen('submit', (event) => {
        submitters.set(event.target!, event.submitter)
        checkSubmit(event, site.screen.isSpent, isServersAlone)
      })
      onStop(shareCache(this, cache))
      onStop(() => {
        for (const route of routes) this.remove(route)
        cache.clear()
      })
    })
  }
}
