import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, posix } from 'node:path'
import type { DeclaredPath } from './declared-paths.js'

const HEADER = "// Written by Miles's Vite plugin from the app's routes. Edits are overwritten."

function toTypes({ pattern, isOpen }: DeclaredPath): string[] {
  if (!isOpen) return [JSON.stringify(pattern)]
  const escaped = JSON.stringify(pattern).slice(1, -1).replace(/[`$]/g, '\\$&')
  return [`\`${escaped}/\${string}\``]
}

function union(paths: DeclaredPath[]): string {
  const members = [...new Set(paths.flatMap(toTypes))].sort()
  return members.map((member) => `\n      | ${member}`).join('') || ' never'
}

function section(name: string, members: string[]): string {
  const lines = [...new Set(members)].sort().map((member) => `      ${member}\n`)
  return lines[0] ? `    ${name}: {\n${lines.join('')}    }\n` : ''
}

/** The patterns of each mutation's method. Those under `*` may take any. */
function printMethods(paths: DeclaredPath[]): string {
  if (!paths.some(({ methods }) => methods?.[0])) return ''
  const byMethod = new Map<string, Set<string>>()
  for (const path of paths) {
    // A route that ends in a wildcard may have more routes in its element.
    const isAny = path.isOpen || path.pattern.endsWith('*')
    for (const method of isAny ? ['*'] : (path.methods ?? [])) {
      byMethod.set(method, (byMethod.get(method) ?? new Set<string>()).add(toTypes(path)[0]!))
    }
  }
  const members = [...byMethod].map(
    ([method, patterns]) =>
      `${JSON.stringify(method)}: ${[...patterns].sort().join(' |\n        ')}`,
  )
  return section('methods', members)
}

function printQueries(file: string, paths: DeclaredPath[]): string {
  const members = paths.flatMap(({ pattern, page }) => {
    if (!page?.definition || !page.id.endsWith('.tsx')) return []
    const from = posix.relative(posix.dirname(file), page.id).replace(/tsx$/, 'js')
    return `${JSON.stringify(pattern)}: typeof import(${JSON.stringify(`./${from}`)}).route`
  })
  return section('queries', members)
}

/** The text of the types file. `entry` is the name by which the app imports Miles. */
export function printTypes(entry: string, file: string, paths: DeclaredPath[]): string {
  return `${HEADER}
/// <reference types="${entry}/vite/client" />
import type {} from '${entry}'

declare module '${entry}' {
  interface Register {
    strict: true
    paths:${union(paths.filter(({ isAction }) => !isAction))}
    actions:${union(paths.filter(({ isAction }) => isAction))}
${printMethods(paths)}${printQueries(file, paths)}  }
}
`
}

/** Writes the file if it would say something else. Throws rather than overwrite another's. */
export function writeTypes(file: string, text: string): void {
  // An editor or git may have added a byte-order mark, or changed the line ends.
  const held = existsSync(file) ? readFileSync(file, 'utf8').replace(/^\uFEFF|\r/g, '') : ''
  if (held === text) return
  if (held.trim() && !held.includes(HEADER)) {
    throw new Error(
      `The plugin did not write ${file}. Delete it, or name another file as \`types\`.`,
    )
  }
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}
