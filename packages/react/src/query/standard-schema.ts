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

export type Values = Record<string, unknown>

/** A result in which a throw or a promise has become an issue. */
export type Checked = Result<unknown> & { isAsync?: boolean }

function refusal(error: unknown): Checked {
  return { issues: [{ message: error instanceof Error ? error.message : String(error) }] }
}

/** Never throws. */
export function validate(schema: QuerySchema, values: Values): Checked {
  try {
    const result = schema['~standard'].validate(values)
    if (!('then' in result)) return result
    result.then(undefined, () => {})
  } catch (error) {
    return refusal(error)
  }
  // Zod answers with a promise also when a transform throws. Its own method tells which it was.
  try {
    ;(schema as { safeParse?(values: Values): unknown }).safeParse?.(values)
  } catch (error) {
    if (!/synchronous/i.test(String(error))) return refusal(error)
  }
  return { ...refusal('A URL needs a schema that is not async'), isAsync: true }
}

/** The keys that lead to an issue's value. */
export function keysOf({ path = [] }: QueryIssue): string[] {
  return Array.from(path, (step) => String(typeof step === 'object' ? step?.key : step))
}

export const topKeyOf = (issue: QueryIssue): string | undefined => keysOf(issue)[0]
