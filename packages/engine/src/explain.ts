import { hasEnv } from './dev.js'

/** For each short cause of an error, what development says in its place. */
const EXPLANATIONS = {
  'another host': 'it could be read as another host',
  'invalid URL': 'it is not a valid URL',
  'outside the app': 'it is outside the app. For another site, pass { document: true }',
  'not http': 'only http and https are allowed',
  'not a target': 'expected a string, or { name }',
  'unknown name': 'no route has that name',
  'not an app': 'Expected an app made by createApp(), or one with a bridge',
  'URL characters': 'characters (2 MiB) in a URL',
  levels: 'levels of nesting',
  objects: 'nested objects and lists',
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
