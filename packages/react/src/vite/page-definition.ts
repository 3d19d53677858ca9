// What can be seen of a page's `route` export without running it.
import { scopeOf, type Variable } from './scope.js'
import type { Source } from './sources.js'
import { nameOf, type Node, unwrap } from './syntax.js'

export interface PageDefinition {
  /** Set if it is made in another file. It then comes with the routes, and needs no reading. */
  shared?: Omit<Variable, 'within'>
  path?: string | undefined
  options: Map<string, Node>
}

/** Follows names to what they were declared as, within the file. */
function resolve(source: Source, start: Omit<Variable, 'within'> | undefined): typeof start {
  const seen = new Set<Node>()
  let variable = start
  while (variable?.value) {
    const value = unwrap(variable.value)
    if (value.type !== 'Identifier' || seen.has(value)) return { value }
    seen.add(value)
    variable = scopeOf(source).lookUp(value.name, value.start)
  }
  return variable
}

function optionsIn(source: Source, given: Node | undefined, depth = 0): [string, Node][] {
  const node = resolve(source, { value: given })?.value
  if (node?.type !== 'ObjectExpression' || depth > 8) return []
  return node.properties.flatMap((member): [string, Node][] => {
    if (member.type === 'SpreadElement') return optionsIn(source, member.argument, depth + 1)
    const name = nameOf(member.key, member.computed)
    return name ? [[name, member.value]] : []
  })
}

/** Gives nothing if the page's `route` cannot be a definition. */
export function readDefinition(source: Source): PageDefinition | undefined {
  const { imported, value } = resolve(source, scopeOf(source).exported.get('route')) ?? {}
  if (imported) return { shared: { imported }, options: new Map() }
  if (value?.type === 'MemberExpression') {
    const isShared = resolve(source, { value: value.object })?.imported
    return { ...(isShared && { shared: { value } }), options: new Map() }
  }
  if (value?.type !== 'CallExpression') return undefined
  const { callee, arguments: given } = value
  const name = resolve(source, { value: callee })?.imported?.name
  const isDirect =
    (callee.type === 'MemberExpression' ? nameOf(callee.property) : name) === 'defineRoute'
  if (!isDirect) return { options: new Map() }
  const path = resolve(source, { value: given[0] })?.value
  return {
    path: path?.type === 'Literal' ? String(path.value) : undefined,
    options: new Map(optionsIn(source, given[1])),
  }
}
