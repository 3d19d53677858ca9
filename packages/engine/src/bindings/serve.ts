import { engineOf } from '../app/engine.js'
import type { App } from '../app/types.js'
import { methodOf } from '../data/submit.js'
import { fromHistory, toHref } from '../request/address.js'
import { hasRoute } from '../routing/routes.js'
import { type Field, nestFields } from '../url/fields.js'
import { type Binding, bindingOf } from './binding.js'
import type { Group, Tree } from './groups.js'
import { sync } from './sync.js'

/** What a server does in place of the effects that it never runs. */
export interface Serving {
  readonly binding: Binding
  /** The latest render included a group with these routes. */
  visit(group: Group, tree: Tree): void
  /** Routes the request by the groups of the latest render, and starts the app if need be. */
  route(): void
  hasRoute(method: string, fullPath: string): boolean
  toHref(fullPath: string): string
  /** The path within the app of a URL's path and query, unless that is outside its base. */
  fromUrl(url?: string): string | undefined
  /** Aborts the signals of all that has run. */
  stop(): void
}

/**
 * Sets an app up for one request on a server. Its groups may have declared only the routes that could
 * match. `needsMoreRoutes` is called before each lookup (with no path for a lookup by name), and if
 * it returns true the groups declare their routes again.
 */
export function serve(app: App, needsMoreRoutes: (path?: string) => boolean): Serving {
  const engine = engineOf(app)
  engine.helpers.share()
  const visited = new Set<Group>()
  function complete(path?: string): undefined {
    if (needsMoreRoutes(path))
      for (const group of groups.all.keys()) group.adopt(group.tree!.reread())
  }
  engine.routes.include({
    find: (_, path, found) => complete(path) ?? found,
    named: () => complete(),
  })
  const binding = bindingOf(app)
  const { groups } = binding
  binding.screens.disown(true)

  return {
    binding,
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
    fromUrl: (url) => fromHistory(engine.settings, url),
    stop() {
      app.stop()
      for (const scene of [engine.stage.page, engine.stage.layer]) scene?.run.makeStale()
    },
  }
}

/** The method that a POST with these fields stands for. Throws a RangeError if they are past a limit. */
export function checkPost(fields: Field[]): string {
  nestFields(fields)
  return methodOf('post', fields)
}
