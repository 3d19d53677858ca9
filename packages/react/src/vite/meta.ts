// A page's `meta` and `name` are read before its code has loaded, so they travel with the routes.
import type { Page } from './pages.js'
import { scopeOf, type Variable } from './scope.js'
import type { Source } from './sources.js'
import { boundNames, childrenOf, isFunction, nameOf, type Node, unwrap, walk } from './syntax.js'

/** The query of a page's module that holds those values alone. */
export const META_QUERY = '?miles-meta'

/** An expression as JSON, if it is made of nothing but literals. */
function toJson(wrapped: Node | null): string | undefined {
  const node = wrapped && unwrap(wrapped)
  const joined = (parts: (string | undefined)[], open: string, close: string) =>
    parts.includes(undefined) ? undefined : open + parts.join() + close
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node ? undefined : JSON.stringify(node.value)
    case 'ArrayExpression':
      return joined(node.elements.map(toJson), '[', ']')
    case 'ObjectExpression':
      return joined(node.properties.map(toJson), '{', '}')
    case 'Property': {
      const [name, value] = [nameOf(node.key, node.computed), toJson(node.value)]
      return name && value ? `${JSON.stringify(name)}:${value}` : undefined
    }
    default:
      return undefined
  }
}

/** What a piece of code may change: the target of an assignment, or the object of a method. */
function targetOf(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UpdateExpression') return node.argument
  if (node.type === 'UnaryExpression' && node.operator === 'delete') return node.argument
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object } = node.callee
  return nameOf(object) === 'Object' ? node.arguments[0] : object
}

function rootNameOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  return node.type === 'MemberExpression' ? rootNameOf(node.object) : nameOf(node)
}

/** The statements of a module that may change a variable after its declaration. */
function changersOf({ parsed }: Source, name: string): Node[] {
  return parsed.program.body.filter((statement) => {
    let isChanger = false
    walk(statement, (node) => {
      const target = targetOf(node)
      isChanger ||= !!target && rootNameOf(target) === name
      return !isFunction(node) && !node.type.endsWith('Declaration')
    })
    return isChanger
  })
}

type Early = Omit<Variable, 'within'>

/** The values that a page's route needs early, by their names in an `Entry`. */
export function earlyValuesOf({
  source,
  definition,
  exports,
}: Page): [name: string, value: Early][] {
  if (!source) return []
  // The list of exports is at hand, and reading a file's whole syntax is slow.
  const exported = (name: string): Early | undefined =>
    exports.includes(name) ? scopeOf(source).exported.get(name) : undefined
  const option = (name: string): Early | undefined =>
    definition?.options.has(name) ? { value: definition.options.get(name) } : undefined
  return Object.entries({
    meta: exported('meta'),
    name: exported('name') ?? option('name'),
    definedMeta: option('meta'),
    definition: definition?.shared,
  }).filter((entry): entry is [string, Early] => !!entry[1])
}

/** A value as JSON, if it is written as a literal and left so. */
export function asLiteral(source: Source, { value }: Early): string | undefined {
  if (value?.type !== 'Identifier') return value && toJson(value)
  if (changersOf(source, value.name).length) return undefined
  return toJson(scopeOf(source).lookUp(value.name, value.start)?.value ?? null)
}

/** The names that a piece of code reads. */
function namesIn(code: Node): string[] {
  const names: string[] = []
  const labels = new Set<Node>()
  walk(code, (node) => {
    if (node.type === 'Property' && !node.computed && !node.shorthand) labels.add(node.key)
    if (node.type === 'MemberExpression' && !node.computed) labels.add(node.property)
    if (node.type === 'JSXAttribute') labels.add(node.name)
    if (node.type.endsWith('Identifier') && !labels.has(node)) names.push(nameOf(node)!)
  })
  return names
}

function declares(node: Node, name: string): boolean {
  const parts = node.type === 'VariableDeclaration' ? childrenOf(node) : [node]
  return parts.some((part) => 'id' in part && boundNames(part.id ?? null).includes(name))
}

/** A module that exports a page's early values, with only the imports and statements that they need. */
export function sliceMeta(page: Page): string {
  const source = page.source!
  const { lookUp } = scopeOf(source)
  const importOf = ({ from, name }: { from: string; name: string }, local: string): string =>
    `import ${name === '*' ? `* as ${local}` : `{ ${JSON.stringify(name)} as ${local} }`} from ${JSON.stringify(from)}`
  const early = earlyValuesOf(page)
  const declarations = source.parsed.program.body
    .map((node) => ('declaration' in node ? node.declaration : node) as Node | null)
    .filter((node) => node !== null)
  const needed = new Set(
    early.flatMap(([, { value }]) =>
      value?.type === 'Identifier' ? [value.name] : value ? namesIn(value) : [],
    ),
  )
  const kept = new Set<Node>()
  const lines: string[] = []
  // The loop goes on to the names that it adds.
  for (const name of needed) {
    const from = lookUp(name, source.parsed.program.start)?.imported
    if (from) lines.push(importOf(from, name))
    const own = declarations.filter((node) => declares(node, name))
    for (const node of own.length ? [...own, ...changersOf(source, name)] : []) {
      kept.add(node)
      for (const used of namesIn(node)) needed.add(used)
    }
  }
  for (const node of declarations) {
    if (kept.has(node)) lines.push(source.text.slice(node.start, node.end))
  }
  for (const [name, { value, imported }] of early) {
    const local = `__miles_${name}`
    // The name in a declaration may have a type after it.
    const text =
      value?.type === 'Identifier' ? value.name : source.text.slice(value?.start, value?.end)
    lines.push(imported ? importOf(imported, local) : `const ${local} = ${text}`)
    lines.push(`export { ${local} as ${name} }`)
  }
  return lines.join(';\n')
}
