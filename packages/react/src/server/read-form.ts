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

export interface Limits {
  maxBodySize: number
  maxFieldsSize: number
  trustedOrigins: readonly string[]
  abort: Abort
  /** Awaited between reading and parsing, with the size of the form's text. */
  beforeParsing(size: number): Promise<void>
}

/** A part's header with a `filename` parameter, outside any quotes. */
const FILE_HEADER = /^content-disposition:[^"\r\n]*(?:"[^"\r\n]*"[^"\r\n]*)?;[ \t]*filename\*?=/im
/** No server takes a longer URL by default, so a form that names one did not come from that page. */
const MAX_PAGE_URL = 64 * 1024

/** Stops at the limit, and leaves the rest unread: cancelling would close the connection unanswered. */
async function readBody(
  request: Request,
  limit: number,
  abort: Abort,
): Promise<Uint8Array<ArrayBuffer>> {
  const tooLarge = (): HttpError =>
    new HttpError(413, `The body is over the limit of ${limit} bytes`)
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge()
  const reader = request.body?.getReader()
  // One buffer, because a list of chunks costs hundreds of bytes for each, however small they are.
  let bytes = new Uint8Array(0)
  let size = 0
  const broken = (): never => {
    throw new HttpError(400, 'The body broke off')
  }
  const unlisten = abort.listen(() => void reader?.cancel().catch(() => {}))
  try {
    while (reader && !abort.isAborted) {
      const { done, value } = await reader.read().catch(broken)
      if (done) break
      const needed = size + value.length
      if (needed > limit) throw tooLarge()
      if (needed > bytes.length) {
        const larger = new Uint8Array(Math.min(needed * 2, limit))
        larger.set(bytes)
        bytes = larger
      }
      bytes.set(value, size)
      size = needed
    }
  } finally {
    unlisten()
    reader?.releaseLock()
  }
  return abort.isAborted ? broken() : bytes.subarray(0, size)
}

/** Counts the fields by their separators, which is far quicker than parsing them. */
function checkCount(text: string, separator: string): void {
  for (let count = 0, at = 0; (at = text.indexOf(separator, at) + 1);) {
    if (++count > MAX_FIELDS + 2) throw new HttpError(413, `Over the limit of ${MAX_FIELDS} fields`)
  }
}

/** Measures all of a multipart body but the content of its files. */
function sizeWithoutFiles(body: Uint8Array, boundary: string): number {
  // This encoding gives one character for each byte.
  const text = new TextDecoder('latin1').decode(body)
  const separator = `\r\n--${boundary}`
  checkCount(text, separator)
  let size = text.length
  for (const part of text.split(separator)) {
    const headersEnd = part.indexOf('\r\n\r\n')
    const isFile = headersEnd >= 0 && FILE_HEADER.test(part.slice(0, headersEnd))
    if (isFile) size -= part.length - headersEnd - 4
  }
  return size
}

async function readUrlEncoded(request: Request, limits: Limits): Promise<Field[]> {
  const body = await readBody(
    request,
    Math.min(limits.maxBodySize, limits.maxFieldsSize),
    limits.abort,
  )
  await limits.beforeParsing(body.length)
  const text = new TextDecoder().decode(body)
  checkCount(text, '&')
  // With nothing in front, a leading `?` would be dropped.
  return [...new URLSearchParams(`&${text}`)]
}

async function readMultipart(request: Request, type: string, limits: Limits): Promise<Field[]> {
  const limit = limits.maxFieldsSize
  const body = await readBody(request, limits.maxBodySize, limits.abort)
  const broken = (): never => {
    throw new HttpError(400, 'The body is not a whole multipart form')
  }
  const tooLarge = (): HttpError =>
    new HttpError(413, `The fields are over the limit of ${limit} bytes`)
  const boundary = /;\s*boundary="?([^";]+)/i.exec(type)?.[1]?.trim() ?? broken()
  const size = sizeWithoutFiles(body, boundary)
  if (size > limit) throw tooLarge()
  await limits.beforeParsing(size)

  // The type is written anew, so that the parser splits at the boundary that was measured.
  const headers = { 'content-type': `multipart/form-data; boundary="${boundary}"` }
  const fields = [...(await new Response(body, { headers }).formData().catch(broken))]
  // The parser may take a part for text that looked like a file above.
  const lengthOf = (value: string | File): number => (typeof value === 'string' ? value.length : 0)
  if (fields.reduce((sum, [name, value]) => sum + name.length + lengthOf(value), 0) > limit)
    throw tooLarge()
  return fields
}

/** Throws an `HttpError`. */
export async function readForm(request: Request, limits: Limits): Promise<Posted> {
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

  const all = await (isMultipart
    ? readMultipart(request, type, limits)
    : readUrlEncoded(request, limits))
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
    .filter((one) => one?.host === url.host && one.href.length <= MAX_PAGE_URL)
    .map((one) => new URL(url.origin + one!.pathname + one!.search))
  const form = { id, method: ownMethod ?? method, action: action ?? url.pathname + url.search }
  return { method, fields, form, pages, hasInnerRoutes: inner === '1' }
}
