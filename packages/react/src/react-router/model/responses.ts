import type { Unchecked } from './types.js'

/** A response that a loader or an action has thrown, with its body read. */
export interface ErrorResponse {
  status: number
  statusText: string
  data: Unchecked
}

export class ErrorResponseImpl implements ErrorResponse {
  status: number
  statusText: string
  data: Unchecked
  /** The router made it, and no route. */
  internal: boolean
  /** The error that `data` tells of. */
  error?: Error

  constructor(status: number, statusText: string | undefined, body: unknown, internal = false) {
    this.status = status
    this.statusText = statusText ?? ''
    this.internal = internal
    this.data = body instanceof Error ? String(body) : body
    if (body instanceof Error) this.error = body
  }
}

/** Whether an error is a response that was thrown. */
export function isRouteErrorResponse(error: unknown): error is ErrorResponse {
  const { status, statusText, internal } = (error ?? {}) as Partial<ErrorResponseImpl>
  return (
    typeof status === 'number' &&
    typeof statusText === 'string' &&
    typeof internal === 'boolean' &&
    'data' in (error as object)
  )
}

const STATUS_TEXTS = {
  400: 'Bad Request',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
}

/** The router's own response to a request that no route can take. */
export function routerError(status: keyof typeof STATUS_TEXTS, message: string): ErrorResponse {
  return new ErrorResponseImpl(status, STATUS_TEXTS[status], new Error(message), true)
}

/** Data with a status or headers. */
export interface DataWithResponseInit<Data> {
  type: 'DataWithResponseInit'
  data: Data
  init: ResponseInit | null
}

const toInit = (init: number | ResponseInit | undefined): ResponseInit | undefined =>
  typeof init === 'number' ? { status: init } : init

/** Gives data a status, to be returned or thrown. */
export function data<Data>(value: Data, init?: number | ResponseInit): DataWithResponseInit<Data> {
  return { type: 'DataWithResponseInit', data: value, init: toInit(init) ?? null }
}

// Servers that were written for React Router send these too.
export const AS_DOCUMENT = 'X-Remix-Reload-Document'
export const AS_REPLACE = 'X-Remix-Replace'
export const WITH_REVALIDATION = 'X-Remix-Revalidate'

/** Makes a redirect, to be returned or thrown. */
export type RedirectFunction = (url: string, init?: number | ResponseInit) => Response

function redirectWith(
  url: string,
  given: number | ResponseInit | undefined,
  mark?: string,
): Response {
  const init = toInit(given)
  const headers = new Headers(init?.headers)
  headers.set('Location', url)
  if (mark) headers.set(mark, 'true')
  return new Response(null, { ...init, status: init?.status ?? 302, headers })
}

/** Goes elsewhere. */
export const redirect: RedirectFunction = (url, init) => redirectWith(url, init)
/** Goes elsewhere, in place of the current entry. */
export const replace: RedirectFunction = (url, init) => redirectWith(url, init, AS_REPLACE)
/** Goes elsewhere by loading a new document. */
export const redirectDocument: RedirectFunction = (url, init) =>
  redirectWith(url, init, AS_DOCUMENT)

/** Makes a response with a JSON body. */
export type JsonFunction = <Data>(value: Data, init?: number | ResponseInit) => Response

/** Makes a response with a JSON body. */
export const json: JsonFunction = (value, given = {}) => {
  const init = typeof given === 'number' ? { status: given } : given
  const headers = new Headers(init.headers)
  if (!headers.has('Content-Type')) headers.set('Content-Type', 'application/json; charset=utf-8')
  return new Response(JSON.stringify(value), { ...init, headers })
}
