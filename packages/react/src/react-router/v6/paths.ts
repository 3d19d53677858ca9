import { fillPath, type PathValues } from '../model/match-path.js'

/** A location's `pathname`. */
export type Pathname = string
/** A location's `search`. */
export type Search = string
/** A location's `hash`. */
export type Hash = string

/** Fills in a pattern's params, with no escaping. Throws if one that is needed is missing. */
export function generatePath<Path extends string>(path: Path, params?: PathValues<Path>): string {
  return fillPath(path, String, params)
}
