/** Ends a request early. It is cheaper than `AbortSignal.any`, and can be released. */
export interface Abort {
  readonly isAborted: boolean
  /** Gives a function that removes the listener. */
  listen(listener: () => void): () => void
  /** Throws if it has been aborted. */
  check(): void
  /** Aborts with an error after `time` ms, in place of any earlier deadline. */
  setDeadline(time: number): void
  clearDeadline(): void
  release(): void
}

/** Adapters abort with no reason, with a string, or with the socket's error. */
function hasClientLeft(reason: unknown): boolean {
  const { name, code } = Object(reason) as { name?: string; code?: string }
  return (
    typeof reason === 'string' ||
    name === 'AbortError' ||
    /^(ECONNRESET|ECONNABORTED|EPIPE|ERR_STREAM_PREMATURE_CLOSE)$/.test(String(code))
  )
}

/** `onFailure` gets the reason for an abort, unless it is that the client has left. */
export function followSignals(
  signals: (AbortSignal | undefined)[],
  onFailure: (reason: unknown) => void,
): Abort {
  const listeners = new Set<() => void>()
  let reason: unknown
  let timer: ReturnType<typeof setTimeout> | undefined

  function abortWith(given: unknown): void {
    if (abort.isAborted) return
    abort.isAborted = true
    reason = given
    if (!hasClientLeft(reason)) onFailure(reason)
    for (const listener of listeners) listener()
  }
  function onSignal(): void {
    const aborted = signals.find((signal) => signal?.aborted)
    if (aborted) abortWith(aborted.reason)
  }

  const abort = {
    isAborted: false,
    listen(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    check() {
      if (abort.isAborted) throw reason
    },
    setDeadline(time: number) {
      clearTimeout(timer)
      // A timer that is longer than this would fire at once.
      if (time >= 2 ** 31) return
      const message = `The page was not ready within the timeout of ${time} ms`
      timer = setTimeout(() => abortWith(new DOMException(message, 'TimeoutError')), time)
    },
    clearDeadline: () => clearTimeout(timer),
    release() {
      clearTimeout(timer)
      for (const signal of signals) signal?.removeEventListener('abort', onSignal)
    },
  }
  for (const signal of signals) signal?.addEventListener('abort', onSignal)
  onSignal()
  return abort
}
