// What the names in one file stand for.
import type { Source } from './sources.js'
import { boundNames, childrenOf, isFunction, nameOf, type Node } from './syntax.js'

export interface Variable {
  /** Where it can be seen. */
  within: Node
  /** Absent where it is a parameter, or may be set again. */
  value?: Node | undefined
  /** For an import, where `*` is the whole module. */
  imported?: { from: string; name: string }
}

export interface Scope {
  lookUp(name: string, offset: number): Variable | undefined
  /** What `push` and its like add to a variable. */
  addedTo(variable: Variable): Node[]
  exported: Map<string, Omit<Variable, 'within'>>
  /** The modules of `export *`. */
  exportsAllOf: string[]
}

const BLOCK = /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause)$/

const importsType = (node: Node): boolean => 'importKind' in node && node.importKind === 'type'

function createScope({ parsed: { program } }: Source): Scope {
  const variables = new Map<string, Variable[]>()
  const additions: [name: string, offset: number, items: Node[]][] = []
  const exported: Scope['exported'] = new Map()
  const exportsAllOf: string[] = []

  function declare(target: Node | null, variable: Variable): void {
    for (const name of boundNames(target)) {
      variables.set(name, [...(variables.get(name) ?? []), variable])
    }
  }

  function readExport(node: Node): void {
    if (node.type === 'ExportDefaultDeclaration') {
      exported.set('default', { value: node.declaration })
    } else if (node.type === 'ExportAllDeclaration') {
      const from = node.source.value
      if (node.exported) exported.set(nameOf(node.exported)!, { imported: { from, name: '*' } })
      else exportsAllOf.push(from)
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source, specifiers } = node
      const declared =
        declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
      for (const id of declared.map((one) => one?.id ?? null)) {
        for (const name of boundNames(id)) exported.set(name, { value: id! })
      }
      for (const { local, exported: name } of specifiers) {
        const imported = source && { from: source.value, name: nameOf(local)! }
        exported.set(nameOf(name)!, imported ? { imported } : { value: local })
      }
    }
  }

  function visit(node: Node, within: Node): void {
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        if ([node, specifier].some(importsType)) continue
        const whole = specifier.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported)! : whole
        declare(specifier.local, { within, imported: { from: node.source.value, name } })
      }
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        const isKnown = node.kind === 'const' && id.type === 'Identifier'
        declare(id, { within, value: (isKnown && init) || undefined })
      }
    } else if (isFunction(node)) {
      if (node.type === 'FunctionDeclaration') declare(node.id, { within, value: node })
      for (const param of node.params) declare(param, { within: node })
    } else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const { object, property, computed } = node.callee
      const method = nameOf(property, computed) ?? ''
      if (object.type === 'Identifier' && /^(push|unshift|splice)$/.test(method)) {
        additions.push([object.name, node.start, node.arguments.slice(method === 'splice' ? 2 : 0)])
      }
    }
    for (const child of childrenOf(node)) visit(child, BLOCK.test(node.type) ? node : within)
  }

  visit(program, program)
  program.body.forEach(readExport)

  const lookUp: Scope['lookUp'] = (name, offset) =>
    variables
      .get(name)
      ?.filter(({ within }) => within.start <= offset && offset < within.end)
      .sort((a, b) => b.within.start - a.within.start)[0]
  return {
    lookUp,
    addedTo: (variable) =>
      additions.flatMap(([name, offset, items]) =>
        lookUp(name, offset) === variable ? items : [],
      ),
    exported,
    exportsAllOf,
  }
}

const scopes = new WeakMap<Source, Scope>()

export function scopeOf(source: Source): Scope {
  if (!scopes.has(source)) scopes.set(source, createScope(source))
  return scopes.get(source)!
}
