import { matchPattern } from '../../patterns/match.js'
import type { MatchOptions } from '../../patterns/model.js'
import { parsePattern } from '../../patterns/parse.js'
import type { PathParams } from '../../patterns/types.js'
import { isLeaf, type MatchRecord } from '../../request/match.js'

/** A layout that takes more segments than this is given the whole path. */
const MOST_SEGMENTS = 64

/** The part of its request's path that a match stands for: a layout has only the start. */
export function pathOfMatch(options: MatchOptions, match: MatchRecord): string {
  const { route, params, request } = match
  const segments = isLeaf(match) ? [] : request.path.split('/', MOST_SEGMENTS)
  const takes = (path: string): boolean => {
    const own = matchPattern(route.pattern, path, { ...options, strictSlash: false })
    return (
      !!own &&
      route.pattern.keys.every((key) => key === '*' || String(own[key]) === String(params[key]))
    )
  }
  return (
    segments.map((_, at) => segments.slice(0, at + 1).join('/') || '/').find(takes) ?? request.path
  )
}

/** Gives a function that matches paths as the app's routes do. Throws if the pattern is bad. */
export function matcherOf(
  options: MatchOptions,
  pattern: string,
): (path: string) => PathParams | undefined {
  const parsed = parsePattern(pattern)
  return (path) => matchPattern(parsed, path, options)
}
