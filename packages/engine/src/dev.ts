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

/** For each short cause of an error, what development says in its place. Each `%s` is a value. */
const EXPLANATIONS = {
  'another host': 'it could be read as another host',
  'invalid URL': 'it is not a valid URL',
  'outside the app': 'it is outside the app. For another site, pass { document: true }',
  'not http': 'only http and https are allowed',
  'not an app': 'Expected an app made by createApp(), or one with a bridge',
  'not a target': 'expected a string, or { name }',
  'unknown name': 'no route has that name',
  'app is running': 'Stop the app before changing its history',
  'unknown route': 'No route is named "%s", and a pattern starts with /',
  'invalid method': 'Cannot submit with the method %s: expected a string',
  'no form': 'Cannot submit a <%s> that is in no form',
  'needs fullPatterns()': 'The pattern %s needs the fullPatterns() plugin',
  'invalid path': 'A path is a string, a RegExp or an array of them, not "%s"',
  'not a function': 'The %s for %s is not a function',
  unescaped: 'escape it as \\%s',
  length: 'use at most %s characters',
  RegExp: 'it is a RegExp',
  surrogate: 'it holds a lone surrogate',
  missing: '"%s" is missing',
  'no match': '"%s" would not match as given in %s',
  'history refused': 'The history dropped the write of %s',
  'browser refused': 'The browser refused to write to its history',
  'invalid data-state': 'Ignoring data-state, which is not JSON: %s',
  'needs codec': 'The server used a codec. Give it to the provider too',
  'outside a Route': '%s must be inside the element of a <Route>',
  'Promise in Routes': 'Routes hold no promise: await it first',
  'not a Route': 'Routes hold only <Route> elements and fragments, not %s',
  'needs hydration()': 'This page has data from a server, which needs the hydration() plugin',
  'misplaced mark':
    'The target %s has a "%s" in the wrong part. Move what follows it to `search` or `hash`, or give the target as a string',
  'context has no value':
    'This context has no value: set one in a middleware, or give it a default',
  'path outside its parent': 'The path "%s" is absolute, so it must start with its parents\' "%s"',
  'location outside its parent':
    'The location "%s" must start with "%s", which the routes around have matched',
  'index route with children': 'The index route "%s" cannot have children',
  'not a form or its button': 'Cannot submit this <%s>: expected a form, or a button in one',
  'Route outside Routes': 'A <Route> shows nothing by itself. Put it inside <Routes>',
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
export function explain(cause: Cause, ...values: unknown[]): string {
  return hasEnv && process.env.NODE_ENV !== 'production'
    ? EXPLANATIONS[cause].replaceAll('%s', () => String(values.shift()))
    : [cause, ...values].join(': ')
}
