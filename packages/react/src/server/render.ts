import { SEED_ATTRIBUTE } from '@miles-router/engine/bindings'
import { createElement, type ReactNode } from 'react'
import type { RenderToReadableStreamOptions } from 'react-dom/server'
import * as reactDom from 'react-dom/server'
import { ServerContext } from '../context.js'
import { injectIntoShell, watchCancel } from './inject.js'
import { toScriptJson } from './json.js'
import { createMark, place } from './placement.js'
import { createSession, type Session } from './session.js'

/** The options of `render`. Those of React's `renderToReadableStream` are passed on to it. */
export interface RenderOptions extends Omit<RenderToReadableStreamOptions, 'onError'> {
  /** Copied to `request.locals`, beside `request`, which is the server's own `Request`. */
  locals?: object | undefined
  /** Added to the response. */
  headers?: HeadersInit | undefined
  /** Gets each error, with its message and stack. The default is `console.error`. */
  onError?: ((error: unknown) => void) | undefined
}

/** How deep routes may lie in the elements of other routes. Each level takes a pass. */
const MAX_PASSES = 32

type Renderer = typeof reactDom.renderToReadableStream

/** Under Node, React 18 has web streams only in its build for browsers. */
async function findRenderer(): Promise<Renderer> {
  const { renderToReadableStream } = { ...reactDom } as Partial<typeof reactDom>
  return renderToReadableStream ?? (await import('react-dom/server.browser')).renderToReadableStream
}

/** Renders until a pass finds no route that has yet to run. Gives nothing for a redirect. */
async function renderPasses(
  session: Session,
  element: ReactNode,
  options: RenderToReadableStreamOptions,
  onError: (error: unknown) => void,
): Promise<ReadableStream<Uint8Array> | undefined> {
  const renderToStream = await findRenderer()
  const tree = createElement(ServerContext.Provider, { value: session }, element)

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    // A pass that is thrown away may have rendered what a guard then refuses, so its errors wait.
    const errors: unknown[] = []
    let isKept = false
    const stream = await renderToStream(tree, {
      // Or React would send a long page as a fallback, and a script that swaps it in.
      progressiveChunkSize: Infinity,
      ...options,
      onError: (error) => (isKept ? onError(error) : void errors.push(error)),
    }).catch(() => undefined)
    const allReady = stream?.allReady.catch(() => {})
    // No page is given up as not found while its routes may still be behind a Suspense boundary.
    await Promise.race([allReady, session.whenRouted()])

    if (session.misuse) throw session.misuse
    options.signal?.throwIfAborted()
    const goesOn = await session.advance()
    if (!goesOn && !session.location) {
      if (!stream) throw errors[0]
      isKept = true
      errors.forEach(onError)
      return stream as ReadableStream<Uint8Array>
    }
    await stream?.cancel()
    if (session.location) return undefined
  }
  throw new RangeError(`Over the limit of ${MAX_PASSES} passes: the routes differ on every render`)
}

/** Routes and renders one request, on an app of its own. */
export async function render(
  request: Request,
  element: ReactNode,
  { locals, headers: given, onError = console.error, ...options }: RenderOptions = {},
): Promise<Response> {
  const headers = new Headers(given)
  const respond = (status: number, body: BodyInit | null = null): Response =>
    new Response(request.method === 'HEAD' ? null : body, { status, headers })
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    headers.set('allow', 'GET, HEAD')
    return respond(405)
  }

  const mark = createMark()
  const { bootstrapScriptContent: inline, bootstrapScripts, bootstrapModules } = options
  if (inline || bootstrapScripts?.length || bootstrapModules?.length) {
    options.bootstrapScriptContent = mark + (inline ?? '')
  }

  let hasRenderError = false
  // React takes a cancelled stream for an error in each part that was still to come.
  let isCancelled = false
  const session = createSession(request, locals, onError)
  const signal = AbortSignal.any([request.signal, options.signal ?? request.signal])
  signal.addEventListener('abort', session.stop)
  try {
    const page = await renderPasses(session, element, { ...options, signal }, (error) => {
      hasRenderError = true
      if (!signal.aborted && !isCancelled) onError(error)
    })
    if (!page) {
      headers.set('location', session.location!)
      return respond(302)
    }
    if (!headers.has('content-type')) headers.set('content-type', 'text/html; charset=utf-8')
    const status = hasRenderError ? 500 : session.status()
    if (request.method === 'HEAD') {
      isCancelled = true
      await page.cancel()
      return respond(status)
    }
    const data = `<script type="application/json" ${SEED_ATTRIBUTE}>${toScriptJson(session.seeds)}</script>`
    const body = injectIntoShell(page, (shell) => place(shell, data, mark))
    return respond(
      status,
      watchCancel(body, () => (isCancelled = true)),
    )
  } catch (error) {
    if (error === session.misuse) throw error
    if (!signal.aborted) onError(error)
    headers.set('content-type', 'text/plain; charset=utf-8')
    return respond(500, 'Internal server error')
  } finally {
    signal.removeEventListener('abort', session.stop)
  }
}
