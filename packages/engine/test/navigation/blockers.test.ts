import { expect, test, vi } from 'vitest'
import { deferred, fails, flush, recorder, started, takeErrors } from '../support.js'

test('any one of many blocks, before filters run, until it is removed', async () => {
  const { step, note, take } = recorder()
  const { app, history } = started((app) => app.before('/a', step('filter')))
  app.block(({ from, to }) => note(`${from.path} to ${to.path}`))
  const remove = app.block(async () => true)
  expect(await app.navigate('/a')).toMatchObject({ status: 'blocked' })
  expect([take(), history.url()]).toEqual([['/ to /a'], '/'])
  remove()
  await app.navigate('/a')
  expect(history.url()).toBe('/a')
})

test('is not asked about mutations, their redirects or a reload, and only once about a redirect', async () => {
  const blocker = vi.fn()
  const { app } = started((app) => [
    app.post('/', ({ redirect }) => redirect('/a')),
    app.before('/old', ({ redirect }) => redirect('/new')),
  ])
  app.block(blocker)
  await app.submit('post', '/')
  await app.reload()
  expect(blocker).not.toHaveBeenCalled()
  await app.navigate('/old')
  expect(blocker).toHaveBeenCalledOnce()
})

test('a late answer lets no overtaken navigation through', async () => {
  const answer = deferred()
  const { app, history } = started()
  app.block(({ to }) => to.path === '/a' && answer.promise)
  const first = app.navigate('/a')
  await app.navigate('/b')
  answer.resolve(false)
  await flush()
  expect([(await first).status, history.url()]).toEqual(['superseded', '/b'])
})

test('one that throws keeps the user where they are', async () => {
  const { app, history } = started()
  app.block(fails('blocker'))
  expect(await app.navigate('/a')).toMatchObject({ status: 'error' })
  expect([history.url(), takeErrors().length]).toEqual(['/', 1])
})
