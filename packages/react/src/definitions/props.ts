// Turns a definition into the props of a route: guards, a loader and a `loaderKey`.
import type { RouteRequest } from '@miles-router/engine'
import { type BoundRoute, enclosing, type Tree } from '@miles-router/engine/bindings'
import type { LazyRoute, RouteProps } from '../props/route.js'
import { mapItems } from '../query/values.js'
import { type DefinedProps, type Definition, definitionIn, mistakeIn } from '../props/definition.js'
import { guardOf, inTurn } from './guard.js'
import { recording } from './loaded.js'
import { notePlacement } from './on-screen.js'
import { pathParams, requestFor } from './request.js'
import { readAll, toLoaderKey } from './schemas.js'

/** Has a callback, or each in an object of them, get the definition's request. */
function parsing<Given>(definition: Definition, given: Given): Given {
  if (typeof given === 'function') {
    return ((request: RouteRequest, ...rest: unknown[]): unknown => {
      const seen = requestFor(definition, request)
      return given.call(seen, seen, ...rest)
    }) as Given
  }
  if (!given || typeof given !== 'object') return given
  return mapItems(given as Record<string, unknown>, (one) => parsing(definition, one)) as Given
}

/** The same for a loader that comes with the route's code. */
function parsingLazy(definition: Definition, lazy: () => Promise<LazyRoute>): typeof lazy {
  const load = async (): Promise<LazyRoute> => {
    const module = await lazy()
    return module?.loader ? { ...module, loader: parsing(definition, module.loader) } : module
  }
  // A hot reload is told by the function's text.
  return Object.assign(load, lazy, { toString: () => String(lazy) })
}

function loaderKeyOf(definition: Definition): RouteProps['loaderKey'] {
  const schemas = definition.lineage.flatMap(({ options }) => options.query ?? [])
  if (!schemas[0]) return undefined
  return (request) =>
    toLoaderKey([pathParams(definition, request), readAll(schemas, request.query)[2]])
}

export function propsWith(definition: Definition, added: RouteProps): DefinedProps {
  const {
    parent: _parent,
    params: _params,
    query: _query,
    locals: _locals,
    ...own
  } = definition.options
  const given = Object.entries(added).filter(
    ([name, value]) => name !== 'of' && value !== undefined,
  )
  const props: RouteProps = { ...own, ...Object.fromEntries(given) }
  const { title, handler, loader, loaderKey, lazy } = props
  return {
    ...props,
    definition,
    meta: { ...own.meta, ...added.meta },
    before: guardOf(definition, added.before),
    after: inTurn(definition, [own.after, added.after]),
    title: parsing(definition, title),
    handler: parsing(definition, handler),
    loader: parsing(definition, loader && recording(definition, loader)),
    loaderKey: parsing(definition, loaderKey) ?? loaderKeyOf(definition),
    lazy: lazy && !loader ? parsingLazy(definition, lazy) : lazy,
  }
}

/** What is left of `path` after `prefix`, if it starts with that. */
export function pathAfter(prefix: string, path: string): string | undefined {
  const start = prefix.replace(/\/$/, '')
  const rest = path.slice(start.length)
  return path.startsWith(start) && /^(\{?\/|$)/.test(rest) ? rest : undefined
}

/** Throws unless the definition's parent is `outer` or a route around it. */
function checkParent(
  definition: Definition,
  outer: BoundRoute | undefined,
  routes?: Tree['routes'],
): void {
  const { parent } = definition.options
  const isParent = (route: BoundRoute): boolean => {
    const [own, declared] = routes?.get(route.id) ?? []
    return own === route ? definitionIn(declared!) === parent : parent!.isOf(route)
  }
  if (parent && !(enclosing(outer) as BoundRoute[]).some(isParent)) {
    throw mistakeIn(definition, `must be placed inside its parent, ${parent.path}`)
  }
}

export function checkAt(definition: Definition, route: BoundRoute, file: string): void {
  const [own, other] = [definition.path, String(route.path)].map((path) =>
    path.replace(/"|\/$/g, ''),
  )
  if (own !== other)
    throw mistakeIn(definition, `cannot be that of ${file}, whose path is ${route.path}`)
  checkParent(definition, route.parent ?? route.owner)
}

export function place(
  definition: Definition,
  ...[added, prefix, outer, routes]: Parameters<Definition['place']>
): DefinedProps {
  checkParent(definition, outer, routes)
  if (added.path !== undefined) throw mistakeIn(definition, 'has its path, so its Route takes none')
  const path = pathAfter(prefix, definition.path)
  if (path === undefined) throw mistakeIn(definition, `cannot be placed under ${prefix}`)
  notePlacement(definition, routes)
  return { ...propsWith(definition, added), path }
}
