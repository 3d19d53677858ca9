// What every history must do. It imports no test runner, so that it also runs inside a browser.
import { type App, createApp, type RouterHistory } from '@miles-router/engine'

type Case = (history: RouterHistory) => Promise<[actual: unknown, expected: unknown]>

const pause = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms))

function move(history: RouterHistory, delta: number) {
  return new Promise<void>((resolve) => {
    const stop = history.listen(() => (stop(), resolve()))
    history.go(delta)
  })
}

async function until(isMet: () => unknown) {
  for (let tries = 0; tries < 600 && !isMet(); tries++) await pause()
}

async function walked(history: RouterHistory, ...paths: string[]) {
  const app = createApp({ history })
  app.state('/layer')
  app.start()
  for (const path of paths) await app.navigate(path)
  return app
}

async function go(app: App, delta: number) {
  app.go(delta)
  await app.settled()
  return where(app)
}

/** The URL and the page, which are one path when they agree. */
function where(app: App) {
  const [url, page] = [app.settings.history.url(), app.getSnapshot().request!.fullPath]
  return url === page ? url : `${url} showing ${page}`
}

/** Each case starts on a new history at `/`. */
export const cases: Record<string, Case> = {
  async 'pushes and replaces, and tells no listener of either'(history) {
    let calls = 0
    history.listen(() => calls++)
    history.push('/a?b=1#c', { n: 1 })
    history.replace('/d%20e?f#g', new Map([[1, 2]]))
    await pause(30)
    return [
      [history.url(), (history.state() as Map<1, 2>).get(1), calls],
      ['/d%20e?f#g', 2, 0],
    ]
  },

  async 'moves, and a push drops the entries ahead'(history) {
    for (const name of 'abc') history.push(`/${name}`, name)
    await move(history, -2)
    const middle = [history.url(), history.state()]
    const length = history.length!()
    history.push('/d', null)
    await move(history, -2)
    return [
      [middle, length - history.length!(), history.url()],
      [['/a', 'a'], 1, '/'],
    ]
  },

  async 'refuses state that cannot be cloned, and stays where it is'(history) {
    try {
      history.push('/a', () => {})
    } catch (error) {
      return [
        [(error as Error).name, history.url()],
        ['DataCloneError', '/'],
      ]
    }
    return ['no error', 'an error']
  },

  async 'routes Back, Forward and relative targets'(history) {
    const app = await walked(history, '/notes/1?q#h', 'edit', '/café')
    return [
      [await go(app, -1), await go(app, -1), await go(app, 2)],
      ['/notes/edit', '/notes/1?q#h', '/caf%C3%A9'],
    ]
  },

  async 'undoes a Back, a Forward or a long jump that is halted or blocked'(history) {
    const app = await walked(history, '/a', '/b', '/c', '/d')
    await go(app, -1)
    const filter = app.before(() => false)
    const halted = [await go(app, -1), await go(app, 1)]
    app.remove(filter)
    const unblock = app.block(() => true)
    const blocked = [await go(app, -3), await go(app, 1)]
    unblock()
    return [
      [...halted, ...blocked, await go(app, -3), await go(app, 4)],
      ['/c', '/c', '/c', '/c', '/', '/d'],
    ]
  },

  async 'shows the page while a blocker asks, and then lands on the entry asked for'(history) {
    const app = await walked(history, '/a', '/b', '/c')
    let answer: ((stays: boolean) => void) | undefined
    const unblock = app.block(() => new Promise((resolve) => (answer = resolve)))
    history.go(-2)
    await until(() => answer && history.url() === '/c')
    const asking = where(app)
    answer!(false)
    await app.settled()
    unblock()
    return [
      [asking, where(app), await go(app, 2)],
      ['/c', '/a', '/c'],
    ]
  },

  async 'blocks Back when it is pressed twice quickly'(history) {
    const app = await walked(history, '/a', '/b', '/c', '/d')
    let asked = 0
    const unblock = app.block(() => ++asked)
    history.go(-1)
    history.go(-1)
    await until(() => asked)
    await pause(150)
    await app.settled()
    const after = where(app)
    unblock()
    return [
      [after, await go(app, -1)],
      ['/d', '/c'],
    ]
  },

  async 'blocks Back in a new app on the same entries, as after a reload'(history) {
    ;(await walked(history, '/a', '/b')).stop()
    const app = await walked(history)
    const unblock = app.block(() => true)
    const after = await go(app, -2)
    unblock()
    return [after, '/b']
  },

  async 'a navigation during a slow Back goes on from the entry that Back reached'(history) {
    const app = await walked(history, '/a', '/b')
    app.get('/a', { load: () => new Promise(() => {}) })
    await move(history, -1)
    await app.navigate('/c')
    app.remove('/a')
    return [
      [where(app), await go(app, -1)],
      ['/c', '/a'],
    ]
  },

  async 'closes a layer on Back, and opens it on Forward'(history) {
    const app = await walked(history, '/a')
    await app.trans('/layer', { n: 1 })
    const closed = [await go(app, -1), app.getSnapshot().layer]
    return [
      [closed, await go(app, 1), app.getSnapshot().layer!.state],
      [['/a', undefined], '/a', { n: 1 }],
    ]
  },

  async 'routes entries of other code, which keep their state'(history) {
    const app = await walked(history)
    const states = [null, 'text', { own: 1 }]
    states.forEach((state, index) => history.push(`/${index}`, state))
    await app.navigate('/last')
    const seen = []
    for (let left = states.length; left--;) {
      const path = await go(app, -1)
      const state = history.state() as { own?: number } | string | null
      seen.push([path, typeof state === 'string' ? state : state?.own])
    }
    return [
      seen,
      [
        ['/2', 1],
        ['/1', 'text'],
        ['/0', undefined],
      ],
    ]
  },

  async 'keeps the URL and the page together when a write is refused'(history) {
    const app = await walked(history, '/a')
    const { push } = history
    history.push = () => {
      throw new DOMException('Too many calls', 'SecurityError')
    }
    app.bind('routeError', (request) => (request.errorShown = true))
    const { error } = await app.navigate('/b')
    const refused = where(app)
    history.push = push
    await app.navigate('/b')
    return [
      [(error as Error).name, refused, where(app), await go(app, -1)],
      ['SecurityError', '/a', '/b', '/a'],
    ]
  },

  async 'hears nothing after stop'(history) {
    const app = await walked(history, '/a')
    app.stop()
    await move(history, -1)
    return [where(app), '/ showing /a']
  },
}
