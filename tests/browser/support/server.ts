import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import type { IncomingHttpHeaders, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'

export interface ReceivedRequest {
  method: string
  /** Path and query, as sent. */
  url: string
  path: string
  headers: IncomingHttpHeaders
  body: string
}

/** A body alone, typed by the path's extension (HTML without one), or a whole response. */
export type Reply =
  | string
  | { status?: number; headers?: OutgoingHttpHeaders; body?: string | Uint8Array }

/** A function that gives nothing answers through `response` itself, or never. */
export type Responder =
  | Reply
  | ((request: ReceivedRequest, response: ServerResponse) => Reply | void | Promise<Reply | void>)

export interface TestServer {
  origin: string
  /** Every request so far, but for the browser's own one for an icon. */
  requests: ReceivedRequest[]
  /** Answers a path, or with `'*'` all the others. A later call replaces an earlier one. */
  on(path: string, responder: Responder): void
  close(): Promise<void>
}

const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

/** A responder that serves the files of a directory, and `fallback` where there is none. */
export function files(
  directory: string,
  fallback: (path: string) => string,
  headers: OutgoingHttpHeaders = {},
): Responder {
  return ({ path }) => {
    const file = join(directory, path)
    const isFile = existsSync(file) && statSync(file).isFile()
    return { headers, body: readFileSync(isFile ? file : join(directory, fallback(path))) }
  }
}

/** Starts a server on a free loopback port. */
export async function serve(): Promise<TestServer> {
  const responders = new Map<string, Responder>()
  const requests: ReceivedRequest[] = []

  const server = createServer(async (incoming, response) => {
    const { method = 'GET', url = '/', headers } = incoming
    const path = url.split('?')[0]
    if (path === '/favicon.ico') return void response.writeHead(204).end()

    const body = await buffer(incoming).catch(() => '')
    const request = { method, url, path, headers, body: body.toString() }
    requests.push(request)

    const responder = responders.get(path) ?? responders.get('*') ?? { status: 404, body: 'None' }
    const answer = typeof responder === 'function' ? await responder(request, response) : responder
    if (answer === undefined) return
    const reply = typeof answer === 'string' ? { body: answer } : answer
    response.setHeader('content-type', contentTypes[extname(path)] ?? 'text/html; charset=utf-8')
    response.writeHead(reply.status ?? 200, reply.headers).end(reply.body)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))

  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    on: (path, responder) => void responders.set(path, responder),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        server.closeAllConnections()
      }),
  }
}
