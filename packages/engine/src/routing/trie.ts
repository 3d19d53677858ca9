import type { Segment } from '../patterns/model.js'
import { fold } from '../patterns/segment.js'

/** Where the patterns that start with the same segments meet. */
export interface Node<Entry> {
  /** The folded text of the segment that leads here. */
  text: string | undefined
  /** The next sibling whose text has the same hash. */
  twin: Node<Entry> | undefined
  /** The children for segments of text, by hash. */
  texts: Map<number, Node<Entry>> | undefined
  /** The child for every segment that has a param. */
  param: Node<Entry> | undefined
  entries: Entry[]
  /** An entry here may match a path that goes on. */
  isOpen: boolean
  /** No entry at or below this node has a lower serial. */
  earliest: number
}

/** Adds a character to a hash, which stays a small integer and ignores the case of ASCII. */
export function mix(hash: number, code: number): number {
  return (hash * 31 + (code | 32)) & 0xffffff
}

export function hashOf(text: string): number {
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at))
  return hash
}

/**
 * Changes the node at which some segments end, or reach a wildcard. Makes the nodes on the way,
 * drops those left empty, and gives the root.
 */
export function editTrie<Entry>(
  root: Node<Entry> | undefined,
  segments: Segment[],
  caseSensitive: boolean | undefined,
  serial: number,
  change: (end: Node<Entry>) => void,
): Node<Entry> | undefined {
  const visit = (node: Node<Entry> | undefined, depth: number, text?: string): typeof node => {
    node ??= {
      text,
      twin: undefined,
      texts: undefined,
      param: undefined,
      entries: [],
      isOpen: false,
      earliest: serial,
    }
    const segment = segments[depth]
    if (node.text !== text) node.twin = visit(node.twin, depth, text)
    else if (!segment || segment.spans) change(node)
    else if (segment.text === undefined) node.param = visit(node.param, depth + 1)
    else {
      const folded = fold(segment.text, caseSensitive)
      const hash = hashOf(folded)
      const texts = (node.texts ??= new Map())
      const child = visit(texts.get(hash), depth + 1, folded)
      if (child) texts.set(hash, child)
      else texts.delete(hash)
    }
    return node.entries[0] || node.param || node.texts?.size ? node : node.twin
  }
  return visit(root, 0)
}
