// A server whose page shows a form's `text` again, twice. It prints its port.
import { createRequestListener } from '@remix-run/node-fetch-server'
import { createServer } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { createElement as h } from 'react'
import { Form, RouterProvider, Routes, useSubmission } from '../../../packages/react/dist/index.js'
import { render } from '../../../packages/react/dist/server/index.js'

function Echo() {
  const text = useSubmission().formData?.get('text') ?? ''
  return h('label', null, text, h('input', { name: 'text', defaultValue: text }))
}
const routes = [
  { index: true, loader: () => setTimeout(5, 1), element: h(Form, { method: 'post' }, h(Echo)) },
  { method: 'post', handler: () => setTimeout(20, 'Try again') },
]
const element = h(RouterProvider, null, h(Routes, { routes }))
const respond = (request) => render(request, element, { mutations: true })

/** Posts a file in chunks of one byte. Over a socket that would take minutes. */
async function drip() {
  const start = '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n'
  const bytes = new TextEncoder().encode(`${start}${'a'.repeat(1_500_000)}\r\n--b--\r\n`)
  let at = 0
  const body = new ReadableStream({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.slice(at, ++at)) : stream.close()),
  })
  const headers = { 'content-type': 'multipart/form-data; boundary=b' }
  const init = { method: 'POST', body, headers, duplex: 'half' }
  return new Response(String((await respond(new Request('http://app.test/', init))).status))
}

const server = createServer(
  createRequestListener((request) => (request.url.endsWith('/drip') ? drip() : respond(request))),
).listen(0, '127.0.0.1', () => console.log(server.address().port))
