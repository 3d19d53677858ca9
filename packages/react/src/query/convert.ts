// A URL holds only text, and Standard Schema does not tell which types it wants. So a value that
// the schema refuses is offered again as each other thing that its text could stand for.
import {
  type Checked,
  keysOf,
  type QuerySchema,
  topKeyOf,
  validate,
  type Values,
} from './standard-schema.js'
import { parseJson } from './json.js'
import { isNested, kindOf, mapItems } from './values.js'

/** Each round tries one more reading of every refused value. A level of nesting takes one or two. */
const MAX_ROUNDS = 40

/** What else a value may stand for, likeliest first. */
function readingsOf(value: unknown): unknown[] {
  if (isNested(value)) {
    const isList = !Array.isArray(value) && Object.keys(value).every((key, at) => key === `${at}`)
    return isList ? [Object.values(value)] : []
  }
  // It comes from a JSON field, and the schema may want to parse it from text by itself.
  if (typeof value !== 'string') return [value instanceof Date ? value.toJSON() : String(value)]
  const json = parseJson(value)
  return [
    typeof json === 'string' ? undefined : json,
    /^-?\d{1,400}$/.test(value) ? BigInt(value) : undefined,
    /^([+-]\d\d)?\d{4}-\d\d-\d\d(T|$)/.test(value) ? new Date(value) : undefined,
    [value],
  ].filter((reading) => reading !== undefined)
}

const copy = (value: unknown): unknown => (isNested(value) ? mapItems(value, copy) : value)

function valueAt(root: unknown, keys: string[]): unknown {
  return keys.reduce(
    (value, key) => (isNested(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    root,
  )
}

/** Gives the input with the types that the schema wants, and what the schema makes of that. */
export function convertFor(schema: QuerySchema, given: Values): [input: Values, result: Checked] {
  const first = validate(schema, given)
  if (!first.issues) return [given, first]
  const input = copy(given) as Values
  const tried = new Map<string, { keys: string[]; left: unknown[] }>()

  /** Moves each refused value on to its next reading. False if none has one. */
  function advance({ issues = [] }: Checked): boolean {
    let hasChanged = false
    for (const [id, keys] of new Map(issues.map(keysOf).map((at) => [JSON.stringify(at), at]))) {
      const value = valueAt(input, keys)
      if (!keys.length || value === undefined) continue
      if (!tried.has(id)) tried.set(id, { keys, left: readingsOf(value) })
      const { left } = tried.get(id)!
      if (!left.length) continue
      ;(valueAt(input, keys.slice(0, -1)) as Values)[keys.at(-1)!] = left.shift()
      hasChanged = true
    }
    return hasChanged
  }

  let result: Checked = first
  for (let round = 0; round < MAX_ROUNDS && advance(result); round++) {
    result = validate(schema, input)
  }
  if (!tried.size) return [given, first]

  const failed = new Set(result.issues?.map(topKeyOf))
  if (result.issues) {
    const rest = Object.entries(input).filter(([key]) => !failed.has(key))
    result = validate(schema, Object.fromEntries(rest))
  }
  // A schema that coerces would take `true` for 1, so a reading has to come out as the kind it went in.
  for (const { keys } of result.issues ? [] : tried.values()) {
    const [before, after] = [input, (result as { value: unknown }).value].map((root) =>
      kindOf(valueAt(root, keys)),
    )
    if (before !== 'String' && after !== 'Undefined' && before !== after) failed.add(keys[0])
  }
  if (!failed.size) return [input, result]
  // The issues of what stays invalid are about the URL as it was written.
  for (const key of Object.keys(given)) if (failed.has(key)) input[key] = given[key]
  return [input, validate(schema, input)]
}
