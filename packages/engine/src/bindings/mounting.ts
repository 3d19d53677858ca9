// A group's component comes and goes, and its routes with it.
import type { Group, Tree } from './groups.js'
import { retryNames } from './link-keys.js'
import type { Screen } from './screen.js'
import { dropLosers, presenceOf, sync } from './sync.js'

/** Takes a group's routes away. What they loaded waits a moment, in case they come straight back. */
export function detach(group: Group, isGone?: boolean): void {
  const { binding } = group
  const { groups } = binding
  if (!groups.delete(group)) return
  queueMicrotask(() => {
    if (groups.all.has(group)) return
    const presence = presenceOf(group)
    groups.forgetNames(group)
    // Nothing on screen shows the matches of a group that is gone, so nothing has to render for them.
    dropLosers(binding, group, isGone)
    sync(binding)
    presence.disconnect?.()
    presence.disconnect = presence.named = undefined
  })
}

/**
 * A component has committed these routes, and no effect has run yet. A child's first may navigate to
 * them, so they count at once. If they are not then mounted, their tree is hidden and they go again.
 */
export function insert(group: Group, tree: Tree): void {
  const { groups } = group.binding
  const isNew = !group.tree
  group.adopt(tree)
  if (!isNew) return
  groups.add(group, false)
  queueMicrotask(() => groups.all.get(group) || detach(group))
}

function attach(group: Group): void {
  const { groups, engine } = group.binding
  groups.add(group, true)
  presenceOf(group).disconnect ??= engine.display.connect()
}

/** A group's component is on screen, with the routes that it last inserted. */
export function mount(group: Group): void {
  const { binding } = group
  attach(group)
  const presence = presenceOf(group)
  if (presence.named !== group.tree) {
    presence.named = group.tree
    for (const [route, { name }] of group.tree!.routes.values()) {
      if (name) binding.groups.name(name, route)
    }
    retryNames(binding)
  }
  sync(binding, group)
}

/** A group's component has unmounted. */
export function remove(group: Group): void {
  detach(group, true)
}

/** Gives a function that detaches a group, unless it is retained again at once, as in StrictMode. */
export function retain(group: Group): () => void {
  const presence = presenceOf(group)
  presence.isRetained = true
  return () => {
    presence.isRetained = false
    queueMicrotask(() => presence.isRetained || detach(group))
  }
}

/** A group has put a screen on the page. */
export function reportShown(group: Group, screen: Screen): void {
  attach(group)
  presenceOf(group).shown = screen
  sync(group.binding)
}
