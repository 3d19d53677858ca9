// A definition as the code sees it. The places that every app has only call its methods.
import type { Outcome, QueryFormat, RouteRequest } from '@miles-router/engine'
import type { BoundRoute, Declared, Tree } from '@miles-router/engine/bindings'
import type { QuerySchema, Values } from '../query/standard-schema.js'
import type { RouteProps } from './route.js'
import type { Reading } from '../query/read.js'

export interface Options extends Omit<RouteProps, 'path'> {
  parent?: Definition | undefined
  params?: QuerySchema | undefined
  query?: QuerySchema | undefined
  locals?: ((request: RouteRequest) => unknown) | undefined
}

export interface Definition {
  readonly path: string
  readonly options: Options
  /** Its parents, outermost first, and then itself. */
  readonly lineage: readonly Definition[]
  /** Missing if neither it nor a parent has a `query` schema. */
  readonly readQuery: ((query: Values, typedKeys?: string[]) => Reading) | undefined
  readonly hasQuery: ((page: Values, own: Values, given: unknown) => boolean) | undefined
  /** The path's params as the schemas read them. */
  readParams(params: Values): Reading
  toTarget(
    params: Values | undefined,
    query: object | undefined,
    format: QueryFormat,
  ): [pattern: string, params: Values, query: object | undefined]
  /** The props of a route that has this definition, with `added` on top. */
  propsWith(added: RouteProps): DefinedProps
  /** The same for a route in `outer`, whose path starts with `prefix`. Throws if it cannot be there. */
  place(
    added: RouteProps,
    prefix: string,
    outer: BoundRoute | undefined,
    routes: Tree['routes'],
  ): DefinedProps
  /** Throws unless a page file's route is where this definition belongs. */
  checkAt(route: BoundRoute, file: string): void
  /** The hooks throw if the route is not on screen. */
  useParams(): unknown
  useLoaderData(): unknown
  /** What its loader gave in a `load`, which may have ended at a route within it. */
  dataOf(loaded: Outcome): unknown
  useOnScreen(hook: string): unknown
  isOf(route: BoundRoute): boolean
  /** Stands for it wherever targets are compared as text. */
  toJSON(): string
}

export interface DefinedProps extends RouteProps {
  definition?: Definition | undefined
}

export const definitionIn = (declared: Declared): Definition | undefined =>
  (declared as DefinedProps).definition

/** The argument of a hook, if it is a definition. */
export const asDefinition = (given: unknown): Definition | undefined =>
  (given as Definition | undefined)?.lineage && (given as Definition)

export function mistakeIn({ path }: Pick<Definition, 'path'>, problem: string): TypeError {
  return new TypeError(`The route ${path} ${problem}`)
}
