// Declarations that are accepted, and are unlikely to do what was meant. For development only.
import { warnOnce } from '../dev.js'
import { joinPaths } from '../url/split.js'
import type { Path } from '../request/route.js'

/** Warns of each key that is not `known`. `lacks` is like "createApp has no option". */
export function warnOfUnknown(
  owner: object,
  given: object,
  known: string[],
  lacks: string,
  advice = '',
): void {
  for (const name of Object.keys(given)) {
    if (known.includes(name)) continue
    warnOnce(owner, `${lacks} "${name}". Use one of: ${known.join(', ')}.${advice}`)
  }
}

/** Warns of a route's or scope's options that the engine does not read. */
export function warnOfOptions(owner: object, path: Path, options: object | undefined): void {
  const known = ['name', 'title', 'meta', 'load', 'loaderKey', 'last', 'view']
  const advice = ' Guards are declared with before(), and values of your own go in meta.'
  warnOfUnknown(owner, options ?? {}, known, `The route ${path} has no option`, advice)
}

/** Warns of a pattern that was written for another router. A filter has no `method`. */
export function warnOfPattern(owner: object, path: Path | undefined, method?: string): void {
  if (typeof path !== 'string') return
  const bare = path.replace(/\\.|"[^"]*"|\((?:\\.|\[(?:\\.|[^\\\]])*\]|[^)])*\)/g, '-')
  const [part, member] = /\?[\w&=:]/.test(bare) ? ['query', 'query'] : ['fragment', 'hash']
  if (/\?[\w&=:]|#/.test(bare)) {
    warnOnce(
      owner,
      `The pattern ${path} is matched against the path alone. ` +
        `Leave its ${part} out, and read req.${member}.`,
    )
  }
  if (method === 'get' && /^\/?\*\*$/.test(path)) {
    warnOnce(owner, '"**" is an ordinary route that matches every path. For a fallback, write "*".')
  }
}

/** Warns of a path that starts with the prefix which it is about to be appended to. */
export function warnOfRepeat(owner: object, prefix: string, path: Path | undefined): void {
  if (typeof path !== 'string') return
  const [outer, own] = [prefix, path].map((text) => joinPaths('', text).replace(/\/$/, ''))
  if (!outer || !`${own}/`.startsWith(`${outer}/`)) return
  warnOnce(
    owner,
    `The path "${path}" is appended to its parent's, and so matches ${joinPaths(prefix, path)}. ` +
      `If that is not meant, write "${own!.slice(outer.length) || '/'}".`,
  )
}
