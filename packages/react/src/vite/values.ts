// Follows an expression through names, imports and branches to what was written, and runs nothing.
import { scopeOf, type Variable } from './scope.js'
import type { Source } from './sources.js'
import { isFunction, nameOf, type Node, returnsOf, unwrap } from './syntax.js'

/** An expression and its file. */
export interface Written {
  source: Source
  node: Node
}

/** One thing that an expression may be. What cannot be followed further stays as it is written. */
export interface Value extends Written {
  /** It is this export of a module, or with `*` the module. */
  imported?: Variable['imported']
}

/** The props of an element, or the properties of an object. */
export interface Props {
  known: Map<string, Written[]>
  /** A spread that cannot be read. It may hold any prop that is not known. */
  unread?: Written | undefined
}

/** The project's file that an import leads to. One of a package has none. */
export type FindSource = (from: string, importer: Source) => Promise<Source | undefined>

export interface Follower {
  follow(written: Written): Promise<Value[]>
  /** Gives nothing if the module is the project's, and has no such export. */
  followImport(at: Written, from: string, name: string): Promise<Value[]>
  propsOf(source: Source, members: Node[]): Promise<Props>
}

/** Methods of an array whose result holds no other items than its own. */
const KEEPS_ITEMS = /^(filter|slice|flat|sort|toSorted|reverse|toReversed)$/

export async function gather<Item, Result>(
  items: Item[],
  read: (item: Item) => Promise<Result[]>,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) results.push(...(await read(item)))
  return results
}

/** Its calls must not overlap, as it tells a cycle by what it is in the middle of. */
export function createFollower(findSource: FindSource): Follower {
  const underWay = new Set<object>()

  async function once(key: object, otherwise: Value[], run: () => Promise<Value[]>) {
    if (underWay.has(key)) return otherwise
    underWay.add(key)
    return run().finally(() => underWay.delete(key))
  }

  const followAll = (source: Source, nodes: Node[]): Promise<Value[]> =>
    gather(nodes, (node) => follow({ source, node }))

  async function followVariable(at: Written, variable: Partial<Variable>): Promise<Value[]> {
    const { imported, value } = variable
    if (imported) return followImport(at, imported.from, imported.name)
    return value ? follow({ ...at, node: value }) : [at]
  }

  async function followImport(at: Written, from: string, name: string): Promise<Value[]> {
    const source = name !== '*' && (await findSource(from, at.source))
    if (!source) return [{ ...at, imported: { from, name } }]
    const { exported, exportsAllOf } = scopeOf(source)
    const there = { source, node: source.parsed.program }
    const variable = exported.get(name)
    if (variable) return once(variable, [at], () => followVariable(there, variable))
    return once(source, [], () => gather(exportsAllOf, (next) => followImport(there, next, name)))
  }

  async function followMember(at: Written, object: Node, name?: string): Promise<Value[]> {
    if (name === undefined) return [at]
    return gather(await follow({ ...at, node: object }), async (owner) => {
      const { source, node, imported } = owner
      if (imported?.name === '*') return followImport(owner, imported.from, name)
      if (node.type !== 'ObjectExpression') return [at]
      const member = (await propsOf(source, node.properties)).known.get(name)
      return member ? gather(member, follow) : [at]
    })
  }

  async function followCall(at: Written, callee: Node, args: Node[]): Promise<Value[]> {
    const { source } = at
    const resultsOf = async (called: Node): Promise<Value[]> =>
      gather(await follow({ source, node: called }), async (found) =>
        isFunction(found.node) ? followAll(found.source, returnsOf(found.node)) : [at],
      )
    const isMethod = callee.type === 'MemberExpression'
    const name = (isMethod ? nameOf(callee.property, callee.computed) : nameOf(callee)) ?? ''
    if (args[0] && /^(map|flatMap|useMemo)$/.test(name)) return resultsOf(args[0])
    if (isMethod && name === 'concat') return followAll(source, [callee.object, ...args])
    if (isMethod && KEEPS_ITEMS.test(name)) return followAll(source, [callee.object])
    return resultsOf(callee)
  }

  function follow({ source, node: wrapped }: Written): Promise<Value[]> {
    const node = unwrap(wrapped)
    const at = { source, node }
    return once(node, [at], async () => {
      switch (node.type) {
        case 'Identifier':
        case 'JSXIdentifier': {
          const scope = scopeOf(source)
          const variable = scope.lookUp(node.name, node.start)
          if (!variable) return node.name === 'undefined' ? [] : [at]
          const added = await followAll(source, scope.addedTo(variable))
          return [...(await followVariable(at, variable)), ...added]
        }
        case 'MemberExpression':
          return followMember(at, node.object, nameOf(node.property, node.computed))
        case 'JSXMemberExpression':
          return followMember(at, node.object, node.property.name)
        case 'ConditionalExpression':
          return followAll(source, [node.consequent, node.alternate])
        case 'LogicalExpression':
          return followAll(source, node.operator === '&&' ? [node.right] : [node.left, node.right])
        case 'CallExpression':
          return followCall(at, unwrap(node.callee), node.arguments)
        default:
          return [at]
      }
    })
  }

  async function spread(props: Props, at: Written): Promise<void> {
    const choices = await follow(at)
    const earlier = new Map(props.known)
    for (const { source, node } of choices) {
      const isObject = node.type === 'ObjectExpression' && !underWay.has(node)
      underWay.add(node)
      const inner = isObject ? await propsOf(source, node.properties) : undefined
      underWay.delete(node)
      if (!inner || inner.unread) {
        props.unread = at
        return props.known.clear()
      }
      for (const [name, values] of inner.known) {
        // A spread that depends on a condition may leave the earlier value in place.
        const isCertain = choices.length === 1 && unwrap(at.node).type !== 'LogicalExpression'
        earlier.set(name, isCertain ? values : [...(earlier.get(name) ?? []), ...values])
      }
    }
    props.known = earlier
  }

  async function propsOf(source: Source, members: Node[]): Promise<Props> {
    const props: Props = { known: new Map() }
    for (const node of members) {
      if (node.type === 'SpreadElement' || node.type === 'JSXSpreadAttribute') {
        await spread(props, { source, node: node.argument })
      } else if (node.type === 'JSXAttribute') {
        props.known.set(nameOf(node.name) ?? '', [{ source, node: node.value ?? node }])
      } else if (node.type === 'Property') {
        const name = nameOf(node.key, node.computed)
        if (name === undefined) props.unread = { source, node }
        else props.known.set(name, [{ source, node: node.value }])
      }
    }
    return props
  }

  return { follow, followImport, propsOf }
}
