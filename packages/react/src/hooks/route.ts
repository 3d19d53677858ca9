import type { Loaded, ParamsOf, PathParams, Snapshot } from '@miles-router/engine'
import type { CheckedPattern } from '@miles-router/engine/bindings'
import { useContext } from 'react'
import { HostContext, RouteContext, useRouter } from '../context.js'
import { useStore } from './internal.js'

/** The params that a type argument stands for: those of a pattern, or else the type itself. */
type Params<Source> = Source extends string ? ParamsOf<Source> : Source

const NO_PARAMS: PathParams = {}

/** The path params of the route that leads the layer or, with none open, the page. */
export function leadingParams({ request, layer, matches }: Snapshot): PathParams | undefined {
  return matches.find((match) => match.request === (layer ?? request))?.params
}

/** The path params of the enclosing route or, outside routes, of the page. `_pattern` only types them. */
export function useParams<const Pattern extends string | object = string>(
  _pattern?: Pattern extends string ? CheckedPattern<Pattern> : never,
): Params<Pattern> {
  const { binding } = useRouter('useParams()')
  const host = useContext(HostContext)
  const own = (useContext(RouteContext)?.match ?? host)?.params
  return useStore(
    binding,
    (snapshot) =>
      own ?? (snapshot.request ? leadingParams(snapshot) : binding.hydration?.params) ?? NO_PARAMS,
  ) as Params<Pattern>
}

/** The data that a type argument stands for: what a loader gives, or else the type itself. */
export type LoaderData<Source> = Source extends
  | ((request: never) => unknown)
  | Record<string, (request: never) => unknown>
  ? Loaded<Source>
  : Source

/** What the enclosing route's loader gave. Type it with `useLoaderData<typeof loader>()`. */
export function useLoaderData<Source = unknown>(_loader?: Source): LoaderData<Source> {
  useRouter('useLoaderData()')
  const host = useContext(HostContext)
  const route = useContext(RouteContext)?.match ?? host
  if (!route) throw new Error('useLoaderData() must be inside the element of a <Route>')
  return route.data as LoaderData<Source>
}

/** The error that the enclosing `errorElement` is shown for. */
export function useRouteError(): unknown {
  useRouter('useRouteError()')
  return useContext(RouteContext)?.match.error
}
