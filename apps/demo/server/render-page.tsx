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
  // The loaders call the API as this visitor, without going through the network.
  const headers = { cookie: request.headers.get('cookie') ?? '' }
  const api = createApi((path, init) =>
    handleApi(new Request(new URL(path, request.url), { ...init, headers })),
  )

  const response = await render(request, <NotesApp api={api} />, {
    nonce,
    headers: { 'cache-control': 'no-cache' },
  })
  if (!response.body) return response
  const [start, end] = html.split(/(?<=<div id="root">)/) as [string, string]
  return new Response(response.body.pipeThrough(between(start, end)), response)
}
