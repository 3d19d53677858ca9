import type { FilterKind } from '../routing/declarations.js'
import { filtersFor } from '../routing/filters.js'
import { pathOf } from '../url/split.js'
import { fillTarget, findNamed, fromHref, resolveTarget, toHref } from './address.js'
import { type Core, findRoute } from './core.js'
import type { App } from './types.js'

type Lookup = Pick<
  App,
  'match' | 'lookupRoute' | 'lookupBeforeFilter' | 'lookupAfterFilter' | 'href' | 'resolve'
>

/** The path that a target leads to, or `undefined` for one that would be refused. */
export function tryPath(core: Core, to: string): string | undefined {
  try {
    return resolveTarget(core, to)
  } catch {
    return undefined
  }
}

/** The methods that answer questions about the routes, and run nothing. */
export function createLookup(core: Core): Lookup {
  const match: App['match'] = (method, url) => {
    if (method !== 'get') method = method.toLowerCase()
    // Most URLs are plain paths, and matching one as it stands is quicker than parsing it.
    if (url.length < 2048 && url[0] === '/' && !core.findInGroups) {
      const found = core.table.match(method, url)
      if (core.table.wasPlain) return found
    }
    const path = pathOf(tryPath(core, url) ?? '')
    return path ? findRoute(core, method, path) : undefined
  }
  const lookupFilter =
    (kind: FilterKind): App['lookupBeforeFilter'] =>
    (method = 'get', url = '') => {
      const path = url && pathOf(tryPath(core, url) ?? '')
      const route = path ? findRoute(core, method.toLowerCase(), path)?.route : undefined
      return filtersFor(core, kind, path, [route]).filter((filter) => path || !filter.pattern)
    }

  return {
    match,
    lookupRoute: (method, url) => match(method, url)?.route,
    lookupBeforeFilter: lookupFilter('before'),
    lookupAfterFilter: lookupFilter('after'),
    resolve: (href) => fromHref(core, href),
    href(target, params = {}, query) {
      const isNamed = !!findNamed(core, target)
      if (!isNamed && /^(https?|mailto|tel):/i.test(target)) return target
      if (!isNamed && !/^\{*\//.test(target)) {
        throw new TypeError(`No route is named "${target}", and a pattern starts with /`)
      }
      return toHref(core, fillTarget(core, isNamed ? { name: target } : target, { params, query }))
    },
  }
}
