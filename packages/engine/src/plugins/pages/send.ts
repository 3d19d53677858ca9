import type { RouteRequest } from '../../index.js'
import { download, encodeSubmission, focusAnswer } from './forms.js'
import { isSandboxed, parsePage, pinUrls } from './parse.js'
import { readPage } from './server.js'
import { followRedirect, shownUrl, type Site } from './site.js'

/** Sends a mutation to the server, once, whatever happens, and shows the answer. */
export async function sendForm(
  site: Site,
  request: RouteRequest,
  submitter: Element | null | undefined,
): Promise<void> {
  const { app, server, cache, swap, selector } = site
  const { form } = request
  const before = app.getSnapshot().request
  const response = await server
    .send(request, encodeSubmission(request, submitter))
    // Even a request that got no answer may have changed something.
    .finally(() => cache.clear())
  request.response = response
  const page = await readPage(response)
  if (request.signal.aborted || response.status === 204 || response.status === 205) return

  if (response.redirected) {
    if (!page) void response.body?.cancel().catch(() => {})
    return followRedirect(site, request, response, page)
  }
  if (!page || isSandboxed(page)) {
    if (!response.ok) throw new Error(`${request.toString()} answered ${response.status}`)
    // With no form there is a caller, which can read `request.response` itself.
    if (form) download(response, page ? new Blob([page.html]) : await response.blob())
    return
  }

  // The answer takes the page's place under the page's URL, so a reload cannot send it again.
  const leaving = new AbortController()
  const checkPage = (): void => {
    if (app.getSnapshot().request?.navigation !== before?.navigation) leaving.abort()
  }
  checkPage()
  if (leaving.signal.aborted) return
  const parsed = parsePage(page, selector)
  if (app.resolve(response.url) !== shownUrl(app)) pinUrls(parsed, response.url)
  const unsubscribe = app.subscribe(checkPage)
  request.signal.addEventListener('abort', () => leaving.abort())
  await swap(parsed, leaving.signal, (region) => {
    if (form && response.status >= 500) site.lost = { url: shownUrl(app), form }
    focusAnswer(region)
  }).finally(unsubscribe)
}
