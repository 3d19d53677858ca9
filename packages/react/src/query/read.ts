// Reads a URL's query through a schema.
import {
  type Checked,
  type QueryIssue,
  type QuerySchema,
  topKeyOf,
  validate,
  type Values,
} from './standard-schema.js'
import { convertFor } from './convert.js'
import { expandJson } from './json.js'
import { pick } from './values.js'

/** The values, and the issues if the query is invalid. */
export type Reading = [values: Values, issues: readonly QueryIssue[] | undefined]

/** The keys that the schema accepts together, where its issues do not say which are at fault. */
function findAccepted(check: (keys: string[]) => Checked, keys: string[]): string[] {
  const { issues = [], isAsync } = check([])
  // One that is async whatever the URL says is the author's mistake.
  if (isAsync) throw new TypeError(issues[0]!.message)
  const required = issues.map(topKeyOf)
  let accepted: string[] = []
  const add = (some: string[]): void => {
    const tried = [...accepted, ...some]
    const isOnlyMissing = (key?: string): boolean =>
      key !== undefined && required.includes(key) && !tried.includes(key)
    if ((check(tried).issues ?? []).map(topKeyOf).every(isOnlyMissing)) accepted = tried
    else if (some.length > 1) {
      add(some.slice(0, some.length / 2))
      add(some.slice(some.length / 2))
    }
  }
  add(keys)
  return accepted
}

/**
 * Validates a query. An invalid key counts as absent, so that it gets its default and spoils no
 * other. One that is being typed stays as it is, or its input would lose keystrokes.
 */
export function readQuery(schema: QuerySchema, query: Values, typedKeys: string[] = []): Reading {
  const [input, result] = convertFor(schema, expandJson(query))
  if (!result.issues) return [result.value as Values, undefined]
  const check = (keys: string[]): Checked => validate(schema, pick(input, keys))

  const blamed = new Set(result.issues.map(topKeyOf))
  let valid = Object.keys(query).filter((key) => !blamed.has(key))
  let second = check(valid)
  if (second.issues) second = check((valid = findAccepted(check, valid)))
  const typed = typedKeys.filter((key) => Object.hasOwn(query, key) && !valid.includes(key))
  return [
    { ...(second.issues ? pick(input, valid) : (second.value as Values)), ...pick(query, typed) },
    result.issues,
  ]
}
