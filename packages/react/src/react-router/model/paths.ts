import { explain } from '@miles-router/engine/bindings'
import type { Future, Path, RouteMatch, To } from './types.js'

/** Gives a search or a hash its mark. A mark alone is nothing. */
function marked(mark: string, text: string | undefined): string {
  if (!text || text === mark) return ''
  return text.startsWith(mark) ? text : mark + text
}

/** Joins the parts of a URL. */
export function createPath({ pathname = '/', search, hash }: Partial<Path>): string {
  return pathname + marked('?', search) + marked('#', hash)
}

/** Splits a URL into those of its parts that it has. */
export function parsePath(path: string): Partial<Path> {
  const [, pathname, search, hash] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(path ?? '')!
  return { ...(hash && { hash }), ...(search && { search }), ...(pathname && { pathname }) }
}

/** Untyped code may give no target, or a number. Either has no parts, and so means where it is. */
export const partsOf = (to: To): Partial<Path> =>
  typeof to === 'string' ? parsePath(to) : { ...to }
export const textOf = (to: To): string => (typeof to === 'string' ? to : createPath(to))
export const join = (...paths: string[]): string => paths.join('/').replace(/\/{2,}/g, '/')
export const isAbsoluteUrl = (to: string): boolean => /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(to)

export function toPath(to: To): Path {
  const { pathname = '', search = '', hash = '' } = partsOf(to)
  return { pathname, search, hash }
}

/** A target as a URL. A path that starts with two slashes stays a path. */
export function toUrl(to: To, origin = 'http://localhost'): URL {
  // The parser would drop a space at the end.
  return new URL(textOf(to).replace(/ $/, '%20').replace(/^\/\//, '/.//'), origin)
}

/** A target as a browser would spell it. */
export function encodePath(to: To): Path {
  const text = textOf(to)
  // Most paths are spelled as they stand, and parsing a URL is slow.
  if (/^(\/[\w-]+)+$/.test(text)) return toPath(text)
  const { pathname, search, hash } = toUrl(text)
  return { pathname, search, hash }
}

/** Leaves the root as it is. Not a pattern, which would be quadratic in a long run of slashes. */
export function withoutEndSlashes(pathname: string): string {
  let end = pathname.length
  while (end > 1 && pathname[end - 1] === '/') end--
  return pathname.slice(0, end)
}

/** Resolves a target as if `from` were a folder. */
export function resolvePath(to: To, from = '/'): Path {
  const { pathname, search, hash } = partsOf(to)
  let resolved = from
  if (pathname) {
    const steps = pathname.replace(/^[/\\]+|[/\\]{2,}/g, '/').split('/')
    const segments = steps[0] ? withoutEndSlashes(from).replace(/^\/$/, '').split('/') : []
    for (const step of steps) {
      if (step === '..') segments.length = Math.max(segments.length - 1, 1)
      else if (step !== '.') segments.push(step)
    }
    // To a browser, two of either slash would begin another host.
    resolved = segments.length > 1 ? segments.join('/').replace(/^[/\\]+/, '/') : '/'
  }
  return { pathname: resolved, search: marked('?', search), hash: marked('#', hash) }
}

/** The matches that add to the path. The outermost always counts. */
export function withPaths<Match extends RouteMatch>(matches: Match[]): Match[] {
  return matches.filter(({ route }, depth) => !depth || route.path)
}

/** What each `..` of a target leads to, outermost first. */
export function basesOf(matches: RouteMatch[], future: Future): string[] {
  return withPaths(matches).map((match, depth, { length }) =>
    depth === length - 1 && future.v7_relativeSplatPath !== false
      ? match.pathname
      : match.pathnameBase,
  )
}

function checkParts(to: Partial<Path>): void {
  const misplaced = /[?#]/.exec(to.pathname ?? '') ?? /#/.exec(to.search ?? '')
  if (!misplaced) return
  throw new Error(explain('misplaced mark', JSON.stringify(to), misplaced[0]))
}

/** Resolves a target against routes, where a leading `..` leaves a whole route unless `byPath`. */
export function resolveTo(to: To, bases: string[], here: string, byPath?: boolean): Path {
  const parts = partsOf(to)
  if (typeof to !== 'string') checkParts(parts)
  const given = to === '' ? '' : parts.pathname
  if (given == null) return resolvePath(parts, here)

  const steps = given.split('/')
  let depth = bases.length - 1
  while (!byPath && steps[0] === '..') {
    steps.shift()
    depth--
  }
  const path = resolvePath({ ...parts, pathname: steps.join('/') }, bases[depth] ?? '/')
  const wantsSlash = given === '' || given === '.' ? here.endsWith('/') : /.\/$/s.test(given)
  if (wantsSlash && !path.pathname.endsWith('/')) path.pathname += '/'
  return path
}

/** A pathname less the basename, or `null` if it lies outside that. */
export function stripBasename(pathname: string, basename: string): string | null {
  const stem = basename.replace(/\/$/, '')
  const rest = pathname.slice(stem.length)
  const isInside =
    pathname.toLowerCase().startsWith(basename.toLowerCase()) && (!stem || /^(\/|$)/.test(rest))
  return isInside ? rest || '/' : null
}

/** The root is the basename as it was written, with or without a slash at its end. */
export function withBasename(path: Path, basename: string): Path {
  if (basename === '/') return path
  return { ...path, pathname: path.pathname === '/' ? basename : join(basename, path.pathname) }
}

/** Whether a search has the bare `index` that names an index route. */
export function namesIndex(search: string): boolean {
  return new URLSearchParams(search).getAll('index').includes('')
}

/** A search with the bare `index`, or without it. */
export function withIndex(search: string, isIndex: boolean | undefined): string {
  if (namesIndex(search) === !!isIndex) return search
  if (isIndex) return search ? `?index&${search.slice(1)}` : '?index'
  const params = new URLSearchParams(search)
  const others = params.getAll('index').filter(Boolean)
  params.delete('index')
  for (const value of others) params.append('index', value)
  return marked('?', String(params))
}
