/**
 * False in a browser with no bundler, where reading `process.env` would throw. Code for development
 * goes behind `hasEnv && process.env.NODE_ENV !== 'production'`, written out each time: esbuild
 * only drops a branch, with all that it imports, when it sees the comparison there.
 */
export const hasEnv: boolean = /* @__PURE__ */ canReadEnv()

function canReadEnv(): boolean {
  // Not `typeof process`: a development server replaces the expression and defines no `process`.
  try {
    return process.env.NODE_ENV !== ''
  } catch {
    return false
  }
}

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Warns once for each `owner`, such as an app. For development only. */
export function warnOnce(owner: object, message: string): void {
  const messages = warned.get(owner) ?? new Set()
  if (!messages.has(message)) console.warn(`Miles: ${message}`)
  warned.set(owner, messages.add(message))
}
