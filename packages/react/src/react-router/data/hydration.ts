import { ErrorResponseImpl } from '../model/responses.js'
import type { RouterState, Unchecked } from '../model/types.js'

/** What the first page comes with, and so need not load. */
export type HydrationState = Partial<Pick<RouterState, 'loaderData' | 'actionData' | 'errors'>>

const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]

function revive(error: Unchecked): unknown {
  if (error?.__type === 'RouteErrorResponse') {
    return new ErrorResponseImpl(
      error.status,
      error.statusText,
      error.data,
      error.internal === true,
    )
  }
  if (error?.__type !== 'Error') return error
  const Kind = ERRORS.find(({ name }) => name === error.__subType) ?? Error
  // A stack from here would tell nothing of where it was thrown.
  return Object.assign(new Kind(error.message), { stack: '' })
}

/** The data that a server which runs React Router has left on the window, if any. */
export function hydrationDataOn(window: object): HydrationState | undefined {
  // The script's own window counts too, where the router has been given another.
  const served = [window, globalThis]
    .map(
      (one) =>
        (one as { __staticRouterHydrationData?: HydrationState }).__staticRouterHydrationData,
    )
    .find(Boolean)
  if (!served?.errors) return served
  const errors = Object.entries(served.errors).map(([id, error]) => [id, revive(error)])
  return { ...served, errors: Object.fromEntries(errors) }
}
