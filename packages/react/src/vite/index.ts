import { posix } from 'node:path'
import * as vite from 'vite'
import { loadAssets, saveAssets, toUrl } from './assets.js'
import { VIRTUAL_ID } from './declared-paths.js'
import { META_QUERY, sliceMeta } from './meta.js'
import { checkOptions, type MilesOptions } from './options.js'
import { createProject, ENTRY, type Project, withSlashes } from './project.js'
import { printRoutes } from './routes-module.js'
import { SCRIPT } from './sources.js'

export { reactRouter, type ReactRouterOptions } from './react-router.js'
export type { MilesOptions }

const RESOLVED_ID = `\0${VIRTUAL_ID}`
const RUNTIME = `${ENTRY}/vite/runtime`

/** Types an app's links from its routes as written, and makes routes of a folder of pages. */
export function miles(options: MilesOptions = {}): { name: string }[] {
  checkOptions(options)
  if (!('parseSync' in vite)) throw new Error("Miles's plugin needs Vite 8 or later")
  let config: vite.ResolvedConfig
  let project: Project
  let ready: Promise<void> | undefined
  let checked: Promise<void>
  /** The text that each of our modules last had, by its environment and id. */
  const loaded = new Map<string, string>()

  function print({ config: { consumer } }: vite.Environment, id: string): string {
    if (!project.folder)
      throw new Error(`${VIRTUAL_ID} needs a folder: miles({ pages: 'src/pages' })`)
    const pages = project.pages()
    if (id !== RESOLVED_ID) {
      const page = project.pageAt(id.slice(0, -META_QUERY.length))
      return page?.source ? sliceMeta(page) : 'export let meta, name, definedMeta, definition'
    }
    if (consumer === 'client') return printRoutes(RUNTIME, pages)
    if (config.command === 'serve') {
      return printRoutes(RUNTIME, pages, (page) => {
        const file = posix.relative(config.root, page.id)
        const url = toUrl(config.base, file.startsWith('../') ? posix.join('@fs', page.id) : file)
        return { scripts: [url], styles: [] }
      })
    }
    const assets = loadAssets(config.cacheDir, pages)
    if (!assets) {
      config.logger.warn(
        '[miles] Pages will not preload their chunks. Build for the browser first.',
      )
    }
    return printRoutes(RUNTIME, pages, ({ file }) => assets?.[file])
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

    config({ optimizeDeps }) {
      if (!options.pages) return undefined
      // Vite's search for dependencies does not go through a virtual module.
      const pages = posix.join(withSlashes(options.pages), '**/!(*.test|*.spec|*.stories).[jt]sx')
      const entries = optimizeDeps?.entries ? [pages] : ['**/*.html', pages]
      return { optimizeDeps: { entries, include: [ENTRY, RUNTIME] } }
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
      ready = project.warmUp()
      checked = ready.then(project.pages).then(project.updateTypes)
      checked.catch(() => {})
    },

    buildEnd: (error) => (error ? checked.catch(() => {}) : checked),

    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const isClient = this.environment.config.consumer === 'client'
        if (isClient && loaded.size) saveAssets(config, project.pages(), bundle)
      },
    },
  }
  return [routes, serving, building]
}

export default miles
