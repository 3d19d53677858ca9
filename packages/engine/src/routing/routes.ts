import { explain } from '../dev.js'
import { parseSimple } from '../patterns/simple.js'
import {
  type FilterKind,
  type Found,
  type Guard,
  isFallback,
  type Parse,
  type RouteRecord,
} from '../request/route.js'
import type { Settings } from '../request/settings.js'
import { pathOf } from '../url/split.js'

export type Winner = Found<RouteRecord>

/** The route that leads a request, and all that have won it, in running order. */
export type Winners = [leader: Winner | undefined, all: Winner[]]

/** A place where routes are declared: the app's own table, or components. */
export interface RouteSource {
  /** Gives the winners, from those that earlier sources have `found`. */
  find(method: string, path: string, found: Winners, triesLazy?: boolean): Winners
  named?(name: string): RouteRecord | undefined
  /** All of its routes, for a developer to see. In development only. */
  list?(): RouteRecord[]
}

/** Knows where an app's routes come from, and which of them win a request. */
export interface Routes {
  readonly settings: Settings
  readonly sources: RouteSource[]
  /** Counts the lazy modules that have loaded, as each may change what matches. */
  modules: number
  parse: Parse
  /** Reads the patterns that are not simple. `fullPatterns` puts it here. */
  parseFull?: Parse
  /** The app's filters that cover a path and its winners. There are none without `app.before` and `app.after`. */
  filtersFor?(kind: FilterKind, path: string, winners: (RouteRecord | undefined)[]): Guard[]

  /** If it `triesLazy`, a lazy route may win only because its module might bring one that matches. */
  find(method: string, path: string, triesLazy?: boolean): Winners
  named(name: string): RouteRecord | undefined
}

export function createRoutes(settings: Settings): Routes {
  const sources: RouteSource[] = []
  const routes: Routes = {
    settings,
    sources,
    modules: 0,
    parse(path) {
      const pattern = parseSimple(path) ?? routes.parseFull?.(path)
      if (pattern) return pattern
      throw new TypeError(explain('needs fullPatterns()', path))
    },
    find: (method, path, triesLazy) =>
      sources.reduce<Winners>(
        (found, source) => source.find(method, path, found, triesLazy),
        [undefined, []],
      ),
    named: (name) => sources.map((source) => source.named?.(name)).find(Boolean),
  }
  return routes
}

/** Whether a route other than the fallback matches. */
export function hasRoute(routes: Routes, method: string, fullPath: string): boolean {
  const [winner] = routes.find(method, pathOf(fullPath))
  return !!winner && !isFallback(winner.route)
}
