import type { RouteRequest } from '../../index.js'
import { STAY } from '../../navigation/steps.js'
import { withoutHash } from '../../url/split.js'
import { refill } from './fields.js'
import { discard, handOver, isDownload, namesFile } from './files.js'
import { comesAgain, isToSave, obtain } from './obtain.js'
import { type Parsed, parsePage } from './parse.js'
import { isSandboxed } from './policy.js'
import { isEmpty } from './server.js'
import { followRedirect, type Site } from './site.js'
import type { Answer } from './types.js'

/** Fetches a page into the cache. Nothing on screen changes, whatever the answer. */
export async function prefetchPage(site: Site, request: RouteRequest): Promise<void> {
  if (site.screen.isSpent || namesFile(request.path)) return
  const { response } = await obtain(site, request)
  if (!response.ok) throw new Error(`${request.fullPath} answered ${response.status}`)
}

function show(site: Site, request: RouteRequest, page: Parsed): Promise<void> {
  const { app, drafts, screen } = site
  const { type, key } = request.navigation
  return screen.swap(page, request.signal, {
    before(region) {
      drafts.leave(region)
      drafts.visit(key)
    },
    after(region) {
      if (type === 'pop') refill(region, drafts.of(key))
      if (site.lost?.url === withoutHash(request.fullPath)) {
        refill(region, site.lost.typed)
        site.lost = undefined
      }
      app.trigger('pageSwapped', request)
      // The browser heeds `autofocus` once in a document's life.
      region.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true })
    },
  })
}

/** Leaves a request to the browser. A link that has redirected is not followed a second time. */
function loadNormally({ server }: Site, request: RouteRequest, response?: Response): void {
  const url = response?.redirected ? response.url + request.hash : server.urlOf(request).href
  request.redirect(url, { document: true })
}

/** Deals with an answer that cannot be swapped in. */
async function receive(site: Site, request: RouteRequest, answer: Answer): Promise<unknown> {
  const { response, page, file } = answer
  if (isEmpty(response)) return STAY
  const isOnlyCopy = isDownload(response)
    ? isToSave(response)
    : !(await comesAgain(site, request, answer))
  if (!isOnlyCopy) {
    discard(response)
    return loadNormally(site, request, response)
  }
  handOver(response, file ?? (page ? new Blob([page.html]) : await response.blob()), true)
  return STAY
}

/** Gets a request's page ready for its commit, or ends the request in another way. */
export async function visitPage(site: Site, request: RouteRequest): Promise<unknown> {
  const { app, selector, screen } = site
  const { navigation } = request
  if (screen.isSpent || namesFile(request.path)) {
    // What a redirect has brought along is here already, and may not come again.
    if (!site.cache.isWaiting(request)) return loadNormally(site, request)
  }
  try {
    const [answer] = await Promise.all([obtain(site, request), screen.prepare()])
    const { response, page } = answer
    if (!page || isSandboxed(response)) return await receive(site, request, answer)
    const target = app.resolve(response.url)
    if (response.redirected && target !== withoutHash(request.fullPath)) {
      return followRedirect(site, request, page)
    }

    const parsed = parsePage(page, selector)
    const fits = await screen.fits(parsed)
    if (!fits && (await comesAgain(site, request, answer)))
      return loadNormally(site, request, response)
    request.response = response
    // Whatever its path, it is a new page.
    navigation.scroll ??= true
    if (navigation.type !== 'reload') navigation.focus ??= true
    site.arrivals.set(request, () => {
      screen.isSpent ||= !fits
      return show(site, request, parsed)
    })
  } catch {
    // The browser has its own way to show a failure of the network, and may well succeed.
    loadNormally(site, request)
  }
  return undefined
}
