import { buildPath } from './build.js'
import { matchPattern } from './match.js'
import type { MatchOptions } from './model.js'
import { parsePattern } from './parse.js'
import type { BuildParams, ParamsFor, ParamsOf } from './types.js'

/** The options of `pattern`. */
export type PatternOptions = Omit<MatchOptions, 'partial'>

/** A pattern that is used with no app. */
export interface Pattern<Path extends string | RegExp = string> {
  /** The params of a path or full URL, or `undefined`. `partial` also accepts longer paths. */
  match(url: string | URL, options?: { partial?: boolean }): ParamsOf<Path> | undefined
  /** The path for some params. Throws if one is missing or would not match as given. */
  build(
    ...params: {} extends ParamsFor<Path> ? [params?: ParamsFor<Path>] : [params: ParamsFor<Path>]
  ): string
}

function pathOf(url: string | URL): string | undefined {
  try {
    return new URL(url, 'http://localhost').pathname
  } catch {
    return undefined
  }
}

/** Matches and builds URLs by one pattern. Throws if the pattern is bad. */
export function pattern<const Path extends string | RegExp>(
  path: Path,
  options?: PatternOptions,
): Pattern<Path> {
  const parsed = parsePattern(path)
  return {
    match(url, matchOptions) {
      const pathname = pathOf(url)
      if (!pathname?.startsWith('/')) return undefined
      const params = matchPattern(parsed, pathname, { ...options, ...matchOptions })
      return params as ParamsOf<Path> | undefined
    },
    build: (...[params]) =>
      buildPath(parsed, params as BuildParams | undefined, (built) =>
        matchPattern(parsed, built, options),
      ),
  }
}
