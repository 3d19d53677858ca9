// The browser's build leaves a note of each page's files, and the server's build reads it.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { isAbsolute, posix } from 'node:path'
import * as vite from 'vite'
import type { Page } from './pages.js'
import type { Assets } from './table.js'

type Chunk = vite.Rolldown.OutputChunk

export const CLIENT_ENTRY = '\0virtual:miles-client'

interface Note {
  /** The app's other files in the build. A change in one renames the chunks that lead to it. */
  others: string[]
  /** Tells whether the pages or those have changed since. */
  digest: string
  /** The names of the files for each page, each module that `import()` loads, and the entry. */
  files: Record<string, Assets>
}

/** Gives the assets of a module, by its id. */
export type FindAssets = (id: string, warnsIfStale?: boolean) => Assets | undefined

/** Not a module that a plugin makes. */
export const isFile = (id: string): boolean => isAbsolute(id) && !id.includes('?')

/** Not a file of an installed package either. */
export const isOwnFile = (id: string): boolean => isFile(id) && !id.includes('/node_modules/')

const noteIn = (cacheDir: string): string => `${cacheDir}/miles-assets-2.json`

function digestOf(pages: Page[], others: string[]): string {
  const hash = createHash('sha256')
  for (const { file, source } of pages) hash.update(`${file}\0${source?.text}\0`)
  for (const file of others) hash.update(existsSync(file) ? readFileSync(file) : '').update('\0')
  return hash.digest('hex')
}

/** A file's URL. A relative base has no meaning on a server, whose pages are at any depth. */
export function toUrl(base: string, file: string): string {
  return (base.startsWith('.') || !base ? '/' : base) + encodeURI(file)
}

/** Where the development server has a module. */
export function toDevUrl({ root, base }: vite.ResolvedConfig, id: string): string {
  if (!isAbsolute(id)) return toUrl(base, `@id/${id.replace('\0', '__x00__')}`)
  const file = posix.relative(root, id)
  return toUrl(base, file.startsWith('../') ? posix.join('@fs', id) : file)
}

function toBuiltUrl({ base, experimental, logger }: vite.ResolvedConfig, file: string): string {
  const place = { type: 'asset', hostId: 'index.html', hostType: 'html', ssr: true } as const
  const given = experimental.renderBuiltUrl?.(file, place)
  if (given && typeof given === 'string') return given
  if (typeof given === 'object' && given.runtime) {
    logger.warnOnce(
      "[miles] A page's links cannot run the code that renderBuiltUrl gives for HTML.",
    )
  }
  return toUrl(base, file)
}

export function saveAssets(
  { cacheDir, build }: vite.Environment['config'],
  pages: Page[],
  bundle: vite.Rolldown.OutputBundle,
  isLazy: (id: string) => boolean,
): void {
  // Each read of a chunk's member goes to the bundler, so each is read once.
  const chunks = new Map<string, { imports: string[]; styles: string[]; isEntry: boolean }>()
  const holders = new Map<string, string>()
  const sharedStyles: string[] = []
  for (const [name, output] of Object.entries(bundle)) {
    if (output.type !== 'chunk') {
      if (!build.cssCodeSplit && output.names.includes('style.css')) sharedStyles.push(name)
      continue
    }
    const { imports, viteMetadata, moduleIds, isEntry } = output as Chunk
    for (const id of moduleIds) holders.set(id, name)
    chunks.set(name, { imports, styles: [...(viteMetadata?.importedCss ?? [])], isEntry })
  }

  function filesOf(id: string): Assets {
    const isDocument = id === CLIENT_ENTRY
    const scripts = new Set<string>()
    const styles = new Set(isDocument ? sharedStyles : [])
    function add(name = ''): void {
      const chunk = chunks.get(name)
      // The document has the entry's files already.
      if (!chunk || scripts.has(name) || (chunk.isEntry && !isDocument)) return
      scripts.add(name)
      // A chunk's styles come after those of its imports, as they do when the browser loads it.
      chunk.imports.forEach((imported) => add(imported))
      for (const style of chunk.styles) styles.add(style)
    }
    add(holders.get(id) ?? holders.get(vite.normalizePath(realpathSync(id))))
    return { scripts: [...scripts], styles: [...styles] }
  }

  const ids = new Set(pages.map(({ id }) => id))
  const modules = [...holders.keys()].filter((id) => !ids.has(id) && isFile(id))
  const others = modules.filter(isOwnFile)
  const entries = holders.has(CLIENT_ENTRY) ? [CLIENT_ENTRY] : []
  const linked = [...entries, ...ids, ...modules.filter(isLazy)]
  if (!linked.length) return
  const files = Object.fromEntries(linked.map((id) => [id, filesOf(id)]))
  const note: Note = { others, digest: digestOf(pages, others), files }
  mkdirSync(cacheDir, { recursive: true })
  writeFileSync(noteIn(cacheDir), JSON.stringify(note))
}

/** Gives nothing for a build, unless the browser's was made from the same files. */
export function loadAssets(config: vite.ResolvedConfig, pages: Page[]): FindAssets | undefined {
  if (config.command === 'serve')
    return (id) => ({ scripts: [toDevUrl(config, id)], styles: [], id })
  if (!existsSync(noteIn(config.cacheDir))) return undefined
  const { digest, others, files } = JSON.parse(
    readFileSync(noteIn(config.cacheDir), 'utf8'),
  ) as Note
  if (digest !== digestOf(pages, others)) return undefined
  const urls = (names: string[]): string[] => names.map((name) => toBuiltUrl(config, name))
  return (id) => files[id] && { scripts: urls(files[id].scripts), styles: urls(files[id].styles) }
}
