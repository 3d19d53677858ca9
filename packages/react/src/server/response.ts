/** What guards, loaders and handlers find as `req.locals.response` on a server. */
export interface LocalResponse {
  /** In place of the status that the page would have. A redirect takes only one of its own kind. */
  status?: number | undefined
  /** Set on the response, over those of the `headers` option. Cookies are added to its. */
  headers: Headers
}

/** Makes the response to one request. */
export interface Responder {
  readonly local: LocalResponse
  /** The status that the app has asked for, if it may stand in for `status`. Throws if it is none. */
  statusFor(status: number): number
  /** `own` headers win over all others. */
  send(status: number, body?: BodyInit | null, own?: Record<string, string>): Response
  refuse(status: number, reason: string, own?: Record<string, string>): Response
}

const REDIRECTS = [301, 302, 303, 307, 308]
/** A loader's caching headers were meant for its page, not for an error. */
const REFUSAL_HEADERS = { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' }

export function createResponder({ method }: Request, given: HeadersInit | undefined): Responder {
  const local: LocalResponse = { headers: new Headers() }

  function send(status: number, body?: BodyInit | null, own = {}): Response {
    const headers = new Headers(given)
    for (const [name, value] of local.headers) {
      if (name === 'set-cookie') headers.append(name, value)
      else headers.set(name, value)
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
    statusFor(status) {
      const asked = local.status ?? status
      if (!Number.isInteger(asked) || asked < 200 || asked > 599) {
        throw new RangeError(`locals.response.status is a number from 200 to 599, not ${asked}`)
      }
      if (REDIRECTS.includes(status)) return REDIRECTS.includes(asked) ? asked : status
      // One loader's success does not hide another's failure.
      return status >= 400 && asked < 400 ? status : asked
    },
    refuse: (status, reason, own) => send(status, reason, { ...own, ...REFUSAL_HEADERS }),
  }
}
