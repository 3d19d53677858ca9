import { type Codec, SEED_ATTRIBUTE } from '@miles-router/engine/bindings'
import type { ReactNode } from 'react'
import type { RenderToReadableStreamOptions } from 'react-dom/server'
import { followSignals } from './abort.js'
import { type Answer, createAnswer } from './answer.js'
import { createCarrier } from './carrier.js'
import { toDataScript } from './json.js'
import { mutate, toLocation } from './mutation.js'
import { streamPage } from './page-stream.js'
import { createRenderPass, renderPasses } from './passes.js'
import { createMark, place } from './placement.js'
import { linksFor } from './preload.js'
import { readForm, Refusal } from './read-form.js'
import { createReply } from './reply.js'
import { createSession, type Job, type Session } from './session.js'

/** The options of `render`. Those of React's `renderToReadableStream` are passed on to it. */
export interface RenderOptions extends Omit<RenderToReadableStreamOptions, 'onError'> {
  /** Copied to `request.locals`, beside `request`, the server's own `Request`, and `response`. */
  locals?: object | undefined
  /** Added to the response. */
  headers?: HeadersInit | undefined
  /** Gets each error, with its message and stack. The default is `console.error`. */
  onError?: ((error: unknown) => void) | undefined
  /** Run the handlers of forms that are sent with no script. Without it, a POST is refused. */
  mutations?: boolean | undefined
  /** Other origins whose forms are taken, like `https://example.com`. */
  trustedOrigins?: readonly string[] | undefined
  /** The most bytes that a form may have. The default is 10 MiB. */
  maxBodySize?: number | undefined
  /** After how many milliseconds a promise in the data is rejected. The default is 10,000. */
  streamTimeout?: number | undefined
  /** Writes data that JSON cannot carry. The provider needs it too. */
  codec?: Codec | undefined
}

const BODILESS = [204, 205, 304]

function checkAmount(name: string, value: unknown): void {
  if (typeof value === 'number' && value >= 0) return
  throw new TypeError(`The option ${name} is a number that is not negative, not ${String(value)}`)
}

/** Routes and renders one request, on an app of its own. */
export async function render(
  request: Request,
  element: ReactNode,
  {
    locals: givenLocals,
    headers,
    onError = console.error,
    mutations: takesForms,
    trustedOrigins = [],
    maxBodySize = 10 * 2 ** 20,
    streamTimeout = 10_000,
    codec,
    signal,
    ...options
  }: RenderOptions = {},
): Promise<Response> {
  checkAmount('maxBodySize', maxBodySize)
  checkAmount('streamTimeout', streamTimeout)
  const reply = createReply(request, headers)
  const isPost = request.method === 'POST' && takesForms
  if (request.method !== 'GET' && request.method !== 'HEAD' && !isPost) {
    return reply.send(405, undefined, { allow: takesForms ? 'GET, HEAD, POST' : 'GET, HEAD' })
  }

  const { bootstrapScriptContent: inline, bootstrapScripts, bootstrapModules, nonce } = options
  const mark =
    inline || bootstrapScripts?.length || bootstrapModules?.length ? createMark() : undefined
  if (mark) options.bootstrapScriptContent = mark + (inline ?? '')

  const abort = followSignals([request.signal, signal])
  const locals = { response: reply.local, ...givenLocals, request }
  const carrier = createCarrier(codec, streamTimeout, onError)
  const renderPass = createRenderPass(element, options, abort)
  const sessions: Session[] = []
  const stop = (): void => sessions.forEach((session) => session.stop())
  abort.listen(() => {
    stop()
    carrier.abandon()
  })
  let isOver = false

  function open(job: Pick<Job, 'url' | 'onError' | 'sent'>): Session {
    abort.check()
    sessions.push(createSession({ ...job, locals, carrier, takesForms }))
    return sessions.at(-1)!
  }

  /** Leaves nothing behind. Work that nobody will see is aborted. */
  function end(isCut?: boolean): void {
    isOver = true
    abort.release()
    carrier.close()
    if (isCut || carrier.isUnfinished()) stop()
  }

  function redirect(location: string): Response {
    const status = reply.statusFor(isPost ? 303 : 302)
    end()
    return reply.send(status, undefined, { location })
  }

  async function sendPage(url: string, sent?: Answer, standIn = url): Promise<Response> {
    const session = open({ url, onError, sent })
    let pass = await renderPasses(session, renderPass)
    // A form may come from a page of the site that is none of the app's.
    if (pass && standIn !== url && session.isLost()) {
      pass.abort()
      return sendPage(standIn, sent)
    }
    // With no script nothing can be swapped in later, and the data must hold every field that is read.
    if (sent) await pass?.all
    if (pass && sent?.loosen()) {
      pass.abort()
      await (pass = await renderPass(session)).all
    }
    abort.check()
    if (!pass) return redirect(session.location!)

    let hasRenderError = false
    const page = pass
    page.keep((error) => {
      // React takes a cancelled stream for an error in each part that was still to come.
      if (isOver || abort.isAborted || carrier.owns(error)) return
      hasRenderError = true
      onError(error)
    })
    const own = sent && { 'cache-control': 'no-store' }
    const status = reply.statusFor(
      hasRenderError ? 500 : Math.max(session.status(), sent?.status ?? 0),
    )
    if (request.method === 'HEAD' || BODILESS.includes(status)) {
      end()
      page.abort()
      return reply.send(status, null, own)
    }
    const seeds = { ...session.seeds(), sent: sent?.seed() }
    const data =
      linksFor(session.matches(), typeof nonce === 'object' ? nonce.script : nonce) +
      toDataScript(SEED_ATTRIBUTE, takesForms || carrier.needsVersion2 ? 2 : 1, seeds)
    const rewriteShell = (shell: string): string => place(shell, data, mark)
    return reply.send(status, streamPage({ page, rewriteShell, carrier, onEnd: end }), own)
  }

  async function answerForm(): Promise<Response> {
    const posted = await readForm(request, { maxBodySize, trustedOrigins, abort })
    const search = (url: string): Session => open({ url, onError })
    const mutated = await mutate(new URL(request.url), posted, search, renderPass)
    if (typeof mutated === 'string') return redirect(mutated)
    carrier.resetTimeout()
    const { page, standIn } = mutated
    const answer = createAnswer(mutated, posted, carrier, onError)
    return answer ? sendPage(page.href, answer, standIn.href) : redirect(toLocation(page))
  }

  try {
    return await (isPost ? answerForm() : sendPage(request.url))
  } catch (error) {
    end(true)
    if (sessions.some(({ misuse }) => misuse && error === misuse)) throw error
    if (error instanceof Refusal) {
      return reply.refuse(
        error.status,
        error.message,
        error.status === 405 ? { allow: 'GET, HEAD' } : {},
      )
    }
    if (!abort.isAborted && !carrier.owns(error)) onError(error)
    return reply.refuse(500, 'Internal server error')
  }
}
