import type { PathParams } from './types.js'

/** A named or numbered part of a pattern. */
export interface Param {
  name: string
  /** Takes one or more segments. */
  spans?: boolean
  /** Gives its segments as an array. */
  isList?: boolean
  /** A regular expression's source, known to run in linear time. */
  constraint?: string
  /** The characters or classes that the constraint repeats a variable number of times. */
  repeated?: RegExp
  /** The constraint has a character or class that a slash fits. */
  takesSlash?: boolean
  /** A route's final `:name(.*)`, which is `''` where the path ends with this text. */
  emptyAfter?: string
}

/** Decoded text, or a param. */
export type Piece = string | Param

/** What lies between two slashes of a pattern. */
export interface Segment {
  /** Text and params in turn. It starts and ends with text, which may be empty. */
  pieces: Piece[]
  params: Param[]
  /** The whole segment, where it has no params. */
  text?: string | undefined
  /** The name of its first param. */
  name?: string | undefined
  /** Holds a wildcard or a list. */
  spans: boolean
  /** Where it is more than text or one free param: ignoring case, then heeding it. */
  regexps?: RegExp[] | undefined
}

/** One way to read a pattern, with each optional part either present or left out. */
export interface Variant {
  segments: Segment[]
  /** The first of the segments, where it can be had without reading the others. */
  first?: Segment | undefined
  endsInSlash: boolean
  /** Takes whatever follows its segments: a RegExp, which has none, or a simple pattern's final `*`. */
  isOpen?: boolean
  /** Sorts before the rank of anything less specific. */
  rank: string
}

/** A pattern, ready to be matched and built. */
export interface ParsedPattern {
  /** As declared, with its leading slash supplied. */
  source: string | RegExp
  /** Every declared param name. */
  keys: string[]
  /** The whole pattern is `*` or `/*`, or was so in the app that it was mounted from. */
  isFallback?: boolean
  /** Ends in a wildcard or list, so that a trailing slash never rules a path out. */
  isOpenEnded?: boolean
  /** The last param, if it has `emptyAfter`. */
  rest?: Param | undefined
  /** Matches a path, by one variant or by all. A simple pattern has none: the table can match it. */
  match?(path: string, options: MatchOptions, variant?: Variant): PathParams | undefined
  /** Fullest first. */
  variants: Variant[]
}

/** How strictly a path is compared with a pattern. */
export interface MatchOptions {
  /** Tell `/About` from `/about`. */
  caseSensitive?: boolean | undefined
  /** Tell `/about/` from `/about`. */
  strictSlash?: boolean | undefined
  /** Let the path go on after the pattern, from a slash. */
  partial?: boolean | undefined
}

/** Text, then a mixed or constrained segment, a param, the pattern's end (4), and wildcards. */
export function rankOf(segments: Segment[]): string {
  const digitOf = ({ text, spans, regexps }: Segment): number =>
    text === undefined ? (spans ? 6 : 3) - (regexps ? 1 : 0) : 1
  return segments.map(digitOf).join('') + 4
}

/** The one spelling under which text is compared. */
export function fold(text: string, caseSensitive: boolean | undefined): string {
  return (caseSensitive ? text : text.toLowerCase()).normalize()
}
