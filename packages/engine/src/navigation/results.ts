// Loaded data: one record for each call of a loader, which lives for as long as someone holds it.
import { hasEnv } from '../dev.js'
import { attempt } from '../maybe-async.js'
import type { LoaderResult, MatchRecord } from '../request/match.js'
import { callLoad } from './call-load.js'
import type { Core } from './core.js'
import { STALE, toError } from './failure.js'
import type { Run } from './run.js'

/** The count by which loaded data is known to be out of date. Only `invalidate` changes it. */
export interface DataVersion {
  /** Data that was loaded under a lower version has to load again. */
  version: number
  /** The version that the latest mutation brought. The user waits for data from before it. */
  mutated: number
}

/** Puts all that has been loaded out of date. */
export function invalidate(
  { data, hooks }: Pick<Core, 'data' | 'hooks'>,
  byMutation?: boolean,
): void {
  data.version++
  if (byMutation) data.mutated = data.version
  hooks.trigger('invalidate', byMutation)
}

/** Keeps the loaders' signals alive, until the returned function is called. */
export function hold(matches: readonly Pick<MatchRecord, 'result'>[]): () => void {
  const results = matches.flatMap(({ result }) => result ?? [])
  for (const result of results) result.users++
  return () => {
    for (const result of results.splice(0)) {
      if (!--result.users) result.controller.abort(STALE)
    }
  }
}

/** All that a match's data may depend on. Throws if its `loaderKey` does. */
export function keyOf({ route, params, request }: MatchRecord): unknown {
  if (route.loaderKey) return route.loaderKey(request)
  return [request.queryString, route.pattern.keys.map((key) => params[key])]
}

/** Calls a match's loader. The run holds the result. */
export function startLoader(
  { data: { version }, hooks }: Pick<Core, 'data' | 'hooks'>,
  run: Run,
  match: MatchRecord,
): LoaderResult {
  const { route, request } = match
  const controller = new AbortController()
  const result: LoaderResult = {
    time: Date.now(),
    version,
    serial: run.serial,
    users: 0,
    controller,
  }
  // The data may outlive its request, so the loader gets the result's signal in place of the request's.
  const seen = new Proxy(request, {
    get: (_, name: keyof typeof request) => (name === 'signal' ? controller.signal : request[name]),
  })
  const finish = (ending: Partial<LoaderResult>): void =>
    void Object.assign(result, ending, { loading: undefined })

  run.hold([{ result }])
  result.loading = attempt(
    () => {
      result.key = keyOf(match)
      const value = callLoad(route.load!, seen)
      if (hasEnv && process.env.NODE_ENV !== 'production')
        hooks.trigger('step', run, 'load', route, value)
      return value
    },
    (data) => finish({ data }),
    (error) => finish({ error: toError(error) }),
  )
  return result
}
