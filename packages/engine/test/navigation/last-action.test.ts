import { describe, expect, test } from 'vitest'
import { deferred, flush, started } from '../support.js'

describe("a save's redirect, when the user has begun to go elsewhere", () => {
  function saving() {
    const [save, answer, slow] = [deferred(), deferred(), deferred()]
    const site = started((app) => {
      app.get(['/edit', '/saved', '/other'])
      app.get('/slow', { load: () => slow.promise })
      app.before('/closed', () => answer.promise)
      app.state('/help')
      app.post('/save', (req) => save.promise.then(() => req.redirect('/saved')))
    }, '/edit')
    site.app.submit('post', '/save')
    return { ...site, save, answer, slow }
  }

  test.each([
    [true, '/saved'],
    [false, '/other'],
  ])('waits for a blocker, whose answer %s leads to %s', async (stays, url) => {
    const { app, history, save, answer } = saving()
    app.block(() => answer.promise)
    app.navigate('/other')
    save.resolve()
    await flush()
    expect(history.url()).toBe('/edit')
    answer.resolve(stays)
    await flush()
    expect(history.url()).toBe(url)
  })

  test('is followed if a guard halts them', async () => {
    const { app, history, save, answer } = saving()
    app.navigate('/closed')
    save.resolve()
    await flush()
    answer.resolve(false)
    await flush()
    expect(history.url()).toBe('/saved')
  })

  test('is dropped once their slow page commits', async () => {
    const { app, history, save, slow } = saving()
    app.navigate('/slow')
    save.resolve()
    await flush()
    slow.resolve()
    await flush()
    expect(history.url()).toBe('/slow')
  })

  test.each([
    ['opened a layer', (app) => app.trans('/help')],
    ['followed a fragment', (app) => app.navigate('#part')],
    ['replaced the query', (app) => app.navigate('?tab=2', { replace: true })],
  ])('is followed if they have only %s', async (_, act) => {
    const { app, history, save } = saving()
    await act(app)
    save.resolve()
    await flush()
    expect(history.url()).toBe('/saved')
  })
})

test("a handler's redirect is followed if the user stays", async () => {
  const [wait, answer] = [deferred(), deferred()]
  const { app, history } = started((app) => {
    app.get('/', (req) => wait.promise.then(() => req.redirect('/next')))
    app.get(['/next', '/other'])
    app.block(() => answer.promise)
  })
  app.navigate('/other')
  wait.resolve()
  await flush()
  answer.resolve(true)
  await flush()
  expect(history.url()).toBe('/next')
})
