import type { Loaded, ParamsOf, PathParams, Snapshot } from '@miles-router/engine'
import { type CheckedPattern, explain } from '@miles-router/engine/bindings'
import { useContext } from '../react.js'
import { HostContext, RouteContext, useRouter } from '../context.js'
import type { Definition } from '../props/definition.js'
import type { DataOf, RouteDefinition } from '../props/definition-types.js'
import type { DefinedTarget } from '../props/target.js'
import { useStore } from './internal.js'

/** The params that a type argument stands for: those of a pattern, or else the type itself. */
type Params<Source> = Source extends string ? ParamsOf<Source> : Source

const NO_PARAMS: PathParams = {}

/** The path params of the route that leads the layer or, with none open, the page. */
export function leadingParams({ request, layer, matches }: Snapshot): PathParams | undefined {
  return matches.find((match) => match.request === (layer ?? request))?.params
}

/* oxlint-disable react/rules-of-hooks -- A definition brings its own hooks, and a call always or never has one. */

/** The params of a definition that is on screen, as its schema reads them. */
export function useParams<Parsed>(definition: RouteDefinition<string, Parsed>): Parsed
/** The path params of the enclosing route or, outside routes, of the page. `_pattern` only types them. */
export function useParams<const Pattern extends string | object = string>(
  _pattern?: Pattern extends string ? CheckedPattern<Pattern> : never,
): Params<Pattern>
export function useParams(of?: unknown): unknown {
  if ((of as Definition | undefined)?.useParams) return (of as Definition).useParams()
  const { binding } = useRouter('useParams()')
  const host = useContext(HostContext)
  const own = (useContext(RouteContext)?.match ?? host)?.params
  return useStore(
    binding,
    (snapshot) =>
      own ?? (snapshot.request ? leadingParams(snapshot) : binding.hydration?.params) ?? NO_PARAMS,
  )
}

/** The data that a type argument stands for: what a loader gives, or else the type itself. */
export type LoaderData<Source> = Source extends DefinedTarget
  ? DataOf<Source>
  : Source extends ((request: never) => unknown) | Record<string, (request: never) => unknown>
    ? Loaded<Source>
    : Source

/** What the loader of a definition on screen gave or, with none, that of the enclosing route. */
export function useLoaderData<Source = unknown>(of?: Source): LoaderData<Source> {
  const definition = of as Definition | undefined
  if (definition?.useLoaderData) return definition.useLoaderData() as LoaderData<Source>
  useRouter('useLoaderData()')
  const host = useContext(HostContext)
  const route = useContext(RouteContext)?.match ?? host
  if (!route) throw new Error(explain('outside a Route', 'useLoaderData()'))
  return route.data as LoaderData<Source>
}

/** The error that the enclosing `errorElement` is shown for. */
export function useRouteError(): unknown {
  useRouter('useRouteError()')
  return useContext(RouteContext)?.match.error
}
