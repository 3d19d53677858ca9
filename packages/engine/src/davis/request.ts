import { checkLimit, checkUrlLength, MAX_REDIRECTS } from '../limits.js'
import { decode } from '../url/decode.js'
import { cut, withoutHash } from '../url/split.js'
import { Davis } from './namespace.js'
import { parseQuery } from './query.js'
import type { DavisRequest, DavisRequestClass, DavisRequestOptions } from './types/request.js'

/** Whether a request only repeats the address bar, as a link to a fragment of the page does too. */
function isOpenedAddress(raw: DavisRequest['raw']): boolean {
  const { pathname, search } = globalThis.location ?? {}
  const isHere = withoutHash(raw.fullPath) === `${pathname}${search}`.replaceAll('+', '%20')
  return !!(raw.forPageLoad || raw.keepsMethod) || (isHere && /^get$/i.test(raw.method))
}

// Not a class: old programs wrap and extend constructors with `call` and `apply`.
function construct(
  this: DavisRequest,
  target: string | DavisRequestOptions,
  options?: DavisRequestOptions,
): void {
  const given = typeof target === 'object' ? target : { fullPath: target, ...options }
  const raw = { title: '', method: 'get', timestamp: Date.now() } as DavisRequest['raw']
  for (const name in given) if (given[name] !== undefined) raw[name] = given[name]
  if (typeof raw.fullPath !== 'string') throw new TypeError('A Davis.Request needs a fullPath')
  // The query of any other method is its fields, which never become a URL.
  checkUrlLength(/^get$/i.test(raw.method) ? raw.fullPath : cut(raw.fullPath, '?')[0])

  raw.fullPath = raw.fullPath.replaceAll('+', '%20').replace(/^https?:\/\/[^/?#]+\//, '/')
  const [path, query] = cut(raw.fullPath, '?')
  this.raw = raw
  this.fullPath = raw.fullPath
  this.path = path.replace(/^https?:\/\/[^/]+/, '')
  this.queryString = path === raw.fullPath ? undefined : withoutHash(query)
  this.params = parseQuery(this.queryString ?? '')
  this.title = raw.title
  this.timestamp = raw.timestamp
  this.isForPageLoad = raw.forPageLoad || false
  this.delegateToServer = raw.delegateToServer || Davis.noop
  this._staleCallback = Davis.noop

  // Anyone can send a visitor to an address, so an address alone must never cause a mutation.
  const override = isOpenedAddress(raw) ? '' : this.params._method
  this.method = ((typeof override === 'string' && override) || raw.method).toLowerCase()

  // Taking the place first lets a stale callback make a request without calling itself again.
  const previous = Davis.Request.prev
  Davis.Request.prev = this
  previous?.makeStale(this)
}

/** The targets of the redirects under way, each of which runs inside the one before. */
const redirects: string[] = []

const methods: Partial<DavisRequest> & ThisType<DavisRequest> = {
  redirect(path, options) {
    redirects.push(path)
    try {
      checkLimit(redirects.length, MAX_REDIRECTS, `redirects: ${redirects.join(', ')}`)
      const request = new Davis.Request({ method: 'get', fullPath: path, title: this.title })
      Davis.location.replace(request, options)
    } finally {
      redirects.pop()
    }
  },
  whenStale(callback) {
    this._staleCallback = callback
  },
  makeStale(request) {
    this._staleCallback.call(request, request)
  },
  location() {
    if (this.method !== 'get') return ''
    return decode(this.fullPath, (escaped) => (escaped === '%25' ? escaped : decodeURI(escaped)))
  },
  toString() {
    return `${this.method.toUpperCase()} ${this.path}`
  },
  toJSON() {
    const { title, fullPath, method, timestamp } = this.raw
    return { title, fullPath, method, timestamp }
  },
}
Object.assign(construct.prototype, methods)

export const Request = Object.assign(construct, {
  prev: null,
  forPageLoad: () =>
    new Davis.Request({
      method: 'get',
      fullPath: Davis.location.current(),
      title: document.title,
      forPageLoad: true,
    }),
}) as unknown as DavisRequestClass
