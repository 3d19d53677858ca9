import { useMemo } from 'react'
import type { Values } from '../query/standard-schema.js'
import { checkDefinition } from './check.js'
import type { Definition, Options } from '../props/definition.js'
import { dataOf } from './loaded.js'
import type { DefinedTarget } from '../props/target.js'
import { isRouteOf, useMatchOf } from './on-screen.js'
import { checkAt, place, propsWith } from './props.js'
import { paramsIn } from './request.js'
import { readAll, readParams } from './schemas.js'
import { hasQuery, toTarget } from './target.js'
import type {
  AllLocals,
  AllParams,
  AllQuery,
  DefinitionOptions,
  RouteDefinition,
} from '../props/definition-types.js'

/** Says once what a route takes and gives. `Route of` places it, and links and hooks take it. */
export function defineRoute<
  const Path extends string,
  Parent extends DefinedTarget | undefined = undefined,
  Params = undefined,
  Search = undefined,
  Locals = undefined,
  Source extends object | undefined = undefined,
>(
  path: Path,
  options?: DefinitionOptions<Path, Parent, Params, Search, Locals, Source>,
): RouteDefinition<
  Path,
  AllParams<Path, Parent, Params>,
  AllQuery<Parent, Search>,
  AllLocals<Parent, Locals>,
  Source
>
export function defineRoute(path: string, given: object = {}): object {
  const options = given as Options
  checkDefinition(path, options)
  const lineage = [...(options.parent?.lineage ?? [])]
  const [paramSchemas, querySchemas] = (['params', 'query'] as const).map((name) =>
    [...lineage.map((outer) => outer.options), options].flatMap((one) => one[name] ?? []),
  )

  const definition: Definition = {
    path,
    options,
    lineage,
    readQuery:
      querySchemas![0] &&
      ((query, typedKeys) => {
        const [values, issues] = readAll(querySchemas!, query, typedKeys)
        return [values, issues]
      }),
    readParams: (params) => readParams(paramSchemas!, params),
    hasQuery: querySchemas![0] && ((...args) => hasQuery(querySchemas!, ...args)),
    toTarget: (...args) => toTarget(definition, ...args),
    propsWith: (added) => propsWith(definition, added),
    place: (...args) => place(definition, ...args),
    checkAt: (...args) => checkAt(definition, ...args),
    isOf: (route) => isRouteOf(definition, route),
    dataOf: (outcome) => dataOf(definition, outcome),
    useOnScreen: (hook) => useMatchOf(definition, hook),
    useLoaderData: () => useMatchOf(definition, 'useLoaderData()').data,
    useParams(): Values {
      const { route, params } = useMatchOf(definition, 'useParams()')
      return useMemo(() => definition.readParams(paramsIn(route, params))[0], [route, params])
    },
    toJSON: () => path,
  }
  lineage.push(definition)
  return definition
}
