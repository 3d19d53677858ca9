// Reads a folder of pages.
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { exportsOf, MUTATIONS, nearestExport, ROUTE_EXPORTS } from './exports.js'
import { isGroup, readSegments, type Segment } from './file-names.js'
import { type PageDefinition, readDefinition } from './page-definition.js'
import { listScripts, type Source, type Sources } from './sources.js'

const LAYOUT = /(^|\/)_layout\.\w+$/
const NOT_FOUND = /(^|\/)_404\.[jt]sx$/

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
  definition?: PageDefinition | undefined
  /** The `_404` file of a layout's folder. Where the folder has no layout, that file stands for one. */
  notFoundId?: string | undefined
  /** The nearest layout around it. */
  layout?: Page | undefined
}

export const patternOf = (segments: Segment[]): string =>
  segments.map(({ pattern }) => pattern).join('/')

export const methodsOf = ({ exports }: Page): string[] =>
  exports
    .filter((name) => MUTATIONS.includes(name))
    .map((name) => (name === 'del' ? 'delete' : name))

/** Whether two patterns are the same, but for a final slash and quotes around names. */
export const isSamePattern = (a: string, b: string): boolean => plainly(a) === plainly(b)

const plainly = (pattern: string): string => pattern.replace(/"|\/$/g, '')

export const wrongPath = (defined: string, own: string): string =>
  `Its route is defined for ${defined}, but its name makes it ${own}`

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
  const definition = source && all.includes('route') ? readDefinition(source) : undefined
  const exports = ROUTE_EXPORTS.filter(
    (name) => all.includes(name) && (name !== 'route' || definition),
  )
  if (!isLayout && !all.includes('default')) {
    if (exports.length) warn(`exports ${exports[0]} but no default, and so is no page.`)
    return undefined
  }
  if (all.includes('*')) {
    throw new Error('A guard could hide in `export *`. Name the exports: export { loader } from …')
  }

  for (const name of all) {
    const meant = nearestExport(name)
    if (meant && !all.includes(meant))
      warn(`exports ${name}, which is not read. Did you mean ${meant}?`)
  }

  const folders = file.split('/')
  const name = folders.pop()!.replace(/\.\w+$/, '')
  if (isGroup(name)) throw new Error('Only a folder can be a (group)')
  const segments = readSegments(isLayout || name === 'index' ? folders : [...folders, name])
  const pattern = `/${patternOf(segments)}`
  // The folder may be mounted under a route, whose path then comes first.
  if (definition?.path !== undefined && !plainly(definition.path).endsWith(plainly(pattern))) {
    throw new Error(wrongPath(definition.path, pattern))
  }
  return { id, file, source, isLayout, segments, exports, definition }
}

/** Gives a `_404` file to the layout of its folder, which it makes if there is none. */
function addNotFound(pages: Page[], id: string, file: string, source: Source | undefined): void {
  if (source && !exportsOf(source).includes('default')) throw new Error('It needs a default export')
  const layout = pages.find(
    (page) => page.isLayout && posix.dirname(page.file) === posix.dirname(file),
  )
  if (layout?.notFoundId || layout?.exports.includes('notFoundElement')) {
    throw new Error('Its folder already has a notFoundElement')
  }
  if (layout) layout.notFoundId = id
  else {
    const segments = readSegments(file.split('/').slice(0, -1))
    pages.push({ id, file, source, isLayout: true, segments, exports: [], notFoundId: id })
  }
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
  const isPrivate = (path: string): boolean =>
    /\/_[^/]*$/.test(path) && !LAYOUT.test(path) && !NOT_FOUND.test(path)
  const pages: Page[] = []
  const problems: string[] = []
  const claims = new Map<string, string>()

  const ids = listScripts(folder, isPrivate)
  // A `_404` file needs the layouts to be known.
  for (const id of ids.toSorted((a, b) => +NOT_FOUND.test(a) - +NOT_FOUND.test(b))) {
    try {
      const file = id.slice(folder.length + 1)
      if (NOT_FOUND.test(file)) {
        addNotFound(pages, id, file, sources.parse(id))
        continue
      }
      const page = readPage(id, file, sources, (problem) => warn(`${show(id)} ${problem}`))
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
