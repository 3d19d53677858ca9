import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join } from 'node:path'

const browsers = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    debianPackages: ['chromium'],
    onMacOS: 'Google Chrome.app/Contents/MacOS/Google Chrome',
    onWindows: 'Google/Chrome/Application/chrome.exe',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    debianPackages: ['firefox-esr'],
    onMacOS: 'Firefox.app/Contents/MacOS/firefox',
    onWindows: 'Mozilla Firefox/firefox.exe',
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    debianPackages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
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

/** Where the installers of macOS and Windows put a browser. */
function usualPlaces(name: BrowserName): string[] {
  if (name === 'webkit') return []
  const { onMacOS, onWindows } = browsers[name]
  const { PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles32, LOCALAPPDATA } = process.env
  if (process.platform === 'darwin')
    return [homedir(), '/'].map((root) => join(root, 'Applications', onMacOS))
  return [PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((root) =>
    root ? join(root, onWindows) : [],
  )
}

function findBrowser(name: BrowserName): string | undefined {
  const { variable, commands } = browsers[name]
  // WebKit has no headless mode, so it needs a display.
  if (name === 'webkit' && !(onPath('xvfb-run') && onPath('xauth'))) return undefined
  return (
    process.env[variable] ||
    commands.map(onPath).find(Boolean) ||
    usualPlaces(name).find(existsSync)
  )
}

const canInstall = (): boolean => isRoot && !!onPath('apt-get')

/** Whether a browser is there, or can be installed. */
export const canBeHad = (name: BrowserName): boolean => !!findBrowser(name) || canInstall()

/** The browser's executable. A missing one is installed where apt can, and is otherwise an error. */
export function ensureBrowser(name: BrowserName): string {
  const { variable, debianPackages } = browsers[name]

  if (!findBrowser(name) && canInstall()) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
    const apt = (...args: string[]) => execFileSync('apt-get', args, { env, stdio: 'inherit' })
    apt('update')
    apt('install', '--yes', '--no-install-recommends', ...debianPackages)
  }

  const executable = findBrowser(name)
  if (executable) return executable
  throw new Error(
    `The browser tests need ${name}. Install it (on Debian: sudo apt-get install ${debianPackages.join(' ')}), or set ${variable} to its executable.`,
  )
}
