import type { RouteRequest } from '../../index.js'
import { readTyped } from './fields.js'
import { discard, handOver, isDownload } from './files.js'
import { encodeSubmission, focusAnswer } from './forms.js'
import { comesAgain } from './obtain.js'
import { parsePage, pinUrls } from './parse.js'
import { isSandboxed } from './policy.js'
import { isEmpty, readPage } from './server.js'
import { followRedirect, shownUrl, type Site } from './site.js'
import type { Page } from './types.js'

/** Puts an answer in the page's place under the page's URL, so that a reload cannot send it again. */
async function showAnswer(
  site: Site,
  request: RouteRequest,
  page: Page,
  left: AbortSignal,
): Promise<void> {
  const { app, screen } = site
  const parsed = parsePage(page, site.selector)
  const fits = await screen.fits(parsed)
  if (left.aborted) return
  screen.isSpent ||= !fits
  if (app.resolve(page.response.url) !== shownUrl(app)) pinUrls(parsed)
  await screen.swap(parsed, left, {
    before(region) {
      const isLost = request.form && page.response.status >= 500
      if (isLost) site.lost = { url: shownUrl(app), typed: readTyped(region, true) }
    },
    after(region) {
      app.trigger('pageSwapped', request)
      if (site.movesFocus && request.navigation.focus !== false) focusAnswer(region)
    },
  })
}

async function receive(
  site: Site,
  request: RouteRequest,
  response: Response,
  left: AbortSignal,
): Promise<void> {
  const page = await readPage(response)
  if (request.signal.aborted || isEmpty(response)) return
  const isShowable = !!page && !isSandboxed(response)

  // `fetch` does not tell a 303 from a 307 or 308, whose target may answer nothing but a POST.
  if (response.redirected) {
    if (isShowable && site.app.resolve(response.url)) return followRedirect(site, request, page)
    const answer = { response, page, followsMutation: true }
    if (!isDownload(response) && (await comesAgain(site, request, answer))) {
      discard(response)
      return request.redirect(response.url + request.hash, { document: true })
    }
  }
  if (isShowable) return showAnswer(site, request, page, left)
  if (!response.ok) throw new Error(`${request.toString()} answered ${response.status}`)
  // With no form there is a caller, which can read `request.response` itself.
  if (request.form || response.redirected)
    handOver(response, page ? new Blob([page.html]) : await response.blob())
}

/** Sends a mutation to the server, once, whatever happens, and shows the answer. */
export async function sendForm(
  site: Site,
  request: RouteRequest,
  submitter: Element | null | undefined,
): Promise<void> {
  const { app, server, cache } = site
  const shown = (): unknown => app.getSnapshot().request?.navigation
  const before = shown()
  const leaving = new AbortController()
  const unsubscribe = app.subscribe(() => shown() === before || leaving.abort())
  request.signal.addEventListener('abort', () => leaving.abort())
  try {
    request.response = await server
      .send(request, encodeSubmission(request, submitter))
      // Even a request that got no answer may have changed something.
      .finally(() => cache.clear())
    await receive(site, request, request.response, leaving.signal)
  } finally {
    unsubscribe()
  }
}
