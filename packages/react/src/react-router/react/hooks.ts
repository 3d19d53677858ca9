// The hooks that work in every router.
import { hasEnv } from '@miles-router/engine/bindings'
import { useCallback, useContext, useEffect, useMemo, useRef } from '../../react.js'
import { useEarlyEffect } from '../../hooks/effects.js'
import type { DataRouter } from '../data/router.js'
import {
  decodePathname,
  matchPath,
  type ParamParseKey,
  type PathMatch,
  type PathPattern,
} from '../model/match-path.js'
import { basesOf, partsOf, resolveTo, withBasename } from '../model/paths.js'
import type {
  Location,
  NavigateOptions,
  NavigationType,
  Params,
  Path,
  RelativeRoutingType,
  To,
} from '../model/types.js'
import { isVersion6 } from '../model/version.js'
import { warn } from '../model/warn.js'
import {
  DataRouteIdContext,
  DataRouterContext,
  LocationContext,
  type NavigationValue,
  RouteContext,
  useContextIf,
  useNavigationValue,
} from './contexts.js'

/** Whether the component is inside a router. */
export function useInRouterContext(): boolean {
  return !!useContext(LocationContext)
}

/** The current location, less the basename. */
export function useLocation(): Location {
  useNavigationValue('useLocation()')
  return useContext(LocationContext)!.location
}

/** How the current location was reached. */
export function useNavigationType(): NavigationType {
  useNavigationValue('useNavigationType()')
  return useContext(LocationContext)!.navigationType
}

/** What a pattern reads from the current pathname, or `null`. */
export function useMatch<Key extends ParamParseKey<Path>, Path extends string>(
  pattern: PathPattern<Path> | Path,
): PathMatch<Key> | null {
  const { pathname } = useLocation()
  return useMemo(() => matchPath<Key, Path>(pattern, decodePathname(pathname)), [pattern, pathname])
}

const NO_PARAMS = {}

/** The params of the enclosing route and of those that matched with it. */
export function useParams<
  Keys extends string | Record<string, string | undefined> = string,
>(): Readonly<[Keys] extends [string] ? Params<Keys> : Partial<Keys>> {
  return (useContext(RouteContext).matches.at(-1)?.params ?? NO_PARAMS) as never
}

/** What a relative target is resolved against. The first is text, so that it can be compared. */
function useBases(
  { future }: NavigationValue,
  isNeeded: boolean,
): [bases: string, pathname: string] {
  const matches = useContextIf(isNeeded, RouteContext)?.matches
  const pathname = useContextIf(isNeeded, LocationContext)?.location.pathname
  return [matches ? JSON.stringify(basesOf(matches, future)) : '[]', pathname ?? '/']
}

interface Relative {
  relative?: RelativeRoutingType | undefined
}

// On each navigation React looks at every read of a context by every link. So these helpers are
// handed the navigation value, which a link reads once.

export function usePathFrom(
  navigation: NavigationValue,
  to: To,
  relative?: RelativeRoutingType,
): Path {
  const [bases, pathname] = useBases(navigation, !partsOf(to).pathname?.startsWith('/'))
  return useMemo(
    () => resolveTo(to, JSON.parse(bases) as string[], pathname, relative === 'path'),
    [to, bases, pathname, relative],
  )
}

export const hrefOf = ({ basename, navigator }: NavigationValue, path: Path): string =>
  navigator.createHref(withBasename(path, basename))

/** The path that a target leads to from here, less the basename. An absolute one causes no render. */
export function useResolvedPath(to: To, options?: Relative): Path {
  return usePathFrom(useNavigationValue('useResolvedPath()'), to, options?.relative)
}

/** The `href` of a target. */
export function useHref(to: To, options?: Relative): string {
  const navigation = useNavigationValue('useHref()')
  return hrefOf(navigation, usePathFrom(navigation, to, options?.relative))
}

/** Goes somewhere, or moves by a number of entries. */
export interface NavigateFunction {
  (to: To, options?: NavigateOptions): void | Promise<void>
  (delta: number): void | Promise<void>
}

/** Where a navigation starts: in which router and, if that has data routes, in which of them. */
export interface Origin {
  navigation: NavigationValue
  router: DataRouter | undefined
  fromRouteId: string | undefined
}

/** Navigates. `resolve` gives the target's path, unless a data router knows where its own routes are. */
export function go(
  { navigation: { basename, navigator, future }, router, fromRouteId }: Origin,
  to: To | number,
  options: NavigateOptions,
  resolve: () => Path,
): void | Promise<void> {
  if (router && (fromRouteId !== undefined || typeof to === 'number')) {
    return router.navigate(to, { fromRouteId, ...options })
  }
  if (typeof to === 'number') return navigator.go(to)
  // A link with no target is a button, except in version 6.
  if (to == null && !isVersion6(future)) return undefined
  if (router) return router.navigate(resolve(), options)
  const path = withBasename(resolve(), basename)
  return navigator[options.replace ? 'replace' : 'push'](path, options.state, options)
}

/** Gives a function that navigates, with targets relative to the enclosing route. */
export function useNavigate(): NavigateFunction {
  const navigation = useNavigationValue('useNavigate()')
  const router = useContext(DataRouterContext)?.router
  const fromRouteId = useContext(DataRouteIdContext)
  const [bases, pathname] = useBases(navigation, fromRouteId === undefined)
  const isMountedRef = useRef(false)
  useEarlyEffect(() => void (isMountedRef.current = true), [])
  return useCallback(
    (to: To | number, options: NavigateOptions = {}) => {
      const resolve = (): Path =>
        resolveTo(to as To, JSON.parse(bases) as string[], pathname, options.relative === 'path')
      if (isMountedRef.current) return go({ navigation, router, fromRouteId }, to, options, resolve)
      if (hasEnv && process.env.NODE_ENV !== 'production')
        warn('navigate() was called while rendering, and does nothing. Call it in an effect.')
      return undefined
    },
    [navigation, router, fromRouteId, bases, pathname],
  )
}

/** The props of `Navigate`. */
export interface NavigateProps extends Relative {
  to: To
  replace?: boolean | undefined
  state?: unknown
}

/** Navigates when it is rendered. */
export function Navigate({ to, replace, state, relative }: NavigateProps): null {
  const { static: isStatic } = useNavigationValue('<Navigate>')
  if (hasEnv && process.env.NODE_ENV !== 'production')
    warn(isStatic && '<Navigate> does nothing in a <StaticRouter>.')
  const navigate = useNavigate()
  // Resolved now, so that an effect which runs twice goes to one place.
  const target = JSON.stringify(useResolvedPath(to, { relative }))
  useEffect(
    () => void navigate(JSON.parse(target) as Path, { replace, state }),
    [navigate, target, replace, state],
  )
  return null
}

/** Calls back when the document is about to be left. */
export function useBeforeUnload(
  callback: (event: BeforeUnloadEvent) => unknown,
  { capture = false } = {},
): void {
  useEffect(() => {
    window.addEventListener('beforeunload', callback, { capture })
    return () => window.removeEventListener('beforeunload', callback, { capture })
  }, [callback, capture])
}
