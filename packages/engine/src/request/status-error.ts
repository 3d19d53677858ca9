/** An error that is meant to be seen: its status and message reach the browser in production too. */
export interface StatusError extends Error {
  /** The HTTP status that a server answers with. */
  status: number
}

// Told by its name, which survives the way from a server and holds across bundles.
const NAME = 'StatusError'

/** Whether an error is one of `statusError` or `notFound`. */
export function isStatusError(error: unknown): error is StatusError {
  return (error as Error | undefined)?.name === NAME
}

export const isNotFound = (error: unknown): boolean => isStatusError(error) && error.status === 404

/** Throw it from a guard, loader or handler to show the `errorElement` with this status, from 400 to 599. */
export function statusError(status: number, message = `Status ${status}`): StatusError {
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new RangeError(`statusError() takes a status from 400 to 599, not ${status}`)
  }
  return Object.assign(new Error(message), { name: NAME, status })
}

/** Throw it from a guard, loader or handler to show the `notFoundElement`. */
export function notFound(message = 'Not found'): StatusError {
  return statusError(404, message)
}
