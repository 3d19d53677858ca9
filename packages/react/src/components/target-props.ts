import type { ParamsFor } from '@miles-router/engine'

/** List the app's patterns here as `paths`, and a mistyped `to` no longer compiles. */
export interface Register {}

type RegisteredPath = Register extends { paths: infer Paths }
  ? Paths extends readonly string[]
    ? Paths[number]
    : Paths & string
  : string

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

/** Whether a path with no params left in it has the segments that a pattern asks for. */
type Fits<Path, Pattern> = Pattern extends [infer Wanted, ...infer PatternRest]
  ? Wanted extends `${string}${'*' | '+' | '{'}${string}`
    ? true
    : | (Wanted extends `${string}?` ? Fits<Path, PatternRest> : never)
      | (Path extends [infer Given, ...infer PathRest]
          ? Wanted extends Given | `${string}${':' | '('}${string}`
            ? Fits<PathRest, PatternRest>
            : never
          : never)
  : Path extends []
    ? true
    : never

type FitsAny<Path, Pattern> = Pattern extends string
  ? Path extends Pattern
    ? true
    : Path extends `${string}/:${string}`
      ? never
      : Fits<Segments<Path>, Segments<Pattern>>
  : never

/** `To` itself if it can be right, and otherwise the registered paths, for the error to list. */
export type CheckedTarget<To extends string> = string extends RegisteredPath
  ? To
  : To extends `/${string}`
    ? true extends FitsAny<PathOf<To>, RegisteredPath>
      ? To
      : RegisteredPath
    : To

type ParamsIn<To> = To extends `${infer Start}:${string}`
  ? Start extends '' | `${string}/${string}`
    ? ParamsFor<PathOf<To>>
    : {}
  : ParamsFor<PathOf<To>>

/** The `params` prop, which is required if the target has a param that is. */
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

/** The props that `Link`, `Form` and `Redirect` share. */
export interface TargetProps {
  /** Merged into the target's query. */
  query?: object | undefined
  /** Overwrite the current entry instead of adding one. */
  replace?: boolean | undefined
  /** Add an entry even for the current URL. */
  push?: boolean | undefined
  /** Ask no blocker. */
  force?: boolean | undefined
  /** `false` leaves the focus where it is. */
  focus?: boolean | undefined
  /** Kept with the entry, and given back as `request.state`. */
  state?: unknown
  /** `false` keeps the scroll position. */
  scroll?: boolean | undefined
}
