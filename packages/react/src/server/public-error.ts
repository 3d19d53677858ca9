import { isStatusError } from '@miles-router/engine'
import { hasEnv } from '@miles-router/engine/bindings'

const isDevelopment = (): boolean => hasEnv && process.env.NODE_ENV !== 'production'

const hasStatus404 = (error: unknown): boolean =>
  (error as { status?: unknown } | undefined)?.status === 404

/** The status that answers an error. Any error may say 404, and only a `statusError` anything else. */
export function statusOf(error: unknown): number {
  if (isStatusError(error)) return error.status
  return hasStatus404(error) ? 404 : 500
}

function messageOf(error: unknown): string {
  try {
    return error instanceof Error ? error.message : String(error)
  } catch {
    return 'Something was thrown that has no text'
  }
}

/** As much of an error as may leave the server. */
export function toPublic(error: unknown): { message: string; status?: number; name?: string } {
  const own = messageOf(error)
  if (isStatusError(error)) return { name: error.name, message: own, status: error.status }
  if (hasStatus404(error)) return { message: isDevelopment() ? own : 'Not found', status: 404 }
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
