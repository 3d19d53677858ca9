import { describe, expect, test } from 'vitest'
import { takeWarnings } from '../../../../tests/support/console.js'
import { parsePattern } from '../../src/patterns/parse.js'
import { compareSpecificity, createTable } from '../../src/routing/table.js'
import { hashOf } from '../../src/routing/trie.js'

function tableOf(sources, options = {}, method = 'get') {
  const table = createTable(options)
  for (const source of sources) table.add({ method, pattern: parsePattern(source) })
  return (path) => table.match(method, path)?.route.pattern.source
}

test.each([
  ['/a/b', '/a/b', '/a/:x'],
  ['/a/b', '/a/:x', '/:x/b'],
  ['/a/1', '/a/:x(\\d+)', '/a/:x'],
  ['/a/b.c', '/a/:x.:y', '/a/:x'],
  ['/a/b', '/a/:x', '/a/*'],
  ['/a/b', '/a/:x', '/a/:x?'],
  ['/a/b', '/a/:x?', '/a/*'],
  ['/a', '/a', '/a/*'],
  ['/a', '/a', '/a/:x?'],
  ['/a/b/c', '/a/b/*', '/a/*'],
  ['/a/edit', '/*x/edit', '/*x'],
  ['/about', '/:lang?/about', '/:slug'],
  ['/a', '/:x', /^\/a$/],
  ['/a', /^\/a$/, '/*x'],
  ['/', '/', '*'],
  ['/a', '/**', '*'],
])('at %s, %s is more specific than %s', (path, winner, loser) => {
  expect(tableOf([loser], { order: 'specific' })(path)).toBe(parsePattern(loser).source)
  expect(tableOf([winner, loser], { order: 'specific' })(path)).toBe(winner)
  expect(tableOf([loser, winner], { order: 'specific' })(path)).toBe(winner)
  expect(compareSpecificity(parsePattern(winner), parsePattern(loser))).toBeLessThan(0)
  expect(compareSpecificity(parsePattern(loser), parsePattern(winner))).toBeGreaterThan(0)
})

test('of two equally specific routes the first wins', () => {
  expect(tableOf(['/:a', '/:b'], { order: 'specific' })('/x')).toBe('/:a')
  expect(compareSpecificity(parsePattern('/:a'), parsePattern('/:b'))).toBe(0)
})

test('only a GET fallback waits for later routes', () => {
  expect(tableOf(['*', '/a'])('/a')).toBe('/a')
  expect(takeWarnings()).toEqual([])
  expect(tableOf(['*', '/a'], {}, 'post')('/a')).toBe('/*')
  expect(takeWarnings()).toHaveLength(1)
})

describe('the warning about a route that can never match', () => {
  test.each([
    ['/notes/:id', '/notes/new'],
    ['/notes/:id', '/notes/:slug'],
    ['/notes/:id', '/notes/:id(\\d+)'],
    ['/notes/:id(\\d+)', '/notes/7'],
    ['/About', '/about/'],
    ['/a/*', '/a/:b/*c'],
  ])('is given for %s, then %s', (first, second) => {
    tableOf([first, second])
    expect(takeWarnings()).toEqual([
      expect.stringContaining(`GET ${second} can never match, as ${first} comes first`),
    ])
  })

  test.each([
    ['/notes/new', '/notes/:id'],
    ['/notes/:id([^x]+)', '/notes/:id'],
    ['/notes/:id', '/notes/:id?'],
    ['/notes/:id', '/notes/*rest'],
    [/^\/[^x]+$/, '/:id'],
  ])('is not given for %s, then %s', (first, second) => {
    tableOf([first, second])
    expect(takeWarnings()).toEqual([])
  })
})

test('texts with one hash keep their own routes, as they come and go', () => {
  const sources = ['/ar', '/c4']
  expect(hashOf('ar')).toBe(hashOf('c4'))
  const table = createTable({})
  const [first, second] = sources.map((source) => ({
    method: 'get',
    pattern: parsePattern(source),
  }))
  const found = () => sources.map((path) => table.match('get', path)?.route)
  table.add(first)
  expect(found()).toEqual([first, undefined])
  table.add(second)
  expect(found()).toEqual([first, second])
  table.remove(first)
  expect(found()).toEqual([undefined, second])
})
