// Routes are found by rendering, so a page is rendered until it brings no new ones.
import { createElement, type ReactNode } from 'react'
import { ServerContext } from '../context.js'
import type { Abort } from './abort.js'
import { quote } from './preload.js'
import { HttpError } from './read-form.js'
import { type Options, type Rendering, startRendering } from './renderer.js'
import type { ErrorInfo, Report } from './report.js'
import type { RequestRouter } from './request-router.js'

/** How deep routes may lie in the elements of other routes. Each level takes a render. */
const MAX_RENDERS = 32

/** One render of the tree. */
export interface RenderAttempt extends Rendering {
  /** What has been thrown in it, until it is kept. */
  readonly errors: readonly unknown[]
  /**
   * Chooses this render for the response. Its errors and headers are held until then, because a
   * guard may still refuse what was rendered. Throws if its shell has failed.
   */
  keep(report: Report): void
  /** Puts the digests of the errors that were held into markup. */
  addDigests(markup: string): string
}

export type RenderOnce = (router: RequestRouter) => Promise<RenderAttempt>

export function createRenderOnce(
  element: ReactNode,
  options: Options,
  abort: Abort,
  waitsForAll: boolean,
): RenderOnce {
  return async (router) => {
    abort.check()
    const held: { error: unknown; info?: ErrorInfo; digest?: string }[] = []
    let heldHeaders: Headers | undefined
    // React wants a digest at once, so a held error gets a placeholder that no content can guess.
    let placeholder: string | undefined
    let report: Report = (error, info) =>
      `${(placeholder ??= crypto.randomUUID())}:${held.push({ error, info }) - 1}`

    const tree = createElement(ServerContext.Provider, { value: router }, element)
    const rendering = startRendering(tree, {
      // Or React would send a long page as a fallback, and a script that swaps it in.
      progressiveChunkSize: Infinity,
      ...options,
      onError: (error, info) => report(error, info),
      onHeaders: options.onHeaders && ((headers) => (heldHeaders = headers)),
    })
    const unlisten = abort.listen(rendering.abort)
    const hasShell = await rendering.shell
    // Wait before answering 404, because the routes may be behind a Suspense boundary.
    await (waitsForAll ? rendering.all : Promise.race([rendering.all, router.whenRouted()]))
    if (router.misuse) throw router.misuse
    abort.check()

    return {
      ...rendering,
      get errors() {
        return held.map(({ error }) => error)
      },
      abort() {
        // Or the listener would keep all of a discarded render's markup in memory.
        unlisten()
        rendering.abort()
      },
      keep(given) {
        report = given
        for (const one of held) one.digest = report(one.error, one.info)
        if (!hasShell) throw new HttpError(500, 'Internal server error')
        const result: unknown = heldHeaders && options.onHeaders!(heldHeaders)
        if (result instanceof Promise) result.catch(report)
      },
      addDigests(markup) {
        if (!placeholder) return markup
        return markup.replace(RegExp(` data-dgst="${placeholder}:(\\d+)"`, 'g'), (_, index) => {
          const { digest } = held[index as number]!
          return digest ? ` data-dgst=${quote(digest)}` : ''
        })
      },
    }
  }
}

/** Gives the last render, or nothing after a redirect or once `isEnough` says so. */
export async function renderUntilStable(
  router: RequestRouter,
  renderOnce: RenderOnce,
  isEnough?: () => boolean,
): Promise<RenderAttempt | undefined> {
  for (let count = 0; count < MAX_RENDERS; count++) {
    const attempt = await renderOnce(router)
    const stops = isEnough?.()
    if (!stops && !(await router.advance()) && !router.location) return attempt
    attempt.abort()
    if (stops || router.location) return undefined
  }
  throw new RangeError(`Over the limit of ${MAX_RENDERS} passes: the routes differ on every render`)
}
