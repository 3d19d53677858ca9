import { KeepAlive, Route, Routes } from '@miles-router/react'
import { expect, test, vi } from 'vitest'
import { mount } from './support.js'

vi.mock('react', async (original) => ({ ...(await original<object>()), version: '19.2.9' }))

test('on React 19.2 KeepAlive is an Outlet, and asks for 19.3', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { go, container } = mount(
    '/a',
    <Routes>
      <Route element={<KeepAlive />}>
        <Route path="a" element={<p>a</p>} />
        <Route path="b" element={<p>b</p>} />
      </Route>
    </Routes>,
  )
  await go('/b')
  expect(container.textContent).toBe('b')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('needs React 19.3'))
  warn.mockRestore()
})
