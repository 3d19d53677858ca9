import { Route, useRequest } from '@miles-router/react'
import { expect, test } from 'vitest'
import { mount, step } from './support.js'

function Data() {
  const request = useRequest()
  return <p>{JSON.stringify([request.data, request.title])}</p>
}

test('the components of these tests are built by React Compiler in its project, and only there', () => {
  expect(String(Data).includes('$[0]')).toBe(!!process.env.REACT_COMPILER)
})

test('what is remembered by its request follows a refresh', async () => {
  let count = 0
  const { app, text } = mount(
    '/',
    <Route path="/" loader={() => ++count} title={({ data }) => `n${data}`} element={<Data />} />,
  )
  await step(app.refresh)
  expect(text()).toBe('[2,"n2"]')
})
