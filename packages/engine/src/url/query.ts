import { decode } from './decode.js'
import { type Field, type Fields, flattenFields, nestFields } from './fields.js'
import { cut } from './split.js'

/** What a key of a query holds once it is nested. */
export type QueryValue = string | QueryValue[] | Query

/** A parsed query. */
export interface Query {
  [name: string]: QueryValue | undefined
}

/** Reads and writes query strings, which have no leading `?`. */
export interface QueryFormat {
  /** Turns a query string into values. */
  parse(queryString: string): Record<string, unknown>
  /** Turns values into a query string. */
  stringify(values: Record<string, unknown>): string
}

// A generator, so that a query past the limit is refused before the rest of it is read.
function* fieldsIn(queryString: string): Generator<Field> {
  for (const [pair] of queryString.matchAll(/[^&]+/g)) {
    const [name, value] = cut(pair.replaceAll('+', ' '), '=')
    yield [decode(name), decode(value)]
  }
}

/** Encodes fields as the browser does for a GET form, where a file is its name. */
export function encodeFields(fields: Iterable<Field>): string {
  const asText = ([name, value]: Field): string[] => [
    name,
    typeof value === 'string' ? value : value.name,
  ]
  return new URLSearchParams(Array.from(fields, asText)).toString()
}

/** The built-in format: `a[b]=1` nests, and `a[]=1` or a repeated key gives an array. */
export const bracketQuery: QueryFormat = {
  parse: (queryString: string): Fields => nestFields(fieldsIn(queryString)),
  stringify: (values: object): string => encodeFields(flattenFields(values)),
}
