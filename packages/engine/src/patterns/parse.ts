import { explain } from '../dev.js'
import { parse, type Token } from 'path-to-regexp'
import { decode } from '../url/decode.js'
import { constrain, toRegExp } from './constraint.js'
import { matchPattern, matchVariant } from './match.js'
import { type Param, type ParsedPattern, type Piece, rankOf, type Variant } from './model.js'
import { toSegment } from './segment.js'
import { parseSimple, withSlash } from './simple.js'

export type { ParsedPattern } from './model.js'

/** A param and the position at which it was written. */
type Declared = Param & { position: number }
type Fail = (position: number, fix: string) => never

// An escape; or a param (prefix, sigil, name, constraint, its end, modifier); or a reserved sign.
const SYNTAX =
  /\\.|([/.]?)(?:(?:([:*])([$_\p{IDS}][$\p{IDC}]*|"[^"]+")|(?=\())(?:\(((?:\\.|\[(?:\\.|[^\\\]])*\]?|[^)])*)(\)?))?([?*+]?)|\*\*?)|[\\:)[\]{}?+!]/gsu
const REGEXP_GROUP = /\\.|\[(?:\\.|[^\\\]])*\]|(\()(?:\?<([^=!].*?)>|(?!\?))/g
const MAX_VARIANTS = 256
/** Compiling a regular expression takes more than linear time, so its source has to be bounded. */
const MAX_LENGTH = 4096

/** Whose pattern it is, which decides how far a final constraint reads. With none, one segment. */
type Use = 'route' | 'filter' | undefined

/** Lets a final param take the rest of the path, where it should. Gives whether that may be empty. */
function widen(param: Param, use: Use, prefix: string, modifier: string | undefined): boolean {
  const { constraint } = param
  if (!(use === 'filter' ? param.takesSlash : constraint === '.*')) return false
  param.spans = true
  if (/^\.[*+]$/.test(constraint!)) delete param.constraint
  if (use === 'route' && !modifier) param.emptyAfter = prefix
  return toRegExp(`^(?:${constraint})$`, '').test('')
}

/**
 * Rewrites a pattern in the syntax of path-to-regexp, which has no constraints, modifiers or
 * unnamed params. Each param is named there by its index in `params`. Faults are caught here,
 * where their positions are still the author's.
 */
function rewrite(source: string, params: Declared[], use: Use, fail: Fail): string {
  let unnamed = 0
  let depth = 0
  // A final `/.*` is `/**`, which is as long, and so leaves every position as it was.
  const rewritten = source
    .replace(/\/\.\*$/, use ? '/**' : '$&')
    .replace(
      SYNTAX,
      (
        text: string,
        prefix: string | undefined,
        sigil: string | undefined,
        name: string | undefined,
        constraint: string | undefined,
        closer: string | undefined,
        modifier: string | undefined,
        offset: number,
      ) => {
        if (prefix === undefined) {
          if (text === '{') depth++
          else if (text === '}' ? !depth-- : !text[1]) fail(offset, explain('unescaped', text))
          return text
        }
        const position = offset + prefix.length
        if (constraint === '' || closer === '') fail(position, explain('group'))
        const isRest = !name && (!constraint || constraint === '.*')
        const isList = !isRest && (modifier === '*' || modifier === '+')
        const param: Declared = {
          name: name?.replace(/"/g, '') ?? (isRest ? '*' : `${unnamed++}`),
          spans: isRest || isList || sigil === '*',
          isList,
          position,
        }
        const end = offset + text.length
        const isFinal = use && /^\}*$/.test(source.slice(end))
        // In a route's `/logo.*` the dot is text.
        if (isFinal && use === 'filter' && text === '.*') prefix = ''
        const isWhole = prefix === '/' && /^[/{}]?$/.test(source.charAt(end))
        if (param.name === '__proto__') fail(position, explain('name'))
        if (constraint && !isRest && (sigil === '*' || !constrain(param, constraint))) {
          fail(position, explain('constraint'))
        }
        if (isList && !isWhole) fail(position, explain('list'))
        const mayBeEmpty = isFinal && !isList && widen(param, use, prefix, modifier)
        const token = `:"${params.push(param) - 1}"`
        if (!isRest && !mayBeEmpty && (!modifier || modifier === '+')) return prefix + token
        return isWhole || (prefix === '.' && !isRest && modifier)
          ? `{${prefix}${token}}`
          : `${prefix}{${token}}`
      },
    )
  if (depth) fail(source.length, explain('missing }'))
  return rewritten
}

/** Every sequence of tokens that the optional groups allow, fullest first. */
function expand(tokens: readonly Token[], fail: Fail): Token[][] {
  let sequences: Token[][] = [[]]
  for (const token of tokens) {
    if (token.type === 'group') {
      const choices = [...expand(token.tokens, fail), []]
      sequences = sequences.flatMap((start) => choices.map((choice) => start.concat(choice)))
      if (sequences.length > MAX_VARIANTS) fail(0, explain('optional parts'))
    } else {
      for (const sequence of sequences) sequence.push(token)
    }
  }
  return sequences
}

function toVariant(tokens: Token[], params: Declared[], fail: Fail): Variant {
  let pieces: Piece[] = ['']
  const groups = [pieces]
  for (const token of tokens) {
    if (token.type === 'text') {
      token.value.split('/').forEach((text, index) => {
        if (index) groups.push((pieces = ['']))
        pieces.push((pieces.pop() as string) + decode(text))
      })
    } else if (token.type === 'param') {
      const param = params[+token.name]!
      if (pieces[1] && !pieces.at(-1)) fail(param.position, explain('adjacent params'))
      pieces.push(param, '')
    }
  }
  const segments = groups.map(toSegment)
  // Where one of several wildcards ends is settled by whole segments alone.
  const wildcards = segments.filter(({ spans }) => spans)
  const mixed = wildcards[1] && wildcards.find(({ regexps }) => regexps)
  if (mixed) fail((mixed.params[0] as Declared).position, explain('wildcards'))
  if (segments[0]!.text === '') segments.shift()
  const hasEmptyEnd = segments.at(-1)?.text === ''
  if (hasEmptyEnd) segments.pop()
  return {
    segments,
    endsInSlash: hasEmptyEnd && segments.length > 0,
    rank: rankOf(segments),
  }
}

const match: ParsedPattern['match'] = function (this: ParsedPattern, path, options, variant) {
  return variant ? matchVariant(this, variant, path, options) : matchPattern(this, path, options)
}

function parseRegExp(source: RegExp): ParsedPattern {
  let unnamed = 0
  return {
    source,
    match,
    keys: [...source.source.matchAll(REGEXP_GROUP)]
      .filter(([, opensGroup]) => opensGroup)
      .map(([, , name]) => name ?? `${unnamed++}`),
    variants: [{ segments: [], endsInSlash: false, rank: '5', isOpen: true }],
  }
}

function parseText(path: string, source: string, use: Use): ParsedPattern {
  const fail: Fail = (position, fix) => {
    const index = Math.max(0, position + path.length - source.length)
    throw new TypeError(`Bad pattern "${path}" at index ${index}: ${fix}`)
  }
  if (path.length > MAX_LENGTH) fail(MAX_LENGTH, explain('length', MAX_LENGTH))
  const params: Declared[] = []
  const sequences = expand(parse(rewrite(source, params, use, fail)).tokens, fail)
  const variants = sequences.map((tokens) => toVariant(tokens, params, fail))
  const { rank, segments, endsInSlash } = variants[0]!
  // Among equals, a pattern with no optional part wins, then the one whose parts are narrowest.
  if (variants[1]) for (const variant of variants) variant.rank += rank
  const last = segments.at(-1)
  return {
    source,
    match,
    keys: params.map((param) => param.name),
    isFallback: false,
    rest: params.find(({ emptyAfter }) => emptyAfter !== undefined),
    isOpenEnded: !endsInSlash && !!last?.params.at(-1)?.spans && !last.pieces.at(-1),
    variants,
  }
}

/** Throws a TypeError that names the pattern, the position and the fix. */
export function parsePattern(path: string | RegExp, use?: Use): ParsedPattern {
  return parseSimple(path) ?? parseFull(path, use)
}

/** Reads a pattern that is not simple. */
export function parseFull(path: string | RegExp, use: Use = 'route'): ParsedPattern {
  if (typeof path !== 'string') return parseRegExp(path)
  const source = withSlash(path)
  try {
    return parseText(path, source, use)
  } catch {
    // Its end may have been one wildcard too many. Any other fault is thrown again.
    return parseText(path, source, undefined)
  }
}
