// `key[$json]=…` holds a value that its schema would not read back from plain text.
import type { Values } from './standard-schema.js'

/** Gives `undefined` for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, (key, value: Values | null) => {
      if (key === '__proto__') return undefined
      return typeof value?.$date === 'string' ? new Date(value.$date) : value
    })
  } catch {
    return undefined
  }
}

export function toJsonField(value: unknown): Values {
  const $json = JSON.stringify(value, function (this: Values, key, item: unknown) {
    if (this[key] instanceof Date) return { $date: item }
    return typeof item === 'bigint' ? String(item) : item
  })
  return { $json }
}

/** The query with its JSON fields parsed. */
export function expandJson(query: Values): Values {
  return Object.fromEntries(
    Object.entries(query).map(([key, value]) => {
      const text = (value as Values | undefined)?.$json
      return [key, (typeof text === 'string' ? parseJson(text) : undefined) ?? value]
    }),
  )
}
