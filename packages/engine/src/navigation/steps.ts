/** Whether a filter's result stops the request: anything falsy but `undefined` does. */
export function halts(result: unknown): boolean {
  return !result && result !== undefined
}

/** One link in a chain of handlers. */
export type Step<Request> = (
  this: Request,
  request: Request,
  next: (request: Request) => unknown,
) => unknown

/** Calls the first handler and gives its result. Each later one runs when it is passed to. */
export function runHandlers<Request>(
  handlers: readonly Step<Request>[],
  request: Request,
  index = 0,
): unknown {
  return handlers[index]?.call(request, request, (passed) =>
    runHandlers(handlers, passed, index + 1),
  )
}

/** A `load` listener gives this to end a request on the page that is shown, as a download does. */
export const STAY = Symbol()
