import type { ForwardRefExoticComponent, RefAttributes } from 'react'
import { forwardRef, useEffect, useId, useMemo } from '../../react.js'
import { IDLE_FETCHER } from '../data/store.js'
import type { Fetcher, Unchecked } from '../model/types.js'
import { useDataRouter, useRouteId, useRouterState } from './contexts.js'
import type { DataOf } from './data-hooks.js'
import { type FetcherFormProps, Form } from './form.js'
import { type FetcherSubmitOptions, type SubmitTarget, useSubmit } from './submit.js'

/** Submits through a fetcher. */
export type FetcherSubmitFunction = (
  target: SubmitTarget,
  options?: FetcherSubmitOptions,
) => Promise<void>

/** What `useFetcher` gives. */
export interface FetcherWithComponents<Data> extends Fetcher<Data> {
  Form: ForwardRefExoticComponent<FetcherFormProps & RefAttributes<HTMLFormElement>>
  submit: FetcherSubmitFunction
  /** Loads a route's data. */
  load(href: string, options?: { flushSync?: boolean }): Promise<void>
  /** Aborts it, and forgets its data. */
  reset(options?: { reason?: unknown }): void
}

/** Loads and submits with no navigation. Components that give one `key` share one fetcher. */
export function useFetcher<Source = Unchecked>({
  key: given,
}: { key?: string | undefined } = {}): FetcherWithComponents<DataOf<Source>> {
  const router = useDataRouter('useFetcher()')
  const { fetchers, fetcherData } = useRouterState('useFetcher()')
  const routeId = useRouteId('useFetcher()')
  const id = useId()
  const key = given || id
  const submitAny = useSubmit()

  useEffect(() => {
    router.getFetcher(key)
    return () => router.deleteFetcher(key)
  }, [router, key])

  const FetcherForm = useMemo(
    () =>
      forwardRef<HTMLFormElement, FetcherFormProps>(function FetcherForm(props, ref) {
        return <Form {...props} navigate={false} fetcherKey={key} ref={ref} />
      }),
    [key],
  )
  const methods = useMemo(
    (): Pick<FetcherWithComponents<never>, 'submit' | 'load' | 'reset'> => ({
      submit: (target, options) =>
        submitAny(target, { ...options, navigate: false, fetcherKey: key }),
      load: (href, options) => router.fetch(key, routeId, href, options),
      reset: (options) => router.resetFetcher(key, options),
    }),
    [router, key, routeId, submitAny],
  )
  const fetcher = fetchers.get(key) ?? IDLE_FETCHER
  const data = fetcherData.get(key) as DataOf<Source>
  return useMemo(
    () => ({ Form: FetcherForm, ...methods, ...fetcher, data }),
    [FetcherForm, methods, fetcher, data],
  )
}

/** The fetchers that are at work. */
export function useFetchers(): (Fetcher & { key: string })[] {
  const { fetchers } = useRouterState('useFetchers()')
  const keepsIdle = useDataRouter('useFetchers()').future.v7_fetcherPersist === false
  return useMemo(
    () =>
      Array.from(fetchers, ([key, fetcher]) => ({ ...fetcher, key })).filter(
        ({ state }) => keepsIdle || state !== 'idle',
      ),
    [fetchers, keepsIdle],
  )
}
