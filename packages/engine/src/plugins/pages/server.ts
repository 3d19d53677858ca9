import type { App, RouteRequest } from '../../index.js'
import { decodeHtml } from '../support/decode-html.js'
import { isAttachment } from './files.js'
import type { Page, PagesOptions } from './types.js'

/** Asks the server, on behalf of requests. */
export interface Server {
  /** Where the server has a request's page, with the request's fragment. */
  urlOf(request: RouteRequest): URL
  /** Rejects if the network fails, or a redirect leaves the origin. */
  send(request: RouteRequest, init: RequestInit, url?: string): Promise<Response>
}

function withExtension(path: string): string {
  if (path.endsWith('/')) return `${path}index.html`
  return /\.[a-z][a-z\d]*$/i.test(path.slice(path.lastIndexOf('/'))) ? path : `${path}.html`
}

export function createServer(app: App, { htmlExtension, fetchOptions }: PagesOptions): Server {
  function urlOf({ method, path, queryString, hash }: RouteRequest): URL {
    const url = new URL(app.settings.base || '/', location.href)
    const own = htmlExtension && method === 'get' ? withExtension(path) : path
    return Object.assign(url, {
      pathname: url.pathname.replace(/\/+$/, '') + own,
      search: queryString,
      hash,
    })
  }

  return {
    urlOf,
    async send(request, init, url) {
      const given = typeof fetchOptions === 'function' ? fetchOptions(request) : fetchOptions
      const headers = new Headers(given?.headers)
      if (!headers.has('accept')) headers.set('accept', 'text/html, */*;q=0.8')
      return fetch(url ?? urlOf(request), {
        ...given,
        ...init,
        headers,
        mode: 'same-origin',
        redirect: 'follow',
      })
    },
  }
}

/** Whether a browser would stay on its page, and show nothing. */
export const isEmpty = ({ status }: Response): boolean => status === 204 || status === 205

/** False for what the browser would save, or show as something else. */
export const isPage = (response: Response): boolean =>
  !isEmpty(response) &&
  !isAttachment(response) &&
  /^\s*text\/html\s*(;|$)/i.test(response.headers.get('content-type') ?? '')

/** The page in a response, if it is one. Throws if it is past the limits of size and time. */
export const readPage = async (response: Response): Promise<Page | undefined> =>
  isPage(response) ? { response, ...(await decodeHtml(response)) } : undefined
