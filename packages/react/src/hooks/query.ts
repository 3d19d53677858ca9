import type { NavigateOptions, Outcome, Query, RouteRequest } from '@miles-router/engine'
import { draftOf, keysSetIn, pageRequest, setQuery } from '@miles-router/engine/bindings'
import { useCallback, useContext, useMemo } from '../react.js'
import { RouteContext, useRouter } from '../context.js'
import { asDefinition, type Definition } from '../props/definition.js'
import type { RouteDefinition } from '../props/definition-types.js'
import { readQuery, type Reading } from '../query/read.js'
import type { QueryIssue, QuerySchema, Values } from '../query/standard-schema.js'
import { writeQuery } from '../query/write.js'
import { useLatest } from './effects.js'
import { flush } from './flush.js'
import { useStore } from './internal.js'

/** Values to merge into the query. `undefined` or `null` removes a key. */
export type QueryChanges<Values> = { [Key in keyof Values]?: Values[Key] | null | undefined }

/** Merges values into the query, and replaces the entry unless `replace` is false. */
export type SetQuery<Values, Changes = QueryChanges<Values>> = (
  changes: Changes | ((current: Values) => Changes),
  options?: Pick<NavigateOptions, 'replace' | 'state' | 'scroll'>,
) => Promise<Outcome>

/** The query's values, and a function that changes them. */
export function useQuery(
  definition?: RouteDefinition<string, unknown, undefined>,
): [values: Query, set: SetQuery<Query, Record<string, unknown>>, issues: undefined]
/** The query as a schema or definition reads it, a function that changes it, and the issues if it is invalid. */
export function useQuery<Parsed>(
  schema: QuerySchema<Parsed> | RouteDefinition<string, unknown, Parsed>,
): [values: Parsed, set: SetQuery<Parsed>, issues: readonly QueryIssue[] | undefined]
export function useQuery(schema?: QuerySchema | RouteDefinition): unknown[] {
  // oxlint-disable-next-line react/rules-of-hooks -- A call always or never has a definition.
  asDefinition(schema)?.useOnScreen('useQuery()')
  const router = useRouter('useQuery()')
  const { binding } = router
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
        (current) => {
          const source = latestSchema.current
          const given = (
            typeof changes === 'function' ? changes(read(source, current)[0]) : changes
          ) as Values
          const reader = readerOf(source)
          if (!reader) return given
          const format = binding.app.settings.query
          const writer = { read: reader, format, omitsDefaults: !!asDefinition(source) }
          return writeQuery(writer, current.query, given)
        },
        options,
        () => flush(router),
      ),
    [binding, router, latestSchema, latestPage],
  )
  return [values, set, issues]
}

function readerOf(source: QuerySchema | RouteDefinition | undefined): Definition['readQuery'] {
  const definition = asDefinition(source)
  if (definition) return definition.readQuery
  return source && ((query, typedKeys) => readQuery(source as QuerySchema, query, typedKeys))
}

function read(source: QuerySchema | RouteDefinition | undefined, request: RouteRequest): Reading {
  return readerOf(source)?.(request.query, keysSetIn(request)) ?? [request.query, undefined]
}
