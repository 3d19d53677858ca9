import { render } from '@miles-router/react/server'
import { createApi } from '../src/api.js'
import { NotesApp } from '../src/NotesApp.js'

interface Context {
  handleApi: (request: Request) => Promise<Response>
  /** Lets React's own scripts past the Content-Security-Policy. */
  nonce: string
}

/** Puts the rest of the document around a stream of markup. */
function between(start: string, end: string): TransformStream<Uint8Array, Uint8Array> {
  const encoder = new TextEncoder()
  return new TransformStream({
    start: (controller) => controller.enqueue(encoder.encode(start)),
    flush: (controller) => controller.enqueue(encoder.encode(end)),
  })
}

/** Renders the notes app into `html`, the page that the browser would otherwise start from. */
export async function renderPage(
  request: Request,
  html: string,
  { handleApi, nonce }: Context,
): Promise<Response> {
  // Loaders and handlers call the API as this visitor, without going through the network.
  const cookies: string[] = []
  const api = createApi(async (path, init) => {
    const headers = new Headers(init.headers)
    headers.set('cookie', request.headers.get('cookie') ?? '')
    const answer = await handleApi(new Request(new URL(path, request.url), { ...init, headers }))
    cookies.push(...answer.headers.getSetCookie())
    return answer
  })

  const response = await render(request, <NotesApp api={api} />, {
    mutations: true,
    nonce,
    headers: { 'cache-control': 'no-cache' },
  })
  for (const cookie of cookies) response.headers.append('set-cookie', cookie)
  if (!response.body || !response.headers.get('content-type')?.includes('html')) return response
  const [start, end] = html.split(/(?<=<div id="root">)/) as [string, string]
  return new Response(response.body.pipeThrough(between(start, end)), response)
}
