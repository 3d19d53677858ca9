import { type Codec, DATA_ATTRIBUTE, watchPromises } from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import type { RenderToReadableStreamOptions } from 'react-dom/server'
import { followSignals } from './abort.js'
import { type FormResult, createFormResult } from './form-result.js'
import { createDataStream } from './data-stream.js'
import { waitForRoom } from './form-queue.js'
import { toDataScript } from './json.js'
import { mutate, toLocation } from './mutation.js'
import { streamPage } from './page-stream.js'
import { createRenderOnce, renderUntilStable } from './render-loop.js'
import { createMarker, place } from './placement.js'
import { type DocumentAssets, linksFor } from './preload.js'
import { HttpError, type Posted, readForm } from './read-form.js'
import { createReport, type ErrorInfo } from './report.js'
import { createResponder } from './response.js'
import { createRequestRouter, type RequestRouter } from './request-router.js'
import { titleFor } from './title.js'

/** The options of `render`. Those of React's `renderToReadableStream` are passed on to it. */
export interface RenderOptions extends Omit<RenderToReadableStreamOptions, 'onError'> {
  /** Copied to `request.locals`, beside `request`, the server's own `Request`, and `response`. */
  locals?: object | undefined
  /** Added to the response. */
  headers?: HeadersInit | undefined
  /** Gets each error, with its message and stack. A string that it returns is React's digest. The default is `console.error`. */
  onError?: ((error: unknown, info: ErrorInfo) => unknown) | undefined
  /** Run the handlers of forms that are sent with no script. Without it, a POST is refused. */
  mutations?: boolean | undefined
  /** Other origins whose forms are taken, like `https://example.com`. */
  trustedOrigins?: readonly string[] | undefined
  /** The most bytes that a form may have. The default is 10 MiB. */
  maxBodySize?: number | undefined
  /** The most bytes that a form may have besides its files. The default is `maxBodySize` if that is given, or else 1 MiB. */
  maxFieldsSize?: number | undefined
  /** After how many milliseconds a response that is not ready becomes a 500. The default is 30,000. */
  timeout?: number | undefined
  /** After how many milliseconds a promise in the data is rejected. The default is 10,000. */
  streamTimeout?: number | undefined
  /** Wait for all Suspense content and every promise in the data, and send no fallback: for crawlers and static pages. */
  allReady?: boolean | undefined
  /** Writes data that JSON cannot carry. The provider needs it too. */
  codec?: Codec | undefined
}

const MiB = 2 ** 20
const BODILESS = [204, 205, 304]

function checkAmounts(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (typeof value === 'number' && value >= 0) continue
    throw new TypeError(`The option ${name} is a number that is not negative, not ${String(value)}`)
  }
}

/** Routes and renders one request, on an app of its own. */
export function render(
  request: Request,
  element: ReactNode,
  options: RenderOptions = {},
): Promise<Response> {
  return renderWithAssets(request, element, options, {})
}

export async function renderWithAssets(
  request: Request,
  element: ReactNode,
  {
    locals: givenLocals,
    headers,
    onError = console.error,
    mutations: takesForms,
    trustedOrigins = [],
    maxBodySize: givenBodySize,
    maxFieldsSize = givenBodySize ?? MiB,
    timeout = 30_000,
    streamTimeout = 10_000,
    allReady = false,
    codec,
    signal,
    ...options
  }: RenderOptions,
  documentAssets: DocumentAssets,
): Promise<Response> {
  for (const value of Object.values(givenLocals ?? {}))
    if (value instanceof Promise) watchPromises(value)
  const maxBodySize = givenBodySize === undefined ? 10 * MiB : givenBodySize
  checkAmounts({ maxBodySize, maxFieldsSize, timeout, streamTimeout })
  const responder = createResponder(request, headers)
  const isPost = request.method === 'POST' && takesForms
  if (request.method !== 'GET' && request.method !== 'HEAD' && !isPost) {
    return responder.send(405, undefined, { allow: takesForms ? 'GET, HEAD, POST' : 'GET, HEAD' })
  }

  const { bootstrapScriptContent: inline, bootstrapScripts, bootstrapModules, nonce } = options
  const marker =
    inline || bootstrapScripts?.length || bootstrapModules?.length ? createMarker() : undefined
  if (marker) options.bootstrapScriptContent = marker + (inline ?? '')

  const report = createReport(onError)
  let rejectTimedOut: (reason: unknown) => void
  // A handler is never aborted, so the response cannot wait for one that is stuck.
  const timedOut = new Promise<never>((_, reject) => (rejectTimedOut = reject))
  const abort = followSignals([request.signal, signal], (reason) => {
    report(reason)
    rejectTimedOut(reason)
  })
  const locals = { response: responder.local, ...givenLocals, request }
  const dataStream = createDataStream(codec, streamTimeout, report)
  const renderOnce = createRenderOnce(element, options, abort, allReady)
  const routers: RequestRouter[] = []
  const stop = (): void => routers.forEach((router) => router.stop())
  abort.listen(() => {
    stop()
    dataStream.abandon()
  })
  let isOver = false

  function open(url: string, sent?: FormResult): RequestRouter {
    abort.check()
    const listeners = { onError: report, onMutation: responder.markMutated }
    routers.push(createRequestRouter({ url, sent, locals, dataStream, takesForms, ...listeners }))
    return routers.at(-1)!
  }

  /** Leaves nothing behind. Work that nobody will see is aborted. */
  function end(isCut?: boolean): void {
    isOver = true
    abort.release()
    dataStream.close()
    if (isCut || dataStream.isUnfinished()) stop()
  }

  function redirect(location: string): Response {
    const status = responder.statusFor(isPost ? 303 : 302)
    end()
    return responder.send(status, undefined, { location })
  }

  async function sendPage(url: string, sent?: FormResult, fallbackPage = url): Promise<Response> {
    const router = open(url, sent)
    let attempt = await renderUntilStable(router, renderOnce)
    // A form may come from a page of the site that is none of the app's.
    if (attempt && fallbackPage !== url && router.isUnmatched()) {
      attempt.abort()
      return sendPage(fallbackPage, sent)
    }
    // With no script nothing can be swapped in later, and the data must hold every field that is read.
    if (sent) await attempt?.all
    if (attempt && sent?.matchWithoutId()) {
      attempt.abort()
      await (attempt = await renderOnce(router)).all
    }
    if (attempt && allReady) await dataStream.whenSettled()
    abort.check()
    if (!attempt) return redirect(router.location!)

    let hasRenderError = false
    const page = attempt
    page.keep((error, info) => {
      // React takes a cancelled stream for an error in each part that was still to come.
      if (isOver || abort.isAborted) return undefined
      const earlier = dataStream.reportOf(error)
      // A rejected promise leaves a fallback, so the page is not the whole one that was asked for.
      hasRenderError ||= !earlier || allReady
      return earlier ? earlier.digest : report(error, info)
    })
    if (sent || hasRenderError || router.hasFailed() || dataStream.hasFailed)
      responder.forbidCaching()
    const status = responder.statusFor(
      hasRenderError ? 500 : Math.max(router.status(), sent?.status ?? 0),
    )
    if (request.method === 'HEAD' || BODILESS.includes(status)) {
      end()
      page.abort()
      return responder.send(status, null)
    }
    const hydrationData = { ...router.hydrationData(), sent: sent?.serialize() }
    const data =
      linksFor(router.matches(), nonce, documentAssets) +
      toDataScript(DATA_ATTRIBUTE, takesForms || dataStream.needsVersion2 ? 2 : 1, hydrationData)
    const rewriteShell = (shell: string): string =>
      place(shell, titleFor(router.serving?.app, shell) + data, marker)
    const body = streamPage({ page, rewriteShell, dataStream, onError: report, onEnd: end })
    if (!isOver) {
      // Suspense content gets a deadline of its own. A slow reader is not held to it.
      abort.setDeadline(Math.max(timeout, streamTimeout))
      void page.all.then(abort.clearDeadline)
    }
    return responder.send(status, body)
  }

  async function answerForm(posted: Posted): Promise<Response> {
    const mutated = await mutate(new URL(request.url), posted, open, renderOnce)
    if (typeof mutated === 'string') return redirect(mutated)
    dataStream.resetTimeout()
    const { page, fallbackPage } = mutated
    const answer = createFormResult(mutated, posted, dataStream, report)
    return answer ? sendPage(page.href, answer, fallbackPage.href) : redirect(toLocation(page))
  }

  let freeRoom: (() => void) | undefined
  function startDeadline(): void {
    abort.check()
    abort.setDeadline(timeout)
  }

  async function beforeParsing(size: number): Promise<void> {
    // Only from now, because a slow upload is not the app's delay.
    startDeadline()
    const free = await waitForRoom(size, 2 * maxFieldsSize, abort)
    if (isOver) free()
    else freeRoom = free
  }

  async function respond(): Promise<Response> {
    const limits = { maxBodySize, maxFieldsSize, trustedOrigins, abort, beforeParsing }
    if (isPost) return answerForm(await readForm(request, limits))
    startDeadline()
    return sendPage(request.url)
  }

  try {
    return await Promise.race([timedOut, respond()])
  } catch (error) {
    end(true)
    if (routers.some(({ misuse }) => misuse && error === misuse)) throw error
    if (error instanceof HttpError) {
      return responder.refuse(
        error.status,
        error.message,
        error.status === 405 ? { allow: 'GET, HEAD' } : {},
      )
    }
    if (!abort.isAborted && !dataStream.reportOf(error)) report(error)
    return responder.refuse(500, 'Internal server error')
  } finally {
    freeRoom?.()
  }
}
