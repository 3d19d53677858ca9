import { inDevelopment } from '@miles-router/engine/bindings'

/** Warns in development, if `message` gives one. A production bundle holds none of its text. */
export function warn(message: () => string | false | null | undefined): void {
  inDevelopment(() => {
    const text = message()
    if (text) console.warn(`Miles: ${text}`)
  })
}
