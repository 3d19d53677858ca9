import { explain } from '../dev.js'
import type { ParsedPattern, Piece, Variant } from './model.js'
import type { BuildParams, PathParams } from './types.js'

/** Throws unless `match` would give the same params back. */
export function buildPath(
  { source, keys, variants }: ParsedPattern,
  params: BuildParams = {},
  match: (path: string) => PathParams | undefined,
): string {
  const fail = (reason: string): never => {
    throw new TypeError(`Cannot build "${source}": ${reason}`)
  }
  const valuesOf = (from: BuildParams, key: string): (string | number)[] =>
    [(Object.hasOwn(from, key) ? from[key] : undefined) ?? []].flat()
  const missingFrom = (variant: Variant): string | undefined =>
    variant.segments
      .flatMap((segment) => segment.params)
      .find(({ name }) => !valuesOf(params, name).length || (name === '*' && params[name] === ''))
      ?.name
  const write = (piece: Piece): string => {
    if (typeof piece === 'string') return encodeURI(piece).replace(/[/?#]/g, encodeURIComponent)
    const text = valuesOf(params, piece.name).map(encodeURIComponent).join('/')
    return piece.spans && !piece.isList ? text.replaceAll('%2F', '/') : text
  }

  if (typeof source !== 'string') fail(explain('RegExp'))
  if (/\p{Cs}/u.test([source, ...keys.map((key) => valuesOf(params, key))].join())) {
    fail(explain('surrogate'))
  }
  const { segments, endsInSlash } =
    variants.find((variant) => !missingFrom(variant)) ??
    fail(explain('missing', missingFrom(variants.at(-1)!)))
  const path =
    '/' +
    segments.map(({ pieces }) => pieces.map(write).join('')).join('/') +
    (endsInSlash ? '/' : '')

  // A browser would read `//` as a host, and resolve dot segments away.
  const read = /^\/\/|\/\.\.?(\/|$)/.test(path) ? undefined : match(path)
  const changed = keys.filter(
    (key) =>
      !read ||
      valuesOf(read, key).join('/') !== valuesOf(params, key).join('/') ||
      (key !== '*' && params[key] === ''),
  )
  if (!read || changed[0]) fail(explain('no match', changed.join('", "') || source, path))
  return path
}
