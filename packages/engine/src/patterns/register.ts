// Checks targets against the paths that an app has registered. Types only.
import type { Query, QueryFormat } from '../url/query.js'
import type { BuildParams, IsKnown, ParamsFor } from './types.js'

/** A route's definition, as a target. It brings the code that writes its params and query. */
export interface DefinedTarget {
  /** The whole pattern. */
  readonly path: string
  /** A definition is no named target, whatever its route is called. */
  readonly name?: undefined
  /** For the router: the same target as a pattern, with params and a query that need no schema. */
  toTarget(
    params: object | undefined,
    query: object | undefined,
    format: QueryFormat,
  ): [pattern: string, params: BuildParams, query: object | undefined]
  /** For the router: whether the page's query has the values of a link, as its schema reads both. */
  readonly hasQuery?: ((page: object, link: object, given: unknown) => boolean) | undefined
}

/**
 * List the app's patterns here as `paths`, and a mistyped `to` no longer compiles. `strict: true`
 * checks every other target too. `actions` are for forms alone, `methods` has the patterns of each
 * mutation's method, and `queries` the definitions by their patterns.
 */
export interface Register {}

type Members<Paths> = Paths extends readonly string[] ? Paths[number] : Paths & string

type Listed<Key extends string, Otherwise> =
  Register extends Record<Key, infer Paths> ? Members<Paths> : Otherwise

type Pages = Listed<'paths', string>
type Actions = Listed<'paths' | 'actions', Pages>

/** `Strict` if the app has asked for it, and otherwise `Loose`. */
export type IfStrict<Strict, Loose> = Register extends { strict: true } ? Strict : Loose

type WithoutHash<To> = To extends `${infer Start}#${string}` ? Start : To

/** A question mark is a modifier, unless a field follows it. */
type PathOf<To> =
  WithoutHash<To> extends `${infer Path}?${infer Query}`
    ? Query extends '' | `/${string}`
      ? WithoutHash<To>
      : Path
    : WithoutHash<To>

type Segments<Path> = Path extends `${infer First}/${infer Rest}`
  ? [...Segments<First>, ...Segments<Rest>]
  : Path extends ''
    ? []
    : [Path]

/** Adds the readings of each pattern in which optional segments at its start are left out. */
type Readings<Pattern> = Pattern extends [`${string}?`, ...infer Rest]
  ? Pattern | Readings<Rest>
  : Pattern

/** Where a pattern is filed: under its next segment, and as a param, a wildcard or an end. */
type KeysOf<Pattern> = Pattern extends [infer Next extends string, ...unknown[]]
  ? IsKnown<Next> extends false
    ? 'wildcard'
    : Next extends `${string}${'*' | '+' | '{'}${string}`
      ? 'wildcard'
      : `/${Next}` | (Next extends `${string}${':' | '('}${string}` ? 'param' : never)
  : 'end'

/** One level of a trie. The compiler keeps it, so a link costs the same however many routes there are. */
type Level<Patterns> = {
  [Pattern in Readings<Patterns> as KeysOf<Pattern>]: Pattern extends [unknown, ...infer Rest]
    ? Rest
    : []
}

type Under<Filed, Key extends string> =
  IsKnown<Key> extends true
    ? Filed extends Record<Key, infer Patterns>
      ? Patterns
      : never
    : Filed[Extract<keyof Filed, Key>]

/** What is left of the patterns that take a segment. A param of the target has to keep its name. */
type Past<Filed, Segment extends string> =
  | Under<Filed, `/${Segment}`>
  | (Segment extends `:${string}` ? never : Under<Filed, 'param'>)

type Fits<Path, Patterns> = [Patterns] extends [never]
  ? false
  : Level<Patterns> extends { wildcard: unknown }
    ? true
    : Path extends [infer Segment extends string, ...infer Rest]
      ? Fits<Rest, Past<Level<Patterns>, Segment>>
      : Level<Patterns> extends { end: unknown }
        ? true
        : false

/** `To` itself if it can be right, and otherwise the registered paths, for the error to list. */
type Checked<To extends string, Paths> = string extends Paths
  ? To
  : To extends `/${string}`
    ? true extends Fits<Segments<PathOf<To>>, Segments<Paths>>
      ? To
      : Paths
    : To

/** The target of a link. */
export type CheckedTarget<To> = To extends string ? Checked<To, Pages> : To

/** The patterns that take a method. Where that is not known, all do. */
type PathsFor<Method extends string> =
  Register extends Record<'methods', infer Paths>
    ? string extends Method
      ? Actions
      : Lowercase<Method> extends 'dialog'
        ? Actions
        : Lowercase<Method> extends 'get'
          ? Pages
          : Lowercase<Method> extends keyof Paths
            ? Paths[Lowercase<Method>] | Paths[Extract<keyof Paths, '*'>]
            : Paths[Extract<keyof Paths, '*'>]
    : Actions

/** The target of a form. */
export type CheckedAction<To, Method extends string = string> = To extends string
  ? IfStrict<Checked<To, PathsFor<Method>>, To>
  : To

/** Whether one of the paths ends in `End`, or goes on in a way that is not known. */
type EndsIn<Paths extends string, End extends string> = Paths extends `${string}/${End}`
  ? true
  : IsKnown<Paths | End> extends true
    ? never
    : true

/** A route's pattern: whole, or the end of one as a nested route has it. */
export type CheckedPattern<Pattern extends string> = IfStrict<
  Pattern extends `/${string}`
    ? Checked<Pattern, Actions>
    : true extends EndsIn<Actions, Pattern>
      ? Pattern
      : Actions,
  Pattern
>

type ParamsIn<To> = To extends `${infer Start}:${string}`
  ? Start extends '' | `${string}/${string}`
    ? ParamsFor<PathOf<To>>
    : {}
  : ParamsFor<PathOf<To>>

/** What a link takes for a param: the schema's output, if that can be written in a path. */
type Written<Given, Parsed> =
  NonNullable<Parsed> extends string | number | bigint | boolean | Date
    ? string extends Parsed
      ? Given
      : Parsed | Extract<Given, null | undefined>
    : Given

type DefinedParams<Given, Parsed> = {
  [Key in keyof Given]: Key extends keyof Parsed ? Written<Given[Key], Parsed[Key]> : Given[Key]
} & {}

interface Typed<Key extends string, Value> {
  readonly '~types'?: Record<Key, Value>
}

type ParamsOfTarget<To> = [To] extends [string]
  ? ParamsIn<To>
  : [To] extends [{ path: infer Path } & Typed<'params', infer Parsed>]
    ? DefinedParams<ParamsFor<Path>, Parsed>
    : BuildParams

type Definitions = Register extends Record<'queries', infer ByPath> ? ByPath : {}

/** Each page's pattern, as its segments and then itself. */
type Tagged<Path = Pages> = Path extends string ? [...Segments<Path>, [Path]] : never

type FirstOf<Best, Next> = [Best] extends [never] ? Next : Best

/** The pattern that a path leads to, where text wins over a param. */
type Fitting<Path, Patterns> = [Patterns] extends [never]
  ? never
  : Path extends [infer Segment extends string, ...infer Rest]
    ? FirstOf<
        Fitting<Rest, Under<Level<Patterns>, `/${Segment}`>>,
        Fitting<Rest, Under<Level<Patterns>, 'param'>>
      >
    : Extract<Readings<Patterns>, [[string]]>[0][0]

/** The definition of the page that a path leads to, or `never`. */
type DefinitionAt<Path, ByPath = Definitions> = [keyof ByPath] extends [never]
  ? never
  : Path extends keyof ByPath
    ? ByPath[Path]
    : Path extends `/${string}`
      ? ByPath[keyof ByPath & Fitting<Segments<Path>, Tagged>]
      : never

type Changes<Values> = { [Key in keyof Values]?: Values[Key] | null | undefined }

type AnyQuery = ((current: Query) => object) | object

/** A link that is a string is written with no schema, so its function gets the query as text. */
type QueryFor<Definition, IsParsed> = [Definition] extends [never]
  ? AnyQuery
  : Definition extends Typed<'query', infer Values extends object>
    ? IsParsed extends true
      ? Changes<Values> | ((current: Values) => Changes<Values>)
      : Changes<Values> | ((current: Query) => object)
    : AnyQuery

interface QueryProp<To> {
  /** Merged into the target's query. A function gets the page's query, and gives the values. */
  query?:
    | ([To] extends [string] ? QueryFor<DefinitionAt<PathOf<To>>, false> : QueryFor<To, true>)
    | undefined
}

interface OptionalParams<Params> {
  /** Makes the target a pattern, and fills it in. */
  params?: (keyof Params extends never ? Record<string, never> : Params) | undefined
}

interface RequiredParams<Params> {
  /** Makes the target a pattern, and fills it in. */
  params: Params
}

/** The `params` and `query` props or options. `params` is required if the target has a param that is. */
export type ParamsProp<To> = QueryProp<To> &
  ({} extends ParamsOfTarget<To>
    ? OptionalParams<ParamsOfTarget<To>>
    : RequiredParams<ParamsOfTarget<To>>)

type OptionalIfEmpty<Options> = {} extends Options ? [options?: Options] : [options: Options]

/** The options that go with a target, which are required if its params are. */
export type OptionsFor<To, Options> = OptionalIfEmpty<
  Omit<Options, 'params' | 'query'> & ParamsProp<To>
>

/** Always `never`. It lets the compiler note, in `Given`, that an argument was there. */
type Noting<Given> = Given extends never ? Given : never

type NeedsParams<To, Given> = [Given] extends [never]
  ? {} extends ParamsOfTarget<To>
    ? unknown
    : 'This route needs params'
  : unknown

/** A function that goes to a target. With a strict `Register`, it checks the path and its params. */
export type GoTo<Named, Options, Result> = IfStrict<
  <const To extends string | DefinedTarget = string, const IsDocument extends boolean = false>(
    to: (true extends IsDocument ? To : CheckedTarget<To>) | Named,
    ...options: OptionsFor<
      NoInfer<true extends IsDocument ? (To extends string ? string : To) : To>,
      Omit<Options, 'document'> & {
        /** Load the target as a new document. Only this may leave the origin. */
        document?: IsDocument | undefined
      }
    >
  ) => Result,
  {
    // The options stay an optional parameter, so that a function of this type can pass them on.
    go<To extends DefinedTarget = never, Given = never>(
      to: string | Named | (To & NoInfer<NeedsParams<To, Given>>),
      options?:
        | (Options & NoInfer<[To] extends [never] ? unknown : ParamsProp<To>>)
        | Noting<Given>,
    ): Result
  }['go']
>

/** `submit`. With a strict `Register`, it checks the path, its method and its params. */
export type SubmitTo<Named, Options, Result> = IfStrict<
  <const Method extends string, const To extends string | DefinedTarget = string>(
    method: Method,
    to: CheckedAction<To, NoInfer<Method>> | Named,
    ...rest: NoInfer<
      {} extends ParamsOfTarget<To>
        ? [fields?: object, ...OptionsFor<To, Options>]
        : [fields: object | undefined, ...OptionsFor<To, Options>]
    >
  ) => Result,
  {
    submit<To extends DefinedTarget = never, Given = never>(
      method: string,
      to: string | Named | (To & NoInfer<NeedsParams<To, Given>>),
      fields?: object,
      options?:
        | (Options & NoInfer<[To] extends [never] ? unknown : ParamsProp<To>>)
        | Noting<Given>,
    ): Result
  }['submit']
>

/** The options of a place that takes `params` and `query` only with a definition. */
type OptionsIfDefined<To, Options> = [To] extends [DefinedTarget]
  ? OptionsFor<To, Options>
  : [options?: Options]

/** `trans`. A strict `Register` checks the path. */
export type OpenAt<Options, Result> = IfStrict<
  <const To extends string | DefinedTarget>(
    path: CheckedTarget<To>,
    ...rest: NoInfer<
      [] extends OptionsIfDefined<To, Options>
        ? [data?: unknown, ...OptionsIfDefined<To, Options>]
        : [data: unknown, ...OptionsIfDefined<To, Options>]
    >
  ) => Result,
  {
    trans<To extends DefinedTarget = never, Given = never>(
      path: string | (To & NoInfer<NeedsParams<To, Given>>),
      data?: unknown,
      options?:
        | (Options & NoInfer<[To] extends [never] ? unknown : ParamsProp<To>>)
        | Noting<Given>,
    ): Result
  }['trans']
>

/** `prefetch`. A strict `Register` checks each path. */
export type PrefetchAt<Result> = IfStrict<
  <const To extends string | DefinedTarget>(
    urls: CheckedTarget<To> | readonly CheckedTarget<To>[],
    ...options: NoInfer<[To] extends [DefinedTarget] ? OptionsFor<To, {}> : []>
  ) => Result,
  {
    // With paths the second argument may be anything, as the index is in `urls.map(app.prefetch)`.
    prefetch<To extends string | DefinedTarget = string>(
      urls: To | readonly string[],
      options?: NoInfer<[To] extends [DefinedTarget] ? ParamsProp<To> : unknown>,
    ): Result
  }['prefetch']
>

/** `href`. A strict `Register` checks a pattern and its params, and leaves a name alone. */
export type HrefOf = IfStrict<
  <const To extends string | DefinedTarget>(
    to: CheckedAction<To>,
    ...rest: NoInfer<
      [To] extends [`/${string}` | DefinedTarget]
        ? {} extends ParamsOfTarget<To>
          ? [params?: ParamsOfTarget<To>, query?: QueryProp<To>['query']]
          : [params: ParamsOfTarget<To>, query?: QueryProp<To>['query']]
        : [params?: BuildParams, query?: object]
    >
  ) => string,
  {
    href<To extends DefinedTarget = never>(
      to: string | To,
      params?: NoInfer<[To] extends [never] ? BuildParams : ParamsOfTarget<To>>,
      query?: NoInfer<[To] extends [never] ? object : QueryProp<To>['query']>,
    ): string
  }['href']
>
