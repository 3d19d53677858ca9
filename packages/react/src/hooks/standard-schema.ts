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

/** A result in which a throw or a promise has become an issue. */
type Checked = Result<unknown> & { isAsync?: boolean }

function refusal(error: unknown): Checked {
  return { issues: [{ message: error instanceof Error ? error.message : String(error) }] }
}

function validate(schema: QuerySchema, values: Values): Checked {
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
  return { ...refusal('useQuery() needs a schema that is not async'), isAsync: true }
}

function topKeyOf({ path }: QueryIssue): string | undefined {
  const first = path?.[0]
  return (typeof first === 'object' ? first?.key : first)?.toString()
}

/** The keys that the schema accepts together, where its issues do not say which are at fault. */
function findAccepted(check: (keys: string[]) => Checked, keys: string[]): string[] {
  const { issues = [], isAsync } = check([])
  // One that is async whatever the URL says is the author's mistake.
  if (isAsync) throw new TypeError(issues[0]!.message)
  const required = issues.map(topKeyOf)
  let accepted: string[] = []
  const add = (some: string[]): void => {
    const tried = [...accepted, ...some]
    const isOnlyMissing = (key?: string): boolean =>
      key !== undefined && required.includes(key) && !tried.includes(key)
    if ((check(tried).issues ?? []).map(topKeyOf).every(isOnlyMissing)) accepted = tried
    else if (some.length > 1) {
      add(some.slice(0, some.length / 2))
      add(some.slice(some.length / 2))
    }
  }
  add(keys)
  return accepted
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
  const pick = (keys: string[]): Values => Object.fromEntries(keys.map((key) => [key, query[key]]))
  const check = (keys: string[]): Checked => validate(schema!, pick(keys))

  const blamed = new Set(result.issues.map(topKeyOf))
  let valid = Object.keys(query).filter((key) => !blamed.has(key))
  let second = check(valid)
  if (second.issues) second = check((valid = findAccepted(check, valid)))
  const typed = typedKeys.filter((key) => Object.hasOwn(query, key) && !valid.includes(key))
  return [
    { ...(second.issues ? pick(valid) : (second.value as Values)), ...pick(typed) },
    result.issues,
  ]
}
