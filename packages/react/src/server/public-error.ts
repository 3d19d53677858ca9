declare const process: { env: { NODE_ENV?: string } }

function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    // A runtime with no `process` is no developer's machine.
    return false
  }
}

export const isNotFound = (error: unknown): boolean =>
  (error as { status?: unknown } | undefined)?.status === 404

function messageOf(error: unknown): string {
  try {
    return error instanceof Error ? error.message : String(error)
  } catch {
    return 'Something was thrown that has no text'
  }
}

/** As much of an error as may leave the server. */
export function toPublic(error: unknown): { message: string; status?: number } {
  const own = messageOf(error)
  if (isNotFound(error)) return { message: isDevelopment() ? own : 'Not found', status: 404 }
  return { message: isDevelopment() ? own : 'Internal server error' }
}

/** An error as the client will make it from the hydration data, so that both render the same. */
export function toPublicError(original: unknown): Error {
  const error = Object.assign(new Error(), toPublic(original))
  if (!isDevelopment()) delete error.stack
  return error
}

export function asClientSees<Part extends { error?: unknown }>(part: Part): Part {
  return part.error === undefined ? part : { ...part, error: toPublicError(part.error) }
}
