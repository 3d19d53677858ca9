// Follows a build as it loads its modules. It never leads the way: Rolldown does not say which
// imports are external, and fails the build if a plugin loads one of those.
import { existsSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { Rolldown } from 'vite'

export interface Module {
  isEntry: boolean
  imports: string[]
}

export interface Graph {
  /** A module has begun to load. */
  expect(id: string): void
  add(module: Rolldown.ModuleInfo): void
  /**
   * Waits for every other module. Gives nothing if one fails, or if the build stalls, as when another
   * plugin waits for this one.
   */
  allBut(id: string, context: Rolldown.PluginContext): Promise<Map<string, Module> | undefined>
}

// Time is counted in turns, so that a plugin which keeps the thread busy is not taken for a stall.
const TURN_MS = 20
/** An import that is no file, and has not begun to load after so many quiet turns, is external. */
const TURNS_TO_BEGIN = 3
const TURNS_TO_STALL = 250

const isFileOrVirtual = (id: string): boolean =>
  id.startsWith('\0') || (isAbsolute(id) && existsSync(id.split('?')[0]!))

export function createGraph(): Graph {
  const modules = new Map<string, Module>()
  const pending = new Set<string>()
  const begun = new Set<string>()
  /** Those that the build has done with. If one of them is still pending, it has failed. */
  const ended: string[] = []
  let quietTurns = 0

  function askForEnds(context: Rolldown.PluginContext): void {
    for (const id of pending) {
      const end = (): void => {
        quietTurns = 0
        ended.push(id)
      }
      if (begun.delete(id)) context.load({ id, resolveDependencies: true }).then(end, end)
    }
  }

  return {
    expect(id) {
      quietTurns = 0
      begun.add(id)
      if (!modules.has(id)) pending.add(id)
    },
    add({ id, isEntry, importedIds, dynamicallyImportedIds }) {
      const imports = [...importedIds, ...dynamicallyImportedIds]
      quietTurns = 0
      modules.set(id, { isEntry, imports })
      pending.delete(id)
      for (const other of imports)
        if (!modules.has(other) && !pending.has(other) && isFileOrVirtual(other)) pending.add(other)
    },
    async allBut(id, context) {
      for (quietTurns = 0; quietTurns < TURNS_TO_STALL; quietTurns++) {
        pending.delete(id)
        if (quietTurns >= TURNS_TO_BEGIN) {
          if (!pending.size) return modules
          if (ended.some((other) => pending.has(other))) break
          askForEnds(context)
        }
        await setTimeout(TURN_MS)
      }
      return undefined
    },
  }
}
