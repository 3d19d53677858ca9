import { hasEnv } from '@miles-router/engine/bindings'
import { withoutEndSlashes } from './paths.js'
import type { Params } from './types.js'
import { warn } from './warn.js'

/** A pattern, and how to match it. */
export interface PathPattern<Path extends string = string> {
  path: Path
  caseSensitive?: boolean | undefined
  /** `false` lets the path go on past the pattern. */
  end?: boolean | undefined
}

/** What a pattern has matched. */
export interface PathMatch<Key extends string = string> {
  params: Params<Key>
  /** The start of the path that it has matched. */
  pathname: string
  /** The same, less a splat. */
  pathnameBase: string
  pattern: PathPattern
}

type NameIn<Segment> = Segment extends `:${infer Name}`
  ? Name extends `${infer Start}${'?' | '.'}${string}`
    ? Start
    : Name
  : Segment & '*'

/** The names of a pattern's params. */
export type PathParam<Path extends string> = Path extends `${infer First}/${infer Rest}`
  ? PathParam<First> | PathParam<Rest>
  : NameIn<Path>

/** The same, or `string` where none are known. */
export type ParamParseKey<Path extends string> = [PathParam<Path>] extends [never]
  ? string
  : PathParam<Path>

/** One segment of a pattern: text, or a param that may have text after it. */
interface Segment {
  name: string | undefined
  text: string
  isOptional: boolean
}

interface Parsed {
  segments: Segment[]
  hasSplat: boolean
}

function parseSegment(written: string): Segment {
  const [, name, mark, rest] = /^:([\w-]+)(\??)(.*)$/s.exec(written) ?? []
  if (name) return { name, text: rest!, isOptional: !!mark }
  const isOptional = /^[\w-]+\?$/.test(written)
  return { name, text: isOptional ? written.slice(0, -1) : written, isOptional }
}

function parse(path: string): Parsed {
  const hasSplat = path.endsWith('*')
  if (hasEnv && process.env.NODE_ENV !== 'production')
    warn(
      /[^/]\*$/.test(path) &&
        `The pattern "${path}" is read as "${path.slice(0, -1)}/*". Write that: a splat is a whole segment.`,
    )
  const body = withoutEndSlashes(`/${hasSplat ? path.slice(0, -1) : path}`).replace(/^\/+/, '')
  return { segments: body ? body.split('/').map(parseSegment) : [], hasSplat }
}

/** Gives a function that matches pathnames against one pattern. */
export function compilePattern(pattern: PathPattern): (pathname: string) => PathMatch | null {
  const { segments, hasSplat } = parse(pattern.path)
  const { caseSensitive, end = true } = pattern
  const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase())

  return (pathname) => {
    if (!pathname.startsWith('/')) return null
    const params: Record<string, string | undefined> = {}

    /** Matches from one segment on. Gives where the last of them ends in the pathname, or -1. */
    function take(index: number, at: number): number {
      const segment = segments[index]
      if (!segment) return hasSplat || !end || !/[^/]/.test(pathname.slice(at)) ? at : -1
      const { name, text, isOptional } = segment
      const stop = (pathname.indexOf('/', at + 1) + 1 || pathname.length + 1) - 1
      const part = pathname.slice(at + 1, stop)
      const value = part.slice(0, part.length - text.length)
      const isValid = name ? !!value || isOptional : !value
      if (at < pathname.length && isValid && fold(part).endsWith(fold(text))) {
        if (name) params[name] = value.replaceAll('%2F', '/') || undefined
        const last = take(index + 1, stop)
        if (last >= 0) return last
      }
      if (!isOptional || (name && text)) return -1
      if (name) params[name] = undefined
      return take(index + 1, at)
    }

    const last = take(0, 0)
    if (last < 0) return null
    const own = pathname.slice(0, last) || '/'
    if (hasSplat) params['*'] = pathname.slice(last + 1).replaceAll('%2F', '/')
    const pathnameBase = withoutEndSlashes(own)
    return { params, pathname: hasSplat || end ? pathname : own, pathnameBase, pattern }
  }
}

/** Matches a pathname against a pattern. */
export function matchPath<Key extends ParamParseKey<Path>, Path extends string>(
  pattern: PathPattern<Path> | Path,
  pathname: string,
): PathMatch<Key> | null {
  const given =
    typeof pattern === 'string' ? { path: pattern, caseSensitive: false, end: true } : pattern
  return compilePattern(given)(pathname)
}

/** Fills in a pattern's params. Throws if one that is needed is missing. */
export function generatePath<Path extends string>(path: Path, params?: PathValues<Path>): string {
  return fillPath(path, encodeURIComponent, params)
}

/** The values for a pattern's params. Any name will do where the pattern is not a literal. */
export type PathValues<Path extends string> = {
  [Name in string extends Path ? string : PathParam<Path>]?: string | null | undefined
}

export function fillPath(
  path: string,
  encode: (value: string) => string,
  values: PathValues<string> = {},
): string {
  const { segments, hasSplat } = parse(path)
  const parts = segments.map(({ name, text, isOptional }) => {
    if (!name) return text.replace(/\?$/, '')
    if (values[name] == null && !isOptional)
      throw new Error(`The pattern "${path}" needs ":${name}"`)
    return encode(values[name] ?? '') + text
  })
  if (hasSplat) parts.push(String(values['*'] ?? ''))
  const filled = parts.filter(Boolean).join('/')
  return path.startsWith('/') ? filled.replace(/^\/*/, '/') : filled
}

/** Decodes each segment, and leaves the slashes in them escaped. */
export function decodePathname(pathname: string): string {
  try {
    return pathname.replace(/[^/]+/g, (part) => decodeURIComponent(part).replaceAll('/', '%2F'))
  } catch {
    if (hasEnv && process.env.NODE_ENV !== 'production')
      warn(`The path "${pathname}" has a bad escape, so it is matched as it is written.`)
    return pathname
  }
}
