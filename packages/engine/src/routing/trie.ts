import { fold, type Variant } from '../patterns/model.js'

/** What the trie needs to know of the things that it sorts. */
export interface Sortable {
  /** The next in its node's list. Linked lists save a search two reads of memory at each node. */
  next: this | undefined
  variant: Variant
  /** Counts up in the order of adding. */
  serial: number
}

/**
 * Where the patterns that start with the same segments meet. The trie grows only where searches
 * go, so a route that is never visited costs little.
 */
export interface Node<Entry> {
  /** The folded text of the segment that leads here. */
  text: string | undefined
  /** The next sibling whose text has the same hash. */
  sibling: Node<Entry> | undefined
  /** The children for segments of text, by hash. */
  texts: Map<number, Node<Entry>> | undefined
  /** The child for every segment that has a param. */
  param: Node<Entry> | undefined
  /** The first of those whose segments end here, or reach a wildcard. */
  entries: Entry | undefined
  /** The first of those that belong here or below, and have not been sorted yet. */
  unsorted: Entry | undefined
  /** One of `entries` may match a path that goes on past this node. */
  isOpen: boolean
  /** No entry at or below this node has a lower serial. */
  earliest: number
}

/** A small integer that ignores the case of ASCII. The table's search works out the same one. */
export function hashOf(text: string): number {
  let hash = 0
  for (let at = 0; at < text.length; at++)
    hash = (hash * 31 + (text.charCodeAt(at) | 32)) & 0xffffff
  return hash
}

/** Adds an entry to a node, which is made if there is none. */
export function addTo<Entry extends Sortable>(
  node: Node<Entry> | undefined,
  entry: Entry,
  text?: string,
  sibling?: Node<Entry>,
): Node<Entry> {
  node ??= {
    text,
    sibling,
    texts: undefined,
    param: undefined,
    entries: undefined,
    unsorted: undefined,
    isOpen: false,
    earliest: entry.serial,
  }
  // Each sorting reverses the list, so the earliest need not come first.
  node.earliest = Math.min(node.earliest, entry.serial)
  entry.next = node.unsorted
  node.unsorted = entry
  return node
}

/** The child for a segment's folded text. */
export function childOf<Entry>({ texts }: Node<Entry>, text: string): Node<Entry> | undefined {
  let child = texts?.get(hashOf(text))
  while (child && child.text !== text) child = child.sibling
  return child
}

/** Keeps a node's unsorted entries or hands them on, by their segments at its depth. */
export function sortNode<Entry extends Sortable>(
  node: Node<Entry>,
  depth: number,
  caseSensitive: boolean | undefined,
): void {
  while (node.unsorted) {
    const entry = node.unsorted
    node.unsorted = entry.next
    const segment = (!depth && entry.variant.first) || entry.variant.segments[depth]
    if (!segment || segment.spans) {
      entry.next = node.entries
      node.entries = entry
      if (segment || entry.variant.isOpen) node.isOpen = true
    } else if (segment.text === undefined) node.param = addTo(node.param, entry)
    else {
      const text = fold(segment.text, caseSensitive)
      const child = childOf(node, text)
      const texts = (node.texts ??= new Map<number, Node<Entry>>())
      if (child) addTo(child, entry)
      else texts.set(hashOf(text), addTo(child, entry, text, texts.get(hashOf(text))))
    }
  }
}
