import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { fileURLToPath } from 'node:url'
import { createRequest, sendResponse } from '@remix-run/node-fetch-server'
import sirv from 'sirv'
import { createApiHandler } from './api.js'
import { asVisitor } from './visitor.js'

// This file runs from dist/server.
const client = new URL('../client/', import.meta.url)
const serveFile = sirv(fileURLToPath(client), { etag: true, maxAge: 0, extensions: [] })

type NodeHandler = (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void>
// Left out of the bundle, as it reads the files beside it.
const site = new URL('../../site/handler.js', import.meta.url).href
const { handleSite } = (await import(/* @vite-ignore */ site)) as { handleSite: NodeHandler }

// The plugin builds this from src/Document.tsx.
const built = new URL('index.js', import.meta.url).href
type Notes = { default: { fetch(request: Request, nonce: string): Promise<Response> } }

/** The pages that route every path below their own. All other paths are the notes app's. */
const sections = ['engine', 'davis', 'half-moved', 'elements']

const policy = (nonce: string): string =>
  `default-src 'self'; script-src 'self' 'nonce-${nonce}'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'self'`

export function createDemoServer({ rendersOnServer = false }): Server {
  const handleApi = createApiHandler()

  async function answer(request: Request, section: string, nonce: string): Promise<Response> {
    if (section === 'api') return handleApi(request)
    // A file from an earlier build must fail, and not arrive as HTML.
    if (section === 'assets') return new Response('No such file', { status: 404 })
    const folder = sections.includes(section) ? `${section}/` : ''
    if (rendersOnServer && !folder) {
      const { default: notes } = (await import(/* @vite-ignore */ built)) as Notes
      return asVisitor(request, handleApi, () => notes.fetch(request, nonce))
    }
    const html = readFileSync(new URL(`${folder}index.html`, client), 'utf8')
    return new Response(html, { headers: { 'content-type': 'text/html; charset=utf-8' } })
  }

  async function handle(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const nonce = randomBytes(16).toString('base64')
    outgoing.setHeader('content-security-policy', policy(nonce))
    const section = incoming.url!.split(/[/?]/)[1] ?? ''
    if (section === 'site') return handleSite(incoming, outgoing)
    await new Promise<void>((noSuchFile) => serveFile(incoming, outgoing, noSuchFile))
    await sendResponse(outgoing, await answer(createRequest(incoming, outgoing), section, nonce))
  }

  return createServer((incoming, outgoing) => {
    handle(incoming, outgoing).catch((error: unknown) => {
      if (outgoing.destroyed) return
      console.error(error)
      if (outgoing.headersSent) outgoing.destroy()
      else outgoing.writeHead(500).end('The server failed. Its log says why.')
    })
  })
}
