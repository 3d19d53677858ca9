// `#visitor` on the server. Loaders and handlers call the API as the visitor, without the network.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { App } from '@miles-router/engine'
import { createApi, type Fetch } from '../src/api.js'

const current = new AsyncLocalStorage<Fetch>()

/** Each request gets an app of its own from `render`. */
export const app: App | undefined = undefined
export const api = createApi((path, init) => current.getStore()!(path, init))

/** While `respond` runs, `api` sends the request's cookies. Those that it sets join the response. */
export async function asVisitor(
  request: Request,
  handleApi: (request: Request) => Promise<Response>,
  respond: () => Promise<Response>,
): Promise<Response> {
  const cookies: string[] = []
  const callApi: Fetch = async (path, init) => {
    const headers = new Headers(init.headers)
    headers.set('cookie', request.headers.get('cookie') ?? '')
    const answer = await handleApi(new Request(new URL(path, request.url), { ...init, headers }))
    cookies.push(...answer.headers.getSetCookie())
    return answer
  }
  const response = await current.run(callApi, respond)
  for (const cookie of cookies) response.headers.append('set-cookie', cookie)
  return response
}
