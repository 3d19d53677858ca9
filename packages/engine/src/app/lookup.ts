import { explain } from '../dev.js'
import type { DefinedTarget } from '../patterns/register.js'
import type { BuildParams } from '../patterns/types.js'
import { fromHref, toHref, tryPath } from '../request/address.js'
import type { FilterKind } from '../request/route.js'
import { filtersFor } from '../routing/filters.js'
import type { OwnRoutes } from '../routing/own-routes.js'
import type { Core } from '../navigation/core.js'
import { fillTarget } from '../routing/target.js'
import { pathOf } from '../url/split.js'
import type { App } from './types.js'

type Lookup = Pick<
  App,
  'match' | 'lookupRoute' | 'lookupBeforeFilter' | 'lookupAfterFilter' | 'href' | 'resolve'
>

/** The methods that answer questions about the routes, and run nothing. */
export function createLookup(core: Core, own: OwnRoutes): Lookup {
  const { routes } = core
  const { settings } = routes
  const match: App['match'] = (method, url) => {
    if (method !== 'get') method = method.toLowerCase()
    // Most URLs are plain paths, and matching one as it stands is quicker than parsing it.
    if (url.length < 2048 && url[0] === '/' && routes.sources.length < 2) {
      const found = own.table.match(method, url)
      if (own.table.wasPlain) return found
    }
    const path = pathOf(tryPath(settings, url) ?? '')
    return path ? routes.find(method, path)[0] : undefined
  }
  const lookupFilter =
    (kind: FilterKind): App['lookupBeforeFilter'] =>
    (method = 'get', url = '') => {
      const path = url && pathOf(tryPath(settings, url) ?? '')
      const route = path ? routes.find(method.toLowerCase(), path)[0]?.route : undefined
      return filtersFor(settings, own.filters, kind, path, [route]).filter(
        (filter) => path || !filter.pattern,
      )
    }

  return {
    match,
    lookupRoute: (method, url) => match(method, url)?.route,
    lookupBeforeFilter: lookupFilter('before'),
    lookupAfterFilter: lookupFilter('after'),
    resolve: (href) => fromHref(settings, href),
    href(target: string | DefinedTarget, params: BuildParams = {}, query?: object) {
      if (typeof target === 'object')
        return toHref(settings, fillTarget(core, target, { params, query }))
      const isNamed = !!routes.named(target)
      if (!isNamed && /^(https?|mailto|tel):/i.test(target)) return target
      if (!isNamed && !/^\{*\//.test(target)) {
        throw new TypeError(explain('unknown route', target))
      }
      return toHref(
        settings,
        fillTarget(core, isNamed ? { name: target } : target, { params, query }),
      )
    },
  }
}
