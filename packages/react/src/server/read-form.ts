// Reads a POST, or refuses it before anything of the app has run.
import { checkPost, type FormMark, MAX_FIELDS } from '@miles-router/engine/bindings'
import { FORM_FIELD } from '../components/served-form.js'
import type { Abort } from './abort.js'

export type Field = [name: string, value: string | File]

/** A form as it was sent. */
export interface Posted {
  /** With `_method` taken into account. */
  method: string
  fields: Field[]
  form: FormMark
  /** The URLs on this host that may be the form's page, the likeliest first. */
  pages: URL[]
  /** The form says that some routes are declared inside its page's elements. */
  hasInnerRoutes: boolean
}

export class HttpError extends Error {
  status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

export function toUrl(text: string | null | undefined, base?: string): URL | undefined {
  try {
    return text ? new URL(text, base) : undefined
  } catch {
    return undefined
  }
}

function isAllowed({ headers, url }: Request, trusted: readonly string[]): boolean {
  const [site, given] = [headers.get('sec-fetch-site'), headers.get('origin')]
  const origin = toUrl(given)
  const isListed = (one: string): boolean => one === given || toUrl(one)?.href === origin!.href
  if (origin && trusted.some(isListed)) return true
  if (site !== null) return site === 'same-origin' || site === 'none'
  // Not the scheme: behind a proxy that ends TLS, the request's own is http.
  return given === null || origin?.host === new URL(url).host
}

/** Stops at the limit, and leaves the rest unread: cancelling would close the connection unanswered. */
async function readBody(request: Request, limit: number, abort: Abort): Promise<Blob> {
  const tooLarge = (): HttpError =>
    new HttpError(413, `The body is over the limit of ${limit} bytes`)
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge()
  const reader = request.body?.getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  const cancel = (): void => void reader?.cancel().catch(() => {})
  const broken = (): never => {
    throw new HttpError(400, 'The body broke off')
  }
  abort.listen(cancel)
  try {
    for (let size = 0; reader && !abort.isAborted;) {
      const { done, value } = await reader.read().catch(broken)
      if (done) break
      if ((size += value.length) > limit) throw tooLarge()
      chunks.push(value)
    }
  } finally {
    reader?.releaseLock()
  }
  return abort.isAborted ? broken() : new Blob(chunks)
}

/** Counts the fields by what stands between them, which is far quicker than parsing them. */
function checkCount(text: string, separator: string): void {
  for (let count = 0, at = 0; (at = text.indexOf(separator, at) + 1);) {
    if (++count > MAX_FIELDS + 2) throw new HttpError(413, `Over the limit of ${MAX_FIELDS} fields`)
  }
}

async function parseBody(body: Blob, type: string, isMultipart: boolean): Promise<Field[]> {
  const text = await body.text()
  if (!isMultipart) {
    checkCount(text, '&')
    // With nothing in front, a leading `?` would be dropped.
    return [...new URLSearchParams(`&${text}`)]
  }
  const boundary = /;\s*boundary="?([^";]+)/i.exec(type)?.[1]
  if (boundary) checkCount(text, `\r\n--${boundary.trim()}`)
  try {
    return [...(await new Response(body, { headers: { 'content-type': type } }).formData())]
  } catch {
    throw new HttpError(400, 'The body is not a whole multipart form')
  }
}

/** Throws a `HttpError`. */
export async function readForm(
  request: Request,
  limits: { maxBodySize: number; trustedOrigins: readonly string[]; abort: Abort },
): Promise<Posted> {
  const { headers } = request
  if (!isAllowed(request, limits.trustedOrigins))
    throw new HttpError(403, 'The form is from another origin')
  const type = headers.get('content-type') ?? ''
  const isMultipart = /^multipart\/form-data\s*(;|$)/i.test(type)
  const isForm = isMultipart || /^application\/x-www-form-urlencoded\s*(;|$)/i.test(type)
  if (!isForm || !/^(identity)?$/i.test(headers.get('content-encoding') ?? '')) {
    throw new HttpError(415, 'The body is not a form')
  }
  if (request.bodyUsed)
    throw new TypeError('The body has been read. Let no body parser run before render')

  const body = await readBody(request, limits.maxBodySize, limits.abort)
  const all = await parseBody(body, type, isMultipart)
  const fields = all.filter(([name]) => name !== FORM_FIELD)
  let method: string
  try {
    method = checkPost(fields)
  } catch (error) {
    throw new HttpError(413, (error as Error).message)
  }

  const url = new URL(request.url)
  const mark = all.findLast(([name]) => name === FORM_FIELD)?.[1]
  const [page, ownMethod, action, id, inner] = typeof mark === 'string' ? mark.split(' ', 5) : []
  const pages = [toUrl(page, request.url), toUrl(headers.get('referer'))]
    .filter((one) => one?.host === url.host)
    .map((one) => new URL(url.origin + one!.pathname + one!.search))
  const form = { id, method: ownMethod ?? method, action: action ?? url.pathname + url.search }
  return { method, fields, form, pages, hasInnerRoutes: inner === '1' }
}
