import type { Param } from './model.js'

const TOKEN = /\\.|\[(?:\\.|[^\\\]])*\]|./gs
const LITERALS = /^(?:\\\W|[^\\()[\]{}?*+^$/])+$/
const COUNTED_ATOM =
  /(\\[dsw\W]|\\p\{[\w=]+\}|\[(?:\\.|[^\\\]])+\]|[^\\()[\]{}|?*+^$/])(?:\{\d+\}|([?*+]|\{\d+,\d*\}))?/gi

/** The `u` flag refuses much that people write, such as `[\w-.]`, so only `\p{…}` turns it on. */
export function toRegExp(source: string, flags: string): RegExp {
  return new RegExp(source, flags + (/\\p\{/i.test(source) ? 'su' : 's'))
}

/** Gives the param its constraint, or returns false for one that may not run in linear time. */
export function constrain(param: Param, constraint: string): boolean {
  const choices = ['']
  for (const [token] of constraint.matchAll(TOKEN)) {
    choices.push(token === '|' ? '' : choices.pop() + token)
  }
  // Among choices, a dot in plain text is meant as a dot.
  const read = choices.map((choice) =>
    choices.length > 1 && LITERALS.test(choice) ? choice.replace(/\\?\./g, '\\.') : choice,
  )
  param.constraint = read.join('|')
  try {
    toRegExp(param.constraint, '')
  } catch {
    return false
  }
  const repeated: string[] = []
  const isLinear = read.every((choice) => {
    const earlier = repeated.length
    const unread = choice.replace(COUNTED_ATOM, (_, atom: string, variableCount?: string) => {
      if (variableCount) repeated.push(atom)
      param.takesSlash ||= toRegExp(atom, '').test('/')
      return ''
    })
    return !unread && repeated.length - earlier < 2
  })
  if (repeated[0]) param.repeated = toRegExp(repeated.join('|'), 'i')
  return isLinear
}
