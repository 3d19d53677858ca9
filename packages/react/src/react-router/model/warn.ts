import { hasEnv } from '@miles-router/engine/bindings'

/** Warns in development, if `message` gives one. */
export function warn(message: () => string | false | null | undefined): void {
  const text = hasEnv && process.env.NODE_ENV !== 'production' && message()
  if (text) console.warn(`Miles: ${text}`)
}
