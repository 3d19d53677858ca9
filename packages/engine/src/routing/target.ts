import { buildPath } from '../patterns/build.js'
import type { ParsedPattern } from '../patterns/model.js'
import type { DefinedTarget } from '../patterns/register.js'
import { queryOf, refuseTarget, resolveTarget, withQuery } from '../request/address.js'
import type { RequestDefaults } from '../request/create.js'
import type { Target, TargetOptions } from '../request/request.js'
import type { Routes } from './routes.js'
import { matchOne } from './table.js'

interface Needs extends Pick<RequestDefaults, 'pages'> {
  readonly routes: Routes
}

/** Fills in a target's params and query, as seen from `page`. Throws if a param is missing, or a name unknown. */
export function fillTarget(
  { routes, pages }: Needs,
  to: Target,
  { params, query }: TargetOptions,
  page = pages.page?.request,
): string {
  const { settings } = routes
  const build = (pattern: ParsedPattern, values: TargetOptions['params']): string =>
    buildPath(pattern, values, (path) => matchOne(settings, pattern, path))
  if ((to as DefinedTarget | undefined)?.toTarget) {
    ;[to, params, query] = (to as DefinedTarget).toTarget(params, query, settings.query)
  }
  if (typeof to !== 'string') {
    if (typeof to?.name !== 'string') refuseTarget(to, 'not a target')
    const route = routes.named(to.name) ?? refuseTarget(to, 'unknown name')
    to = build(route.pattern, { ...to.params, ...params })
  } else if (params) {
    // A question mark is a modifier, unless a field follows it.
    const end = to.search(/\?[\w%[\].-]+=|#|$/)
    const path = build(routes.parse(to.slice(0, end)), params)
    to = path.slice(/^\{*\//.test(to) ? 0 : 1) + to.slice(end)
  }
  if (!query) return to
  const values =
    typeof query === 'function'
      ? (query(queryOf(settings, page?.fullPath ?? settings.history.url())) as object)
      : query
  return withQuery(to, settings.query.stringify({ ...queryOf(settings, to), ...values }))
}

/** The path within the app that a target leads to, from the page `from`. Throws if it is refused. */
export function resolvePath(
  core: Needs,
  to: Target,
  options: TargetOptions & { from?: string | undefined },
): string {
  return resolveTarget(core.routes.settings, fillTarget(core, to, options), options.from)
}
