// The browser's build leaves a note of each page's files, and the server's build reads it.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import * as vite from 'vite'
import type { Page } from './pages.js'
import type { Assets } from './table.js'

type Chunk = vite.Rolldown.OutputChunk

interface Note {
  /** The app's other files in the build. A change in one renames the chunks that lead to it. */
  others: string[]
  /** Tells whether the pages or those have changed since. */
  digest: string
  assets: Record<string, Assets>
}

/** Neither a module that a plugin makes, nor one of a package. */
const isOwnFile = (id: string): boolean => isAbsolute(id) && !/\?|\/node_modules\//.test(id)

const noteIn = (cacheDir: string): string => `${cacheDir}/miles-assets-1.json`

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

export function saveAssets(
  { cacheDir, base }: vite.ResolvedConfig,
  pages: Page[],
  bundle: vite.Rolldown.OutputBundle,
): void {
  // Each read of a chunk's member goes to the bundler, so each is read once.
  const chunks = new Map<string, { imports: string[]; styles: string[] }>()
  const holders = new Map<string, string>()
  for (const [name, output] of Object.entries(bundle)) {
    if (output.type !== 'chunk') continue
    const { imports, viteMetadata, moduleIds, isEntry } = output as Chunk
    for (const id of moduleIds) holders.set(id, name)
    // The document has the entry's files already.
    if (!isEntry) chunks.set(name, { imports, styles: [...(viteMetadata?.importedCss ?? [])] })
  }

  function assetsOf({ id }: Page): Assets {
    const scripts = new Set<string>()
    const styles = new Set<string>()
    function add(name = ''): void {
      const chunk = chunks.get(name)
      if (!chunk || scripts.has(name)) return
      scripts.add(name)
      // A chunk's styles come after those of its imports, as they do when the browser loads it.
      chunk.imports.forEach((imported) => add(imported))
      for (const style of chunk.styles) styles.add(style)
    }
    add(holders.get(id) ?? holders.get(vite.normalizePath(realpathSync(id))))
    const urls = (files: Set<string>): string[] => Array.from(files, (file) => toUrl(base, file))
    return { scripts: urls(scripts), styles: urls(styles) }
  }

  const assets = Object.fromEntries(pages.map((page) => [page.file, assetsOf(page)]))
  mkdirSync(cacheDir, { recursive: true })
  const ids = new Set(pages.map(({ id }) => id))
  const others = [...holders.keys()].filter((id) => !ids.has(id) && isOwnFile(id))
  const note: Note = { others, digest: digestOf(pages, others), assets }
  writeFileSync(noteIn(cacheDir), JSON.stringify(note))
}

/** The assets by each page's file, if the browser's build was made from these pages. */
export function loadAssets(cacheDir: string, pages: Page[]): Note['assets'] | undefined {
  if (!existsSync(noteIn(cacheDir))) return undefined
  const note = JSON.parse(readFileSync(noteIn(cacheDir), 'utf8')) as Note
  return note.digest === digestOf(pages, note.others) ? note.assets : undefined
}
