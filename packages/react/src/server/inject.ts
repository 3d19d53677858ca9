const encoder = new TextEncoder()

/** Puts markup in the head of a document. A fragment has it appended to its shell. */
function insert(shell: string, markup: string): string {
  const end = /^(<!doctype html>)?<html/i.test(shell) ? shell.indexOf('</head>') : -1
  return end < 0 ? shell + markup : shell.slice(0, end) + markup + shell.slice(end)
}

/** Adds markup to the first part of a page that React streams. */
export function injectIntoShell(
  page: ReadableStream<Uint8Array>,
  markup: string,
): ReadableStream<Uint8Array> {
  const decoder = new TextDecoder()
  let shell: string | undefined = ''
  let timer: ReturnType<typeof setTimeout> | undefined

  function sendShell(controller: TransformStreamDefaultController<Uint8Array>): void {
    clearTimeout(timer)
    if (shell !== undefined) controller.enqueue(encoder.encode(insert(shell, markup)))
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
