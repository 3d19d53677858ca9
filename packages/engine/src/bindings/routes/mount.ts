// A group's component comes and goes, and its routes with it.
import type { Screen } from '../../navigation/pages.js'
import { retryNames } from '../links/listeners.js'
import type { Group, Tree } from '../types.js'
import { setTree } from './route.js'
import { checkShown, syncGroup } from './sync.js'

/** Takes a group's routes away. What they loaded waits a moment, in case they come straight back. */
export function detach(group: Group, isUnmounted?: boolean): void {
  const { binding } = group
  if (!binding.groups.delete(group)) return
  queueMicrotask(() => {
    if (binding.groups.has(group)) return
    for (const [route, { name }] of group.tree!.routes.values()) {
      if (binding.names.get(name!) === route) binding.names.delete(name!)
    }
    group.namedTree = undefined
    syncGroup(group, isUnmounted)
    binding.core.store.renderers.delete(group)
    checkShown(binding)
  })
}

/**
 * A component has committed these routes, and no effect has run yet. A child's first may navigate to
 * them, so they count at once. If they are not then mounted, their tree is hidden and they go again.
 */
export function insert(group: Group, tree: Tree): void {
  const isNew = !group.tree
  setTree(group, tree)
  if (!isNew) return
  group.binding.groups.add(group)
  queueMicrotask(() => group.isMounted || detach(group))
}

/** A group's component is on the page, with the routes that it last inserted and perhaps a new screen. */
export function mount(group: Group, shown?: Screen): void {
  const { binding, tree } = group
  group.isMounted = true
  if (shown) group.shown = shown
  binding.groups.add(group)
  binding.core.store.renderers.add(group)
  if (group.namedTree !== tree) {
    group.namedTree = tree
    for (const [route, { name }] of tree!.routes.values()) if (name) binding.names.set(name, route)
    retryNames(binding)
  }
  syncGroup(group)
  checkShown(binding)
}

/** Gives a function that detaches a group, unless it is retained again at once, as in StrictMode. */
export function retain(group: Group): () => void {
  group.isRetained = true
  return () => {
    group.isRetained = false
    queueMicrotask(() => group.isRetained || detach(group))
  }
}
