import type { RouteRequest } from '../../index.js'
import { withoutHash } from '../../url/split.js'
import { parseDocument } from '../support/markup.js'
import { readBody } from '../support/read-body.js'
import { freshnessOf, isStorable } from './cache.js'
import { discard, isDownload } from './files.js'
import { isEmpty, isPage, readPage } from './server.js'
import type { Site } from './site.js'
import type { Answer } from './types.js'

/** A static file, or what the browser's cache now holds, is there for a second request too. */
const isSureToRepeat = (response: Response): boolean =>
  response.headers.has('last-modified') || freshnessOf(response) > 0

/** Whether a response is a file that has to be saved from here, as it may come only once. */
export const isToSave = (response: Response): boolean =>
  response.ok && !isEmpty(response) && isDownload(response) && !isSureToRepeat(response)

async function ask({ server }: Site, request: RouteRequest): Promise<Answer> {
  const { signal, isPrefetch, navigation } = request
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  signal.addEventListener('abort', abort)
  const response = await server.send(request, {
    signal: controller.signal,
    ...(navigation.type === 'reload' && { cache: 'no-cache' }),
  })
  if (isPage(response)) return { response, page: await readPage(response) }
  if (!isToSave(response)) return { response }
  // Read now, so that a link that nobody follows holds no connection.
  if (isPrefetch) return { response, file: new Blob([await readBody(response)]) }
  // A download goes on when the user moves on.
  signal.removeEventListener('abort', abort)
  return { response }
}

/** The answer to a request: from the cache, else from the server. */
export async function obtain(site: Site, request: RouteRequest): Promise<Answer> {
  const { app, cache } = site
  const url = withoutHash(request.fullPath)
  const kept = cache.take(request)
  if (kept) return kept

  const { generation, turn } = cache
  const answer = await ask(site, request)
  const { response, page, file } = answer
  if (request.isPrefetch && !page) discard(response)
  // A page that may not be stored still serves the click that is waiting for it.
  const isAwaited = withoutHash(app.getSnapshot().pending?.fullPath ?? '') === url
  if (generation === cache.generation && (page || file)) {
    cache.keep(url, answer, {
      isUnused:
        request.isPrefetch && turn === cache.turn && (isAwaited || !!file || isStorable(response)),
      isReusable: !!page && isStorable(response) && !response.redirected,
    })
  }
  return answer
}

/** What tells one page from another that says "this link has been used". */
function gistOf(html: string, isWhole: boolean | undefined): string {
  const page = parseDocument(html)
  for (const hidden of page.querySelectorAll('script,style,noscript')) hidden.remove()
  return JSON.stringify([page.title, page.querySelector(isWhole ? 'body' : 'h1')?.textContent])
}

/**
 * Whether a page load would get the same answer again. Only the server knows, so it is asked. After a
 * mutation the whole text has to agree, as it may hold a message that is shown once.
 */
export async function comesAgain(
  { server }: Site,
  request: RouteRequest,
  answer: Answer,
): Promise<boolean> {
  const { response, page, followsMutation } = answer
  if (!response.ok || isSureToRepeat(response) || request.navigation.type === 'pop') return true
  try {
    const again = await server.send(
      request,
      { signal: request.signal, method: 'GET' },
      response.url,
    )
    const typeOf = ({ headers }: Response): unknown => headers.get('content-type')
    const isAlike = again.ok && !again.redirected && typeOf(again) === typeOf(response)
    if (!isAlike || !page) {
      discard(again)
      return isAlike
    }
    const { html } = (await readPage(again))!
    return (
      html === page.html || gistOf(html, followsMutation) === gistOf(page.html, followsMutation)
    )
  } catch {
    return false
  }
}
