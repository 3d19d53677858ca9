// The names that a page may export.
import type { Source } from './sources.js'

export const MUTATIONS = ['post', 'put', 'patch', 'del']

export const ROUTE_EXPORTS = [
  'loader',
  'before',
  'title',
  'meta',
  'errorElement',
  ...MUTATIONS,
  'route',
  'Layer',
  'name',
  'loaderKey',
  'handler',
  'after',
  'notFoundElement',
  'pendingElement',
  'pendingAfter',
]

/** What people who come from other routers write. */
const OTHER_NAMES = new Map([
  ['DELETE', 'del'],
  ['action', 'post'],
  ['clientAction', 'post'],
  ['clientLoader', 'loader'],
  ['beforeLoad', 'before'],
  ['ErrorBoundary', 'errorElement'],
])

/** The names that a file exports, with `*` for all those of another. */
export function exportsOf({ parsed }: Source): string[] {
  return parsed.module.staticExports
    .flatMap(({ entries }) => entries)
    .filter(({ isType }) => !isType)
    .map(({ exportName: { name, kind } }) => name ?? (`${kind}` === 'Default' ? 'default' : '*'))
}

/** How many letters have to be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows: number[][] = []
  for (let i = 0; i <= a.length; i++) {
    const row = (rows[i] = [i])
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = !i
        ? j
        : Math.min(
            rows[i - 1]![j]! + 1,
            row[j - 1]! + 1,
            rows[i - 1]![j - 1]! + +(a[i - 1] !== b[j - 1]),
            isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity,
          )
    }
  }
  return rows[a.length]![b.length]!
}

/** The export that an unknown one is probably a misspelling of. */
export function nearestExport(name: string): string | undefined {
  if (ROUTE_EXPORTS.includes(name) || name === 'default') return undefined
  if (OTHER_NAMES.has(name)) return OTHER_NAMES.get(name)
  // Components such as `Title` and `Post` are no mistakes.
  const isComponent = /^[A-Z][a-z]/.test(name) && !name.endsWith('Element')
  if (isComponent) return distance(name, 'Layer') < 2 ? 'Layer' : undefined
  return ROUTE_EXPORTS.map((known) => ({
    known,
    away: distance(name.toLowerCase(), known.toLowerCase()),
  }))
    .filter(({ known, away }) => away <= (known.length > 5 ? 2 : 1))
    .sort((a, b) => a.away - b.away)[0]?.known
}
