import type { Match, ParamsOf, Snapshot } from '@miles-router/engine'
import {
  type BoundMatch,
  type BoundRoute,
  matcherOf,
  pageRequest,
  pathOfMatch,
} from '@miles-router/engine/bindings'
import { useMemo } from '../react.js'
import { type Router, type RouteContextValue, useRouter } from '../context.js'
import { asDefinition } from '../props/definition.js'
import type { RouteDefinition } from '../props/definition-types.js'
import type { LoaderData } from './route.js'
import { isSame, useSelected } from './selected.js'

/** A match, with the part of the URL that it stands for. */
export interface RouteMatch extends Match {
  /** The start of the page's path that this route takes, less the base. A link can lead there. */
  path: string
}

const NONE: readonly Match[] = []

/**
 * The matches that a component is among. Until the first page has committed only those around it are
 * known, and a server keeps to these too, so that hydration agrees.
 */
function matchesFor(
  { server }: Router,
  snapshot: Snapshot | undefined,
  view: RouteContextValue | undefined,
): readonly Match[] {
  const isOnIt = !view || snapshot?.matches.some(({ route }) => route === view.match.route)
  return snapshot && isOnIt && !server ? snapshot.matches : (view?.matches ?? NONE)
}

/** The routes and layouts on screen, parents first. */
export function useMatches(): RouteMatch[] {
  const router = useRouter('useMatches()')
  const matches = useSelected(
    router,
    (snapshot, view) => matchesFor(router, snapshot, view),
    isSame,
  )
  const { settings } = router.binding.app
  return useMemo(
    () => matches.map((match) => ({ ...match, path: pathOfMatch(settings, match as BoundMatch) })),
    [matches, settings],
  )
}

/** What the loader of a definition gave, if it is on screen. */
export function useRouteData<Source extends RouteDefinition>(
  definition: Source,
): LoaderData<Source> | undefined
/** What the loader of a named route on screen gave. Type it with `useRouteData<typeof loader>(name)`. */
export function useRouteData<Source = unknown>(name: string): LoaderData<Source> | undefined
export function useRouteData(of: unknown): unknown {
  const router = useRouter('useRouteData()')
  const select = (
    snapshot: Snapshot | undefined,
    view: RouteContextValue | undefined,
  ): readonly Match[] => matchesFor(router, snapshot, view)
  const dataIn = (matches: readonly Match[]): unknown =>
    matches.findLast(
      ({ route }) => asDefinition(of)?.isOf(route as BoundRoute) ?? route.name === of,
    )?.data
  const matches = useSelected(router, select, (a, b) => Object.is(dataIn(a), dataIn(b)))
  return dataIn(matches)
}

/** The params that a definition reads from the page's path, or `undefined` if it does not match. */
export function useMatch<Parsed>(definition: RouteDefinition<string, Parsed>): Parsed | undefined
/** The params that a pattern reads from the page's path, or `undefined` if it does not match. */
export function useMatch<const Pattern extends string>(
  pattern: Pattern,
): ParamsOf<Pattern> | undefined
export function useMatch(of: string | RouteDefinition): unknown {
  const definition = asDefinition(of)
  const pattern = definition?.path ?? (of as string)
  const router = useRouter('useMatch()')
  const { binding } = router
  const match = useMemo(() => matcherOf(binding.app.settings, pattern), [binding, pattern])
  const textOf = (path: string): string | undefined => JSON.stringify(match(path))
  const path = useSelected(
    router,
    (snapshot, view) =>
      ((!snapshot && view?.screen.request) || pageRequest(binding, snapshot)).path,
    (a, b) => a === b || textOf(a) === textOf(b),
  )
  return useMemo(() => {
    const params = match(path)
    const [parsed, issues] = (params && definition?.readParams(params)) ?? [params]
    return issues ? undefined : parsed
  }, [match, path, definition])
}
