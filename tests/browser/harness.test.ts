import { describe, expect } from 'vitest'
import { skipUnless } from '../support/skip.js'
import { browserName, bundle, test } from './support/index.js'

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

describe.for([true, false])('with backForwardCache: %s', (backForwardCache) => {
  test.override({ backForwardCache })

  test('Back keeps the document, or loads it again', async ({ open, page }) => {
    await open({ body: '<a href="/b">b</a>' })
    await page.evaluate('window.isKept = true')
    await page.click('a')
    const state = () => page.evaluate('[location.pathname, document.readyState, !!window.isKept]')
    await expect.poll(state).toEqual(['/b', 'complete', false])
    await page.evaluate('history.back()')
    await expect.poll(state).toEqual(['/', 'complete', backForwardCache])
  })
})

skipUnless(browserName === 'chromium', 'only Chromium drops a flood of this size silently', () => {
  test('drops a flood of history writes', async ({ open, page, errors }) => {
    await open()
    await page.evaluate(`for (let n = 1; n <= 300; n++) history.replaceState(null, '', '?' + n)`)
    expect(await page.evaluate('location.search')).not.toBe('?300')
    await expect.poll(() => errors.splice(0).join()).toContain('Throttling')
  })
})
