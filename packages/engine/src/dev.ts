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
