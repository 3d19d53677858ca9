import { memoryHistory } from '@miles-router/engine'
import { expect, test } from 'vitest'
import { cases } from '../../../../tests/contracts/history.js'
import { started } from '../support.js'

test.each(Object.keys(cases))('the memory history %s', async (name) => {
  const [actual, expected] = await cases[name](memoryHistory())
  expect(actual).toEqual(expected)
})

test('a move past either end does nothing, and leaves nothing to wait for', async () => {
  const { app, history } = started()
  app.back()
  app.go(5)
  await app.settled()
  expect(history.url()).toBe('/')
})

test('a full URL gives the app its origin', async () => {
  const { app, page } = started(undefined, 'https://app.test/a?b')
  expect(page().fullPath).toBe('/a?b')
  await app.navigate('https://app.test/c')
  expect(page().fullPath).toBe('/c')
})
