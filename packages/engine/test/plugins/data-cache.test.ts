import { dataCache } from '@miles-router/engine/plugins'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { deferred, started } from '../support.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())
const pass = (ms: number) => vi.setSystemTime(Date.now() + ms)
const tick = () => new Promise((resolve) => setTimeout(resolve))

async function setUp(options = {}, plugin = dataCache(options)) {
  const site = { loads: 0, isAllowed: true, save: Promise.resolve() as Promise<unknown> }
  const load = async ({ path }) => `${path} ${++site.loads}`
  const { app, page } = started((app) => {
    app.use(plugin)
    app.before('/me', () => site.isAllowed)
    app.get('/')
    app.get('/never', { load, meta: { cache: false } })
    app.get('/steady', { load, meta: { cache: { fresh: 60_000 } } })
    app.get('/:name', { load })
    app.post('/save', () => site.save)
  })
  /** Goes to a page, and gives what was on screen at once. It then leaves when all is done. */
  async function visit(to: string) {
    app.navigate(to)
    const atOnce = page().fullPath === to ? page().data : undefined
    await tick()
    await app.navigate('/')
    return atOnce
  }
  return { app, page, site, visit }
}

test('a page that was seen shows at once, and is refreshed behind', async () => {
  const { app, page, visit } = await setUp()
  expect(await visit('/a')).toBeUndefined()
  app.back()
  expect([page().data, app.getSnapshot().pending]).toEqual(['/a 1', undefined])
  await tick()
  expect(page().data).toBe('/a 2')
  await app.navigate('/')
  expect([await visit('/a'), await visit('/a?other')]).toEqual(['/a 2', undefined])
})

test('data that is fresh does not load again, and a route has its own times', async () => {
  const { site, visit } = await setUp({ fresh: 1000 })
  for (const to of ['/a', '/steady', '/never', '/a', '/steady']) await visit(to)
  expect([site.loads, await visit('/never')]).toEqual([3, undefined])
  pass(1000)
  expect([await visit('/a'), await visit('/steady'), site.loads]).toEqual(['/a 1', '/steady 2', 5])
})

test('keep counts from when the page was left', async () => {
  const { app, visit } = await setUp({ keep: 1000 })
  await app.navigate('/a')
  pass(5000)
  await app.navigate('/')
  pass(999)
  expect(await visit('/a')).toBe('/a 1')
  pass(1000)
  expect(await visit('/a')).toBeUndefined()
})

test('it keeps the pages that were seen last', async () => {
  const { visit } = await setUp({ max: 2, fresh: Infinity })
  for (const to of ['/a', '/b', '/a', '/c']) await visit(to)
  expect([await visit('/a'), await visit('/b')]).toEqual(['/a 1', undefined])
})

test.for(['a mutation', 'clear', 'a refusal'])('%s drops it all', async (cause) => {
  const { app, site, page, visit } = await setUp()
  for (const to of ['/a', '/me']) await visit(to)
  site.isAllowed = false
  if (cause === 'a mutation') await app.submit('post', '/save')
  else if (cause === 'clear') app.cache.clear()
  else await app.navigate('/me')
  expect([page().path, await visit('/a')]).toEqual(['/', undefined])
})

test('what began to load before it was cleared is not kept', async () => {
  const { app, visit } = await setUp()
  const going = app.navigate('/a')
  app.cache.clear()
  await going
  await app.navigate('/')
  expect(await visit('/a')).toBeUndefined()
})

test('what was seen while a save was under way is dropped when that ends', async () => {
  const { app, site, visit } = await setUp()
  const save = deferred()
  site.save = save.promise
  const saved = app.submit('post', '/save')
  await visit('/a')
  save.resolve()
  await saved
  expect(await visit('/a')).toBeUndefined()
})

test('one plugin keeps the apps that use it apart', async () => {
  const plugin = dataCache()
  await (await setUp({}, plugin)).visit('/a')
  expect(await (await setUp({}, plugin)).visit('/a')).toBeUndefined()
})

test('a bad time is refused by name', () => {
  expect(() => dataCache({ keep: '5m' as never })).toThrow('as keep, not 5m')
})

test('a layer does not bring back what was cleared of the page under it', async () => {
  const { app, visit } = await setUp({ fresh: 1000 })
  app.state('/dialog')
  await app.navigate('/a')
  app.cache.clear('/a')
  await app.trans('/dialog')
  await app.navigate('/')
  expect(await visit('/a')).toBeUndefined()
})
