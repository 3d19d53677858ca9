import { explain, hasEnv } from '@miles-router/engine/bindings'
import { Children, type ReactElement, type ReactNode } from 'react'
import { Fragment, isValidElement, useContext, useMemo } from '../../react.js'
import { OutletContext } from '../../context.js'
import { rankRoutes } from '../model/match-routes.js'
import { partsOf } from '../model/paths.js'
import type { Location, RouteMatch, RouteObject } from '../model/types.js'
import { warn } from '../model/warn.js'
import { RouteContext, useNavigationValue } from './contexts.js'
import { useLocation } from './hooks.js'
import { encodeMatches, renderWithin } from './render.js'
import { LocationProvider } from './router.js'

/** The props of `Route`. */
export interface RouteProps extends Omit<RouteObject, 'children'> {
  children?: ReactNode
}

/** The props of a `Route` with a path. */
export type PathRouteProps = RouteProps & { index?: false | undefined }
/** The props of a `Route` with no path. */
export type LayoutRouteProps = PathRouteProps
/** The props of an index `Route`. */
export type IndexRouteProps = RouteProps & { index: true; children?: undefined }

/** Declares a route, within `Routes` or for `createRoutesFromElements`. */
export function Route(_props: RouteProps): ReactElement | null {
  throw new Error(explain('Route outside Routes'))
}

const MEMBERS = [
  'caseSensitive',
  'element',
  'Component',
  'index',
  'path',
  'middleware',
  'loader',
  'action',
  'hydrateFallbackElement',
  'HydrateFallback',
  'errorElement',
  'ErrorBoundary',
  'shouldRevalidate',
  'handle',
  'lazy',
] as const

/** Turns `Route` elements into route objects. */
export function createRoutesFromChildren(
  children: ReactNode,
  position: number[] = [],
): RouteObject[] {
  const routes: RouteObject[] = []
  Children.forEach(children, (child, index) => {
    if (!isValidElement<RouteProps>(child)) return
    const { type, props } = child
    const own = [...position, index]
    if (type === Fragment) return void routes.push(...createRoutesFromChildren(props.children, own))
    if (type !== Route) {
      throw new Error(explain('not a Route', `<${typeof type === 'string' ? type : type.name}>`))
    }
    if (props.index && props.children)
      throw new Error(explain('index route with children', own.join('-')))
    const { children: inner } = props
    routes.push({
      id: props.id || own.join('-'),
      ...Object.fromEntries(MEMBERS.map((name) => [name, props[name]])),
      hasErrorBoundary: !!(
        props.hasErrorBoundary ||
        props.ErrorBoundary ||
        props.errorElement != null
      ),
      ...(!!inner && { children: createRoutesFromChildren(inner, own) }),
    })
  })
  return routes
}

/** Turns `Route` elements into route objects. */
export const createRoutesFromElements = createRoutesFromChildren

function mistakeIn(
  matches: RouteMatch[] | null,
  parent: RouteMatch | undefined,
  { pathname, search, hash }: Location,
): string | false {
  const leaf = matches?.at(-1)?.route
  const path = parent?.route.path ?? ''
  if (parent && !/\*\??$/.test(path)) {
    return `These routes are inside <Route path="${path}">, which matches nothing deeper. Write path="${path.replace(/\/$/, '')}/*".`
  }
  if (!leaf) return !parent && `No routes matched location "${pathname + search + hash}".`
  return (
    leaf.element === undefined &&
    !leaf.Component &&
    `The route at "${pathname}" has no element, so it shows nothing.`
  )
}

/** The elements of the routes that match the location, or another one that is given. */
export function useRoutes(
  routes: RouteObject[],
  given?: Partial<Location> | string,
): ReactElement | null {
  const { navigator } = useNavigationValue('useRoutes()')
  const { matches: outer } = useContext(RouteContext)
  const own = useLocation()
  const parent = outer.at(-1)
  const base = parent?.pathnameBase ?? '/'
  const parts: Partial<Location> = given ? partsOf(given) : own
  const { pathname = '/', search = '', hash = '', state = null, key = 'default' } = parts
  if (base !== '/' && given && !parts.pathname?.startsWith(base)) {
    throw new Error(explain('location outside its parent', parts.pathname, base))
  }

  // An array may be changed in place, which its length at least gives away.
  // oxlint-disable-next-line react/exhaustive-deps
  const match = useMemo(() => rankRoutes(routes), [routes, routes.length])
  const matches = useMemo(() => {
    const rest =
      base === '/' ? pathname : `/${pathname.split('/').slice(base.split('/').length).join('/')}`
    const found = match(rest || '/')
    return found && encodeMatches(found, navigator, parent)
  }, [match, pathname, base, navigator, parent])
  const value = useMemo(
    () => ({ location: { pathname, search, hash, state, key }, navigationType: 'POP' as const }),
    [pathname, search, hash, state, key],
  )

  if (hasEnv && process.env.NODE_ENV !== 'production')
    warn(mistakeIn(matches, parent, value.location))
  const element = renderWithin(outer, matches)
  return given && element ? <LocationProvider value={value}>{element}</LocationProvider> : element
}

/** The props of `Routes`. */
export interface RoutesProps {
  children?: ReactNode
  /** Matched in place of the current location. */
  location?: Partial<Location> | string | undefined
}

/** Shows the most specific of its routes that matches. */
export function Routes({ children, location }: RoutesProps): ReactElement | null {
  return useRoutes(
    useMemo(() => createRoutesFromChildren(children), [children]),
    location,
  )
}

/** The enclosing route's matching child, or `null`. */
export function useOutlet(context?: unknown): ReactElement | null {
  const { outlet } = useContext(RouteContext)
  return useMemo(
    () =>
      outlet ? <OutletContext.Provider value={context}>{outlet}</OutletContext.Provider> : null,
    [outlet, context],
  )
}

/** The props of `Outlet`. */
export interface OutletProps {
  /** What `useOutletContext` gives in the child. */
  context?: unknown
}

/** Shows the enclosing route's matching child. */
export function Outlet({ context }: OutletProps): ReactElement | null {
  return useOutlet(context)
}

/** The `context` that the enclosing route's parent gave its outlet. */
export function useOutletContext<Context = unknown>(): Context {
  return useContext(OutletContext) as Context
}
