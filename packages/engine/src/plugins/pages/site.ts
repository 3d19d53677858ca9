import type { App, RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import { isStorable, type PageCache } from './cache.js'
import type { Server } from './server.js'
import type { Swap } from './swap.js'
import type { Page } from './types.js'

/** What the parts of the plugin share. */
export interface Site {
  app: App
  selector: string | undefined
  server: Server
  cache: PageCache
  swap: Swap
  /** A form that an error page has replaced, and the page that it was on. */
  lost?: { url: string | undefined; form: Element } | undefined
}

/** The path and query of the page that is shown. */
export function shownUrl(app: App): string {
  const { request } = app.getSnapshot()
  return withoutHash(request?.fullPath ?? app.resolve(app.settings.history.url()) ?? '')
}

/**
 * Sends a request on to where the server redirected it, with the page that came from there. `fetch`
 * hides the fragment of a redirect, so the request's own is kept.
 */
export function followRedirect(
  { app, cache }: Site,
  request: RouteRequest,
  response: Response,
  page?: Page,
): void {
  const target = page && app.resolve(response.url)
  const isReusable = !!page && request.method === 'get' && isStorable(page)
  if (target) cache.keep(target, page, { isUnused: true, isReusable })
  request.redirect(response.url + request.hash, { document: !target, state: request.state })
}
