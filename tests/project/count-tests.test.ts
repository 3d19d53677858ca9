import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

test.for([
  [`test('b', ({ skip }) => skip('no such thing here'))`, '1 passed, 0 failed, 1 skipped', 0],
  [`test.skip('b', () => {})`, '1 passed, 1 failed, 0 skipped', 1],
  [`test('b', () => expect(1).toBe(2))`, '1 passed, 1 failed, 0 skipped', 1],
  [`throw new Error('cannot load')`, '0 passed, 1 failed, 0 skipped', 1],
])('the closing line for %s', ([source, line, status]) => {
  const cwd = mkdtempSync(join(tmpdir(), 'miles-count-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFileSync(join(cwd, 'a.test.js'), `test('a', () => {})\n${source}`)
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  node(
    fromRoot('node_modules/vitest/vitest.mjs'),
    'run',
    '--globals',
    `--reporter=${fromRoot('scripts/skip-reasons.js')}`,
    '--reporter=json',
    '--outputFile.json=report.json',
  )
  const counted = node(fromRoot('scripts/count-tests.js'), 'report.json')
  expect([counted.stdout.trim().split('\n').at(-1), counted.status]).toEqual([line, status])
})
