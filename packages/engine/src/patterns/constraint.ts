import type { Param } from './model.js'

const LITERALS = /^(?:\\\W|[^\\()[\]{}?*+^$/])+$/
const COUNTED_ATOM =
  /(\\[dsw\W]|\\p\{[\w=]+\}|\[(?:\\.|[^\\\]])+\]|[^\\()[\]{}|?*+^$/])(?:\{\d+\}|([?*+]|\{\d+,\d*\}))?/gi

/** The `u` flag refuses much that people write, such as `[\w-.]`, so only `\p{…}` turns it on. */
export function toRegExp(source: string, flags: string): RegExp {
  return new RegExp(source, flags + (/\\p\{/i.test(source) ? 'su' : 's'))
}

/** Gives the param its constraint, or returns false for one that may not run in linear time. */
export function constrain(param: Param, constraint: string): boolean {
  if (constraint.includes('|') && LITERALS.test(constraint)) {
    param.constraint = constraint.replace(/\\?\./g, '\\.')
    return true
  }
  param.constraint = constraint
  let variableCounts = 0
  try {
    toRegExp(constraint, '')
  } catch {
    return false
  }
  const unread = constraint.replace(COUNTED_ATOM, (_, atom: string, variableCount?: string) => {
    if (variableCount) {
      variableCounts++
      param.repeated = toRegExp(atom, 'i')
    }
    return ''
  })
  return !unread && variableCounts < 2
}
