/** Combines a request's signals. It is cheaper than `AbortSignal.any`, and can be released. */
export interface Abort {
  readonly isAborted: boolean
  listen(listener: () => void): void
  /** Throws if it has been aborted. */
  check(): void
  release(): void
}

export function followSignals(signals: (AbortSignal | undefined)[]): Abort {
  const listeners: (() => void)[] = []
  function onAbort(): void {
    abort.isAborted = true
    for (const listener of listeners.splice(0)) listener()
  }
  const abort = {
    isAborted: signals.some((signal) => signal?.aborted),
    listen: (listener: () => void) => void listeners.push(listener),
    check: () => signals.forEach((signal) => signal?.throwIfAborted()),
    release: () => signals.forEach((signal) => signal?.removeEventListener('abort', onAbort)),
  }
  for (const signal of signals) signal?.addEventListener('abort', onAbort)
  return abort
}
