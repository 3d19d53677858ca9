// Reads a folder of pages.
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { isGroup, readSegments, type Segment } from './file-names.js'
import { listScripts, type Source, type Sources } from './sources.js'

const MUTATIONS = ['post', 'put', 'patch', 'del']
const ROUTE_EXPORTS = ['loader', 'before', 'title', 'meta', 'errorElement', ...MUTATIONS]
const LAYOUT = /(^|\/)_layout\.\w+$/

/** A page or a layout. */
export interface Page {
  /** Its whole path. */
  id: string
  /** Its path within the folder. */
  file: string
  /** Absent while the file has never parsed. */
  source: Source | undefined
  isLayout: boolean
  segments: Segment[]
  /** Those of its exports that shape its route. */
  exports: string[]
  /** The nearest layout around it. */
  layout?: Page | undefined
}

export const patternOf = (segments: Segment[]): string =>
  segments.map(({ pattern }) => pattern).join('/')

export const hasMutations = ({ exports }: Page): boolean =>
  exports.some((name) => MUTATIONS.includes(name))

/** The names that a file exports, with `*` for all those of another. */
function exportsOf({ parsed }: Source): string[] {
  return parsed.module.staticExports
    .flatMap(({ entries }) => entries)
    .filter(({ isType }) => !isType)
    .map(({ exportName: { name, kind } }) => name ?? (`${kind}` === 'Default' ? 'default' : '*'))
}

function readPage(
  id: string,
  file: string,
  sources: Sources,
  warn: (problem: string) => void,
): Page | undefined {
  const isLayout = LAYOUT.test(file)
  if (!isLayout && !/\.[jt]sx$/.test(file)) return undefined
  const source = sources.parse(id)
  // Such a file fails when it is imported. As a guard, it keeps what is below it from running.
  const all = source ? exportsOf(source) : ['default', 'before']
  const exports = ROUTE_EXPORTS.filter((name) => all.includes(name))
  if (!isLayout && !all.includes('default')) {
    if (exports.length) warn(`exports ${exports[0]} but no default, and so is no page`)
    return undefined
  }
  if (all.includes('*')) {
    throw new Error('A guard could hide in `export *`. Name the exports: export { loader } from …')
  }

  const folders = file.split('/')
  const name = folders.pop()!.replace(/\.\w+$/, '')
  if (isGroup(name)) throw new Error('Only a folder can be a (group)')
  const segments = readSegments(isLayout || name === 'index' ? folders : [...folders, name])
  return { id, file, source, isLayout, segments, exports }
}

/** What no other file may be too. */
function claimsOf({ file, isLayout, segments, exports }: Page): [key: string, what: string][] {
  const shape = segments.map((segment) => segment.shape).join('/')
  const url = `/${patternOf(segments)}`
  const mutations = MUTATIONS.filter((name) => exports.includes(name))
  return [
    isLayout
      ? [`layout ${posix.dirname(file)}`, 'the layout of their folder']
      : [`page ${shape}`, `the page for ${url}`],
    ...mutations.map((name): [string, string] => [`${name} ${shape}`, `the ${name} for ${url}`]),
  ]
}

function linkLayouts(pages: Page[]): void {
  const layouts = new Map(
    pages.filter(({ isLayout }) => isLayout).map((page) => [posix.dirname(page.file), page]),
  )
  for (const page of pages) {
    let path = page.isLayout ? posix.dirname(page.file) : page.file
    while (path !== '.' && !page.layout) page.layout = layouts.get((path = posix.dirname(path)))
  }
}

/** The pages and layouts in a folder, sorted. Throws one error that names each file at fault. */
export function readPages(
  root: string,
  folder: string,
  sources: Sources,
  warn: (message: string) => void,
): Page[] {
  const show = (id: string): string => posix.relative(root, id)
  if (!existsSync(folder)) throw new Error(`The folder of pages does not exist: ${show(folder)}`)
  const isPrivate = (path: string): boolean => /\/_[^/]*$/.test(path) && !LAYOUT.test(path)
  const pages: Page[] = []
  const problems: string[] = []
  const claims = new Map<string, string>()

  for (const id of listScripts(folder, isPrivate)) {
    try {
      const file = id.slice(folder.length + 1)
      const page = readPage(id, file, sources, (problem) => warn(`${show(id)} ${problem}.`))
      if (!page) continue
      pages.push(page)
      for (const [key, what] of claimsOf(page)) {
        const other = claims.get(key)
        if (other) problems.push(`${show(other)} and ${show(id)} are both ${what}. Remove one.`)
        else claims.set(key, id)
      }
    } catch (error) {
      problems.push(`${show(id)} cannot be a route. ${(error as Error).message}.`)
    }
  }
  if (problems.length) throw new Error(problems.join('\n'))
  linkLayouts(pages)
  return pages
}
