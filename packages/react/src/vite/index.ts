import * as vite from 'vite'
import { type FindAssets, loadAssets, saveAssets } from './assets.js'
import { VIRTUAL_ID } from './declared-paths.js'
import { documentEntries, serverOnly } from './document.js'
import { documentServers } from './document-servers.js'
import { lazyAssets } from './lazy-assets.js'
import { META_QUERY, sliceMeta } from './meta.js'
import { checkOptions, type MilesOptions } from './options.js'
import { createProject, ENTRY, type Project } from './project.js'
import { printRoutes } from './routes-module.js'
import { entriesToScan } from './scan.js'
import { SCRIPT } from './sources.js'
import type { Assets } from './table.js'

export { reactRouter, type ReactRouterOptions } from './react-router.js'
export type { MilesOptions }

const RESOLVED_ID = `\0${VIRTUAL_ID}`
const RUNTIME = `${ENTRY}/vite/runtime`

/** Types an app's links from its routes as written, makes routes of a folder of pages, and renders a document on a server. */
export function miles(options: MilesOptions = {}): { name: string }[] {
  checkOptions(options)
  if (!('parseSync' in vite)) throw new Error("Miles's plugin needs Vite 8 or later")
  let config: vite.ResolvedConfig
  let project: Project
  let ready: Promise<void> | undefined
  let checked: Promise<void>
  /** The text that each of our modules last had, by its environment and id. */
  const loaded = new Map<string, string>()

  /** Read once for each build. */
  let assets: { find: FindAssets | undefined } | undefined

  function findAssets(id: string, warnsIfStale?: boolean): Assets | undefined {
    assets ??= { find: loadAssets(config, config.command === 'build' ? project.pages() : []) }
    if (!assets.find && warnsIfStale) {
      config.logger.warnOnce(
        '[miles] Pages will not preload their chunks. Build for the browser first.',
      )
    }
    return assets.find?.(id)
  }

  function print({ config: { consumer } }: vite.Environment, id: string): string {
    if (!project.folder)
      throw new Error(`${VIRTUAL_ID} needs a folder: miles({ pages: 'src/pages' })`)
    const pages = project.pages()
    if (id !== RESOLVED_ID) {
      const page = project.pageAt(id.slice(0, -META_QUERY.length))
      return page?.source ? sliceMeta(page) : 'export let meta, name, definedMeta, definition'
    }
    if (consumer === 'client') return printRoutes(RUNTIME, pages)
    return printRoutes(RUNTIME, pages, (page) => findAssets(page.id, true))
  }

  function isOutdated(environment: vite.Environment, id: string): boolean {
    try {
      return loaded.get(environment.name + id) !== print(environment, id)
    } catch {
      // Loading it again shows the error.
      return true
    }
  }

  const report = (error: Error): void => config.logger.error(`[miles] ${error.message}`)

  const routes: vite.Plugin = {
    name: 'miles',
    enforce: 'pre',

    configResolved(resolved) {
      config = resolved
      project = createProject(resolved, options)
    },

    watchChange: (id) => project.forget(vite.normalizePath(id)),

    resolveId: { filter: { id: /^virtual:miles-routes$/ }, handler: () => RESOLVED_ID },

    load: {
      filter: { id: [new RegExp(`^${RESOLVED_ID.replace('\0', '\\x00')}$`), /\?miles-meta$/] },
      async handler(id) {
        await ready
        const key = this.environment.name + id
        loaded.delete(key)
        if (this.meta.watchMode && config.command === 'build') this.addWatchFile(project.folder!)
        loaded.set(key, print(this.environment, id))
        return loaded.get(key)
      },
    },
  }

  const serving: vite.Plugin = {
    name: 'miles:serve',
    apply: 'serve',
    enforce: 'pre',

    config(given) {
      if (!options.pages && !options.document) return undefined
      const include = [ENTRY]
      if (options.pages) include.push(RUNTIME)
      if (options.document) include.push('react', 'react-dom/client')
      return { optimizeDeps: { entries: entriesToScan(given, options), include } }
    },

    configureServer({ watcher }) {
      if (project.folder) watcher.add(project.folder)
    },

    buildStart: () => project.updateTypes().catch(report),

    async hotUpdate({ type, file, modules, read }) {
      if (!SCRIPT.test(file) || file === project.typesFile) return undefined
      // It waits for an editor that has emptied the file, and has yet to fill it.
      if (type !== 'delete') await Promise.resolve(read()).catch(() => {})
      project.forget(file)
      const { environment } = this
      if (environment.name === 'client') project.updateTypes().catch(report)
      if (!file.startsWith(`${project.folder}/`)) return undefined

      const module = environment.moduleGraph.getModuleById(RESOLVED_ID)
      const own = module && isOutdated(environment, RESOLVED_ID) ? [module] : []
      if (type === 'delete' && own.length) return own
      const isAffected = ({ id }: vite.EnvironmentModuleNode): boolean =>
        !id?.endsWith(META_QUERY) || isOutdated(environment, id)
      return [...modules.filter(isAffected), ...own]
    },

    transform: {
      filter: { id: SCRIPT },
      handler(code, id) {
        const page = project.pageAt(id)
        if (!page || this.environment.name !== 'client') return null
        const file = JSON.stringify(page.file)
        return {
          code: `${code}
import { followEdits as __milesFollowEdits } from ${JSON.stringify(RUNTIME)}
import.meta.hot?.accept(__milesFollowEdits(${file}, ${JSON.stringify(id)}))`,
          map: null,
        }
      },
    },
  }

  const building: vite.Plugin = {
    name: 'miles:build',
    apply: 'build',

    // The bundler gets on with the entry meanwhile.
    buildStart() {
      assets = undefined
      ready = project.warmUp()
      checked = ready.then(project.pages).then(project.updateTypes)
      checked.catch(() => {})
    },

    buildEnd: (error) => (error ? checked.catch(() => {}) : checked),

    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (this.environment.config.consumer !== 'client') return
        const isLazy = (id: string): boolean => !!this.getModuleInfo(id)?.dynamicImporters.length
        saveAssets(this.environment.config, project.pages(), bundle, isLazy)
      },
    },
  }
  const plugins = [routes, serving, building, lazyAssets(findAssets, !!options.document)]
  if (options.document) plugins.push(documentEntries(options, findAssets), documentServers(options))
  if (options.server) plugins.push(serverOnly(options.server))
  return plugins
}

export default miles
