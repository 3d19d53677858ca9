// In version 6 these functions give nothing, so an app may end an effect with a call of one.
import { useMemo } from '../../react.js'
import type { NavigateOptions, RevalidationState, To, Unchecked } from '../model/types.js'
import * as data from '../react/data-hooks.js'
import * as fetchers from '../react/fetcher.js'
import * as hooks from '../react/hooks.js'
import * as forms from '../react/submit.js'

function useWithoutResult<Args extends unknown[]>(
  call: (...args: Args) => unknown,
): (...args: Args) => void {
  return useMemo(
    () =>
      (...args) =>
        void call(...args),
    [call],
  )
}

/** Goes somewhere, or moves by a number of entries. */
export interface NavigateFunction {
  (to: To, options?: NavigateOptions): void
  (delta: number): void
}

/** Gives a function that navigates, with targets relative to the enclosing route. */
export function useNavigate(): NavigateFunction {
  return useWithoutResult(hooks.useNavigate()) as NavigateFunction
}

/** Submits as a form would. */
export type SubmitFunction = (...args: Parameters<forms.SubmitFunction>) => void

/** Gives a function that submits, by default to the enclosing route. */
export function useSubmit(): SubmitFunction {
  return useWithoutResult(forms.useSubmit())
}

/** A function that runs the page's loaders again, and whether it is at work. */
export function useRevalidator(): { revalidate(): void; state: RevalidationState } {
  const { revalidate: given, state } = data.useRevalidator()
  const revalidate = useWithoutResult(given)
  return useMemo(() => ({ revalidate, state }), [revalidate, state])
}

/** What `useFetcher` gives. */
export interface FetcherWithComponents<Data> extends Omit<
  fetchers.FetcherWithComponents<Data>,
  'load' | 'submit'
> {
  submit(...args: Parameters<fetchers.FetcherSubmitFunction>): void
  /** Loads a route's data. */
  load(href: string, options?: { flushSync?: boolean }): void
}

/** Loads and submits with no navigation. Components that give one `key` share one fetcher. */
export function useFetcher<Source = Unchecked>(options?: {
  key?: string | undefined
}): FetcherWithComponents<data.DataOf<Source>> {
  const fetcher = fetchers.useFetcher<Source>(options)
  const load = useWithoutResult(fetcher.load)
  const submit = useWithoutResult(fetcher.submit)
  return useMemo(() => ({ ...fetcher, load, submit }), [fetcher, load, submit])
}
