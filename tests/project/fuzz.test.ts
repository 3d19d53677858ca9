import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { createApp } from '../../packages/engine/dist/index.js'
import { fromRoot } from '../browser/support/bundle.js'

test('a short run of the fuzzer finds nothing', () => {
  const args = [fromRoot('tests/fuzz/run.js'), '--cases', '4000', '--seed', '1', '--untimed']
  expect(String(execFileSync(process.execPath, args))).toMatch(/^4000 cases .*: 0 failed/)
})

test('a target that is no URL is refused by name', async () => {
  const app = createApp()
  app.bind('routeError', (request) => (request.errorShown = true))
  const { error } = await app.navigate('http://localhost@')
  expect(String(error)).toBe('TypeError: Cannot go to "http://localhost@": it is not a valid URL')
})
