import { checkLimit, MAX_DEPTH } from '../limits.js'
import { decode } from '../url/decode.js'
import { type Combine, type Field, type Fields, isRecord } from '../url/fields.js'
import { nestFields, splitName } from '../url/fields.js'
import { encodeFields } from '../url/query.js'
import { cut } from '../url/split.js'

// A name nests only if its first two keys are words. One level past the limit is enough to refuse.
const NESTED_NAME = /^\w+\[\w*\](?:\[[^[\]]*\]){0,32}/

function keysOf(name: string): string[] {
  const nested = NESTED_NAME.exec(name)
  return nested ? splitName(nested[0]) : [name]
}

const lastWins: Combine = (held, value, isList) => {
  if (!isList) return value
  const list = Array.isArray(held) ? held : []
  list.push(value)
  return list
}

function* fieldsIn(queryString: string): Generator<Field> {
  for (const [pair] of queryString.matchAll(/[^&]+/g)) {
    const [name, value] = cut(pair, '=')
    yield [decode(name), pair.includes('=') ? decode(value) : 'undefined']
  }
}

/** Reads a query as Davis does: only `a[]` makes an array, and a bare key holds `'undefined'`. */
export function parseQuery(queryString: string): Fields {
  return nestFields(fieldsIn(queryString), keysOf, lastWins)
}

/** Names the values in `data` as `jQuery.param` does, which also takes `serializeArray()`. */
function flatten(data: object): Field[] {
  const fields: Field[] = []
  const add = (name: string, value: unknown, depth: number): void => {
    checkLimit(depth, MAX_DEPTH, 'levels of nesting')
    const isList = Array.isArray(value)
    if (isList || isRecord(value)) {
      for (const [key, item] of Object.entries(value)) {
        const isItem = isList && !(item && typeof item === 'object')
        add(isItem && name.endsWith('[]') ? name : `${name}[${isItem ? '' : key}]`, item, depth + 1)
      }
    } else {
      fields.push([name, String((typeof value === 'function' ? value() : value) ?? '')])
    }
  }
  if (Array.isArray(data)) for (const { name, value } of data) add(name, value, 0)
  else for (const [name, value] of Object.entries(data)) add(name, value, 0)
  return fields
}

/** The query of a state request, with only those characters escaped that would change it. */
export function stringifyData(data: object): string {
  return decode(encodeFields(flatten(data)), (escaped) =>
    /%(2[356B]|3D)/.test(escaped) ? escaped : decodeURIComponent(escaped),
  )
}

/** Adds `query` to any that `url` has. A `#` before the query is part of Davis's path. */
export function appendQuery(url: string, query: string): string {
  if (!query) return url
  if (!url.includes('?')) return `${url}?${query}`
  return url.replace(/\?[^#]*/, (held) => (held === '?' ? held : `${held}&`) + query)
}
