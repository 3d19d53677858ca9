import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { fromRoot } from '../browser/support/bundle.js'
import { temporaryFolder, writeFiles } from './support/commands.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe('with no Chromium and no apt', () => {
  const path = temporaryFolder()

  test('the browser tests fail, and say what to install', () => {
    symlinkSync(process.execPath, join(path, 'node'))
    const vitest = [fromRoot('node_modules/vitest/vitest.mjs'), 'run', '--project', 'chromium']
    const { status, stdout, stderr } = spawnSync(process.execPath, vitest, {
      cwd: fromRoot(''),
      env: { PATH: path },
      encoding: 'utf8',
    })
    expect(status).toBe(1)
    expect(stderr).toContain('sudo apt-get install chromium')
    expect(stdout).not.toContain('passed')
  })
})

describe.each([
  ['root', 0],
  ['another user', 1000],
])('with no Chromium, as %s', (_, userId) => {
  const path = temporaryFolder()
  const [log, chromium] = [join(path, 'log'), join(path, 'chromium')]

  test(userId ? 'apt is not called' : 'apt installs it', async () => {
    writeFiles(path, {
      'apt-get': `#!/bin/sh\necho "$*" >> '${log}'\nif [ "$1" = install ]; then : > '${chromium}'; fi`,
    })
    chmodSync(join(path, 'apt-get'), 0o755)
    vi.stubEnv('PATH', path).stubEnv('CHROMIUM_PATH', '')
    vi.spyOn(process, 'getuid').mockReturnValue(userId)
    vi.resetModules()
    const { ensureBrowser } = await import('../browser/support/executable.js')

    if (userId) {
      expect(() => ensureBrowser('chromium')).toThrow('sudo apt-get install chromium')
      expect(existsSync(log)).toBe(false)
    } else {
      expect(ensureBrowser('chromium')).toBe(chromium)
      expect(readFileSync(log, 'utf8')).toMatch(/^update\ninstall .* chromium\n$/)
    }
  })
})
