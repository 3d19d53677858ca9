import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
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

/** The text of the types file. `entry` is the name by which the app imports Miles. */
export function printTypes(entry: string, paths: DeclaredPath[]): string {
  return `${HEADER}
/// <reference types="${entry}/vite/client" />
import type {} from '${entry}'

declare module '${entry}' {
  interface Register {
    strict: true
    paths:${union(paths.filter(({ isAction }) => !isAction))}
    actions:${union(paths.filter(({ isAction }) => isAction))}
  }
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
