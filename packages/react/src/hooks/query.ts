import type { NavigateOptions, Outcome, Query, RouteRequest } from '@miles-router/engine'
import { draftOf, keysSetIn, pageRequest, setQuery } from '@miles-router/engine/bindings'
import { useCallback, useContext, useMemo } from 'react'
import { RouteContext, useRouter } from '../context.js'
import { useLatest } from './effects.js'
import { useStore } from './internal.js'
import { parseQuery, type QueryIssue, type QuerySchema } from './standard-schema.js'

/** Values to merge into the query. `undefined` or `null` removes a key. */
export type QueryChanges<Values> = { [Key in keyof Values]?: Values[Key] | null | undefined }

/** Merges values into the query, and replaces the entry unless `replace` is false. */
export type SetQuery<Values, Changes = QueryChanges<Values>> = (
  changes: Changes | ((current: Values) => Changes),
  options?: Pick<NavigateOptions, 'replace' | 'state' | 'scroll'>,
) => Promise<Outcome>

/** The query's values, and a function that changes them. */
export function useQuery(): [
  values: Query,
  set: SetQuery<Query, Record<string, unknown>>,
  issues: undefined,
]
/** The query as a schema reads it, a function that changes it, and the issues if it is invalid. */
export function useQuery<Values>(
  schema: QuerySchema<Values>,
): [values: Values, set: SetQuery<Values>, issues: readonly QueryIssue[] | undefined]
export function useQuery(schema?: QuerySchema): unknown[] {
  const { binding, flush } = useRouter('useQuery()')
  // The query is the URL's, so in a state route it is that of the page beneath.
  const own = useContext(RouteContext)?.screen.request
  const request = useStore(binding, (snapshot) => {
    const page = own ?? pageRequest(binding, snapshot)
    const draft = snapshot !== binding.first?.snapshot ? draftOf(binding) : undefined
    return draft?.path === page.path ? draft : page
  })
  const [values, issues] = useMemo(() => read(schema, request), [schema, request])

  const latestSchema = useLatest(schema)
  const latestPage = useLatest(own)
  const set = useCallback<SetQuery<unknown, object>>(
    (changes, options) =>
      setQuery(
        binding,
        latestPage.current,
        (current) =>
          typeof changes === 'function'
            ? (changes(read(latestSchema.current, current)[0]) as object)
            : changes,
        options,
        flush,
      ),
    [binding, flush, latestSchema, latestPage],
  )
  return [values, set, issues]
}

function read(
  schema: QuerySchema | undefined,
  request: RouteRequest,
): ReturnType<typeof parseQuery> {
  return parseQuery(schema, request.query, keysSetIn(request))
}
