// Makes both entries of an app that has a `document`, and builds them.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import * as vite from 'vite'
import { CLIENT_ENTRY, type FindAssets } from './assets.js'
import type { MilesOptions } from './options.js'
import { ENTRY, withSlashes } from './project.js'
import { inputsOf } from './scan.js'

export const SERVER_ENTRY = '\0virtual:miles-server'
/** A page asks with this event whether the server had an error in rendering it. */
export const ASK_FOR_ERROR = 'miles:ask-for-error'
const PREAMBLES = ['@vitejs/plugin-react/preamble', '@vitejs/plugin-react-swc/preamble']

const fromRoot = (root: string, file: string): string =>
  vite.normalizePath(resolve(root, withSlashes(file)))

export const outDirOf = (config: vite.ResolvedConfig, name: 'client' | 'ssr'): string =>
  resolve(config.root, config.environments[name]!.build.outDir)

/** Refuses to turn the `server` file into a module for a browser. */
export function serverOnly(server: string): vite.Plugin {
  return {
    name: 'miles:server-only',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    load(id) {
      if (id.split('?')[0] === fromRoot(this.environment.config.root, server))
        throw new Error(`${server} is the \`server\` file, which no browser may import`)
    },
  }
}

/** Refuses a build that cannot give a working site, before it replaces the last one. */
function checkBuild({ environments }: vite.ViteBuilder, { prerender }: MilesOptions): void {
  const [client, server] = [environments.client!.config.build, environments.ssr!.config.build]
  // Vite would watch each side by itself, and the server would link to files that are gone.
  if (client.watch || server.watch) {
    throw new Error(
      '`vite build --watch` does not work with the option `document` of miles(). ' +
        'Run `vite` to see each edit, or `vite build` after it.',
    )
  }
  if (typeof client.ssr === 'string') {
    throw new Error(
      'With the option `document` of miles(), `vite build` makes the server too. Leave out `--ssr`.',
    )
  }
  if (prerender && !(client.write && server.write))
    throw new Error('`prerender` needs `build.write`, as it runs the server that was built')
}

export function documentEntries(options: MilesOptions, findAssets: FindAssets): vite.Plugin {
  let config: vite.ResolvedConfig

  function fileOf(option: 'document' | 'server'): string {
    const file = fromRoot(config.root, options[option]!)
    if (!existsSync(file)) throw new Error(`The \`${option}\` of miles() is no file: ${file}`)
    return file
  }

  function printClient(preamble: string | undefined): string {
    const isDev = config.command === 'serve'
    return `${isDev ? 'import "/@vite/client"' : ''}
${preamble ? `import "${preamble}"` : ''}
import { createElement } from "react"
import { hydrateRoot } from "react-dom/client"
import Document from ${JSON.stringify(fileOf('document'))}
${isDev ? `import.meta.hot?.send("${ASK_FOR_ERROR}", location.pathname + location.search)` : ''}
hydrateRoot(document, createElement(Document))
`
  }

  function printServer(): string {
    const entry = findAssets(CLIENT_ENTRY)
    if (!entry) throw new Error("The server needs the browser's files. Run `vite build` for both.")
    if (entry.id) entry.id = fileOf('document')
    return `import { serveDocument } from "${ENTRY}/vite/server"
import Document from ${JSON.stringify(fileOf('document'))}
${options.server ? `import optionsFor from ${JSON.stringify(fileOf('server'))}` : 'const optionsFor = () => ({})'}
export default serveDocument({ Document, optionsFor, entry: ${JSON.stringify(entry)} })
`
  }

  /** The environments that have entries of the app's own, beside which ours is emitted. */
  const hasOwnInput = new Set<string>()

  return {
    name: 'miles:document',
    enforce: 'pre',

    config(given) {
      function environment(name: string, folder: string, id: string): vite.EnvironmentOptions {
        const own = given.environments?.[name]
        const shared = name === 'client' ? inputsOf(given as vite.EnvironmentOptions) : []
        if (inputsOf(own).length || shared.length) hasOwnInput.add(name)
        return {
          build: {
            outDir: own?.build?.outDir ?? join(given.build?.outDir ?? 'dist', folder),
            ...(name === 'ssr' && { copyPublicDir: false }),
            rolldownOptions: {
              ...(!hasOwnInput.has(name) && { input: { index: id.slice(1) } }),
              ...(name === 'ssr' && { output: { entryFileNames: '[name].js' } }),
            },
          },
        }
      }
      return {
        appType: given.appType ?? 'custom',
        // The server's pages are at any depth, where a relative base has no meaning.
        ...(/^(\.|$)/.test(given.base ?? '/') && { base: '/' }),
        builder: {},
        environments: {
          client: environment('client', 'client', CLIENT_ENTRY),
          ssr: environment('ssr', 'server', SERVER_ENTRY),
        },
      }
    },

    configResolved(resolved) {
      config = resolved
      if (resolved.command === 'build') fileOf('document')
    },

    buildStart() {
      const { name, mode } = this.environment
      if (mode !== 'build') return
      if (name === 'ssr') {
        // Or Node would take the files for CommonJS, in an app that does not say otherwise.
        this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }\n' })
      }
      if (!hasOwnInput.has(name)) return
      const entry =
        name === 'ssr'
          ? ({ id: SERVER_ENTRY, fileName: 'index.js', preserveSignature: 'strict' } as const)
          : { id: CLIENT_ENTRY, name: 'document' }
      this.emitFile({ type: 'chunk', ...entry })
    },

    resolveId: {
      filter: { id: /virtual:miles-(client|server)$/ },
      handler: (id) => (id.endsWith('client') ? CLIENT_ENTRY : SERVER_ENTRY),
    },

    load: {
      filter: { id: /virtual:miles-(client|server)$/ },
      async handler(id) {
        if (id === SERVER_ENTRY) {
          if (this.environment.config.consumer === 'server') return printServer()
          throw new Error("The server's entry is not for a browser")
        }
        // React's plugin puts this into index.html, and there is none.
        for (const preamble of config.command === 'serve' ? PREAMBLES : []) {
          const found = await this.resolve(preamble).catch(() => null)
          if (found?.id.startsWith('\0')) return printClient(preamble)
        }
        return printClient(undefined)
      },
    },

    async buildApp(builder) {
      checkBuild(builder, options)
      async function build(): Promise<void> {
        // In this order, as the server links to the browser's files.
        for (const name of new Set(['client', 'ssr', ...Object.keys(builder.environments)])) {
          const environment = builder.environments[name]!
          if (!environment.isBuilt) await builder.build(environment)
        }
      }
      if (!options.prerender) return build()
      const { buildStaticSite } = await import('./prerender/index.js')
      const paths = options.prerender === true ? [] : options.prerender
      const [client, server] = [outDirOf(config, 'client'), outDirOf(config, 'ssr')]
      await buildStaticSite(config, { client, server }, paths, build)
    },
  }
}
