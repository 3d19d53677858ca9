import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { inRotation, summarise } from '../../bench/support/samples.js'
import { againstPeers } from '../../bench/support/targets.js'
import { fromRoot } from '../browser/support/bundle.js'

const bench = (...args) =>
  spawnSync(process.execPath, [fromRoot('bench/run.js'), ...args], { encoding: 'utf8' })

test('a measure runs alone, with its results checked', () => {
  const { status, stdout } = bench('matching', '--only', 'rou3')
  expect(status).toBe(0)
  expect(stdout).toMatch(/^Matching, GitHub's \d+ paths, M\/s: [\d.]+ × rou3 .*\n +Miles +\d/)
})

test('an unknown measure or peer is refused by name', () => {
  expect(bench('speed').stderr).toContain('No measure is called "speed"')
  expect(bench('matching', '--only', 'other').stderr).toContain('No contender is called "other"')
})

test('each contender takes its turn to go first', async () => {
  const order = []
  const results = await inRotation(['a', 'b', 'c'], 3, (name) => order.push(name))
  expect(order.join('')).toBe('abcbcacab')
  expect(results.a).toEqual({ median: 6, low: 3.5, high: 7 })
})

test('a target is held against the best peer', () => {
  const results = { Miles: summarise([4]), low: summarise([2]), high: summarise([8]) }
  expect(againstPeers({ results }, 1)).toMatchObject({ outcome: '2.00 × low', holds: false })
  expect(againstPeers({ results, isRate: true }, 0.5)).toMatchObject({
    outcome: '0.50 × high',
    holds: true,
  })
})
