// Routes are found by rendering, so a page is rendered until it brings no new ones.
import { createElement, type ReactNode } from 'react'
import { ServerContext } from '../context.js'
import type { Abort } from './abort.js'
import { type Options, type Rendering, startRendering } from './renderer.js'
import type { Session } from './session.js'

/** How deep routes may lie in the elements of other routes. Each level takes a pass. */
const MAX_PASSES = 32

/** One render of the tree. */
export interface Pass extends Rendering {
  /** What has been thrown in it, until it is kept. */
  readonly errors: readonly unknown[]
  /**
   * A pass may render what a guard then refuses, so its errors wait until it is kept. Throws if
   * its shell has failed.
   */
  keep(onError: (error: unknown) => void): void
}

export type RenderPass = (session: Session) => Promise<Pass>

export function createRenderPass(element: ReactNode, options: Options, abort: Abort): RenderPass {
  return async (session) => {
    abort.check()
    const errors: unknown[] = []
    let report = (error: unknown): void => void errors.push(error)
    const tree = createElement(ServerContext.Provider, { value: session }, element)
    const rendering = startRendering(tree, {
      // Or React would send a long page as a fallback, and a script that swaps it in.
      progressiveChunkSize: Infinity,
      ...options,
      onError: (error) => report(error),
    })
    abort.listen(rendering.abort)
    const hasShell = await rendering.shell
    // No page is given up as not found while its routes may still be behind a Suspense boundary.
    await Promise.race([rendering.all, session.whenRouted()])
    if (session.misuse) throw session.misuse
    abort.check()

    function keep(onError: (error: unknown) => void): void {
      if (!hasShell) throw errors[0]
      errors.forEach((report = onError))
    }
    return { ...rendering, errors, keep }
  }
}

/** Gives the last pass, or nothing after a redirect or once `isEnough` says so. */
export async function renderPasses(
  session: Session,
  renderPass: RenderPass,
  isEnough?: () => boolean,
): Promise<Pass | undefined> {
  for (let count = 0; count < MAX_PASSES; count++) {
    const pass = await renderPass(session)
    const stops = isEnough?.()
    if (!stops && !(await session.advance()) && !session.location) return pass
    pass.abort()
    if (stops || session.location) return undefined
  }
  throw new RangeError(`Over the limit of ${MAX_PASSES} passes: the routes differ on every render`)
}
