import type { App, RouteRequest } from '../../index.js'
import { decodeHtml } from '../support/decode-html.js'
import type { Page, PagesOptions } from './types.js'

/** Asks the server, on behalf of requests. */
export interface Server {
  /** Where the server has a request's page, with the request's fragment. */
  urlOf(request: RouteRequest): URL
  /** Rejects if the network fails, or a redirect leaves the origin. */
  send(request: RouteRequest, init: RequestInit): Promise<Response>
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
    async send(request, init) {
      const given = typeof fetchOptions === 'function' ? fetchOptions(request) : fetchOptions
      const headers = new Headers(given?.headers)
      if (!headers.has('accept')) headers.set('accept', 'text/html, */*;q=0.8')
      return fetch(urlOf(request), {
        ...given,
        ...init,
        headers,
        mode: 'same-origin',
        redirect: 'follow',
      })
    },
  }
}

/** The page in a response, unless the browser would save it, or show it as something else. */
export async function readPage(response: Response): Promise<Page | undefined> {
  const { headers, status } = response
  const isPage =
    status !== 204 &&
    status !== 205 &&
    /^\s*text\/html\s*(;|$)/i.test(headers.get('content-type') ?? '') &&
    !/^\s*attachment\b/i.test(headers.get('content-disposition') ?? '')
  return isPage ? { response, ...(await decodeHtml(response)) } : undefined
}
