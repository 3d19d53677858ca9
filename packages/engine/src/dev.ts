declare const process: { env: { NODE_ENV?: string } }

/**
 * Runs a check that only warns. A production bundle empties this function, then drops each call
 * to it along with its callback.
 */
export function inDevelopment(check: () => void): void {
  // Not `typeof process`: a development server replaces the expression and defines no `process`.
  try {
    if (process.env.NODE_ENV !== 'production') check()
  } catch {
    // A browser with no bundler has no `process`, and gets no warnings.
  }
}

const warned = new WeakMap<object, Set<string>>()

/** Warns once for each `owner`, such as an app. Call it within `inDevelopment`. */
export function warnOnce(owner: object, message: string): void {
  const messages = warned.get(owner) ?? new Set()
  if (!messages.has(message)) console.warn(`Miles: ${message}`)
  warned.set(owner, messages.add(message))
}
