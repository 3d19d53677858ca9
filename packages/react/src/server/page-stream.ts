import type { DataStream } from './data-stream.js'
import type { Rendering } from './renderer.js'

const encoder = new TextEncoder()
const DOCUMENT_END = '</body></html>'

interface Parts {
  page: Rendering
  rewriteShell(shell: string): string
  dataStream: DataStream
  /** Called once: when all has been sent, or before React hears that the reader has gone. */
  onEnd(isCut: boolean): void
}

/** Streams a page, with the scripts of its promises between the parts that React writes. One that is whole at once is text. */
export function streamPage(parts: Parts): ReadableStream<Uint8Array> | string {
  const { dataStream } = parts
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  let controller: ReadableStreamDefaultController<Uint8Array> | undefined
  let whole: string | undefined
  let [markup, scripts, ending] = ['', '', '']
  let [hasShell, isRendered, isOver] = [false, false, false]
  let timer: ReturnType<typeof setTimeout> | undefined

  function end(isCut: boolean): void {
    if (isOver) return
    isOver = true
    clearTimeout(timer)
    parts.onEnd(isCut)
    if (isCut) parts.page.abort()
  }

  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    if (isOver || !(hasShell || markup || isRendered)) return
    if (markup.endsWith(DOCUMENT_END)) {
      markup = markup.slice(0, -DOCUMENT_END.length)
      ending = DOCUMENT_END
    }
    // A value goes ahead of the markup that was rendered from it.
    const text = hasShell ? scripts + markup : parts.rewriteShell(markup) + scripts
    const isLast = isRendered && !dataStream.unsent
    hasShell = true
    markup = scripts = ''
    if (!controller) whole = text + ending
    else if (text || isLast) controller.enqueue(encoder.encode(isLast ? text + ending : text))
    if (!isLast) return
    controller?.close()
    end(false)
  }

  // React writes a part in one go, cut anywhere into chunks, so it is whole by the next task.
  function flushSoon(): void {
    if (!isOver && controller) timer ??= setTimeout(flush)
  }

  dataStream.listen((script) => {
    scripts += script
    flushSoon()
  })
  parts.page.pipe({
    write(chunk) {
      markup += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })
      flushSoon()
    },
    end() {
      isRendered = true
      if (controller || !dataStream.unsent) flush()
    },
    destroy(error) {
      if (!controller) throw error
      if (!isOver) controller.error(error)
      end(true)
    },
  })
  if (whole !== undefined) return whole
  return new ReadableStream({
    start(given) {
      controller = given
      flush()
    },
    cancel: () => end(true),
  })
}
