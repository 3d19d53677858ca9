// What a link to a definition writes.
import type { QueryFormat } from '@miles-router/engine'
import type { QuerySchema, Values } from '../query/standard-schema.js'
import { isEqual, mapItems } from '../query/values.js'
import { writeQuery } from '../query/write.js'
import type { Definition } from '../props/definition.js'
import { readAll } from './schemas.js'

/** A date goes in the path as a day, if the schema reads that back. */
function writeParams({ readParams }: Definition, params: Values): Values {
  const spell = (length?: number): Values =>
    mapItems(params, (value) => (value instanceof Date ? value.toJSON()?.slice(0, length) : value))
  const dates = Object.keys(params).filter((key) => params[key] instanceof Date)
  if (!dates[0]) return params
  const [read] = readParams(
    mapItems(spell(10), (value) => (Array.isArray(value) ? value : String(value))),
  )
  return spell(dates.every((key) => isEqual(read[key], params[key])) ? 10 : undefined)
}

export function toTarget(
  definition: Definition,
  params: Values = {},
  query: object | undefined,
  format: QueryFormat,
): ReturnType<Definition['toTarget']> {
  const { path, readQuery: read } = definition
  const filled = writeParams(definition, params)
  if (!read || !query) return [path, filled, query]
  const write = (values: Values): Values => {
    const written = writeQuery({ read, format, omitsDefaults: true }, {}, values)
    return Object.fromEntries(Object.entries(written).filter(([, value]) => value != null))
  }
  return [
    path,
    filled,
    typeof query === 'function'
      ? (now: Values) => write(query(read(now)[0]) as Values)
      : write(query as Values),
  ]
}

/**
 * Whether the page has the values of a link, whose `query` was `given` and is written as `own`. A
 * default counts as a value, although it is left out. With no keys given, all of the schema's count.
 */
export function hasQuery(
  schemas: QuerySchema[],
  page: Values,
  own: Values,
  given: unknown,
): boolean {
  const [[wanted, , known], [shown, , knownOfPage]] = [
    readAll(schemas, own),
    readAll(schemas, page),
  ]
  const named = Object.keys(given ?? {})
  const keys = named[0] ? named : Object.keys({ ...known, ...knownOfPage })
  return keys.every((key) => isEqual(wanted[key], shown[key]))
}
