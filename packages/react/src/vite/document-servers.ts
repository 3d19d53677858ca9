// Has `vite` and `vite preview` answer with the app's `document`.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import * as vite from 'vite'
import { acceptLinkedStyles, stylesOf } from './dev-styles.js'
import { ASK_FOR_ERROR, outDirOf, SERVER_ENTRY } from './document.js'
import type { DocumentServer, Host } from './host.js'
import type { MilesOptions } from './options.js'
import { basePathOf, fileOfPage, NOT_FOUND_FILE } from './prerender/files.js'

type Respond = (request: Request) => Response | Promise<Response>

/** What `respond` throws goes to Vite's own handler of errors. */
function toMiddleware(respond: Respond): vite.Connect.NextHandleFunction {
  async function handle(...[incoming, outgoing]: Parameters<vite.Connect.SimpleHandleFunction>) {
    const { createRequest, sendResponse } = await import('@remix-run/node-fetch-server')
    // Vite has taken the base off.
    incoming.url = incoming.originalUrl ?? incoming.url
    await sendResponse(outgoing, await respond(createRequest(incoming, outgoing)))
  }
  return (incoming, outgoing, next) =>
    void handle(incoming, outgoing).catch((error: unknown) =>
      outgoing.headersSent ? outgoing.destroy() : next(toError(error)),
    )
}

const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown))

function toOverlay({ message, stack = '' }: Error): vite.ErrorPayload {
  const frames = stack.split('\n').filter((line) => /^\s*at /.test(line))
  return {
    type: 'error',
    err: { message: stripVTControlCharacters(message), stack: frames.join('\n') },
  }
}

/** Answers as a plain file server would. */
function fromFiles(folder: string, base: string): Respond {
  function send(file: string, status: number): Response {
    const headers = { 'content-type': 'text/html; charset=utf-8' }
    return new Response(readFileSync(join(folder, file)), { status, headers })
  }
  return ({ method, url }) => {
    if (method !== 'GET' && method !== 'HEAD')
      return new Response(null, { status: 405, headers: { allow: 'GET, HEAD' } })
    const file = fileOfPage(new URL(url).pathname.slice(base.length))
    return file && existsSync(join(folder, file)) ? send(file, 200) : send(NOT_FOUND_FILE, 404)
  }
}

export function documentServers(options: MilesOptions): vite.Plugin {
  /** The first error of the latest request for each URL, until the next edit. */
  const errors = new Map<string, Error>()

  async function render(server: vite.ViteDevServer, request: Request): Promise<Response> {
    const { client, ssr } = server.environments
    const { pathname, search } = new URL(request.url)
    const url = pathname + search
    let isSent = false
    errors.delete(url)
    const host: Host = {
      stylesOf: (id) => stylesOf(ssr, id),
      onError(thrown) {
        const error = toError(thrown)
        server.config.logger.error(error.stack ?? error.message, { error, timestamp: true })
        if (!errors.has(url)) errors.set(url, error)
        if (isSent) client.hot.send(toOverlay(error))
      },
    }
    try {
      const { runner } = ssr as vite.RunnableDevEnvironment
      const entry = await runner.import<{ default: DocumentServer }>(SERVER_ENTRY.slice(1))
      const response = await entry.default.respondFor(host, request)
      // A page shows the overlay over its own `errorElement`. Without one, Vite sends its own page.
      if (errors.has(url) && !response.headers.get('content-type')?.includes('html'))
        throw errors.get(url)!
      isSent = true
      return response
    } catch (error) {
      errors.set(url, toError(error))
      throw error
    }
  }

  return {
    name: 'miles:document-servers',
    apply: 'serve',

    configureServer(server) {
      const { client, ssr } = server.environments
      // Another plugin runs the server's code in a runtime of its own, and passes the requests on.
      if (!vite.isRunnableDevEnvironment(ssr)) return undefined
      client.hot.on(ASK_FOR_ERROR, (url: string, page) => {
        if (errors.has(url)) page.send(toOverlay(errors.get(url)!))
      })
      return () => server.middlewares.use(toMiddleware((request) => render(server, request)))
    },

    hotUpdate({ file, modules, server }) {
      if (this.environment.name === 'client') acceptLinkedStyles(this.environment)
      if (this.environment.name !== 'ssr' || !modules.length) return
      const { client } = server.environments
      // The browser would hear nothing of a file that it has not loaded.
      const isServerOnly = !client.moduleGraph.getModulesByFile(file)?.size
      if (isServerOnly || errors.size) {
        for (const module of modules) this.environment.moduleGraph.invalidateModule(module)
        client.hot.send({ type: 'full-reload' })
      }
      errors.clear()
    },

    configurePreviewServer({ config, middlewares }) {
      const entry = join(outDirOf(config, 'ssr'), 'index.js')
      if (!existsSync(entry)) throw new Error(`There is no ${entry}. Run \`vite build\` first.`)
      async function fromServer(request: Request): Promise<Response> {
        const built = (await import(pathToFileURL(entry).href)) as { default: DocumentServer }
        return built.default.fetch(request)
      }
      const respond = options.prerender
        ? fromFiles(outDirOf(config, 'client'), basePathOf(config.base))
        : fromServer
      return () => middlewares.use(toMiddleware(respond))
    },
  }
}
