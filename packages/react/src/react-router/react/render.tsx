import { hasEnv } from '@miles-router/engine/bindings'
import type { ReactElement, ReactNode } from 'react'
import { useContext, useMemo } from '../../react.js'
import { HostContext } from '../../context.js'
import { downToError } from '../data/revalidation.js'
import { join } from '../model/paths.js'
import type { DataRouteMatch, Future, Navigator, RouteMatch, RouterState } from '../model/types.js'
import { warn } from '../model/warn.js'
import { Boundary, DefaultError } from './boundary.js'
import { DataRouteIdContext, RouteContext, RouteErrorContext, type RouteValue } from './contexts.js'

/** Matches as the history would spell them, under those of a `parent` route. */
export function encodeMatches<Match extends RouteMatch>(
  matches: Match[],
  navigator: Navigator,
  parent?: RouteMatch,
): Match[] {
  const base = parent?.pathnameBase ?? '/'
  // These are decoded by now, so a mark in them is a part of a segment.
  const encode = (path: string): string =>
    navigator.encodeLocation?.({ pathname: path.replace(/[%?#]/g, encodeURIComponent) }).pathname ??
    path
  return matches.map((match) => ({
    ...match,
    params: { ...parent?.params, ...match.params },
    pathname: join(base, encode(match.pathname)),
    pathnameBase: match.pathnameBase === '/' ? base : join(base, encode(match.pathnameBase)),
  }))
}

/** What Miles's own routes within an element are appended to: the pattern up to the nearest splat. */
function hostBase(matches: RouteMatch[]): string {
  const open = matches.slice(0, matches.findLastIndex(({ route }) => route.path?.endsWith('*')) + 1)
  const pattern = open.reduce((start, { route: { path = '' } }) => {
    const own = path.replace(/\/?\*$/, '')
    return own.startsWith(start) && own.startsWith('/') ? own : join(start, own)
  }, '')
  return pattern.replace(/\/$/, '')
}

interface RenderedRouteProps extends RouteValue {
  data?: unknown
  children: ReactNode
}

function RenderedRoute({
  outlet,
  matches,
  isDataRoute,
  data,
  children,
}: RenderedRouteProps): ReactElement {
  const { route, params } = matches.at(-1)!
  const base = hostBase(matches)
  const value = useMemo(() => ({ outlet, matches, isDataRoute }), [outlet, matches, isDataRoute])
  const outer = useContext(HostContext)
  const own = isDataRoute ? data : outer?.data
  const host = useMemo(() => ({ base, params, data: own }), [base, params, own])
  return (
    <RouteContext.Provider value={value}>
      <DataRouteIdContext.Provider value={isDataRoute ? route.id : undefined}>
        <HostContext.Provider value={host}>{children}</HostContext.Provider>
      </DataRouteIdContext.Provider>
    </RouteContext.Provider>
  )
}

/** Nests the elements of matches, which lie within the routes of `outer`. */
export function renderWithin(
  outer: RouteMatch[],
  matches: RouteMatch[] | null,
): ReactElement | null {
  return (matches ?? []).reduceRight<ReactElement | null>(
    (outlet, { route: { Component, element } }, depth) => (
      <RenderedRoute
        outlet={outlet}
        matches={[...outer, ...matches!.slice(0, depth + 1)]}
        isDataRoute={false}
      >
        {Component ? <Component /> : element || outlet}
      </RenderedRoute>
    ),
    null,
  )
}

/** Nests the elements of what `matchRoutes` has given. */
export function renderMatches(matches: RouteMatch[] | null): ReactElement | null {
  return renderWithin([], matches)
}

/** Until the first page has loaded, it ends at the nearest fallback above the first route that waits. */
function downToFallback(
  matches: DataRouteMatch[],
  { loaderData, errors, initialized }: RouterState,
): DataRouteMatch[] | undefined {
  const isWaiting = ({ route: { id, lazy, loader, middleware } }: DataRouteMatch): unknown =>
    lazy ||
    ((loader || (!initialized && middleware?.length)) &&
      !Object.hasOwn(loaderData, id) &&
      errors?.[id] === undefined)
  const first = matches.findIndex(isWaiting)
  if (first < 0) return undefined
  const last = matches
    .slice(0, first + 1)
    .findLastIndex(({ route }) => route.hydrateFallbackElement)
  if (hasEnv && process.env.NODE_ENV !== 'production')
    warn(
      last < 0 &&
        !initialized &&
        'Nothing shows while the first page loads. Give a route a HydrateFallback.',
    )
  return matches.slice(0, Math.max(last, 0) + 1)
}

/** The same for a data router's own routes, with their errors and fallbacks. */
export function renderDataMatches(
  all: DataRouteMatch[],
  state: RouterState,
  future: Future,
): ReactElement | null {
  const { errors, loaderData, location } = state
  const whole = downToError(all, errors)
  // A route never renders without its data, which an error below it can leave it.
  const ready = future.v7_partialHydration === false ? undefined : downToFallback(whole, state)
  const waiting = ready && !state.initialized
  const shown = ready ?? whole

  return shown.reduceRight<ReactElement | null>((outlet, { route }, depth) => {
    const frame = {
      matches: shown.slice(0, depth + 1),
      isDataRoute: true,
      data: loaderData[route.id],
    }
    const renderError = (error: unknown): ReactElement => (
      <RenderedRoute {...frame} outlet={null}>
        <RouteErrorContext.Provider value={{ error }}>
          {route.errorElement || <DefaultError />}
        </RouteErrorContext.Provider>
      </RenderedRoute>
    )
    const error = errors?.[route.id]
    const isFallback = waiting && depth === shown.length - 1
    const content =
      error !== undefined ? (
        renderError(error)
      ) : (
        <RenderedRoute {...frame} outlet={outlet}>
          {isFallback ? route.hydrateFallbackElement : route.element || outlet}
        </RenderedRoute>
      )
    if (depth && !route.errorElement) return content
    return (
      <Boundary location={location} matches={state.matches} error={error} renderError={renderError}>
        {content}
      </Boundary>
    )
  }, null)
}
