// The part of the Standard Schema interface, version 1, that is read here.

/** One reason why a query is invalid. */
export interface QueryIssue {
  /** For people. */
  readonly message: string
  /** The keys that lead to the value, each as it is or as `{ key }`. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Result<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly QueryIssue[] }

/** A schema of Zod, Valibot, ArkType or any other library that follows Standard Schema. */
export interface QuerySchema<Output = unknown> {
  /** What the standard has every schema carry. */
  readonly '~standard': {
    readonly validate: (value: unknown) => Result<Output> | Promise<Result<Output>>
    readonly types?: { readonly output: Output } | undefined
  }
}

type Values = Record<string, unknown>

function validate(schema: QuerySchema, values: Values): Result<unknown> {
  const result = schema['~standard'].validate(values)
  if ('then' in result) throw new TypeError('useQuery() needs a schema that is not async')
  return result
}

function topKeyOf({ path }: QueryIssue): unknown {
  const first = path?.[0]
  return typeof first === 'object' ? first.key : first
}

/**
 * Validates a query. An invalid key counts as absent, so that it gets its default and spoils no
 * other. One that is being typed stays as it is, or its input would lose keystrokes.
 */
export function parseQuery(
  schema: QuerySchema | undefined,
  query: Values,
  typedKeys: string[],
): [values: unknown, issues: readonly QueryIssue[] | undefined] {
  const result = schema ? validate(schema, query) : { value: query }
  if (!result.issues) return [result.value, undefined]
  const invalidKeys = result.issues.map(topKeyOf)
  const pick = (keeps: (key: string) => boolean): Values =>
    Object.fromEntries(Object.entries(query).filter(([key]) => keeps(key)))
  const valid = pick((key) => !invalidKeys.includes(key))
  const second = validate(schema!, valid)
  const typed = pick((key) => invalidKeys.includes(key) && typedKeys.includes(key))
  return [{ ...(second.issues ? valid : (second.value as Values)), ...typed }, result.issues]
}
