import { coreOf } from '../app/bare-app.js'
import type { App } from '../app/types.js'
import { methodOf } from '../data/submit.js'
import { fromHistory, toHref } from '../request/address.js'
import { requestMethods } from '../request/create.js'
import { hasRoute } from '../routing/routes.js'
import { type Field, nestFields } from '../url/fields.js'
import { bindingOf } from './binding.js'
import { setTree } from './routes/route.js'
import { syncGroup } from './routes/sync.js'
import type { Binding, Group, Tree } from './types.js'

/** What a server does in place of the effects that it never runs. */
export interface Serving {
  readonly app: App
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
  const core = coreOf(app)
  // A prototype for each app would make every request an object of a shape that no compiled code has seen.
  core.requestPrototype = requestMethods
  const visited = new Set<Group>()
  function complete(path?: string): undefined {
    if (needsMoreRoutes(path)) for (const group of groups) setTree(group, group.tree!.reread())
  }
  core.routes.sources.push({
    find: (_, path, found) => complete(path) ?? found,
    named: () => complete(),
  })
  const binding = bindingOf(app)
  const { groups } = binding
  binding.first = undefined

  return {
    app,
    binding,
    visit(group, tree) {
      setTree(group, tree)
      group.isMounted = true
      groups.add(group)
      visited.add(group)
    },
    route() {
      for (const group of groups) if (!visited.has(group)) groups.delete(group)
      visited.clear()
      if (app.running) groups.forEach((group) => syncGroup(group))
      else app.start()
    },
    hasRoute: (method, fullPath) => hasRoute(core.routes, method, fullPath),
    toHref: (fullPath) => toHref(core.settings, fullPath),
    fromUrl: (url) => fromHistory(core.settings, url),
    stop() {
      app.stop()
      core.pages.clear()
    },
  }
}

/** The method that a POST with these fields stands for. Throws a RangeError if they are past a limit. */
export function checkPost(fields: Field[]): string {
  nestFields(fields)
  return methodOf('post', fields)
}
