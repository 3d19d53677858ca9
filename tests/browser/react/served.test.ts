import { Readable } from 'node:stream'
import { createElement } from 'react'
import { expect, vi } from 'vitest'
import { render } from '../../../packages/react/dist/server/index.js'
import { deferred } from '../../support/deferred.js'
import { needing, browserName, bundle, fromRoot, test as base } from '../support/index.js'
import { describe as describeRequest, Page } from './served.js'

const CLIENT = `
  import { hydrateRoot } from 'react-dom/client'
  import { describe, Page } from ${JSON.stringify(fromRoot('tests/browser/react/served.tsx'))}
  const loader = () => console.error('The browser has loaded the data again')
  hydrateRoot(document, <Page loader={loader} handler={describe} />, { onCaughtError() {}, onRecoverableError() {
    window.hasRecovered = true
  } })`

const test = base.extend<{ site: (props: object) => Promise<{ cut(): void }> }>({
  site: ({ server }, provide) =>
    provide(async (props) => {
      let cut = () => {}
      server.on('/client.js', await bundle(CLIENT))
      server.on('*', async ({ url, method, headers, body }, outgoing) => {
        const init = { method, headers, body: body || undefined } as RequestInit
        const response = await render(
          new Request(server.origin + url, init),
          createElement(Page, props as any),
          {
            mutations: true,
            nonce: 'abc',
            // The first page stands for one whose script has yet to arrive.
            bootstrapScripts: server.requests.length > 1 ? ['/client.js'] : [],
            headers: { 'content-security-policy': `default-src 'none'; script-src 'nonce-abc'` },
            onError() {},
          },
        )
        outgoing.writeHead(response.status, [...response.headers].flat())
        const stream = Readable.from((response.body ?? []) as any)
        stream.pipe(outgoing)
        cut = () => (stream.destroy(), outgoing.end())
      })
      return { cut: () => cut() }
    }),
})

const soon = (page, code) => expect.poll(() => page.evaluate(code).catch(() => undefined))
const PARTS = `[window.isHydrated, ...['a', 'b'].map((id) => document.getElementById(id)?.textContent)]`

needing('scriptsWhileLoading', () => {
  for (const ending of ['rejects', 'is cut off']) {
    test(`a hydrated page reads a value as it arrives, and fails a part that ${ending}`, async ({
      site,
      page,
      server,
    }) => {
      const [a, b] = [deferred<string>(), deferred()]
      const { cut } = await site({ loader: () => ({ a: a.promise, b: b.promise }) })
      await page.goto(`${server.origin}/away`)
      await page.evaluate(`void setTimeout(() => location.assign('/parts'))`)
      await soon(page, PARTS).toEqual([true, 'wait', 'wait'])
      // It is long enough to arrive in several pieces.
      const value = '</script>é'.repeat(20_000)
      a.resolve(value)
      await soon(page, `${PARTS}[1].length`).toBe(value.length)
      expect(await page.evaluate('window.hasRecovered')).toBeFalsy()
      if (ending === 'rejects') b.reject(new Error('No b'))
      else cut()
      await soon(page, `${PARTS}[2]`).toBe(
        ending === 'rejects' ? 'No b' : 'The page ended before its data',
      )
    })
  }
})

test('a form gives its handler the same with and without the script, and hydration keeps the result', async ({
  site,
  page,
  server,
}) => {
  const STATE = `[window.isHydrated, location.pathname + location.search, document.querySelector('output').textContent,
    document.querySelector('[name="note[text]"]').value, document.querySelectorAll('[name=_miles]').length]`
  const handler = vi.fn(describeRequest)
  await site({ handler })
  await page.goto(`${server.origin}/edit?tab=1`)
  const attach = `{ const data = new DataTransfer(); data.items.add(new File(['abc'], 'a.txt'))
    document.querySelector('[type=file]').files = data.files }`
  await page.type('[name="note[text]"]', 'é&b')
  await page.evaluate(attach)
  await page.click('[name=intent]')

  const params = {
    _method: 'put',
    note: { text: 'é&b' },
    file: 'file a.txt 3',
    intent: 'save',
    id: '7',
  }
  const result = JSON.stringify(['put', params])
  await soon(page, STATE).toEqual([true, '/edit?tab=1', result, 'é&b', 0])
  expect(await page.evaluate('window.hasRecovered')).toBeFalsy()

  await page.evaluate(`${attach}; document.querySelector('[name="note[text]"]').value = 'again'`)
  await page.click('[name=intent]')
  await soon(page, `${STATE}[2]`).toBe(result.replace('é&b', 'again'))

  await page.click('a')
  await soon(page, `document.querySelector('h1')?.textContent`).toBe('Away')
  await page.evaluate('history.back()')
  await soon(page, STATE).toEqual([true, '/edit?tab=1', '', '', 0])
  await page.reload()
  await soon(page, STATE).toEqual([true, '/edit?tab=1', '', '', 0])
  expect(handler).toHaveBeenCalledOnce()
  // WebKit's reload sends the form again.
  const posts = server.requests.filter(({ method }) => method === 'POST')
  expect(posts).toHaveLength(browserName === 'webkit' ? 2 : 1)
})
