// Vite empties its folders before the first page is rendered, so a copy is kept until the last is.
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Like Vite, this leaves a repository in the folder alone. */
const namesIn = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder).filter((name) => name !== '.git') : []

function copy(from: string, to: string): void {
  const options = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true }
  for (const name of namesIn(from)) cpSync(join(from, name), join(to, name), options)
}

/** Puts the folders back as they were if `build` fails or is interrupted. `stop` ends all writing. */
export async function keepingLastOutput(
  folders: string[],
  build: () => Promise<void>,
  stop: () => Promise<unknown>,
): Promise<void> {
  const kept = mkdtempSync(join(tmpdir(), 'miles-output-'))
  folders.forEach((folder, index) => copy(folder, join(kept, String(index))))

  function restore(): void {
    // After a signal, the build fails too.
    if (!existsSync(kept)) return
    folders.forEach((folder, index) => {
      for (const name of namesIn(folder)) rmSync(join(folder, name), { recursive: true })
      copy(join(kept, String(index)), folder)
    })
  }
  function release(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal)
    rmSync(kept, { recursive: true, force: true })
  }
  function onSignal(signal: NodeJS.Signals): void {
    void stop().then(() => {
      restore()
      release()
      process.kill(process.pid, signal)
    })
  }

  for (const signal of SIGNALS) process.on(signal, onSignal)
  try {
    await build().finally(stop)
  } catch (error) {
    restore()
    throw error
  } finally {
    release()
  }
}
