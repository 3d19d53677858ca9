import type { Values } from './standard-schema.js'

/** Such as `Number`, `Null`, `Date`, `Array` or `Object`. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

export const isNested = (value: unknown): value is Values =>
  Array.isArray(value) || kindOf(value) === 'Object'

export const pick = (values: Values, keys: string[]): Values =>
  Object.fromEntries(keys.map((key) => [key, values[key]]))

/** A list or object like `values`, with each item changed. */
export function mapItems(values: Values, change: (item: unknown) => unknown): Values {
  return Array.isArray(values)
    ? (values.map(change) as unknown as Values)
    : Object.fromEntries(Object.entries(values).map(([key, item]) => [key, change(item)]))
}

/** Deep equality, in which a key that is `undefined` counts as absent. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (kindOf(a) !== kindOf(b)) return false
  if (a instanceof Date) return +a === +(b as Date)
  if (!isNested(a)) return a === b || Object.is(a, b)
  const other = b as Values
  return Object.keys({ ...a, ...other }).every((key) => isEqual(a[key], other[key]))
}
