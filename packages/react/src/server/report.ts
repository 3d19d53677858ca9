/** What React knows of an error in rendering. It is empty for any other error. */
export interface ErrorInfo {
  /** The components around the one that threw. React 18 gives none. */
  componentStack?: string | undefined
}

/** Passes an error to the app's `onError`, and gives the digest that it returns. Never throws. */
export type Report = (error: unknown, info?: ErrorInfo) => string | undefined

export function createReport(onError: (error: unknown, info: ErrorInfo) => unknown): Report {
  return (error, info) => {
    try {
      // A logger such as `console.error` would print an empty second argument.
      const result =
        info?.componentStack || onError.length > 1
          ? onError(error, info ?? {})
          : (onError as (error: unknown) => unknown)(error)
      if (result instanceof Promise) result.catch(console.error)
      return typeof result === 'string' ? result : undefined
    } catch (thrown) {
      // This may run in a timer or in React's scheduler, where a throw would end the process.
      console.error(thrown)
      return undefined
    }
  }
}
