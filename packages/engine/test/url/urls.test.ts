import { expect, test } from 'vitest'
import { started } from '../support.js'

const at = (url: string) => started((app) => [app.get('/f/:value'), app.get('/café')], url).page()

test.each([
  ['/f/a%2Fb', 'a/b'],
  ['/f/%252F', '%2F'],
  ['/f/50%', '50%'],
  ['/f/%E4%20x', '%E4 x'],
  ['/f/a+b', 'a+b'],
  ['/F/Cafe%CC%81', 'Cafe\u0301'],
  ['/f/__proto__', '__proto__'],
])('the path %s gives %j', (url, value) => {
  expect(at(url).params.value).toBe(value)
})

test.each(['/café', '/caf%C3%A9', '/caf%c3%a9', '/cafe\u0301', '/CAFÉ/'])('%s is /café', (url) => {
  expect(at(url).route!.path).toBe('/café')
})

test.each(['/constructor', '/__proto__', '/toString'])('%s matches no route by accident', (url) => {
  expect(at(url).route).toBeUndefined()
})

test.each([
  ['a=b+c%2B', { a: 'b c+' }],
  ['a=b=c&flag&zip=00123', { a: 'b=c', flag: '', zip: '00123' }],
  ['name=%E4&ok=%C3%A4', { name: '%E4', ok: 'ä' }],
  ['a[b][c]=1&a[d]=2', { a: { b: { c: '1' }, d: '2' } }],
  ['a[]=1&b=1&b=2', { a: ['1'], b: ['1', '2'] }],
  ['a[0]=x&a[999999999]=y', { a: { 0: 'x', 999999999: 'y' } }],
  ['a%5Bb%5D=1&&c[=2', { a: { b: '1' }, 'c[': '2' }],
  ['__proto__[x]=1&a[__proto__][x]=1&toString=1', { toString: '1' }],
  ['constructor[prototype][x]=1', { constructor: { prototype: { x: '1' } } }],
])('the query %s gives %j', (queryString, query) => {
  expect(JSON.stringify(at(`/?${queryString}`).query)).toBe(JSON.stringify(query))
  expect('x' in {}).toBe(false)
})

test('what href makes, a request reads back', async () => {
  const value = '?#/%&+= ä猫😀'
  const { app } = started((app) => app.get('/f/:value'))
  const query = { [value]: value, list: [value], deep: { [value]: [value, value] } }
  const { request } = await app.navigate(app.href('/f/:value', { value }, query))
  expect([request.params.value, request.query]).toEqual([value, query])
})

test('an app can have its own query format', async () => {
  const query = {
    parse: (text: string) => ({ words: text.split(',') }),
    stringify: ({ words }: Record<string, unknown>) => `${words}`,
  }
  const { app, page } = started(undefined, '/', { query })
  await app.navigate('/a', { query: { words: ['x', 'y'] } })
  expect(page()).toMatchObject({ fullPath: '/a?x,y', query: { words: ['x', 'y'] } })
})
