// A server routes one URL, so it declares only the routes that could match it.
import { decode } from '@miles-router/engine/bindings'
import { isValidElement, type ReactNode } from 'react'
import { asDefinition } from '../props/definition.js'
import type { RouteObject } from '../props/route.js'

/** Owns the paths that a request has asked about. */
export interface RouteFilter {
  /** Adds a path, or every path if none is given. Returns false if it was already included. */
  include(path?: string): boolean
  pick(siblings: readonly ReactNode[], prefix: string): number[] | undefined
}

/** The positions of siblings by their first segment. Those under `undefined` may match any segment. */
type Index = Map<string | undefined, number[]>

const FIRST_TEXT = /^\/?([\w.~-]+)(?:\/|$)/
const WHOLE_SEGMENTS = /^(?:\/:?[\w.~-]+)*\/?$/
/** Fewer siblings are quicker to declare than to look through. */
const MANY = 4

function propsOf(node: unknown): Partial<RouteObject> | undefined {
  if (typeof node !== 'object' || !node) return undefined
  return (isValidElement(node) ? node.props : node) as Partial<RouteObject>
}

/** A RegExp is not appended to its parent's path, so it may match anywhere. */
function mayHoldRegExp(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(mayHoldRegExp)
  const props = propsOf(node)
  if (!props) return false
  return (
    props.path instanceof RegExp ||
    Symbol.iterator in props ||
    mayHoldRegExp(props.children ?? asDefinition(props.of)?.options.children)
  )
}

/** The text that a route's first segment has to be, if there is one. `depth` segments come before it. */
function firstTextOf(node: unknown, depth: number): string | undefined {
  const props = propsOf(node) ?? {}
  const path =
    props.of?.path
      ?.split('/')
      .slice(depth + 1)
      .join('/') ?? props.path
  if (typeof path !== 'string' || mayHoldRegExp(node)) return undefined
  return FIRST_TEXT.exec(path)?.[1]!.toLowerCase()
}

function createIndex(siblings: readonly ReactNode[], depth: number): Index {
  const index: Index = new Map()
  siblings.forEach((node, position) => {
    const text = firstTextOf(node, depth)
    if (!index.get(text)?.push(position)) index.set(text, [position])
  })
  return index
}

/** Only a list that outlives its request is worth an index. It holds nothing of any request. */
const lists = new WeakMap<
  object,
  { seenBy?: object; length: number; depth: number; index?: Index }
>()

export function createRouteFilter(): RouteFilter {
  const paths = new Map<string, string[]>()
  /** Identifies this request without keeping its objects alive. */
  const token = {}
  let isAll = false

  function indexOf(siblings: readonly ReactNode[], depth: number): Index | undefined {
    const known = lists.get(siblings)
    if (known?.length !== siblings.length || known.depth !== depth)
      lists.set(siblings, { seenBy: token, length: siblings.length, depth })
    else if (known.seenBy !== token) return (known.index ??= createIndex(siblings, depth))
    return undefined
  }

  return {
    include(path) {
      if (isAll || (path !== undefined && paths.has(path))) return false
      if (path === undefined) return (isAll = true)
      const segments = path.split('/').slice(1)
      paths.set(
        path,
        segments.map((segment) => decode(segment).normalize().toLowerCase()),
      )
      return true
    },

    pick(siblings, prefix) {
      if (isAll || siblings.length < MANY || !WHOLE_SEGMENTS.test(prefix)) return undefined
      const depth = prefix.replace(/\/$/, '').split('/').length - 1
      const wanted = new Set([undefined, ...Array.from(paths.values(), (path) => path[depth])])
      const index = indexOf(siblings, depth)
      if (index) return [...wanted].flatMap((text) => index.get(text) ?? []).sort((a, b) => a - b)
      const picked: number[] = []
      siblings.forEach(
        (node, position) => wanted.has(firstTextOf(node, depth)) && picked.push(position),
      )
      return picked
    },
  }
}
