// Reads the paths of the routes that an app's source declares.
import type { Page } from './pages.js'
import type { Source } from './sources.js'
import { nameOf, type Node, walk } from './syntax.js'
import { createFollower, type FindSource, gather, type Props, type Written } from './values.js'

export const VIRTUAL_ID = 'virtual:miles-routes'
const OUR_ENTRY = /^@?miles-router\/react$/

/** A pattern. One that `isOpen` is the start of any number of patterns that could not be read. */
export interface DeclaredPath {
  pattern: string
  isAction?: boolean
  isOpen?: boolean
  /** Those of a mutation, with `*` for one that cannot be read. */
  methods?: string[]
  /** The file, if it is a page of the folder. */
  page?: Page
}

export interface Declarations {
  paths: DeclaredPath[]
  unread: Written[]
}

/** As much of a string as is known, from its start. */
interface Text {
  text: string
  isWhole: boolean
}

/** Appends a path to its parent's, as the engine does. */
function join(prefix: string, path: string): string {
  if (!path || path === '/') return prefix || '/'
  return prefix.replace(/\/$/, '') + (/^\{?\//.test(path) ? '' : '/') + path
}

const withoutWildcard = (pattern: string): string => pattern.replace(/\/(\*\*?|\.\*|\(\.\*\))$/, '')

/** The component, props and children of JSX or of a call of `createElement`. */
function asElement(node: Node): { type: Node; members: Node[]; children: Node[] } | undefined {
  if (node.type === 'JSXElement') {
    const { name, attributes } = node.openingElement
    const children = node.children.filter(({ type }) => type !== 'JSXText')
    return { type: name, members: attributes, children }
  }
  if (node.type !== 'CallExpression') return undefined
  const { callee } = node
  const [type, props, ...children] = node.arguments
  const name = nameOf(callee.type === 'MemberExpression' ? callee.property : callee)
  if (name !== 'createElement' || !type) return undefined
  const hasProps = props && props.type !== 'Literal'
  const members = hasProps ? [{ ...props, type: 'SpreadElement', argument: props } as Node] : []
  return { type, members, children }
}

/** `pages` are the paths of the folder of pages, which may be mounted under a route. */
export async function readDeclarations(
  sources: Source[],
  findSource: FindSource,
  pages: DeclaredPath[],
): Promise<Declarations> {
  const { follow, followImport, propsOf } = createFollower(findSource)
  /** What has been met within something else, and so does not stand on its own. */
  const nested = new Set<Node>()
  const underWay = new Set<Node>()
  const unread = new Map<Node, Written>()
  let hasMetPages = false

  function giveUp(at: Written, start: string): DeclaredPath[] {
    unread.set(at.node, at)
    return [{ pattern: start.replace(/\/$/, ''), isOpen: true }]
  }

  /** Which of our components a tag is. */
  async function componentOf(source: Source, node: Node): Promise<string | undefined> {
    const values = await follow({ source, node })
    return values.find(({ imported }) => OUR_ENTRY.test(imported?.from ?? ''))?.imported!.name
  }

  async function textsOf(written: Written): Promise<Text[]> {
    return gather(await follow(written), async ({ source, node }) => {
      let parts: (Node | string)[]
      if (node.type === 'Literal' && !('regex' in node)) parts = [String(node.value ?? '')]
      else if (node.type === 'TemplateLiteral') {
        parts = node.quasis.flatMap(({ value }, at) => [value.cooked!, node.expressions[at] ?? ''])
      } else if (node.type === 'BinaryExpression' && node.operator === '+') {
        parts = [node.left, node.right]
      } else return [{ text: '', isWhole: false }]

      let texts = [{ text: '', isWhole: true }]
      for (const part of parts) {
        const ends =
          typeof part === 'string'
            ? [{ text: part, isWhole: true }]
            : await textsOf({ source, node: part })
        texts = texts.flatMap((start) =>
          start.isWhole ? ends.map((end) => ({ ...end, text: start.text + end.text })) : start,
        )
      }
      return texts
    })
  }

  /** The `routes` that a function gives, or nothing if it does not show which module it loads. */
  async function routesGivenBy({ source, node: loader }: Written): Promise<Written[] | undefined> {
    const [imports, given]: [Node[], Written[]] = [[], []]
    let hasPage = false
    walk(loader, (node) => {
      if (node.type === 'ImportExpression') imports.push(node.source)
      if (node.type !== 'Property') return true
      const key = nameOf(node.key, node.computed)
      hasPage ||= key === 'default'
      return key !== 'routes' || !given.push({ source, node: node.value })
    })
    const named = imports.filter(({ type }) => type === 'Literal')
    if (!hasPage && !given.length && !named.length) return undefined
    const exported = await gather(named, (node) =>
      followImport({ source, node }, nameOf(node)!, 'routes'),
    )
    return [...given, ...exported.filter(({ imported }) => !imported)]
  }

  /** The `routes` that a route's `lazy` gives. One that cannot be read stands for them itself. */
  async function lazyRoutesOf(lazy: Written): Promise<Written[]> {
    // A wrapper, such as one that retries, has the import in its arguments.
    const read = async (loader: Written): Promise<Written[]> =>
      (await routesGivenBy(loader)) ?? (await routesGivenBy(lazy)) ?? [loader]
    return gather(await follow(lazy), read)
  }

  /** A route that places a definition has its options, and its whole path. */
  async function readPlaced(
    { known, unread: spread }: Props,
    of: Written,
  ): Promise<DeclaredPath[]> {
    return gather(await follow(of), async ({ source, node }) => {
      const isCall = node.type === 'CallExpression'
      const isDefinition = isCall && (await componentOf(source, node.callee)) === 'defineRoute'
      const [path, options] = isDefinition ? node.arguments : []
      if (!path) return giveUp(of, '')
      const members = options
        ? [{ ...options, type: 'SpreadElement', argument: options } as Node]
        : []
      const own = await propsOf(source, members)
      const all = new Map([...own.known, ...known, ['path', [{ source, node: path }]]])
      all.delete('of')
      return readRoute({ known: all, unread: spread ?? own.unread }, '')
    })
  }

  async function readRoute(props: Props, prefix: string): Promise<DeclaredPath[]> {
    const { known, unread: spread } = props
    if (known.has('of')) return gather(known.get('of')!, (of) => readPlaced(props, of))
    const [paths, index] = [known.get('path'), known.get('index')]
    if (spread && !paths) return giveUp(spread, prefix)
    const methods = await gather(known.get('method') ?? [], textsOf)
    const isAction =
      methods.length > 0 &&
      methods.every(({ text, isWhole }) => isWhole && !/^(get|state)$/i.test(text))
    const mutations = methods
      .map(({ text, isWhole }) => (isWhole ? text.toLowerCase() : '*'))
      .filter((method) => method !== 'get' && method !== 'state')
    const children = [
      ...(known.get('children') ?? []),
      ...(await gather(known.get('lazy') ?? [], lazyRoutesOf)),
    ]
    const texts = await gather(paths ?? [], textsOf)
    const isLeaf = texts.length > 0 || !!index || methods.length > 0

    return gather(texts.length ? texts : [{ text: '', isWhole: true }], async (path) => {
      const found: DeclaredPath[] = []
      // What is nested in an open path needs no reading, but does not stand on its own either.
      const pattern = join(prefix, path.isWhole ? path.text : path.text.replace(/[^/]*$/, ''))
      const below = await gather(children, (child) => readList(child, withoutWildcard(pattern)))
      if (!path.isWhole) return giveUp(paths![0]!, pattern)
      // A link that only the fallback answers is a wrong one.
      if (isLeaf && (isAction || pattern !== '/*'))
        found.push({ pattern, isAction, methods: mutations })
      if (spread && !known.has('children')) found.push(...giveUp(spread, withoutWildcard(pattern)))
      return [...found, ...below]
    })
  }

  async function readElement({ source, node }: Written, prefix: string) {
    const { type, members, children } = asElement(node)!
    const component = await componentOf(source, type)
    const props = await propsOf(source, members)
    const written = children.map((child) => ({ source, node: child }))
    if (written.length) props.known.set('children', written)
    if (component === 'Route') return readRoute(props, prefix)

    const lists = ['children', 'routes'].flatMap((name) => props.known.get(name) ?? [])
    const found = await gather(lists, (list) => readList(list, prefix))
    const isOpen = component === 'Routes' && props.unread
    return isOpen ? [...found, ...giveUp(props.unread!, prefix)] : found
  }

  async function readItem(at: Written, prefix: string): Promise<DeclaredPath[]> {
    const { source, node } = at
    const readAll = (nodes: (Node | null)[]): Promise<DeclaredPath[]> =>
      gather(nodes, async (item) => (item ? readList({ source, node: item }, prefix) : []))
    if (asElement(node)) return readElement(at, prefix)
    switch (node.type) {
      case 'ObjectExpression':
        return readRoute(await propsOf(source, node.properties), prefix)
      case 'ArrayExpression':
        return readAll(node.elements)
      case 'JSXFragment':
        return readAll(node.children)
      case 'SpreadElement':
        return readAll([node.argument])
      case 'Literal':
      case 'JSXText':
      case 'JSXEmptyExpression':
        return []
      default:
        return giveUp(at, prefix)
    }
  }

  async function readList(list: Written, prefix: string): Promise<DeclaredPath[]> {
    return gather(await follow(list), async (value) => {
      if (value.imported?.from === VIRTUAL_ID) {
        hasMetPages = true
        return pages.map((page) => ({ ...page, pattern: join(prefix, page.pattern) }))
      }
      if (underWay.has(value.node)) return giveUp(list, prefix)
      nested.add(value.node)
      underWay.add(value.node)
      return readItem(value, prefix).finally(() => underWay.delete(value.node))
    })
  }

  const standing = new Map<Node, DeclaredPath[]>()
  for (const source of sources) {
    const elements: Node[] = []
    walk(source.parsed.program, (node) => asElement(node) && elements.push(node))
    for (const node of elements) {
      const component = !nested.has(node) && (await componentOf(source, asElement(node)!.type))
      if (component !== 'Route' && component !== 'Routes') continue
      standing.set(node, await readElement({ source, node }, ''))
    }
  }
  const paths = [...standing].flatMap(([node, found]) => (nested.has(node) ? [] : found))
  return { paths: hasMetPages ? paths : [...paths, ...pages], unread: [...unread.values()] }
}
