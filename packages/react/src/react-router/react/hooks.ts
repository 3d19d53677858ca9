// The hooks that work in every router.
import { hasEnv } from '@miles-router/engine/bindings'
import { useCallback, useContext, useEffect, useMemo, useRef } from 'react'
import { useEarlyEffect } from '../../hooks/effects.js'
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
  NavigationContext,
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
function useBases(isNeeded: boolean): [bases: string, pathname: string] {
  const matches = useContextIf(isNeeded, RouteContext)?.matches
  const pathname = useContextIf(isNeeded, LocationContext)?.location.pathname
  const { future } = useContext(NavigationContext)
  return [matches ? JSON.stringify(basesOf(matches, future)) : '[]', pathname ?? '/']
}

interface Relative {
  relative?: RelativeRoutingType | undefined
}

/** The path that a target leads to from here, less the basename. An absolute one causes no render. */
export function useResolvedPath(to: To, { relative }: Relative = {}): Path {
  useNavigationValue('useResolvedPath()')
  const [bases, pathname] = useBases(!partsOf(to).pathname?.startsWith('/'))
  return useMemo(
    () => resolveTo(to, JSON.parse(bases) as string[], pathname, relative === 'path'),
    [to, bases, pathname, relative],
  )
}

/** The `href` of a target. */
export function useHref(to: To, options?: Relative): string {
  const { basename, navigator } = useNavigationValue('useHref()')
  return navigator.createHref(withBasename(useResolvedPath(to, options), basename))
}

/** Goes somewhere, or moves by a number of entries. */
export interface NavigateFunction {
  (to: To, options?: NavigateOptions): void | Promise<void>
  (delta: number): void | Promise<void>
}

/** Gives a function that navigates. Where it is only for absolute targets, it causes no render. */
export function useGo(isForAbsolute?: boolean): NavigateFunction {
  const { basename, navigator, future } = useNavigationValue('useNavigate()')
  const router = useContext(DataRouterContext)?.router
  const fromRouteId = useContext(DataRouteIdContext)
  // A data router knows where its own routes are.
  const [bases, pathname] = useBases(!isForAbsolute && fromRouteId === undefined)

  return useCallback(
    (to: To | number, options: NavigateOptions = {}) => {
      if (router && (fromRouteId !== undefined || typeof to === 'number')) {
        return router.navigate(to, { fromRouteId, ...options })
      }
      if (typeof to === 'number') return navigator.go(to)
      // A link with no target is a button, except in version 6.
      if (to == null && !isVersion6(future)) return undefined
      const path = resolveTo(
        to,
        JSON.parse(bases) as string[],
        pathname,
        options.relative === 'path',
      )
      if (router) return router.navigate(path, options)
      return navigator[options.replace ? 'replace' : 'push'](
        withBasename(path, basename),
        options.state,
        options,
      )
    },
    [router, fromRouteId, navigator, basename, future, bases, pathname],
  )
}

/** Gives a function that navigates, with targets relative to the enclosing route. */
export function useNavigate(): NavigateFunction {
  const go = useGo()
  const isMounted = useRef(false)
  useEarlyEffect(() => void (isMounted.current = true), [])
  return useCallback(
    (to: To | number, options?: NavigateOptions) => {
      if (isMounted.current) return go(to as To, options)
      if (hasEnv && process.env.NODE_ENV !== 'production')
        warn('navigate() was called while rendering, and does nothing. Call it in an effect.')
      return undefined
    },
    [go],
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
