import { createApp, pattern } from '@miles-router/engine'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { takeWarnings } from '../../../../tests/support/console.js'
import {
  acceptedPatternsOf,
  anyOptions,
  anyPath,
  anyPattern,
  pathsOf,
  seeded,
} from './arbitraries.js'

test('a filter runs whenever a route of the same pattern matches', () => {
  let matched = 0
  fc.assert(
    fc.property(anyPattern, fc.array(anyPath), anyOptions, (source, paths, options) => {
      const app = createApp(options)
      const ran = []
      app.before(source, () => void ran.push('filter'))
      app.get(source, () => ran.push('route'))
      for (const path of paths.filter((one) => !one.startsWith('//'))) {
        app.navigate(path, { replace: true })
        if (ran.includes('route')) matched++
        expect([[], ['filter', 'route']]).toContainEqual(ran.splice(0))
      }
    }),
    seeded,
  )
  expect(matched).toBeGreaterThan(300)
})

test('app.match reads a URL as the URL parser does', () => {
  let matched = 0
  const odd = pathsOf([
    'a',
    'a',
    'b',
    '.',
    '..',
    '%2e',
    '.a',
    'a?b',
    'a#b',
    'a\\b',
    'a ',
    '%61',
    '"',
    'é',
  ])
  fc.assert(
    fc.property(anyPattern, fc.array(odd), (source, urls) => {
      const app = createApp()
      app.get(source)
      for (const url of urls) {
        const params = pattern(source).match(url)
        if (params) matched++
        expect(app.match('GET', url)?.params).toEqual(params)
      }
    }),
    seeded,
  )
  expect(matched).toBeGreaterThan(300)
})

test('a pattern of whole segments means the same with and without the parser', () => {
  const sources = acceptedPatternsOf('/a /B /a.b /a-1 /:N /:N'.split(' '))
  fc.assert(
    fc.property(fc.array(sources), fc.array(anyPath), anyOptions, (list, paths, options) => {
      // An escape or a quoted name changes no meaning, and only the parser reads them.
      const respell = (source) => source.replace(/:(\w+)/g, ':"$1"').replace(/[aB]/g, '\\$&')
      const [quick, parsed] = [list, list.map(respell)].map((patterns) => {
        const app = createApp({ ...options, order: 'specific' })
        patterns.forEach((source, index) => app.get(source, { name: `${index}` }))
        return paths
          .map((path) => app.match('get', path))
          .map((one) => [one?.route.name, one?.params])
      })
      expect(quick).toEqual(parsed)
    }),
    { ...seeded, numRuns: 500 },
  )
})

test('routes that come and go between searches match as in a new table', () => {
  const step = fc.oneof(
    fc.record({ add: anyPattern }),
    fc.record({ remove: fc.nat(4) }),
    fc.record({ find: anyPath }),
  )
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
      const app = createApp()
      const routes = []
      for (const { add, remove, find } of steps) {
        if (add) routes.push(app.get(add))
        else if (!find) routes.splice(remove, 1).forEach((route) => app.remove(route))
        else if (!find.startsWith('//')) {
          const matching = routes.filter(({ path }) => pattern(path).match(find))
          const first = matching.find(({ path }) => path !== '/*') ?? matching[0]
          expect(app.match('get', find)?.route).toBe(first)
        }
      }
    }),
    { ...seeded, numRuns: 300 },
  )
  takeWarnings()
})

const { parse, stringify } = createApp().settings.query
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'ab &=+%?#;'.split('')),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
})
const flatFields = fc.array(
  fc.tuple(
    fc.oneof(
      fc.constantFrom('a', 'b', 'constructor'),
      text.filter((name) => !/[[\]]/.test(name)),
    ),
    text,
  ),
)

/** What `URLSearchParams` reads, with a repeated key as an array. */
function asBrowserReads(queryString) {
  const params = new URLSearchParams(`?${queryString}`)
  return Object.fromEntries(
    Array.from(params.keys(), (key) => [
      key,
      params.getAll(key).length > 1 ? params.getAll(key) : params.get(key),
    ]),
  )
}

test('well-formed flat queries are read as URLSearchParams reads them', () => {
  const spellings = [
    (fields) => String(new URLSearchParams(fields)),
    (fields) => fields.map((pair) => pair.map(encodeURIComponent).join('=')).join('&&'),
    (fields) => fields.map((pair) => encodeURI(pair.join(''))).join('&'),
  ]
  fc.assert(
    fc.property(flatFields, fc.constantFrom(...spellings), (fields, spell) => {
      fc.pre(!/%5[BD]/.test(spell(fields)))
      expect(Object.entries(parse(spell(fields)))).toEqual(
        Object.entries(asBrowserReads(spell(fields))),
      )
    }),
    seeded,
  )
})

test('flat values are written so that URLSearchParams reads them back', () => {
  fc.assert(
    fc.property(flatFields, (fields) => {
      const values = asBrowserReads(new URLSearchParams(fields))
      expect(Object.entries(asBrowserReads(stringify(values)))).toEqual(Object.entries(values))
    }),
    seeded,
  )
})
