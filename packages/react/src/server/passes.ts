// Routes are found by rendering, so a page is rendered until it brings no new ones.
import { createElement, type ReactNode } from 'react'
import type { RenderToReadableStreamOptions } from 'react-dom/server'
import * as reactDom from 'react-dom/server'
import { ServerContext } from '../context.js'
import type { Session } from './session.js'

/** How deep routes may lie in the elements of other routes. Each level takes a pass. */
const MAX_PASSES = 32

/** One render of the tree. */
export interface Pass {
  /** Missing if the shell has failed. */
  stream: ReadableStream<Uint8Array> | undefined
  allReady: Promise<void> | undefined
  /** A pass may render what a guard then refuses, so its errors wait until it is kept. */
  keep(onError: (error: unknown) => void): ReadableStream<Uint8Array>
}

export type RenderPass = (session: Session) => Promise<Pass>

type Renderer = typeof reactDom.renderToReadableStream

let renderer = ({ ...reactDom } as Partial<typeof reactDom>).renderToReadableStream

/** Under Node, React 18 has web streams only in its build for browsers. */
async function loadRenderer(): Promise<Renderer> {
  return (renderer = (await import('react-dom/server.browser')).renderToReadableStream)
}

export function createRenderPass(
  element: ReactNode,
  options: RenderToReadableStreamOptions,
): RenderPass {
  return async (session) => {
    const errors: unknown[] = []
    let report = (error: unknown): void => void errors.push(error)
    const tree = createElement(ServerContext.Provider, { value: session }, element)
    const stream = await (renderer ?? (await loadRenderer()))(tree, {
      // Or React would send a long page as a fallback, and a script that swaps it in.
      progressiveChunkSize: Infinity,
      ...options,
      onError: (error) => report(error),
    }).catch(() => undefined)
    const allReady = stream?.allReady.catch(() => {})
    // No page is given up as not found while its routes may still be behind a Suspense boundary.
    await Promise.race([allReady, session.whenRouted()])
    if (session.misuse) throw session.misuse
    options.signal?.throwIfAborted()

    function keep(onError: (error: unknown) => void): ReadableStream<Uint8Array> {
      if (!stream) throw errors[0]
      errors.forEach((report = onError))
      return stream
    }
    return { stream, allReady, keep }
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
    await pass.stream?.cancel()
    if (stops || session.location) return undefined
  }
  throw new RangeError(`Over the limit of ${MAX_PASSES} passes: the routes differ on every render`)
}
