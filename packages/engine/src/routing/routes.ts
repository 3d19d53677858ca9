import type { Owned } from '../owned.js'
import { type Found, isFallback, type RouteRecord } from '../request/route.js'
import type { Settings } from '../request/settings.js'
import { pathOf } from '../url/split.js'
import type { FilterRecord } from './filters.js'
import { createTable, type Table } from './table.js'

export type Winner = Found<RouteRecord>

/** The route that leads a request, and all that have won it, in running order. */
export type Winners = [leader: Winner | undefined, all: Winner[]]

/** Routes that are kept elsewhere than in the app's table. */
export interface RouteSource {
  /** Gives the winners, from those that the table and earlier sources have `found`. */
  find(method: string, path: string, found: Winners, explores?: boolean): Winners
  named?(name: string): RouteRecord | undefined
  /** All of its routes, for a developer to see. */
  list?(): RouteRecord[]
}

/** Owns an app's routes and filters. */
export interface Routes {
  readonly settings: Settings
  /** The app's own routes, each with whether it answers to its name. */
  readonly own: ReadonlyMap<RouteRecord, boolean>
  readonly table: Pick<Table<RouteRecord>, 'match' | 'wasPlain'>
  readonly filters: readonly FilterRecord[]
  readonly sources: readonly RouteSource[]
  /** Counts the times that loading a route has changed what matches. */
  readonly growth: number

  add(route: RouteRecord, answersToName: boolean): void
  remove(route: RouteRecord): void
  addFilters(filters: FilterRecord[]): void
  removeFilters(isMeant: (filter: FilterRecord) => boolean): void
  include(source: RouteSource): void
  /** Has the requests that are loading look their routes up again. */
  grow(): void
  /** Follows a change of the settings. */
  rebuild(): void

  /** If it `explores`, a route may win only because loading it might bring one that matches. */
  find(method: string, path: string, explores?: boolean): Winners
  /** The route that a name stands for: the app's latest, or else a source's. */
  named(name: string): RouteRecord | undefined
}

export function createRoutes(settings: Settings): Routes {
  const own = new Map<RouteRecord, boolean>()
  const named = new Set<RouteRecord>()
  let table = createTable<RouteRecord>(settings)

  const routes: Owned<Routes> = {
    settings,
    own,
    table,
    filters: [],
    sources: [],
    growth: 0,

    add(route, answersToName) {
      own.set(route, answersToName)
      table.add(route)
      if (answersToName) named.add(route)
    },
    remove(route) {
      own.delete(route)
      named.delete(route)
      table.remove(route)
    },
    addFilters: (filters) => void (routes.filters as FilterRecord[]).push(...filters),
    removeFilters(isMeant) {
      routes.filters = routes.filters.filter((filter) => !isMeant(filter))
    },
    include: (source) => void (routes.sources = [...routes.sources, source]),
    grow: () => void (routes.growth += 1),
    rebuild() {
      routes.table = table = createTable<RouteRecord>(settings)
      for (const route of own.keys()) table.add(route)
    },

    find(method, path, explores) {
      const winner = table.match(method, path)
      return routes.sources.reduce<Winners>(
        (found, source) => source.find(method, path, found, explores),
        [winner, winner ? [winner] : []],
      )
    },
    named: (name) =>
      [...named].findLast((route) => route.name === name) ??
      routes.sources.map((source) => source.named?.(name)).find(Boolean),
  }
  return routes
}

/** Whether a route other than the fallback matches. */
export function hasRoute(routes: Routes, method: string, fullPath: string): boolean {
  const [winner] = routes.find(method, pathOf(fullPath))
  return !!winner && !isFallback(winner.route)
}
