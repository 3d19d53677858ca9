// A plain multi-page site. All that Miles adds to it is in assets/router.js.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { checklist } from './checklist.js'
import { toDocument } from './html.js'
import { faults, home, message, reportsPage, trailPage } from './pages.js'
import { trails } from './trails.js'

const MAX_UPLOAD = 5_000_000
const MAX_REPORTS = 20
const ASSETS = new Map([
  ['/assets/style.css', new URL('assets/style.css', import.meta.url)],
  ['/assets/router.js', new URL('assets/router.js', import.meta.url)],
  [
    '/assets/miles.min.js',
    createRequire(import.meta.url).resolve('@miles-router/engine/miles.min.js'),
  ],
])

let reports = []

const file = (type, body, status = 200) => ({ status, headers: { 'content-type': type }, body })
const page = (parts, status) => file('text/html; charset=utf-8', toDocument(parts), status)
const redirect = (location, status) => ({ status, headers: { location } })

/** A request's form, or nothing if it is too large or is no form. */
async function readForm(request) {
  const chunks = []
  let size = 0
  for await (const chunk of request) if ((size += chunk.length) <= MAX_UPLOAD) chunks.push(chunk)
  if (size > MAX_UPLOAD) return undefined
  const headers = { 'content-type': request.headers['content-type'] ?? '' }
  return new Response(Buffer.concat(chunks), { headers }).formData().catch(() => undefined)
}

async function addReport(request) {
  const form = await readForm(request)
  if (!form) return file('text/plain', 'Send a form of at most 5 MB.', 413)
  const { trail: id, text, photo } = Object.fromEntries(form)
  const trail = trails.find((other) => other.id === id)
  const words = typeof text === 'string' ? text.trim() : ''
  if (!trail || words.length < 5 || words.length > 500) {
    const problem = trail ? 'Write between 5 and 500 characters.' : 'Choose a trail.'
    return page(reportsPage(reports, { trail: id, text: words, problem }), 422)
  }
  const attached = photo?.name && { name: photo.name, size: photo.size }
  reports = [{ trail, text: words, photo: attached }, ...reports].slice(0, MAX_REPORTS)
  return redirect('/site/reports', 303)
}

async function answer(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost')
  const path = pathname.slice('/site'.length)
  const trail = trails.find(({ id }) => path === `/trails/${id}`)
  if (trail) return page(trailPage(trail))
  if (ASSETS.has(path)) {
    return file(
      path.endsWith('.css') ? 'text/css' : 'text/javascript',
      await readFile(ASSETS.get(path)),
    )
  }
  switch (path) {
    case '':
      return redirect('/site/', 301)
    case '/':
      return page(home())
    case '/reports':
      if (request.method === 'POST') return addReport(request)
      return page(reportsPage(reports, { trail: searchParams.get('trail') }))
    case '/faults':
      return page(faults())
    case '/checklist.pdf':
      return file('application/pdf', checklist())
    case '/ridge':
      return redirect('/site/trails/windy-ridge', 302)
    case '/broken':
      return page(message('Server error', 'This page answers 500 on purpose.'), 500)
    case '/dropped':
      if (request.headers['sec-fetch-dest'] === 'empty') return undefined
      return page(
        message(
          'Loaded the usual way',
          'The server hung up on the fetch, so the browser took over.',
        ),
      )
    default:
      return page(message('No such page', 'The server answered 404.'), 404)
  }
}

/** Answers a request for /site or anything below it. */
export async function handleSite(request, response) {
  const reply = await answer(request)
  if (reply) response.writeHead(reply.status, reply.headers).end(reply.body)
  else response.destroy()
}
