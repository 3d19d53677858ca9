import { buildPath } from '../patterns/build.js'
import { parsePattern } from '../patterns/parse.js'
import { refuseTarget, resolveTarget, withQuery } from '../request/address.js'
import type { Target, TargetOptions } from '../request/request.js'
import { cut, withoutHash } from '../url/split.js'
import type { Routes } from './routes.js'

/** Fills in a target's params and query. Throws if a param is missing, or a name unknown. */
export function fillTarget(routes: Routes, to: Target, { params, query }: TargetOptions): string {
  const { settings } = routes
  if (typeof to !== 'string') {
    if (typeof to?.name !== 'string') refuseTarget(to, 'expected a string, or { name }')
    const route = routes.named(to.name) ?? refuseTarget(to, 'no route has that name')
    to = buildPath(route.pattern, { ...to.params, ...params }, settings)
  } else if (params) {
    // A question mark is a modifier, unless a field follows it.
    const end = to.search(/\?[\w%[\].-]+=|#|$/)
    const path = buildPath(parsePattern(to.slice(0, end)), params, settings)
    to = path.slice(/^\{*\//.test(to) ? 0 : 1) + to.slice(end)
  }
  if (!query) return to
  const given = settings.query.parse(cut(withoutHash(to), '?')[1])
  return withQuery(to, settings.query.stringify({ ...given, ...query }))
}

/** The path within the app that a target leads to, from the page `from`. Throws if it is refused. */
export function locate(
  routes: Routes,
  to: Target,
  options: TargetOptions & { from?: string | undefined },
): string {
  return resolveTarget(routes.settings, fillTarget(routes, to, options), options.from)
}
