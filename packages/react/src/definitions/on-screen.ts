// Finds a definition's match, for the hooks that take one.
import { type BoundMatch, type BoundRoute, type Tree } from '@miles-router/engine/bindings'
import { useContext } from 'react'
import { RouteContext, useRouter } from '../context.js'
import { useStore } from '../hooks/internal.js'
import { FROM_FILE, type FileRoute } from '../routes/from-file.js'
import { type Definition, definitionIn, mistakeIn } from '../props/definition.js'

/** The routes among which each definition was last placed. */
const placements = /* @__PURE__ */ new WeakMap<Definition, WeakRef<Tree['routes']>>()

export function notePlacement(definition: Definition, routes: Tree['routes']): void {
  // Some servers have no `WeakRef`, and their routes keep the props that they were made with.
  if (typeof WeakRef !== 'undefined') placements.set(definition, new WeakRef(routes))
}

/** Whether a route has this definition. */
export function isRouteOf(definition: Definition, route: BoundRoute): boolean {
  const { declared, id, path } = route
  // The app's own routes are among the matches too.
  if (!declared) return false
  if (definitionIn(declared) === definition) return true
  // A route gets new props only when their render commits, as after a hot reload.
  const [placed, props] = placements.get(definition)?.deref()?.get(id) ?? []
  if (placed === route) return definitionIn(props!) === definition
  return !!(declared as FileRoute)[FROM_FILE]?.isDefinedBy?.(definition, path)
}

export function useMatchOf(definition: Definition, hook: string): BoundMatch {
  const { binding } = useRouter(hook)
  const view = useContext(RouteContext)
  const isIt = ({ route }: BoundMatch): boolean => definition.isOf(route)
  // A page that is leaving keeps its own matches.
  const near = view && [...view.matches, view.match].findLast(isIt)
  const match = useStore(binding, ({ matches }) => near ?? (matches as BoundMatch[]).find(isIt))
  if (!match) throw mistakeIn(definition, `is not on screen, so ${hook} has nothing to give`)
  return match
}
