const encoder = new TextEncoder()

/** Rewrites the first part of a page that React streams. */
export function injectIntoShell(
  page: ReadableStream<Uint8Array>,
  rewrite: (shell: string) => string,
): ReadableStream<Uint8Array> {
  const decoder = new TextDecoder()
  let shell: string | undefined = ''
  let timer: ReturnType<typeof setTimeout> | undefined

  function sendShell(controller: TransformStreamDefaultController<Uint8Array>): void {
    clearTimeout(timer)
    if (shell !== undefined) controller.enqueue(encoder.encode(rewrite(shell)))
    shell = undefined
  }

  return page.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>(
      {
        transform(chunk, controller) {
          if (shell === undefined) return controller.enqueue(chunk)
          shell += decoder.decode(chunk, { stream: true })
          // React writes the shell in one go, cut anywhere into chunks, so it is whole by the next task.
          timer ??= setTimeout(() => {
            try {
              sendShell(controller)
            } catch {
              // The reader has gone.
            }
          })
        },
        flush: sendShell,
      },
      // With no room to write, a reader that is late would hold the shell's chunks apart.
      undefined,
      { highWaterMark: Infinity },
    ),
  )
}

/** Tells of a reader's going before the stream hears of it. */
export function watchCancel(
  stream: ReadableStream<Uint8Array>,
  onCancel: () => void,
): ReadableStream<Uint8Array> {
  const reader = stream.getReader()
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await reader.read()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel(reason) {
        onCancel()
        return reader.cancel(reason)
      },
    },
    { highWaterMark: 0 },
  )
}
