import { toHref } from '../request/address.js'
import { hasRoute } from '../routing/routes.js'
import type { Binding } from './binding.js'
import type { Group, Tree } from './groups.js'
import { sync } from './sync.js'

/** What a server does in place of the effects that it never runs. */
export interface Serving {
  /** A pass has rendered a group with these routes. */
  visit(group: Group, tree: Tree): void
  /** Routes the request by the groups of the latest pass, and starts the app if need be. */
  route(): void
  hasRoute(method: string, fullPath: string): boolean
  toHref(fullPath: string): string
}

/** Makes a binding that of one request on a server. */
export function serve(binding: Binding): Serving {
  const { app, engine, groups } = binding
  const visited = new Set<Group>()
  binding.screens.disown(true)
  return {
    visit(group, tree) {
      group.adopt(tree)
      groups.add(group, true)
      visited.add(group)
    },
    route() {
      for (const group of groups.all.keys()) if (!visited.has(group)) groups.delete(group)
      visited.clear()
      if (app.running) sync(binding)
      else app.start()
    },
    hasRoute: (method, fullPath) => hasRoute(engine.routes, method, fullPath),
    toHref: (fullPath) => toHref(engine.settings, fullPath),
  }
}
