import type { ESTree } from 'vite'

export type Node = ESTree.Node

/** Calls back for a node and all within it. `false` leaves out what is within. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) === false) return
  for (const child of childrenOf(node)) walk(child, visit)
}

export function childrenOf(node: Node): Node[] {
  // Not with `flat`, which takes most of the time of reading a large project.
  const children: Node[] = []
  for (const member of Object.values(node)) {
    for (const value of Array.isArray(member) ? member : [member])
      if (typeof value?.type === 'string') children.push(value as Node)
  }
  return children
}

/** An expression without the brackets and types around it. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression)
    default:
      return node
  }
}

/** The name of a property, a member or an export, unless it is computed from something else. */
export function nameOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value)
  const isName = key.type === 'Identifier' || key.type === 'JSXIdentifier'
  return isName && !isComputed ? key.name : undefined
}

/** The names that a declaration's left side, or a parameter, brings in. */
export function boundNames(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'ArrayPattern':
      return node.elements.flatMap(boundNames)
    case 'ObjectPattern':
      return node.properties.flatMap(boundNames)
    case 'Property':
      return boundNames(node.value)
    case 'AssignmentPattern':
      return boundNames(node.left)
    case 'RestElement':
      return boundNames(node.argument)
    default:
      return []
  }
}

export function isFunction(node: Node): node is ESTree.Function | ESTree.ArrowFunctionExpression {
  return /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node.type)
}

/** The expressions that a function may return. */
export function returnsOf({ body }: ESTree.Function | ESTree.ArrowFunctionExpression): Node[] {
  if (body?.type !== 'BlockStatement') return body ? [body] : []
  const returned: Node[] = []
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) returned.push(node.argument)
    return !isFunction(node)
  })
  return returned
}
