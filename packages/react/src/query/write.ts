// Writes values to a query so that their schema reads them back.
import type { QueryFormat } from '@miles-router/engine'
import { topKeyOf, type Values } from './standard-schema.js'
import { toJsonField } from './json.js'
import type { Reading } from './read.js'
import { isEqual, isNested, mapItems } from './values.js'

/** A query has no way to say `[]`, `{}` or `null`, so these go as text. */
function spellEmpty(value: unknown): unknown {
  if (!isNested(value)) return value === null ? 'null' : value
  if (Object.values(value).some((item) => item !== undefined)) return mapItems(value, spellEmpty)
  return Array.isArray(value) ? '[]' : '{}'
}

/** The ways to write a value, plainest first. */
const SPELLINGS: ((value: unknown) => unknown)[] = [
  (value) => value,
  spellEmpty,
  // For a schema that takes a day, splits a list at its commas, or parses JSON.
  (value) => (value instanceof Date ? value.toJSON().slice(0, 10) : String(value)),
  (value) => JSON.stringify(value),
  toJsonField,
]

export interface Writer {
  read(query: Values): Reading
  format: QueryFormat
  /** Leave out a value that is read from an absent key too. */
  omitsDefaults?: boolean | undefined
}

/**
 * What to merge into `query` for `changes` to be read from it: each value in the first spelling that
 * reads back. One that has none, such as half-typed text, stays as it is.
 */
export function writeQuery(
  { read, format, omitsDefaults }: Writer,
  query: Values,
  changes: Values,
): Values {
  const spellings = omitsDefaults ? [() => undefined, ...SPELLINGS] : SPELLINGS
  // Each key is tried beside the others, since the schema may require them.
  const written = mapItems(changes, (value) => spellEmpty(value ?? undefined))

  function readsBack(key: string, spell: (value: unknown) => unknown): boolean {
    try {
      const fields = Object.entries({ ...query, ...written, [key]: spell(changes[key]) })
      const text = format.stringify(Object.fromEntries(fields.filter(([, item]) => item != null)))
      const [values, issues] = read(format.parse(text))
      return isEqual(values[key], changes[key]) && !issues?.map(topKeyOf).includes(key)
    } catch {
      // If the plain spelling throws too, it does so again for the caller.
      return false
    }
  }

  for (const [key, value] of Object.entries(changes)) {
    const spell = value == null ? undefined : spellings.find((one) => readsBack(key, one))
    written[key] = spell ? spell(value) : value
  }
  return written
}
