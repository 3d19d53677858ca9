import { parseFull } from '../patterns/parse.js'
import { coreOf } from './bare-app.js'
import type { Plugin } from './types.js'

/** Lets routes and links use the whole pattern syntax, beyond text, `:param` and a final `*`. */
export function fullPatterns(): Plugin {
  return function () {
    coreOf(this).routes.parseFull = parseFull
  }
}
