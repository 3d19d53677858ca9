import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const browsers = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    debianPackage: 'chromium',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    debianPackage: 'firefox-esr',
  },
}

export type BrowserName = keyof typeof browsers

export const isRoot = process.getuid?.() === 0

function onPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((directory) => join(directory, command))
    .find(existsSync)
}

/** The browser's executable. A missing one is installed where apt can, and is otherwise an error. */
export function ensureBrowser(name: BrowserName): string {
  const { variable, commands, debianPackage } = browsers[name]
  const find = () => process.env[variable] || commands.map(onPath).find(Boolean)

  if (!find() && isRoot && onPath('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
    const apt = (...args: string[]) => execFileSync('apt-get', args, { env, stdio: 'inherit' })
    apt('update')
    apt('install', '--yes', '--no-install-recommends', debianPackage)
  }

  const executable = find()
  if (executable) return executable
  throw new Error(
    `The browser tests need ${name}. Install it (on Debian: sudo apt-get install ${debianPackage}), or set ${variable} to its executable.`,
  )
}
