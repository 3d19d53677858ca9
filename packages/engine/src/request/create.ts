import { createKey } from '../history/entry.js'
import { checkUrlLength } from '../limits.js'
import type { Query } from '../url/query.js'
import { cut, withoutHash } from '../url/split.js'
import type { NavigateOptions, Navigation, RouteRequest } from './request.js'
import type { Settings } from './settings.js'

// Both are keyed by a member that all copies of a request share.
const shownErrors = new WeakMap<Navigation, boolean>()
const searches = new WeakMap<Query, [params: URLSearchParams, text: string]>()

/** What every request inherits. */
export const requestMethods: ThisType<RouteRequest> & object = {
  get errorShown(): boolean | undefined {
    return shownErrors.get(this.navigation)
  },
  set errorShown(isShown: boolean) {
    shownErrors.set(this.navigation, isShown)
  },
  get searchParams(): URLSearchParams {
    // The same object each time, as it may be an effect's input, until someone changes it.
    const [kept, text] = searches.get(this.query) ?? []
    if (kept && String(kept) === text) return kept
    const params = new URLSearchParams(this.queryString)
    // A tool that prints or clones objects reads this on the prototype too.
    if (this.query) searches.set(this.query, [params, String(params)])
    return params
  },
  // Apps that added a member of this name themselves keep theirs.
  set searchParams(value: URLSearchParams) {
    Object.defineProperty(this, 'searchParams', { value, writable: true, enumerable: true })
  },
  location() {
    return this.method === 'get' ? this.fullPath : ''
  },
  toString() {
    return `${this.method.toUpperCase()} ${this.path}`
  },
  toJSON() {
    const { title, fullPath, method, timestamp } = this
    return { title, fullPath, method, timestamp }
  },
}

/** What an app gives each of its requests. */
export interface RequestDefaults {
  /** What they inherit: `requestMethods`, with any helpers of the app's own. */
  requestPrototype: object
  /** Copied to their `locals`. */
  locals?: object | undefined
  readonly pages: { readonly page: { request: RouteRequest } | undefined }
}

/** Makes a request with no address yet. Its run supplies `signal`, `redirect` and `whenStale`. */
export function createRequest(
  { requestPrototype, locals, pages }: RequestDefaults,
  method: string,
  { state, title = '', scroll, focus }: NavigateOptions = {},
  type: Navigation['type'] = 'push',
): RouteRequest {
  return Object.assign(Object.create(requestPrototype) as RouteRequest, {
    method,
    path: '',
    fullPath: '',
    queryString: '',
    hash: '',
    params: {},
    query: {},
    state,
    title,
    timestamp: Date.now(),
    from: pages.page?.request.fullPath,
    locals: { ...locals },
    isForPageLoad: type === 'load',
    isPrefetch: false,
    isLoad: false,
    isRefresh: false,
    navigation: { type, key: createKey(), delta: 0, scroll, focus },
  })
}

/** Fills in where a request goes. Throws if that is past a limit. */
export function setAddress({ query }: Settings, request: RouteRequest, fullPath: string): void {
  checkUrlLength(fullPath)
  const start = withoutHash(fullPath)
  request.fullPath = fullPath
  request.hash = fullPath.slice(start.length)
  ;[request.path, request.queryString] = cut(start, '?')
  request.query = query.parse(request.queryString) as Query
  request.params = { ...request.query }
}

/** Another request, which later changes of the first do not reach. */
export function copyRequest(request: RouteRequest, changes?: Partial<RouteRequest>): RouteRequest {
  const copy = Object.create(Object.getPrototypeOf(request) as object) as RouteRequest
  return Object.assign(copy, request, changes)
}
