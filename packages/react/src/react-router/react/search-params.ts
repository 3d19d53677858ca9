import { useCallback, useMemo, useState } from '../../react.js'
import type { NavigateOptions } from '../model/types.js'
import { useLocation, useNavigate } from './hooks.js'

/** What search params can be made from. An array in an object repeats its key. */
export type URLSearchParamsInit =
  | string
  | [string, string][]
  | Record<string, string | string[]>
  | URLSearchParams

/** Replaces the search, on a new entry unless `replace` is given. */
export type SetURLSearchParams = (
  next?: URLSearchParamsInit | ((current: URLSearchParams) => URLSearchParamsInit),
  options?: NavigateOptions,
) => void

/** Makes search params. */
export function createSearchParams(init: URLSearchParamsInit = ''): URLSearchParams {
  if (typeof init === 'string' || Symbol.iterator in init)
    return new URLSearchParams(init as string)
  return new URLSearchParams(
    Object.entries(init).flatMap(([name, value]) => [value].flat().map((one) => [name, one])),
  )
}

/** The search params, and a function that sets them. `defaults` hold until that is first called. */
export function useSearchParams(
  defaults?: URLSearchParamsInit,
): [URLSearchParams, SetURLSearchParams] {
  const { search } = useLocation()
  const navigate = useNavigate()
  const [unset] = useState(() => new Set(createSearchParams(defaults)))
  const params = useMemo(() => {
    const own = new URLSearchParams(search)
    const missing = [...unset].filter(([name]) => !own.has(name))
    for (const [name, value] of missing) own.append(name, value)
    return own
  }, [search, unset])
  const set = useCallback<SetURLSearchParams>(
    (next, options) => {
      const init = typeof next === 'function' ? next(new URLSearchParams(params)) : next
      unset.clear()
      void navigate(`?${createSearchParams(init)}`, options)
    },
    [navigate, params, unset],
  )
  return [params, set]
}
