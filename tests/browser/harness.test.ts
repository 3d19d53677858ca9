import { expect } from 'vitest'
import { bundle, test } from './support/index.js'

test('runs a script that is bundled with the built packages', async ({ open, page }) => {
  await open({
    path: '/deep/link',
    body: '<div id="root"></div>',
    script: `
      import '@miles-router/react'
      import { createRoot } from 'react-dom/client'
      createRoot(document.getElementById('root')!).render(<h1>{location.pathname}</h1>)`,
  })
  await expect.poll(() => page.evaluate('document.body.innerText')).toBe('/deep/link')
})

test('refuses a script with an import that does not resolve', async () => {
  await expect(bundle(`import 'not-a-package'`)).rejects.toThrow('not-a-package')
})

test('collects console output and uncaught errors', async ({ open, errors }) => {
  await open({ script: `console.error('one'); console.warn('two'); throw new Error('three')` })
  await expect.poll(() => errors.length).toBe(3)
  expect(errors.splice(0)).toEqual(['one', 'two', expect.stringContaining('three')])
})

test('records requests and gives the defined response', async ({ open, page, server }) => {
  server.on('/echo', ({ body }) => ({ status: 201, body: body.toUpperCase() }))
  await open()
  const answer = await page.evaluate(async () => {
    const response = await fetch('/echo?a=1', { method: 'POST', body: 'hi' })
    return [response.status, await response.text()]
  })
  expect(answer).toEqual([201, 'HI'])
  expect(server.requests.at(-1)).toMatchObject({ method: 'POST', url: '/echo?a=1', body: 'hi' })
})
