import { hasEnv } from '../dev.js'
import type { RouteRecord } from '../request/route.js'
import type { Settings } from '../request/settings.js'
import { type FilterRecord, filtersFor } from './filters.js'
import type { Routes } from './routes.js'
import { createTable, type Table } from './table.js'

/** Owns the routes and filters that are declared on the app itself, as by `app.get`. */
export interface OwnRoutes {
  readonly settings: Settings
  /** Each with whether it answers to its name. */
  readonly all: Map<RouteRecord, boolean>
  table: Table<RouteRecord>
  filters: FilterRecord[]
  add(route: RouteRecord, answersToName: boolean): void
  remove(route: RouteRecord): void
  /** Makes the table anew, as after a change of the settings. */
  rebuild(): void
}

/** Makes them the first source of `routes`. */
export function createOwnRoutes(routes: Routes): OwnRoutes {
  const { settings } = routes
  const all = new Map<RouteRecord, boolean>()
  const named = new Set<RouteRecord>()
  let removals = 0

  const own: OwnRoutes = {
    settings,
    all,
    table: createTable(settings),
    filters: [],
    add(route, answersToName) {
      all.set(route, answersToName)
      own.table.add(route)
      if (answersToName) named.add(route)
    },
    remove(route) {
      all.delete(route)
      named.delete(route)
      own.table.remove(route)
      // Only once half of the table is dead, so that each removal bears a constant share.
      if (++removals > all.size) own.rebuild()
    },
    rebuild() {
      removals = 0
      own.table = createTable(settings)
      for (const route of all.keys()) own.table.add(route)
    },
  }
  routes.filtersFor = (...args) => filtersFor(settings, own.filters, ...args)
  routes.sources.unshift({
    find(method, path) {
      const winner = own.table.match(method, path)
      return [winner, winner ? [winner] : []]
    },
    named: (name) => [...named].findLast((route) => route.name === name),
    ...(hasEnv && process.env.NODE_ENV !== 'production' && { list: () => [...all.keys()] }),
  })
  return own
}
