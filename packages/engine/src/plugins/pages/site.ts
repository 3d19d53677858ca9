import type { App, RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import { isStorable, type PageCache } from './cache.js'
import type { Drafts, Typed } from './fields.js'
import type { Server } from './server.js'
import type { Screen } from './swap.js'
import type { Page } from './types.js'

/** What the parts of the plugin share. */
export interface Site {
  app: App
  selector: string | undefined
  server: Server
  cache: PageCache
  movesFocus: boolean
  screen: Screen
  drafts: Drafts
  /** What each request has left to do once its URL has committed. */
  arrivals: WeakMap<RouteRequest, () => unknown>
  /** What was typed on a page that an error page has replaced. */
  lost?: { url: string | undefined; typed: Typed } | undefined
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
export function followRedirect({ app, cache }: Site, request: RouteRequest, page: Page): void {
  const { response } = page
  const target = app.resolve(response.url)
  const followsMutation = request.method !== 'get'
  const use = { isUnused: true, isReusable: !followsMutation && isStorable(response) }
  if (target) cache.keep(target, { response, page, followsMutation }, use)
  request.redirect(response.url + request.hash, { document: !target, state: request.state })
}
