// Routes are found by rendering, so a page is rendered until it brings no new ones.
import { createElement, type ReactNode } from 'react'
import { ServerContext } from '../context.js'
import type { Abort } from './abort.js'
import { type Options, type Rendering, startRendering } from './renderer.js'
import type { RequestRouter } from './request-router.js'

/** How deep routes may lie in the elements of other routes. Each level takes a render. */
const MAX_RENDERS = 32

/** One render of the tree. */
export interface RenderAttempt extends Rendering {
  /** What has been thrown in it, until it is kept. */
  readonly errors: readonly unknown[]
  /**
   * Chooses this render for the response. Errors are held until then, because a guard may still
   * refuse what was rendered. Throws if
   * its shell has failed.
   */
  keep(onError: (error: unknown) => void): void
}

export type RenderOnce = (router: RequestRouter) => Promise<RenderAttempt>

export function createRenderOnce(element: ReactNode, options: Options, abort: Abort): RenderOnce {
  return async (router) => {
    abort.check()
    const errors: unknown[] = []
    let report = (error: unknown): void => void errors.push(error)
    const tree = createElement(ServerContext.Provider, { value: router }, element)
    const rendering = startRendering(tree, {
      // Or React would send a long page as a fallback, and a script that swaps it in.
      progressiveChunkSize: Infinity,
      ...options,
      onError: (error) => report(error),
    })
    abort.listen(rendering.abort)
    const hasShell = await rendering.shell
    // Wait before answering 404, because the routes may be behind a Suspense boundary.
    await Promise.race([rendering.all, router.whenRouted()])
    if (router.misuse) throw router.misuse
    abort.check()

    function keep(onError: (error: unknown) => void): void {
      if (!hasShell) throw errors[0]
      errors.forEach((report = onError))
    }
    return { ...rendering, errors, keep }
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
