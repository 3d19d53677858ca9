import { pattern } from '@miles-router/engine'
import { describe, expect, test } from 'vitest'
import { rows } from './cases.js'

describe('match', () => {
  test.each(rows)('$source at $url with $options', ({ source, url, options, params }) => {
    expect(pattern(source, options).match(url)).toStrictEqual(params)
  })

  test('takes a full URL, and never throws for a bad one', () => {
    const note = pattern('/notes/:id')
    expect(note.match('https://example.com/notes/1?a#b')).toEqual({ id: '1' })
    expect(note.match(new URL('https://example.com/notes/1'))).toEqual({ id: '1' })
    for (const url of ['http://', '//', 'mailto:notes/1', '\ud800']) {
      expect(note.match(url)).toBeUndefined()
    }
  })

  test('a partial match ends at a segment', () => {
    const partial = { partial: true }
    expect(pattern('/notes/:id').match('/notes/1/edit', partial)).toEqual({ id: '1' })
    expect(pattern('/notes').match('/notes', partial)).toEqual({})
    expect(pattern('/notes').match('/notesy', partial)).toBeUndefined()
    expect(pattern('/').match('/a/b', partial)).toEqual({})
    expect(pattern('/a/*rest').match('/a/b/c', partial)).toEqual({ rest: 'b/c' })
    expect(pattern('/a', { strictSlash: true }).match('/a/', partial)).toEqual({})
  })

  test('a global RegExp keeps no state between matches', () => {
    const global = pattern(/^\/a$/g)
    expect([global.match('/a'), global.match('/a')]).toEqual([{}, {}])
  })

  // Quadratic work on this much text would outlast any timeout.
  test.each([
    ['/:a-:b-:c.x', '-', ''],
    ['/:a-:b([a-z-]+)', '-', '!'],
    ['/:a-:b(\\d+)', '-1', 'x'],
    ['/:a([\\d-]+)-:b(\\d+).x', '1-', ''],
    ['/:a(\\p{L}+)-:b', 'a', ''],
    ['/*a-:b', '-', '/x'],
    ['/*a-*b-*c.x', '-/', ''],
    ['/*a/x/*b/x/*c/y', 'x/', 'z'],
    ['/:list+/end', 'a/', 'b'],
  ])('%s turns down a URL of 2 MiB', (source, unit, end) => {
    const url = '/' + unit.repeat(2 ** 21 / unit.length) + end
    expect(pattern(source).match(url)).toBeUndefined()
  })
})

describe('build', () => {
  test.each([
    ['/', undefined, '/'],
    ['/notes/', {}, '/notes/'],
    ['/notes/:id', { id: 0, other: 'x' }, '/notes/0'],
    ['/notes/:id', { id: 'a/b?c#d%e f' }, '/notes/a%2Fb%3Fc%23d%25e%20f'],
    ['/café;a=:a', { a: 'ö' }, '/caf%C3%A9;a=%C3%B6'],
    ['/team/:slug?', { slug: null }, '/team'],
    ['/:toString?', {}, '/'],
    ['/team/:rest*', { rest: [] }, '/team'],
    ['/team/:rest+', { rest: ['a/b', 1] }, '/team/a%2Fb/1'],
    ['/files/*path', { path: 'a b/%2F/' }, '/files/a%20b/%252F/'],
    ['/admin/*', { '*': '' }, '/admin'],
    ['/admin/*', { '*': 'a/b' }, '/admin/a/b'],
    ['/(v1|v2)/items', { 0: 'v2' }, '/v2/items'],
  ])('%s with %j', (source, params, path) => {
    expect(pattern(source).build(params)).toBe(path)
  })

  test.each([
    ['/notes/:id', {}, '"id" is missing'],
    ['/team/:rest+', { rest: [] }, '"rest" is missing'],
    ['/users/:id(\\d+)', { id: 'x' }, '"id" would not match'],
    ['/notes/:id', { id: '' }, '"id" would not match'],
    ['/notes/:id?', { id: '' }, '"id" would not match'],
    ['/notes/:id', { id: '.' }, '"id" would not match'],
    ['/notes/:id', { id: '..' }, '"id" would not match'],
    ['/notes/:id', { id: ['a', 'b'] }, '"id" would not match'],
    ['/files/*path', { path: 'a/../b' }, '"path" would not match'],
    ['/*path', { path: '/example.com' }, '"path" would not match'],
    ['/:file.:ext', { file: 'a.b', ext: 'c' }, '"file", "ext" would not match'],
    ['/:a?/:b?', { b: '1' }, '"a", "b" would not match'],
    [/^\/a$/, {}, 'it is a RegExp'],
    ['{//}', {}, '"{//}" would not match'],
    ['//example.com', {}, '"//example.com" would not match'],
    ['/:id', { id: '🎺'.slice(0, 1) }, 'it holds a lone surrogate'],
    ['/a\udca9', {}, 'it holds a lone surrogate'],
  ])('refuses %s with %j', (source, params, reason) => {
    expect(() => pattern(source).build(params)).toThrow(`Cannot build "${source}": ${reason}`)
  })
})

test.each([
  ['/a/:', 3, 'escape it as \\:'],
  ['/search?q', 7, 'escape it as \\?'],
  ['c++', 1, 'escape it as \\+'],
  ['/a/[id]', 3, 'escape it as \\['],
  ['/a}', 2, 'escape it as \\}'],
  ['/a\\', 2, 'escape it as \\\\'],
  ['/a{/:b', 6, 'add the missing }'],
  ['/:a(\\d+', 1, 'complete the (…)'],
  // An open class runs to the end, so that no later bracket has the rest read again.
  ['/:x([)/:y([)', 1, 'complete the (…)'],
  ['/a()', 2, 'complete the (…)'],
  ['/:a:b', 3, 'put text between the params'],
  ['/x-:a+', 3, 'give the list a segment of its own'],
  ['/*a/x-*b', 6, 'use one wildcard'],
  ['/:__proto__', 1, 'rename the param'],
  ['/:a?'.repeat(9), 0, 'use fewer optional parts'],
  ...['\\d+\\w+', '(a+)+', 'a+b+|c', 'x|(?:a)', '(?:a)', 'a/b', '^a$', '[z-a]', '\\1', 'a+?'].map(
    (constraint) => [`/x/:id(${constraint})`, 3, 'use a RegExp'] as const,
  ),
])('refuses the pattern %s', (source, index, fix) => {
  expect(() => pattern(source)).toThrow(`Bad pattern "${source}" at index ${index}: ${fix}`)
})

test.each(['/:x(' + '('.repeat(32_000), '/*w' + '{.:x'.repeat(8000), ':e;/'.repeat(8000)])(
  'refuses a pattern that is too long to compile quickly (%#)',
  (source) => expect(() => pattern(source)).toThrow('use at most 4096 characters'),
)
