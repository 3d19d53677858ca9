/** The params of a path whose pattern is not known to the compiler. */
export type PathParams = Record<string, string | string[] | undefined>

/** What building takes, where the pattern is not known to the compiler. */
export type BuildParams = Record<
  string,
  string | number | readonly (string | number)[] | null | undefined
>

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found
type Punctuation = CharactersOf<'/\\.,;:-+*?!=&@#%~^|<>()[]{}\'"` '>
type Digit = CharactersOf<'0123456789'>

/** One param, as read from the pattern's text. */
interface Found<Name extends string = string, IsList = boolean, IsOptional = boolean> {
  name: Name
  isList: IsList
  isOptional: IsOptional
}

/** `[name, rest]`, where the name is empty if there is none. */
type ReadName<Text extends string> = Text extends `"${infer Name}"${infer Rest}`
  ? [Name, Rest]
  : Text extends `${Digit}${string}`
    ? ['', Text]
    : ReadWord<Text, ''>

type ReadWord<Text extends string, Word extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Punctuation
    ? [Word, Text]
    : ReadWord<Rest, `${Word}${First}`>
  : [Word, '']

/** The text after the first `End` that is neither escaped nor in a character class. */
type After<Text extends string, End> = Text extends `${infer First}${infer Rest}`
  ? First extends End
    ? Rest
    : First extends '\\'
      ? After<DropFirst<Rest>, End>
      : [First, End] extends ['[', ')']
        ? After<After<Rest, ']'>, End>
        : After<Rest, End>
  : ''

type DropFirst<Text extends string> = Text extends `${string}${infer Rest}` ? Rest : ''
type SkipConstraint<Text extends string> = Text extends `(${infer Rest}` ? After<Rest, ')'> : Text

/** Adds a param, given the text after its name and constraint, and reads on. */
type Add<
  Name extends string,
  Text extends string,
  Groups extends 0[],
  Unnamed extends 0[],
  All,
> = Text extends `${infer Modifier extends '?' | '*' | '+'}${infer Rest}`
  ? Scan<
      Rest,
      Groups,
      Unnamed,
      | All
      | Found<
          Name,
          Modifier extends '?' ? false : true,
          [Modifier, Groups] extends ['+', []] ? false : true
        >
    >
  : Scan<Text, Groups, Unnamed, All | Found<Name, false, Groups extends [] ? false : true>>

/** Every param in the text. The tuples count open braces and numbered params. */
type Scan<
  Text extends string,
  Groups extends 0[] = [],
  Unnamed extends 0[] = [],
  All = never,
> = Text extends `(.*)${infer Rest}`
  ? Scan<Rest, Groups, Unnamed, All | Found<'*', false, true>>
  : Text extends `${infer First}${infer Rest}`
    ? First extends ':' | '*'
      ? ReadName<Rest> extends [infer Name extends string, infer Tail extends string]
        ? Name extends ''
          ? Scan<Tail, Groups, Unnamed, All | Found<'*', false, true>>
          : Add<Name, SkipConstraint<Tail>, Groups, Unnamed, All>
        : never
      : First extends '('
        ? Add<`${Unnamed['length']}`, After<Rest, ')'>, Groups, [...Unnamed, 0], All>
        : First extends '{'
          ? Scan<Rest, [...Groups, 0], Unnamed, All>
          : First extends '}'
            ? Scan<Rest, Groups extends [0, ...infer Open extends 0[]] ? Open : [], Unnamed, All>
            : Scan<First extends '\\' ? DropFirst<Rest> : Rest, Groups, Unnamed, All>
    : All

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}

type Collect<All, One, Many, Absent> = Flatten<
  {
    [Param in Extract<All, { isOptional: false } & Found> as Param['name']]: Param extends {
      isList: true
    }
      ? Many
      : One
  } & {
    [Param in Extract<All, { isOptional: true } & Found> as Param['name']]?:
      | (Param extends { isList: true } ? Many : One)
      | Absent
  }
>

/** A record with no required key is what `string`, or a template with a hole in it, gives. */
export type IsKnown<Path extends string> = {} extends Record<Path, 0> ? false : true

/** The params that a match of the pattern gives. */
export type ParamsOf<Path> = Path extends string
  ? IsKnown<Path> extends true
    ? Collect<Scan<Path>, string, string[], never>
    : PathParams
  : PathParams

/** The params that building a path from the pattern takes. */
export type ParamsFor<Path> = Path extends string
  ? IsKnown<Path> extends true
    ? Collect<Scan<Path>, string | number, readonly (string | number)[], null | undefined>
    : BuildParams
  : BuildParams
