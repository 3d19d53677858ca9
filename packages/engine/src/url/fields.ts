import { checkLimit, MAX_DEPTH, MAX_FIELDS, MAX_NESTED } from '../limits.js'

/** What a query or form field holds once it is nested. */
export type FieldValue = string | File | FieldValue[] | Fields

/** The fields of a query or form, nested by the brackets in their names. */
export interface Fields {
  [name: string]: FieldValue | undefined
}

/** One field as it is sent. */
export type Field = [name: string, value: string | File]

/** Whether `value` is an ordinary object: no array, file, date or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Throws when there are more fields than the limit. */
export function checkFieldCount(count: number): void {
  checkLimit(count, MAX_FIELDS, 'fields')
}

function checkDepth(depth: number): void {
  checkLimit(depth, MAX_DEPTH, 'levels of nesting')
}

/** `a[b][]` gives `['a', 'b', '']`. A name whose brackets do not pair up is one key. */
export function splitName(name: string): string[] {
  if (!/^[^[\]]+\[.*\]$/s.test(name)) return [name]
  const open = name.indexOf('[')
  const keys = name.slice(open + 1, -1).split('][', MAX_DEPTH + 1)
  return keys.some((key) => /[[\]]/.test(key)) ? [name] : [name.slice(0, open), ...keys]
}

/** Gives what a key holds after `value` arrives. `isList` is true for a name that ends in `[]`. */
export type Combine = (held: unknown, value: FieldValue, isList: boolean) => FieldValue

const collectRepeats: Combine = (held, value, isList) => {
  if (Array.isArray(held)) {
    held.push(value)
    return held as FieldValue[]
  }
  if (held !== undefined && !isRecord(held)) return [held as FieldValue, value]
  return isList ? [value] : value
}

const HUGE_INDEX = 2 ** 30

/**
 * V8 stores numeric keys in an array, so `{ 999: 'a' }` takes 12 kB. An object that has once had a
 * huge index uses a hash table from then on.
 */
function makeSparse(record: Fields): void {
  if (HUGE_INDEX in record) return
  record[HUGE_INDEX] = ''
  delete record[HUGE_INDEX]
}

/** Nests fields by their names. A field with a `__proto__` key is dropped. */
export function nestFields(
  fields: Iterable<Field>,
  keysOf: (name: string) => string[] = splitName,
  combine: Combine = collectRepeats,
): Fields {
  let nested = 0
  const insert = (held: unknown, keys: string[], depth: number, value: FieldValue): FieldValue => {
    const key = keys[depth]
    if (key === undefined) return combine(held, value, false)
    const isList = depth && !key
    const exists = isList ? Array.isArray(held) : isRecord(held)
    if (!exists) checkLimit(++nested, MAX_NESTED, 'nested objects and lists')
    if (isList) return combine(held, insert(undefined, keys, depth + 1, value), true)
    const record = (exists ? held : {}) as Fields
    if (+key > 0) makeSparse(record)
    const inner = Object.hasOwn(record, key) ? record[key] : undefined
    record[key] = insert(inner, keys, depth + 1, value)
    return record
  }

  const root: Fields = {}
  let count = 0
  for (const [name, value] of fields) {
    const keys = keysOf(name)
    checkFieldCount(++count)
    checkDepth(keys.length - 1)
    if (!keys.includes('__proto__')) insert(root, keys, 0, value)
  }
  return root
}

/** The reverse of `nestFields`. Values become text, files apart; null and undefined are left out. */
export function flattenFields(values: object): Field[] {
  const fields: Field[] = []
  const add = (name: string, value: unknown, depth: number): void => {
    checkDepth(depth)
    if (Array.isArray(value) && !value.some((item) => isRecord(item) || Array.isArray(item))) {
      // A key that stands once would read back as a plain value.
      for (const item of value) add(value.length > 1 ? name : `${name}[]`, item, depth)
    } else if (Array.isArray(value) || isRecord(value)) {
      for (const [key, item] of Object.entries(value)) add(`${name}[${key}]`, item, depth + 1)
    } else if (value != null) {
      const plain = (value instanceof Date ? value.toJSON() : value) as string | File
      checkFieldCount(fields.push([name, plain instanceof Blob ? plain : String(plain)]))
    }
  }
  for (const [name, value] of Object.entries(values)) add(name, value, 0)
  return fields
}
