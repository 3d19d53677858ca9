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

/** For each short cause of an error, what development says in its place. */
const EXPLANATIONS = {
  'another host': 'it could be read as another host',
  'invalid URL': 'it is not a valid URL',
  'outside the app': 'it is outside the app. For another site, pass { document: true }',
  'not http': 'only http and https are allowed',
  'not an app': 'Expected an app made by createApp(), or one with a bridge',
  'not a target': 'expected a string, or { name }',
  'unknown name': 'no route has that name',
  group: 'complete the (…) or escape it',
  name: 'rename the param',
  constraint: 'use a RegExp for this constraint',
  list: 'give the list a segment of its own',
  'missing }': 'add the missing }',
  'optional parts': 'use fewer optional parts',
  'adjacent params': 'put text between the params',
  wildcards: 'use one wildcard, or a RegExp',
}

/** A cause that has an explanation. */
export type Cause = keyof typeof EXPLANATIONS

/** The words for an error's cause: with the fix in development, and short in production. */
export function explain(cause: Cause): string {
  return hasEnv && process.env.NODE_ENV !== 'production' ? EXPLANATIONS[cause] : cause
}
