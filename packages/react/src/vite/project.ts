// What the plugin knows of an app: its pages, and the types of its routes.
import { existsSync, realpathSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as vite from 'vite'
import { type DeclaredPath, readDeclarations, VIRTUAL_ID } from './declared-paths.js'
import type { MilesOptions } from './options.js'
import { isSamePattern, methodsOf, type Page, patternOf, readPages, wrongPath } from './pages.js'
import { createSources, listScripts, locate, SCRIPT, type Source } from './sources.js'
import { printTypes, writeTypes } from './types-file.js'

/** Where this package's built files are, as Vite spells it, with a slash at its end. */
export const MILES_FOLDER = vite.normalizePath(fileURLToPath(new URL('..', import.meta.url)))

/** The name by which the app imports Miles. An install from git has it under another. */
export const ENTRY = import.meta.url.includes('/dist/react/dist/')
  ? 'miles-router/react'
  : '@miles-router/react'

export interface Project {
  folder: string | undefined
  typesFile: string | undefined
  /** Readies the pages without holding up the bundler. */
  warmUp(): Promise<void>
  /** Throws if they are not in order. */
  pages(): Page[]
  pageAt(id: string): Page | undefined
  updateTypes(): Promise<void>
  forget(file: string): void
}

export const withSlashes = (path: string): string => path.replaceAll('\\', '/')

const MENTIONS_ROUTES = /\bRoutes?\b/

export function createProject(config: vite.ResolvedConfig, options: MilesOptions): Project {
  const { root, logger } = config
  const fromRoot = (path: string): string => vite.normalizePath(resolve(root, withSlashes(path)))
  const real = (path: string): string => (existsSync(path) ? fromRoot(realpathSync(path)) : path)
  const folder = options.pages === undefined ? undefined : real(fromRoot(options.pages))
  const typesFile =
    options.types === false ? undefined : fromRoot(options.types ?? 'src/miles-routes.d.ts')
  const outDirs = Object.values(config.environments).map(({ build }) => fromRoot(build.outDir))
  const leftOut = new Set([
    ...outDirs,
    ...['dist', 'build', 'coverage', 'test', 'tests', 'e2e'].map(fromRoot),
    config.publicDir,
    typesFile,
  ])
  const sources = createSources()
  const resolveId = config.createResolver()
  const warn = (message: string): void => logger.warnOnce(`[miles] ${message}`)
  let pages: Map<string, Page> | undefined
  let updating = Promise.resolve()

  function pagesById(): Map<string, Page> {
    const read = (): Page[] => (folder ? readPages(root, folder, sources, warn) : [])
    return (pages ??= new Map(read().map((page) => [page.id, page])))
  }

  function pathsOfPages(): DeclaredPath[] {
    return [...pagesById().values()].flatMap((page) => {
      const pattern = `/${patternOf(page.segments)}`
      const actions = methodsOf(page).map((method) => ({
        pattern,
        methods: [method],
        isAction: page.isLayout,
      }))
      return page.isLayout ? actions : [{ pattern, page }, ...actions]
    })
  }

  /** Throws if a page's definition disagrees with every place where the page is mounted. */
  function checkDefinitions(paths: DeclaredPath[]): void {
    const fits = ({ page, pattern }: DeclaredPath): boolean =>
      isSamePattern(page?.definition?.path ?? pattern, pattern)
    const right = new Set(paths.filter(fits).map(({ page }) => page))
    const wrong = paths.find(({ page }) => page && !right.has(page))
    if (!wrong) return
    const { id, definition } = wrong.page!
    throw new Error(
      `${posix.relative(root, id)} cannot be a route. ${wrongPath(definition!.path!, wrong.pattern)}.`,
    )
  }

  async function writeTypesTo(file: string): Promise<void> {
    const broken = new Set<string>()
    function parse(id: string): Source | undefined {
      const source = sources.parse(id)
      if (!source) broken.add(id)
      return source
    }

    const found = new Map<string, string | undefined>()
    async function findSource(from: string, importer: Source): Promise<Source | undefined> {
      if (from === VIRTUAL_ID || /^@?miles-router\//.test(from)) return undefined
      const key = `${importer.file}\0${from}`
      if (!found.has(key))
        found.set(key, await resolveId(from, importer.file).catch(() => undefined))
      const id = found.get(key) ?? ''
      const isOwn = SCRIPT.test(id) && !id.includes('/node_modules/') && existsSync(id)
      return isOwn ? parse(id) : undefined
    }

    const fromPages = pathsOfPages()
    const declaring = listScripts(root, (path) => leftOut.has(path))
      // A file that is cut short may have lost the word.
      .filter((id) => MENTIONS_ROUTES.test(sources.text(id)) || sources.hasParsed(id))
      .flatMap((id) => parse(id) ?? [])
      .filter(({ text }) => MENTIONS_ROUTES.test(text))
    const { paths, unread } = await readDeclarations(declaring, findSource, fromPages)

    for (const id of broken)
      warn(`${id} has a syntax error, so the routes' types stay as they are.`)
    if (broken.size && existsSync(file)) return
    for (const { source, node } of unread) {
      warn(
        `${locate(root, source, node.start)} has a route whose path cannot be read, so no link ` +
          'that could lead there is checked. Write the path as a string or a constant.',
      )
    }
    if (!unread[0]) checkDefinitions(paths)
    writeTypes(file, printTypes(ENTRY, file, paths))
  }

  return {
    folder,
    typesFile,
    async warmUp() {
      if (folder && existsSync(folder)) await sources.parseAhead(listScripts(folder, () => false))
    },
    pages: () => [...pagesById().values()],
    pageAt(id) {
      try {
        const page = id.startsWith(`${folder}/`) ? pagesById().get(id) : undefined
        return page?.notFoundId === id ? undefined : page
      } catch {
        // Loading the routes reports it.
        return undefined
      }
    },
    updateTypes() {
      const update = typesFile ? updating.then(() => writeTypesTo(typesFile)) : updating
      updating = update.catch(() => {})
      return update
    },
    forget(file) {
      sources.forget(file)
      if (file.startsWith(`${folder}/`)) pages = undefined
    },
  }
}
