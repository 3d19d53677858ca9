// What a definition takes and gives. Each type depends on one definition and its parents, never on a tree.
// Nothing asks for a loader's result until its data is used, so that two loaders can lead to each other.
import type { Fields, Loaded, ParamsFor, ParamsOf, Query, RouteRequest } from '@miles-router/engine'
import type { QuerySchema } from '../query/standard-schema.js'
import type { RouteProps } from './route.js'
import type { DefinedTarget } from './target.js'

/** What `defineRoute` gives. `Search` is `undefined` where no schema reads the query. */
export interface RouteDefinition<
  Path extends string = string,
  Params = unknown,
  Search = unknown,
  Locals = unknown,
  Source = unknown,
> extends DefinedTarget {
  /** The whole pattern. */
  readonly path: Path
  /** For the compiler alone. */
  readonly '~types'?: {
    params: Params
    query: Search
    locals: Locals
    loader: Source
  }
}

/** One of a definition's types. It looks at no other. */
type TypeIn<Definition, Key extends 'params' | 'query' | 'locals' | 'loader'> = Definition extends {
  readonly '~types'?: Record<Key, infer Value>
}
  ? Value
  : never

/** What a definition's loader gives. */
export type DataOf<Definition> =
  unknown extends TypeIn<Definition, 'loader'> ? unknown : Loaded<TypeIn<Definition, 'loader'>>

/** The query as a definition reads it. */
type QueryOf<Search> = [Search] extends [undefined] ? Query : Search

type Request<Params, Search, Locals, Data = unknown> = RouteRequest<
  Params,
  Data,
  { params: Params; query: QueryOf<Search>; locals: Locals }
>

/** The request that a definition's callbacks get. Its `params` have a form's fields too. */
export type RequestOf<Definition extends RouteDefinition> = Request<
  TypeIn<Definition, 'params'> & Fields,
  TypeIn<Definition, 'query'>,
  TypeIn<Definition, 'locals'>,
  DataOf<Definition>
>

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}

/** The keys of `Inner` take the place of those of `Outer`. */
type Merge<Outer, Inner> = [Inner] extends [undefined]
  ? Outer
  : [Outer] extends [undefined]
    ? Inner
    : Flatten<Omit<Outer, keyof Inner> & Inner>

type Inherited<Parent, Key extends 'params' | 'query' | 'locals'> = Parent extends DefinedTarget
  ? TypeIn<Parent, Key>
  : Key extends 'query'
    ? undefined
    : {}

export type AllParams<Path, Parent, Own> = Merge<
  Merge<ParamsOf<Path>, Omit<Inherited<Parent, 'params'>, '*'>>,
  Own
>
export type AllQuery<Parent, Own> = Merge<Inherited<Parent, 'query'>, Own>
export type AllLocals<Parent, Own> = Merge<Inherited<Parent, 'locals'>, Own>

type Prefix<Path> = Path extends `${infer Start}/${'*' | ''}` ? Start : Path & string

/** Nothing more if `Path` lies under the parent's path, and otherwise the error to show. */
type Under<Path, Parent> = Parent extends { path: infer Outer extends string }
  ? string extends Path | Outer
    ? unknown
    : `${Path & string}/` extends `${Prefix<Outer>}${'/' | '{/'}${string}`
      ? unknown
      : `The path ${Path & string} does not begin with its parent's, ${Outer}`
  : unknown

/** Refuses a `params` schema with a key that the path lacks. */
type InPath<Path, Own> = [Exclude<keyof Own, keyof ParamsFor<Path>>] extends [never]
  ? unknown
  : `The path has no param ${Exclude<keyof Own, keyof ParamsFor<Path>> & string}`

type Callback<Given, Result = void> = (request: Given) => Result

type PlainProps = Omit<
  RouteProps,
  'path' | 'title' | 'handler' | 'before' | 'after' | 'loader' | 'loaderKey'
>

/** The callbacks that a definition, or the `Route` that places it, may have. */
interface Callbacks<Params, Search, Locals, Loading> {
  /** Becomes `request.title`. Write it after `loader`, whose data it gets. */
  title?:
    | string
    | ((request: Request<Params, Search, Locals, DataOf<Loading>>) => string)
    | undefined
  /** Runs once the request has committed. A mutation does its work here, with its fields in `params`. */
  handler?:
    | ((
        request: Request<Params & Fields, Search, Locals, DataOf<Loading>>,
        next: (passed?: RouteRequest | Error) => unknown,
      ) => void)
    | undefined
  /** Runs after the handlers of this route and those in it. */
  after?: ((request: Request<Params, Search, Locals, DataOf<Loading>>) => void) | undefined
  /** While the route stays on screen, a navigation runs its loader only if this has changed. */
  loaderKey?: Callback<Request<Params, Search, Locals>> | undefined
}

type LoaderOf<Path, Parent, Params, Search, Locals> = Loader<
  NoInfer<
    Request<AllParams<Path, Parent, Params>, AllQuery<Parent, Search>, AllLocals<Parent, Locals>>
  >
>

type Loader<Given> = Callback<Given> | Record<string, Callback<Given>>

/** The options of `defineRoute`: the props of `Route`, and what the route takes and gives. */
export interface DefinitionOptions<Path, Parent, Params, Search, Locals, Source>
  extends
    PlainProps,
    Callbacks<
      NoInfer<AllParams<Path, Parent, Params>>,
      NoInfer<AllQuery<Parent, Search>>,
      NoInfer<AllLocals<Parent, Locals>>,
      NoInfer<RouteDefinition<string, unknown, unknown, unknown, Source>>
    > {
  /** The definition that this one is placed in. Its params, query and locals are inherited. */
  parent?: Parent & NoInfer<Under<Path, Parent>>
  /** A Standard Schema for the path's params. A URL that fails it is not found. */
  params?: QuerySchema<Params> & NoInfer<InPath<Path, Params>>
  /** A Standard Schema for the query. An invalid key counts as absent. */
  query?: QuerySchema<Search>
  /** Guards this route and those in it. Any falsy result but `undefined` halts. */
  before?: Callback<NoInfer<GuardRequest<Path, Parent, Params, Search>>> | undefined
  /** Runs as a guard, after `before`. What it gives is added to `req.locals`. Write it ahead of `loader`. */
  locals?: (
    request: NoInfer<GuardRequest<Path, Parent, Params, Search>>,
  ) => Locals | void | Promise<Locals | void>
  /** Gives the data for `useLoaderData`, before the page changes. */
  loader?: Source | LoaderOf<Path, Parent, Params, Search, Locals>
}

type GuardRequest<Path, Parent, Params, Search> = Request<
  AllParams<Path, Parent, Params>,
  AllQuery<Parent, Search>,
  AllLocals<Parent, undefined>
>

/** The props of a `Route` that places a definition. */
export interface PlacedProps<Of>
  extends
    PlainProps,
    Callbacks<TypeIn<Of, 'params'>, TypeIn<Of, 'query'>, TypeIn<Of, 'locals'>, Of> {
  /** The definition has the path. */
  path?: undefined
  /** Runs after the definition's own guards. */
  before?: Callback<PlacedRequest<Of>> | undefined
  /** For a definition that has no loader. */
  loader?: [DataOf<Of>] extends [undefined] ? Loader<PlacedRequest<Of>> : never
}

type PlacedRequest<Of> = Request<TypeIn<Of, 'params'>, TypeIn<Of, 'query'>, TypeIn<Of, 'locals'>>
