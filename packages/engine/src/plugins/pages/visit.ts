import type { RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import { isStorable } from './cache.js'
import { refill } from './forms.js'
import { needsOwnDocument, parsePage } from './parse.js'
import { readPage } from './server.js'
import { followRedirect, type Site } from './site.js'
import type { Page } from './types.js'

/** What a request has left to do once its URL has committed. */
export type Arrival = () => unknown

/** A request's page, from the cache or the server. Gives nothing for what is no page. */
async function obtain(
  { app, server, cache }: Site,
  request: RouteRequest,
): Promise<Page | undefined> {
  const { signal, isPrefetch, navigation } = request
  const kept = cache.take(request)
  if (kept) return kept

  const url = withoutHash(request.fullPath)
  const { generation } = cache
  const isReload = navigation.type === 'reload'
  const response = await server.send(request, { signal, ...(isReload && { cache: 'no-cache' }) })
  const page = await readPage(response)
  if (!page) return void response.body?.cancel().catch(() => {})

  // A page that may not be stored still serves the click that is waiting for it.
  const isAwaited = withoutHash(app.getSnapshot().pending?.fullPath ?? '') === url
  if (generation === cache.generation) {
    cache.keep(url, page, {
      isUnused: isPrefetch && (isAwaited || isStorable(page)),
      isReusable: isStorable(page) && !response.redirected,
    })
  }
  return page
}

/** Fetches a page into the cache. Nothing on screen changes, whatever the answer. */
export async function prefetchPage(site: Site, request: RouteRequest): Promise<void> {
  const response = (await obtain(site, request))?.response
  if (response && !response.ok) throw new Error(`${request.fullPath} answered ${response.status}`)
}

/** Gets a request's page ready, or ends the request with a redirect or a normal page load. */
export async function visitPage(site: Site, request: RouteRequest): Promise<Arrival | undefined> {
  const { app, selector, server, swap } = site
  const { signal } = request
  const url = withoutHash(request.fullPath)
  try {
    const page = await obtain(site, request)
    if (signal.aborted) return undefined
    if (page?.response.redirected && app.resolve(page.response.url) !== url) {
      followRedirect(site, request, page.response, page)
      return undefined
    }
    const parsed = page && parsePage(page, selector)
    if (parsed && !needsOwnDocument(page, parsed, selector)) {
      request.response = page.response
      return () =>
        swap(parsed, signal, (region) => {
          if (site.lost?.url === url) {
            refill(region, site.lost.form)
            site.lost = undefined
          }
          // The browser heeds `autofocus` once in a document's life.
          region.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true })
        })
    }
  } catch {
    // The browser has its own way to show a failure of the network, and may well succeed.
  }
  request.redirect(server.urlOf(request).href, { document: true })
  return undefined
}
