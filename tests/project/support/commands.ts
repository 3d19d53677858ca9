import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { afterAll } from 'vitest'
import { fromRoot, read } from '../../browser/support/bundle.js'

export const packageNames = ['engine', 'react']

// What `npm test` sets would point an inner npm at this checkout. The registry's settings stay.
const outerSettings = /^(npm_(package|lifecycle|command|config_(local_)?prefix)|NODE_ENV|VITEST)/
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !outerSettings.test(name)),
)

/** Runs a command and gives its output. If it fails, the output is the error's message. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`)
  return stdout
}

export const binary = (name: string): string => fromRoot(`node_modules/.bin/${name}`)

/** A new folder, outside the checkout by default, that is removed after the file's tests. */
export function temporaryFolder(parent = tmpdir()): string {
  mkdirSync(parent, { recursive: true })
  const folder = mkdtempSync(join(parent, 'miles-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 60_000)
  return folder
}

export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    )
  }
}

/** Copies the checkout as a clone would have it, with nothing installed or built. */
export function freshCopy(folder: string): string {
  const copy = join(folder, 'miles')
  const left = ['.git', '.turbo', 'dist', 'node_modules']
  cpSync(fromRoot(''), copy, { recursive: true, filter: (path) => !left.includes(basename(path)) })
  return copy
}

/** Packs a built package as it would be published, and gives the tarball's path. */
export function pack(name: string, folder: string): string {
  const { packageManager } = JSON.parse(read('package.json'))
  const tarball = join(folder, `${name}.tgz`)
  run(fromRoot(`packages/${name}`), 'npx', '--yes', packageManager, 'pack', '--out', tarball)
  return tarball
}
