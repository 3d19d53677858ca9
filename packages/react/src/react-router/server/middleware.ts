// On a server, middleware runs around the making of the response, and may give another.
import { argsOf, type Call } from '../data/call.js'
import { loadLazy } from '../data/routes.js'

/** The app's `generateMiddlewareResponse`. */
export type Responder<Loaded> = (query: (request: Request) => Promise<Loaded>) => Promise<Response>

/** `onError` makes the response for what a route's middleware has thrown. */
export async function runMiddleware(
  call: Pick<Call, 'matches' | 'request' | 'context'>,
  respond: () => Promise<Response>,
  onError: (error: unknown, routeId: string) => Promise<Response>,
): Promise<Response> {
  await Promise.all(call.matches.map(async ({ route }) => loadLazy(route, 'middleware')))
  const args = argsOf(call)
  const chain = call.matches.flatMap(({ route: { id, middleware = [] } }) =>
    middleware.map((run) => ({ id, run })),
  )

  async function from(index: number): Promise<Response> {
    if (!chain[index]) return respond()
    const { id, run } = chain[index]
    let inner: Promise<Response> | undefined
    try {
      const given = await run(args, () => {
        if (inner) throw new Error('A middleware has called next() twice')
        return (inner = from(index + 1))
      })
      return given instanceof Response ? given : await (inner ?? from(index + 1))
    } catch (error) {
      return onError(error, id)
    }
  }
  return from(0)
}
