/** What guards, loaders and handlers find as `req.locals.response` on a server. */
export interface LocalResponse {
  /** In place of the status that the page would have. A redirect takes only one of its own kind. */
  status?: number | undefined
  /** Set on the response, over those of the `headers` option. Cookies, `Vary`, `Link` and `Server-Timing` are added to its. */
  headers: Headers
}

/** Makes the response to one request. */
export interface Responder {
  readonly local: LocalResponse
  /** From now on a redirect is a 303, because a 307 or 308 would make the browser post again. */
  markMutated(): void
  /** From now on no cache may store the response, whatever a loader has said. */
  forbidCaching(): void
  /** The status that the app has asked for, if it may stand in for `status`. Throws if it is none. */
  statusFor(status: number): number
  /** `own` headers win over all others. */
  send(status: number, body?: BodyInit | null, own?: Record<string, string>): Response
  refuse(status: number, reason: string, own?: Record<string, string>): Response
}

const REDIRECTS = [301, 302, 303, 307, 308]
/** Errors that an app may answer with on purpose, and cache. */
const MISSING = [404, 410]
const LIST_HEADERS = ['vary', 'link', 'server-timing']
/** CDNs obey their own headers, such as `CDN-Cache-Control`, before `Cache-Control`. */
const CACHE_HEADER =
  /(^|-)(cache-control|expires)$|^(surrogate|edge)-control$|^(etag|last-modified)$/

export function createResponder({ method }: Request, given: HeadersInit | undefined): Responder {
  const local: LocalResponse = { headers: new Headers() }
  let hasMutated = false
  let mayCache = true

  function send(status: number, body?: BodyInit | null, own = {}): Response {
    const headers = new Headers(given)
    for (const [name, value] of local.headers) {
      const isAdded = LIST_HEADERS.includes(name) && headers.get(name) !== value
      if (name === 'set-cookie' || isAdded) headers.append(name, value)
      else headers.set(name, value)
    }
    if (!mayCache || (status >= 400 && !MISSING.includes(status))) {
      for (const name of Array.from(headers.keys()))
        if (CACHE_HEADER.test(name)) headers.delete(name)
      headers.set('cache-control', 'no-store')
    }
    for (const [name, value] of Object.entries<string>(own)) headers.set(name, value)
    if (body !== undefined && !headers.has('content-type')) {
      headers.set('content-type', 'text/html; charset=utf-8')
    }
    return new Response(method === 'HEAD' ? null : body, { status, headers })
  }

  return {
    local,
    send,
    markMutated: () => void (hasMutated = true),
    forbidCaching: () => void (mayCache = false),
    statusFor(status) {
      const asked = local.status ?? status
      if (!Number.isInteger(asked) || asked < 200 || asked > 599) {
        throw new RangeError(`locals.response.status is a number from 200 to 599, not ${asked}`)
      }
      // One loader's success does not hide another's failure.
      if (status >= 400 && asked < 400) return status
      if (REDIRECTS.includes(asked)) return hasMutated ? 303 : asked
      return REDIRECTS.includes(status) ? status : asked
    },
    refuse(status, reason, own) {
      mayCache = false
      return send(status, reason, { ...own, 'content-type': 'text/plain; charset=utf-8' })
    },
  }
}
