import type { DataStream } from './data-stream.js'
import type { RenderAttempt } from './render-loop.js'

const encoder = new TextEncoder()
const DOCUMENT_END = '</body></html>'
/** Once this many bytes wait for the reader, nothing more is written until it reads. */
const HIGH_WATER_MARK = 64 * 1024

interface Parts {
  page: RenderAttempt
  rewriteShell(shell: string): string
  dataStream: DataStream
  /** Gets an error of writing, which ends the stream. */
  onError(error: unknown): void
  /** Called once: when all has been sent, or before React hears that the reader has gone. */
  onEnd(isCut: boolean): void
}

/** Streams a page, with the scripts of its promises between the parts that React writes. A page that is complete at once needs no stream. */
export function streamPage(parts: Parts): BodyInit {
  const { page, dataStream } = parts
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  let controller: ReadableStreamDefaultController<Uint8Array> | undefined
  let whole: string | undefined
  let [markup, ending] = ['', '']
  let [hasShell, isRendered, isPaused, isOver] = [false, false, false, false]
  let timer: ReturnType<typeof setTimeout> | undefined

  const room = (): number => controller?.desiredSize ?? HIGH_WATER_MARK

  function end(isCut: boolean): void {
    if (isOver) return
    isOver = true
    clearTimeout(timer)
    parts.onEnd(isCut)
    if (isCut) page.abort()
  }

  function fail(error: unknown): void {
    if (!controller) throw error
    if (!isOver) controller.error(error)
    end(true)
  }

  function takeMarkup(): string {
    const text = page.addDigests(markup)
    markup = ''
    if (!text.endsWith(DOCUMENT_END)) return text
    ending = DOCUMENT_END
    return text.slice(0, -DOCUMENT_END.length)
  }

  /** As much as the reader has room for. A value goes ahead of the markup that was rendered from it. */
  function takeText(): string {
    let text = hasShell ? '' : parts.rewriteShell(takeMarkup())
    hasShell = true
    while (text.length < room()) {
      const script = dataStream.nextScript()
      if (!script) return text + takeMarkup()
      text += script
    }
    return text
  }

  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    if (isOver || room() <= 0 || !(hasShell || markup || isRendered)) return
    try {
      const text = takeText()
      const isLast = isRendered && !markup && !dataStream.unsent
      if (!controller) whole = text + ending
      else if (text || isLast) controller.enqueue(encoder.encode(isLast ? text + ending : text))
      if (isLast) {
        controller?.close()
        end(false)
      } else if (isPaused && !markup) {
        isPaused = false
        resume()
      }
    } catch (error) {
      if (controller) parts.onError(error)
      fail(error)
    }
  }

  // React writes a part in one go, cut anywhere into chunks, so it is whole by the next task.
  function flushSoon(): void {
    if (!isOver && controller) timer ??= setTimeout(flush)
  }

  dataStream.listen(flushSoon)
  const resume = page.pipe({
    write(chunk) {
      markup += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })
      flushSoon()
      isPaused ||= markup.length >= room()
      return !isPaused
    },
    end() {
      isRendered = true
      isPaused = false
      if (controller || !dataStream.unsent) flush()
    },
    destroy: fail,
  })
  // Not the string, which a response would keep on the heap until the client has read it all.
  if (whole !== undefined) return encoder.encode(whole)
  return new ReadableStream<Uint8Array>(
    {
      start(given) {
        controller = given
        flush()
      },
      pull: flushSoon,
      cancel: () => end(true),
    },
    { highWaterMark: HIGH_WATER_MARK, size: (chunk) => chunk.length },
  )
}
