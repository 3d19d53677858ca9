import type { Core } from '../../navigation/core.js'
import { tryPath } from '../../request/address.js'
import { enclosing, isFallback, type RouteRecord } from '../../request/route.js'
import { pathOf } from '../../url/split.js'
import { type Child, element, note, shorten, tag } from './elements.js'

type Needs = Pick<Core, 'routes' | 'store'>

function allRoutes({ routes }: Needs): Set<RouteRecord> {
  const declared = routes.sources.flatMap((source) => source.list?.() ?? [])
  return new Set(declared.flatMap(enclosing))
}

function describe(route: RouteRecord): Child[] {
  const { method, path, name, before, load } = route
  return [
    element('span', { class: 'method' }, method.toUpperCase()),
    element('code', {}, String(path)),
    name && element('span', { class: 'name' }, name),
    before && tag('guard'),
    load && tag('loads'),
    isFallback(route) && tag('fallback'),
  ]
}

/** The routes as they are nested, with those on screen marked. */
export function renderTree(core: Needs): Node[] {
  const { matches } = core.store.snapshot
  const children = new Map<RouteRecord | undefined, RouteRecord[]>()
  for (const route of allRoutes(core)) {
    const parent = route.parent ?? route.owner
    if (!children.get(parent)?.push(route)) children.set(parent, [route])
  }
  const listOf = (routes: RouteRecord[] | undefined): HTMLElement | undefined =>
    routes && element('ul', {}, ...routes.map(itemOf))
  function itemOf(route: RouteRecord): HTMLElement {
    const match = matches.find((other) => other.route === route)
    const status =
      match && (match.error === undefined ? tag('on screen', 'good') : tag('failed', 'bad'))
    const row = element(
      'div',
      { class: 'route', 'aria-current': !!match && 'true' },
      ...describe(route),
      status,
    )
    return element('li', {}, row, listOf(children.get(route)))
  }
  return [listOf(children.get(undefined)) ?? note('No route is declared.')]
}

/** Which routes a typed URL would reach, by any method. Nothing runs. */
export function renderLookup(core: Needs, typed: string): Node[] {
  const { routes } = core
  if (!typed.trim()) return []
  const fullPath = tryPath(routes.settings, typed)
  if (!fullPath) return [note('That is outside the app.')]
  const path = pathOf(fullPath)
  const methods = new Set(Array.from(allRoutes(core), ({ method }) => method))
  const rows = [...methods]
    .flatMap((method) => routes.find(method, path)[1])
    .map(({ route, params }) => {
      const guards =
        enclosing(route).filter(({ before }) => before).length +
        (routes.filtersFor?.('before', path, [route]).length ?? 0)
      const values = Object.entries(params).map(([name, value]) => `${name} = ${String(value)}`)
      const facts = [
        ...values,
        ...(guards ? [`behind ${guards} ${guards > 1 ? 'guards' : 'guard'}`] : []),
      ]
      return element(
        'div',
        { class: 'route' },
        ...describe(route),
        element('small', {}, shorten(facts.join(' · '))),
      )
    })
  return rows.length ? rows : [note('No route matches.')]
}
