// Runs the blocks of docs/server.md that name a file, and `render` behind Node's servers.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createElement as h } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { RouterProvider, Routes } from '../../packages/react/dist/index.js'
import { render } from '../../packages/react/dist/server/index.js'
import { fromRoot } from '../browser/support/bundle.js'
import { deferred } from '../support/deferred.js'
import { temporaryFolder, writeFiles } from './support/commands.js'
import { tokensOf } from './support/markdown.js'
import { viteApp } from './support/vite-app.js'

const blocks = tokensOf('docs/server.md', 'code')
const block = (name: string) => blocks.find(({ text }) => text.startsWith(`// ${name}\n`))!.text
const folder = temporaryFolder(fromRoot('node_modules/.tmp'))
const appOf = (routes) => h(RouterProvider, null, h(Routes, { routes }))

test('a loader reaches a database on the server, and the bundle has only the API', async () => {
  const names = ['notes-db.js', 'notes-api.js', 'routes.js']
  const app = viteApp(
    {
      ...Object.fromEntries(names.map((name) => [name, block(name)])),
      'package.json': blocks.find(({ lang }) => lang === 'json')!.text,
      'entry.js': `import { routes } from './routes.js'; window.routes = routes`,
    },
    { types: false },
  )
  const { output } = (await app.build()) as any
  const bundle = readFileSync(join(app.root, 'dist', output[0].fileName), 'utf8')
  expect([bundle.includes('/api/notes/'), bundle.includes('locals')]).toEqual([true, false])

  await app.build({ ssr: 'routes.js', rolldownOptions: {} })
  const { routes } = await import(pathToFileURL(join(app.root, 'dist/routes.js')).href)
  const locals = { db: new Map([['7', 'from the database']]) }
  const response = await render(new Request('http://app.test/notes/7'), appOf(routes), { locals })
  expect(await response.text()).toContain('from the database')
})

const SERVERS = {
  'node:http': `import { createRequestListener } from '@remix-run/node-fetch-server'
    import { createServer } from 'node:http'
    export const server = createServer(createRequestListener(respond)).listen(port, host)`,
  Express: `import { createRequestListener } from '@remix-run/node-fetch-server'
    import express from 'express'
    export const server = express().use(createRequestListener(respond)).listen(port, host)`,
  Hono: `import { serve } from '@hono/node-server'
    import { Hono } from 'hono'
    const site = new Hono().all('*', (context) => respond(context.req.raw))
    export const server = serve({ fetch: site.fetch, port, hostname: host })`,
}

// Hono's adapter replaces the global Request and Response, so it goes last.
test.each(Object.keys(SERVERS))('behind %s', async (name) => {
  const [slow, onError, signals] = [deferred<string>(), vi.fn(), [] as AbortSignal[]]
  const handler = vi.fn(async ({ params, locals, redirect }) => {
    locals.response.headers.append('set-cookie', 'a=1')
    locals.response.headers.append('set-cookie', `file=${await params.file.text()}`)
    redirect('/')
  })
  const element = appOf([
    { index: true, loader: () => ({ slow: slow.promise }), element: 'shell' },
    { path: 'never', loader: ({ signal }) => (signals.push(signal), [new Promise(() => {})]) },
    { method: 'post', handler },
  ])
  vi.stubGlobal('respond', (request) =>
    render(request, element, { mutations: true, maxBodySize: 1000, onError }),
  )
  const file = `${name.replace(':', '-')}.js`
  writeFiles(folder, { [file]: `const [port, host] = [0, '127.0.0.1']\n${SERVERS[name]}` })
  const { server } = await import(pathToFileURL(join(folder, file)).href)
  onTestFinished(() => void server.close().closeAllConnections())
  if (!server.listening) await once(server, 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`

  const reader = (await fetch(origin)).body!.pipeThrough(new TextDecoderStream()).getReader()
  expect((await reader.read()).value).toContain('shell')
  slow.resolve('late')
  expect((await reader.read()).value).toContain('"late"')

  function post(text: string, headers = { origin }) {
    const body = new FormData()
    body.append('file', new File([text], 'a.txt'))
    return fetch(origin, { method: 'POST', body, headers, redirect: 'manual' })
  }
  const { status, headers } = await post('abc')
  expect([status, headers.get('location'), headers.getSetCookie()]).toEqual([
    303,
    '/',
    ['a=1', 'file=abc'],
  ])
  expect((await post('a'.repeat(2000))).status).toBe(413)
  expect((await post('a', { origin: 'http://other.test' })).status).toBe(403)
  expect(handler).toHaveBeenCalledOnce()

  await (await fetch(`${origin}/never`)).body!.cancel()
  await expect.poll(() => signals[0].aborted).toBe(true)
  expect(onError).not.toHaveBeenCalled()
})
