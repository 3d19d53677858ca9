// React's two streaming renderers, behind one interface.
import type { ReactNode } from 'react'
import * as reactDom from 'react-dom/server'

export type Options = Omit<reactDom.RenderToReadableStreamOptions, 'signal'>

/** Takes what React writes. */
export interface Sink {
  /** Returns false to ask React to pause after the part that it is writing. */
  write(chunk: string | Uint8Array): boolean
  end(): void
  destroy(error: unknown): void
}

/** A render that is under way. */
export interface Rendering {
  /** Gives false if the shell has failed. */
  shell: Promise<boolean>
  /** Resolves also after a failure. */
  all: Promise<unknown>
  /** Call it once, when the shell is ready. It gives a function that ends a pause. */
  pipe(sink: Sink): () => void
  /** Leaves what is still to come to the browser, and ends. */
  abort(): void
}

const exported = { ...reactDom } as Partial<typeof reactDom>
// Given no reason, React would make an error with a stack for each pass.
const ABORTED = 'The render was aborted'

function renderToNode(tree: ReactNode, { onHeaders, ...options }: Options): Rendering {
  let onShell: (isReady: boolean) => void
  let onAllReady: () => void
  const shell = new Promise<boolean>((resolve) => (onShell = resolve))
  const all = new Promise<void>((resolve) => (onAllReady = resolve))
  const { pipe, abort } = exported.renderToPipeableStream!(tree, {
    ...options,
    onHeaders: onHeaders && ((headers) => onHeaders(new Headers(headers as HeadersInit))),
    onShellReady: () => onShell(true),
    onShellError() {
      onShell(false)
      onAllReady()
    },
    onAllReady: () => onAllReady(),
  })
  return {
    shell,
    all,
    pipe(sink) {
      let onDrain: () => void
      function on(event: string, listener: () => void): void {
        if (event === 'drain') onDrain = listener
      }
      pipe({ ...sink, on } as never)
      return () => onDrain()
    },
    abort: () => abort(ABORTED),
  }
}

function renderToWeb(tree: ReactNode, options: Options): Rendering {
  const controller = new AbortController()
  async function start(): Promise<reactDom.ReactDOMServerReadableStream> {
    // Under Node, React 18 has web streams only in its build for browsers.
    const render =
      exported.renderToReadableStream ??
      (await import('react-dom/server.browser')).renderToReadableStream
    return render(tree, { ...options, signal: controller.signal })
  }
  async function pump(sink: Sink): Promise<void> {
    const reader = (await started).getReader()
    for (let chunk; !(chunk = await reader.read()).done;) sink.write(chunk.value)
    sink.end()
  }
  const started = start()
  return {
    shell: started.then(Boolean, () => false),
    all: started.then(({ allReady }) => allReady).catch(() => {}),
    pipe(sink) {
      pump(sink).catch(sink.destroy)
      // React never pauses for a web stream: it would only queue the chunks itself.
      return () => {}
    },
    abort: () => controller.abort(ABORTED),
  }
}

/** Node's is much the cheaper, but React 18's writes zero bytes where it cuts a character in two. */
export const startRendering =
  exported.renderToPipeableStream && parseInt(reactDom.version) > 18 ? renderToNode : renderToWeb
