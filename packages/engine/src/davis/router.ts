import type { FilterKind } from '../request/route.js'
import { createDeclarations, type Scope } from '../routing/declarations.js'
import { Davis } from './namespace.js'
import { appendQuery, stringifyData } from './query.js'
import type { DavisLogging } from './types/app.js'
import type { DavisHandler, DavisRoute, DavisRouter } from './types/router.js'

/** The mixin that declares and looks up routes and filters. */
export function router(this: Partial<DavisLogging>): void {
  const routes: DavisRoute[] = []
  const filters: Record<FilterKind, DavisRoute[]> = { before: [], after: [] }
  const add = (list: DavisRoute[], route: DavisRoute): DavisRoute => {
    list.push(route)
    return route
  }

  const declarations = createDeclarations<Scope, DavisRoute, DavisRoute>(this, {
    join: (prefix, path) => prefix + path,
    createScope: (path) => ({ path }),
    addRoute(method, path, handlers) {
      if ((handlers[0] as { load?: unknown } | undefined)?.load) {
        throw new Error(`Loaders need createApp(), so ${path} cannot have one`)
      }
      return add(routes, new Davis.Route(method, path, handlers as DavisHandler[]))
    },
    addFilter: (kind, path, filter, scope) => {
      if (path instanceof RegExp) {
        // Davis reads it as text. Old pages have dormant filters that must not wake up.
        this.logger?.warn(`The ${kind} filter for ${path} does not guard: its path is a RegExp`)
        path = `${scope?.path ?? ''}${path}`
      }
      return add(filters[kind], new Davis.Route(/.+/, path ?? /.+/, filter as DavisHandler))
    },
  })

  const lookupFilter: DavisRouter['lookupFilter'] = (kind) => (method, path) =>
    filters[kind].filter((filter) => filter.match(method, path))

  Object.assign(this, declarations, {
    filter: (kind) => declarations[kind],
    lookupFilter,
    lookupBeforeFilter: lookupFilter('before'),
    lookupAfterFilter: lookupFilter('after'),
    lookupRoute: (method, path) => routes.find((route) => route.match(method, path)),
    trans(path, data) {
      const fullPath = appendQuery(path, stringifyData(data || {}))
      Davis.location.assign(new Davis.Request({ method: 'state', fullPath, title: '' }))
    },
  } satisfies Partial<DavisRouter>)
}
