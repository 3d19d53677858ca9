import { dataCache } from '@miles-router/engine/plugins'
import { describe, expect, test } from 'vitest'
import { survivors } from '../../../../tests/support/collect.js'
import { deferred, flush, started } from '../support.js'

function shop(setUp: (app) => unknown = () => {}) {
  const state = { basket: 0 }
  const signals: Record<string, AbortSignal[]> = { layout: [], home: [], tents: [] }
  const loader = (name: string) => (req) => (signals[name].push(req.signal), state.basket)
  const { app } = started((app) => {
    setUp(app)
    app.scope('/', { load: async (req) => loader('layout')(req) }, () => {
      app.get('/', { load: loader('home') })
      app.get('/tents', { load: loader('tents') })
    })
    app.get('/out')
  })
  const shown = () => app.getSnapshot().matches.map(({ data }) => data)
  const aborted = (name: string) => signals[name].map((signal) => signal.aborted)
  return { app, state, shown, aborted }
}

describe('nothing shown is older than the last refresh', () => {
  test.each([
    ['a prefetch', (app) => app.prefetch('/tents')],
    ['a prefetch that is under way', (app) => void app.prefetch('/tents')],
    ['the cache', async (app) => (await app.navigate('/tents'), app.navigate('/'))],
  ])('from %s', async (_, prepare) => {
    const { app, state, shown } = shop((app) => app.use(dataCache({ fresh: 60_000 })))
    await app.settled()
    await prepare(app)
    state.basket = 1
    app.refresh()
    await app.navigate('/tents')
    expect(shown()).toEqual([1, 1])
  })

  test('from a layout that the cache served past its time, and whose refresh a link cut short', async () => {
    const { app, state, shown } = shop((app) => app.use(dataCache()))
    await app.settled()
    await app.navigate('/out')
    state.basket = 1
    app.navigate('/')
    expect(shown()).toEqual([0, 0])
    await app.navigate('/tents')
    expect(shown()).toEqual([1, 1])
  })
})

describe("a loader's signal lasts while its data is in use", () => {
  test('by a layout that stays', async () => {
    const { app, aborted } = shop()
    await app.settled()
    await app.navigate('/tents')
    expect([aborted('layout'), aborted('home')]).toEqual([[false], [true]])
    await app.navigate('/out')
    expect([aborted('layout'), aborted('tents')]).toEqual([[true], [true]])
  })

  test('by the cache, until that is cleared', async () => {
    const { app, aborted } = shop((app) => app.use(dataCache({ fresh: 60_000 })))
    await app.settled()
    await app.navigate('/out')
    expect(aborted('home')).toEqual([false])
    app.cache.clear()
    expect([aborted('layout'), aborted('home')]).toEqual([[true], [true]])
  })

  test('by the page that took a prefetch, until a refresh replaces it', async () => {
    const { app, aborted } = shop()
    await app.settled()
    await app.prefetch('/tents')
    await app.navigate('/tents')
    expect(aborted('tents')).toEqual([false])
    await app.refresh()
    expect([aborted('layout'), aborted('tents')]).toEqual([
      [true, false],
      [true, false],
    ])
  })

  test('and the signal of its handler still ends with the page', async () => {
    let signal!: AbortSignal
    const { app } = started((app) => {
      app.use(dataCache())
      app.get('/', { load: () => 1 }, (req) => void (signal = req.signal))
      app.get('/out')
    })
    await app.navigate('/out')
    expect(signal.aborted).toBe(true)
  })

  test('and what a loader sets on its request reaches the handler', () => {
    let seen
    started((app) =>
      app.get('/', { load: (req) => void Object.assign(req, { user: 'ada' }) }, (req) => {
        seen = (req as { user?: string }).user
      }),
    )
    expect(seen).toBe('ada')
  })
})

test.each([
  ['one after another', 1],
  ['overlapping', 3],
])('of many refreshes, %s, only the latest result stays alive', async (_, overlap) => {
  const refs: WeakRef<{ count: number }>[] = []
  const waiting: (() => void)[] = []
  async function load() {
    const wait = deferred()
    waiting.push(wait.resolve)
    const count = refs.length + waiting.length
    await wait.promise
    const data = { count }
    refs.push(new WeakRef(data))
    return data
  }
  const { app } = started((app) => app.get('/', { load }))
  waiting.shift()!()
  await app.settled()
  for (let count = 0; count < 50; count++) {
    app.refresh()
    if (waiting.length >= overlap) waiting.shift()!()
    await flush()
  }
  while (waiting.length) waiting.shift()!()
  expect(await survivors(refs, 1)).toEqual([{ count: 51 }])
  expect(app.getSnapshot().request!.data).toEqual({ count: 51 })
})
