// Checks targets against the paths that an app has registered. Types only.
import type { IsKnown, ParamsFor } from './types.js'

/**
 * List the app's patterns here as `paths`, and a mistyped `to` no longer compiles. `strict: true`
 * checks `navigate`, `redirect`, `Form` and `useParams` too. `actions` are for forms alone.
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
export type CheckedTarget<To extends string> = Checked<To, Pages>

/** The target of a form. */
export type CheckedAction<To extends string> = IfStrict<Checked<To, Actions>, To>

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

/** The `params` prop or option, which is required if the target has a param that is. */
export type ParamsProp<To extends string> =
  {} extends ParamsIn<To>
    ? {
        /** Makes the target a pattern, and fills it in. */
        params?:
          | (keyof ParamsIn<To> extends never ? Record<string, never> : ParamsIn<To>)
          | undefined
      }
    : {
        /** Makes the target a pattern, and fills it in. */
        params: ParamsIn<To>
      }

type OptionalIfEmpty<Options> = {} extends Options ? [options?: Options] : [options: Options]

/** A function that goes to a target. With a strict `Register`, it checks the path and its params. */
export type GoTo<Named, Options, Result> = IfStrict<
  <const To extends string, const IsDocument extends boolean = false>(
    to: (true extends IsDocument ? To : CheckedTarget<To>) | Named,
    ...options: OptionalIfEmpty<
      Omit<Options, 'params' | 'document'> & {
        /** Load the target as a new document. Only this may leave the origin. */
        document?: IsDocument | undefined
      } & ParamsProp<NoInfer<true extends IsDocument ? string : To>>
    >
  ) => Result,
  { go(to: string | Named, options?: Options): Result }['go']
>
