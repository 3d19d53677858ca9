import { pattern } from '@miles-router/engine'
import fc from 'fast-check'
import { match } from 'path-to-regexp'
import { expect, test } from 'vitest'
import { matchPattern, matchVariant } from '../../src/patterns/match.js'
import { parsePattern } from '../../src/patterns/parse.js'
import { createTable } from '../../src/routing/table.js'
import { takeWarnings } from '../../../../tests/support/console.js'
import {
  anyOptions,
  anyPath,
  anyPattern,
  pathsOf,
  acceptedPatternsOf,
  seeded,
} from './arbitraries.js'

const awkward = fc.constantFrom(...'?#/%&+= .-\\aÉ\n'.split(''), '%2F', 'e\u0301')
const value = fc.string({
  unit: fc.oneof(awkward, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  minLength: 1,
})

test('every value but a dot segment is built, and matches as it was given', () => {
  const safe = value.filter((text) => !/(^|\/)\.\.?(\/|$)/.test(text))
  const list = fc.array(safe, { minLength: 1 })
  const both = [pattern('/x/:one/y/:list+'), pattern('/x/:one/y/*rest')]
  fc.assert(
    fc.property(safe, list, safe, (one, items, rest) => {
      const [withList, withRest] = both
      expect(withList.match(withList.build({ one, list: items }))).toEqual({ one, list: items })
      expect(withRest.match(withRest.build({ one, rest }))).toEqual({ one, rest })
    }),
    seeded,
  )
})

test('for any pattern, what is built matches as it was given', () => {
  let built = 0
  const sources = acceptedPatternsOf(
    '/a /:N /:N? /:N.:N /a-:N /*N /*N.:N {/b/:N} /:N(.+)'.split(' '),
  )
  fc.assert(
    fc.property(sources, fc.array(value, { minLength: 6 }), (source, values) => {
      const params = Object.fromEntries(parsePattern(source).keys.map((key, i) => [key, values[i]]))
      let path
      try {
        path = pattern(source).build(params)
      } catch (error) {
        expect(String(error)).toContain('would not match as given')
        return
      }
      built++
      expect(pattern(source).match(path)).toEqual(params)
    }),
    seeded,
  )
  expect(built).toBeGreaterThan(seeded.numRuns / 2)
})

test('matching agrees with path-to-regexp where the syntax is shared', () => {
  let matched = 0
  const sources = acceptedPatternsOf(
    '/a /b /:N /:N /:N.:N /a-:N /:N-:N.b /:N{.:N} {/:N} {/a} /*N /*N.b /a-*N'.split(' '),
  )
  const paths = pathsOf('a a b A a.b a.b.c a-1 a-a-a.b .b a. a%20b a%2Fb'.split(' '))
  fc.assert(
    fc.property(sources, paths, fc.boolean(), (source, path, sensitive) => {
      // Ours never lets a trailing slash alone decide between the readings of optional parts.
      fc.pre(!path.endsWith('/') || !/[{*]/.test(source))
      const theirs = match(source, { sensitive })(path)
      const joined = Object.entries(theirs ? theirs.params : {}).map(([key, found]) => [
        key,
        [found].flat().join('/'),
      ])
      if (theirs) matched++
      expect(pattern(source, { caseSensitive: sensitive }).match(path)).toEqual(
        theirs ? Object.fromEntries(joined) : undefined,
      )
    }),
    { ...seeded, numRuns: 5000 },
  )
  expect(matched).toBeGreaterThan(300)
})

test.each(['declared', 'specific'] as const)('the trie agrees with a scan in %s order', (order) => {
  const declared = fc.array(fc.tuple(anyPattern, fc.constantFrom('in', 'in', 'skipped', 'removed')))
  fc.assert(
    fc.property(declared, fc.array(anyPath), anyOptions, (sources, paths, options) => {
      const table = createTable({ order, ...options })
      const routes = sources.map(([source, state]) => ({
        method: 'get',
        pattern: parsePattern(source),
        state,
      }))
      for (const route of routes) table.add(route)
      for (const route of routes) if (route.state === 'removed') table.remove(route)
      const skip = new Set(routes.filter(({ state }) => state === 'skipped'))

      for (const path of paths) {
        const [winner] = routes
          .filter(({ state }) => state === 'in')
          .flatMap((route) =>
            route.pattern.variants
              .filter((variant) => matchVariant(route.pattern, variant, path, options))
              .map(({ rank }) => ({ route, rank: order === 'specific' ? rank : '' })),
          )
          .sort(
            (a, b) =>
              +a.route.pattern.isFallback - +b.route.pattern.isFallback ||
              (a.route.pattern.isFallback ? 0 : a.rank.localeCompare(b.rank)),
          )
        const found = table.match('get', path, skip)
        expect(found?.route).toBe(winner?.route)
        expect(found?.params).toEqual(winner && matchPattern(winner.route.pattern, path, options))
      }
    }),
    seeded,
  )
  takeWarnings()
})
