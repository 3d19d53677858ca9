import { isStatusError, notFound, statusError } from '@miles-router/engine'
import { expect, test, vi } from 'vitest'
import { started, takeErrors } from '../support.js'

const throws = (error: unknown) => () => {
  throw error
}

test.each([
  ['guard', (app, fail) => (app.before('/a', fail), app.get('/a'))],
  ['loader', (app, fail) => app.get('/a', { load: fail })],
  ['handler', (app, fail) => app.get('/a', fail)],
])('notFound() from a %s gives the outcome not-found, and is not reported', async (_, declare) => {
  const onNotFound = vi.fn()
  const { app, history } = started((app) => (app.get('/'), declare(app, throws(notFound()))))
  app.bind('routeNotFound', onNotFound)
  const { status, error } = await app.navigate('/a')
  expect([status, history.url(), onNotFound.mock.calls.length]).toEqual(['not-found', '/a', 1])
  expect(app.getSnapshot().error).toBe(error)
  expect((await app.load('/a')).status).toBe(_ === 'handler' ? 'done' : 'not-found')
})

test("a guard's statusError runs no loader or handler that it covers", async () => {
  const [load, handler] = [vi.fn(), vi.fn()]
  const { app } = started((app) => {
    app.get('/')
    app.before('/a', throws(statusError(403, 'Admins only')))
    app.get('/a', { load }, handler)
    app.post('/a', handler)
  })
  for (const outcome of [await app.navigate('/a'), await app.submit('post', '/a')]) {
    expect(outcome).toMatchObject({
      status: 'error',
      error: { status: 403, message: 'Admins only' },
    })
  }
  expect([load.mock.calls, handler.mock.calls, takeErrors().length]).toEqual([[], [], 2])
})

test('isStatusError tells them from other errors', () => {
  const others = [new Error('no'), Object.assign(new Error(), { status: 403 }), null, 'text']
  expect([notFound(), statusError(500), ...others].filter(isStatusError)).toHaveLength(2)
})

test.each([200, 302, 600, 403.5, '403', undefined])(
  'statusError refuses the status %s',
  (status) => {
    expect(() => statusError(status as number)).toThrow(/from 400 to 599/)
  },
)
