import { describe, expect, test, vi } from 'vitest'
import { fails, recorder, started, takeErrors } from '../support.js'

describe('a before filter', () => {
  test.each([
    [false, 'halted'],
    [null, 'halted'],
    [0, 'halted'],
    ['', 'halted'],
    [undefined, 'done'],
    [true, 'done'],
  ])('that gives %j, at once or later, gives %s', async (result, status) => {
    for (const filter of [() => result, async () => result]) {
      const { app, history, page } = started((app) => [app.before('/a', filter), app.get('/a')])
      expect(await app.navigate('/a')).toMatchObject({ status })
      expect([history.url(), page().path]).toEqual(Array(2).fill(status === 'done' ? '/a' : '/'))
    }
  })

  test('that throws gives an error, and nothing of the route runs or shows', async () => {
    const { step, take } = recorder()
    const { app, history } = started((app) => {
      app.before('/a', fails('filter'))
      app.get('/a', { load: step('load') }, step('handler'))
    })
    const before = app.getSnapshot()
    expect(await app.navigate('/a')).toMatchObject({ status: 'error', error: new Error('filter') })
    expect([take(), history.url(), takeErrors().length]).toEqual([[], '/', 1])
    expect(app.getSnapshot()).toBe(before)
  })

  test.each([
    '/ADMIN',
    '/%61dmin',
    '/admin/',
    '/x/../admin',
    '/x/%2e%2E/admin',
    '/admin?a#b',
    '/admin/x',
    '\\admin',
    ' /admin ',
  ])('covers the spelling %j, for every method', async (to) => {
    const { app } = started((app) => app.before('/admin/*', () => false))
    const outcomes = [await app.navigate(to), await app.submit('put', to), await app.trans(to)]
    expect(outcomes.map(({ status }) => status)).toEqual(['halted', 'halted', 'halted'])
  })

  test('sees the route and its params, runs when nothing matched, and passes values on', async () => {
    const { note, take } = recorder()
    const { app } = started((app) => {
      app.before((request) => {
        request.locals.user = 'user'
        note([request.route?.name, request.params.id])
      })
      app.get('/:id', { name: 'one' }, ({ locals }) => note(locals.user))
    })
    await app.navigate('/7')
    expect(take()).toEqual([',', 'one,7', 'user'])
  })

  test("reads its own pattern's params, whatever the query or the route says", async () => {
    const { note, take } = recorder()
    const { app } = started((app) => {
      app.before('/teams/:team/*', ({ params }) => note(params.team))
      app.get('/teams/:id/x')
    })
    await app.navigate('/teams/1/x?team=2')
    expect(take()).toEqual(['1'])
  })

  test("with no path covers only its scope's routes, and can be removed", async () => {
    const filter = vi.fn(() => false)
    const { app } = started((app) => {
      app.scope('/a', () => [app.get('/in'), app.before(filter)])
      app.get('/a/out')
    })
    expect(app.lookupBeforeFilter('get', '/a/in')).toHaveLength(1)
    expect(app.lookupBeforeFilter('get', '/a/out')).toEqual([])
    expect([(await app.navigate('/a/in')).status, (await app.navigate('/a/out')).status]).toEqual([
      'halted',
      'done',
    ])
    app.remove(filter)
    expect(await app.navigate('/a/in')).toMatchObject({ status: 'done' })
  })
})

test('after filters wait for an async handler, and one that halts stops the later ones', async () => {
  const { step, note, take } = recorder()
  const { app } = started((app) => {
    app.get('/a', async () => note(await Promise.resolve('handler')))
    app.after('/a', step('first'))
    app.after('/a', () => false)
    app.after('/a', step('never'))
  })
  expect(await app.navigate('/a')).toMatchObject({ status: 'done' })
  expect([take(), app.lookupAfterFilter('get', '/a').length]).toEqual([['handler', 'first'], 3])
})
