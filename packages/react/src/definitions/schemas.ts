// Reads a URL through the schemas of a definition and of its parents.
import { type QuerySchema, topKeyOf, validate, type Values } from '../query/standard-schema.js'
import { readQuery, type Reading } from '../query/read.js'
import { isNested, mapItems, pick } from '../query/values.js'

const declaredKeys = /* @__PURE__ */ new WeakMap<QuerySchema, Set<unknown>>()

/** The keys that a schema looks for in an empty object. */
function declaredBy(schema: QuerySchema): Set<unknown> {
  let keys = declaredKeys.get(schema)
  if (!keys) {
    const seen = (keys = new Set())
    const spy: ProxyHandler<Values> = {
      get: (target, key) => (seen.add(key), Reflect.get(target, key) as unknown),
      has: (target, key) => (seen.add(key), key in target),
    }
    validate(schema, new Proxy({}, spy))
    declaredKeys.set(schema, keys)
  }
  return keys
}

/** The keys that a schema has passed on without knowing them, as ArkType's do. */
function unknownKeys(schema: QuerySchema, input: Values, output: Values): Set<string> {
  const declared = declaredBy(schema)
  const extra = Object.keys(output).filter((key) => !declared.has(key) && Object.hasOwn(input, key))
  if (!extra.length) return new Set()
  // A record or a union knows more keys than it looks for, and refuses a symbol in them.
  const probe = Symbol()
  const { issues = [] } = validate(schema, {
    ...input,
    ...mapItems(pick(input, extra), () => probe),
  })
  const checked = new Set(issues.map(topKeyOf))
  return new Set(checked.has(undefined) ? [] : extra.filter((key) => !checked.has(key)))
}

export type FullReading = [...Reading, known: Values]

/** Merges what each schema reads, outermost first. `known` lacks the keys that none of them knows. */
export function readAll(schemas: QuerySchema[], input: Values, typedKeys?: string[]): FullReading {
  const readings = schemas.map((schema) => readQuery(schema, input, typedKeys))
  const known = Object.fromEntries(
    readings.flatMap(([values], at) => {
      const unknown = unknownKeys(schemas[at]!, input, values)
      return Object.entries(values).filter(([key]) => !unknown.has(key))
    }),
  )
  const all = Object.fromEntries(readings.flatMap(([values]) => Object.entries(values)))
  const issues = readings.flatMap(([, own]) => Array.from(own ?? []))
  return [{ ...all, ...known }, issues[0] && issues, known]
}

/** Reads a path's params. A strict schema does not know those of the other routes, and need not. */
export function readParams(schemas: QuerySchema[], params: Values): Reading {
  const readings = schemas.map((schema) => {
    const reading = readAll([schema], params)
    const own = Object.keys(params).filter((key) => declaredBy(schema).has(key))
    return reading[1] && own[0] ? readAll([schema], pick(params, own)) : reading
  })
  const values = Object.assign({}, params, ...readings.map(([, , known]) => known)) as Values
  return [values, readings.find(([, issues]) => issues)?.[1]]
}

/** A value as a `loaderKey`, which compares only lists and plain objects by their content. */
export function toLoaderKey(value: unknown): unknown {
  if (value instanceof Date) return +value
  if (value instanceof Set || value instanceof Map) return toLoaderKey([...value])
  if (!isNested(value) || !(Array.isArray(value) || value.constructor === Object)) return value
  return Object.keys(value)
    .toSorted()
    .flatMap((key) => (value[key] === undefined ? [] : [key, toLoaderKey(value[key])]))
}
