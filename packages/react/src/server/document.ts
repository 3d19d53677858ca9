// What the plugin's server modules import. It changes with the plugin, and is not for apps.
import { type ComponentType, createElement } from 'react'
import type { DocumentServer, Host } from '../vite/host.js'
import type { Assets } from '../vite/table.js'
import { renderWithAssets, type RenderOptions } from './render.js'

export { noteAssets } from './preload.js'

interface Parts {
  Document: ComponentType
  /** The default export of the `server` file. */
  optionsFor(request: Request, ...rest: unknown[]): RenderOptions | Promise<RenderOptions>
  /** The browser's entry is the first of its scripts. */
  entry: Assets
}

/** Makes the server of an app that has a `document`. */
export function serveDocument({ Document, optionsFor, entry }: Parts): DocumentServer {
  if (typeof optionsFor !== 'function') {
    throw new TypeError('The default export of the `server` file is (request) => RenderOptions')
  }
  const [script, ...scripts] = entry.scripts
  const assets = { ...entry, scripts }

  async function respond(request: Request, rest: unknown[], host?: Host): Promise<Response> {
    const given = (await optionsFor(request, ...rest)) ?? {}
    const options: RenderOptions = {
      ...given,
      mutations: given.mutations ?? true,
      bootstrapModules: [...(given.bootstrapModules ?? []), script!],
    }
    if (host?.isStatic) Object.assign(options, { allReady: true, mutations: false })
    if (host) {
      options.onError = (error, info) => {
        host.onError(error)
        return given.onError?.(error, info)
      }
    }
    return renderWithAssets(request, createElement(Document), options, { assets, host })
  }

  return {
    fetch: (request, ...rest) => respond(request, rest),
    respondFor: (host, request) => respond(request, [], host),
  }
}
