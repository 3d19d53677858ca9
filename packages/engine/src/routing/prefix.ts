import { joinPaths } from '../url/split.js'
import type { Path } from '../request/route.js'

/** A mounted app's path, as its host sees it. */
export function pathUnder(prefix: string, path: Path): Path {
  if (typeof path === 'string') return joinPaths(prefix, path)
  // Letters match in either case, so that no spelling of the prefix slips past a filter.
  const start = prefix
    .replace(/\/$/, '')
    .replace(/:(\w+)|(\p{L})|[$(-+.?[-^{-}]/gu, (text, name?: string, letter?: string) => {
      if (name) return `(?<${name}>[^/]+)`
      return letter ? `[${text.toLowerCase()}${text.toUpperCase()}]` : `\\${text}`
    })
  const rest = path.source.replace(/^\^?/, (anchor) => (anchor ? '' : '.*?'))
  return new RegExp(`^${start}(?=/|$)(?:${rest})`, path.flags)
}
