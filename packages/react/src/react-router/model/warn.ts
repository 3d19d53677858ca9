/**
 * Warns if there is a message. Every call goes behind `hasEnv && process.env.NODE_ENV !== 'production'`,
 * written out, so that bundlers drop it with its text.
 */
export function warn(message: string | false | null | undefined): void {
  if (message) console.warn(`Miles: ${message}`)
}
