import { createApp, memoryHistory } from '@miles-router/engine'
import * as plugins from '@miles-router/engine/plugins'
import { describe, expect, test } from 'vitest'

const { analytics, prefetch, routeEvents } = plugins

function makeApp() {
  const app = createApp({ history: memoryHistory('/a') })
  app.get('/private', (request) => request.noTrack())
  app.get('/old', (request) => request.redirect('/new'))
  app.get('/broken', { name: 'broken', load: () => Promise.reject(new Error('broken')) })
  app.get('/:id', { name: 'page' }, () => {})
  app.post('/save', { name: 'save' }, () => {})
  app.state('/dialog', { name: 'dialog' }, () => {})
  app.bind('routeError', (request) => (request.errorShown = true))
  return app
}

test.for(Object.entries(plugins))('%s is harmless with no DOM', async ([, plugin]) => {
  const app = makeApp()
  app.use(plugin(plugin === analytics ? () => {} : undefined))
  app.start()
  expect((await app.navigate('/b')).status).toBe('done')
  app.stop()
  app.start()
  expect(app.getSnapshot().request.path).toBe('/b')
})

test('setTitle works with no DOM', async () => {
  const app = createApp()
  app.use(plugins.title())
  app.get('/a', (request) => request.setTitle('A'))
  expect((await app.navigate('/a')).request.title).toBe('A')
})

test('bad options are refused by name', () => {
  expect(() => prefetch({ on: 'scroll' })).toThrow(`not "scroll"`)
  expect(() => analytics()).toThrow('analytics() takes a function')
})

describe('analytics', () => {
  function tracked(app = makeApp()) {
    const views = []
    app.use(analytics((request) => views.push(request.fullPath)))
    app.start()
    return { app, views }
  }

  test('counts each page view once', async () => {
    const { app, views } = tracked()
    await app.navigate('/old')
    await app.navigate('/new?page=2')
    app.back()
    await app.settled()
    expect(views).toEqual(['/a', '/new', '/new?page=2', '/new'])
  })

  test('counts nothing that is no new page', async () => {
    const { app, views } = tracked()
    app.before('/halted', () => false)
    await app.navigate('/halted')
    await app.navigate('#part')
    await app.navigate('?q=typing', { replace: true })
    await app.prefetch('/b')
    await app.submit('post', '/save')
    await app.trans('/dialog')
    await app.reload()
    await app.navigate('/private')
    expect(views).toEqual(['/a'])
  })

  test('counts the page of a running app, and not again on a restart', async () => {
    const running = makeApp()
    running.start()
    const { app, views } = tracked(running)
    app.stop()
    app.start()
    await app.navigate('/b')
    expect(views).toEqual(['/a', '/b'])
  })
})

describe('routeEvents', () => {
  function listening() {
    const app = makeApp()
    const target = new EventTarget()
    const heard = []
    const names = ['page', 'save', 'dialog', 'broken'].map((name) => `route:${name}`)
    for (const name of ['before', 'after', ...names]) {
      target.addEventListener(`miles:${name}`, ({ detail }) => {
        heard.push(`${name} ${detail.request.path}`)
      })
    }
    app.use(routeEvents({ target }))
    app.start()
    return { app, target, heard }
  }

  test('dispatches around pages, mutations and state requests', async () => {
    const { app, heard } = listening()
    expect(heard.splice(0)).toEqual(['before /a', 'route:page /a', 'after /a'])
    await app.submit('post', '/save')
    expect(heard.splice(0)).toEqual(['before /save', 'route:save /save', 'after /save'])
    await app.trans('/dialog')
    expect(heard).toEqual(['before /dialog', 'route:dialog /dialog', 'after /dialog'])
  })

  test('halts a request whose miles:before is cancelled', async () => {
    const { app, target, heard } = listening()
    target.addEventListener('miles:before', (event) => event.preventDefault())
    expect((await app.navigate('/b')).status).toBe('halted')
    expect(heard.slice(3)).toEqual(['before /b'])
  })

  test('announces no prefetch, and no route that has failed', async () => {
    const { app, heard } = listening()
    await app.prefetch('/b')
    await app.navigate('/broken')
    expect(heard.slice(3)).toEqual(['before /broken'])
  })

  test('takes its filter away on stop, and resumes', () => {
    const { app, heard } = listening()
    app.stop()
    expect(app.lookupBeforeFilter()).toEqual([])
    app.start()
    expect(heard).toHaveLength(6)
  })
})
