import type { Outcome, Target } from '@miles-router/engine'
import { loadTarget, watchData } from '@miles-router/engine/bindings'
import { useEffect, useMemo, useState } from 'react'
import { useRouter } from '../context.js'
import type { LoaderData } from './route.js'

/** What `useLoad` gives. */
export interface LoadState<Data = unknown> {
  /** What the target's loader gave. It stays while a mutation has it load again. */
  data: Data | undefined
  /** The target is loading. */
  pending: boolean
  /** What was thrown, or why nothing was loaded. */
  error: unknown
}

function errorOf({ status, error, request }: Outcome): unknown {
  if (status === 'halted') return new Error(`A guard refused to load ${request.fullPath}`)
  return status === 'not-found' ? new Error(`No route loads ${request.fullPath}`) : error
}

/** Loads the data of another page, through its guards, and shows nothing. With no target it rests. */
export function useLoad<Source = unknown>(
  to?: Target | null | false,
): LoadState<LoaderData<Source>> {
  const { binding } = useRouter('useLoad()')
  // An inline `{ name }` is a new object on every render, so the target is compared as text.
  const target = to ? JSON.stringify(to) : undefined
  const initial = useMemo(
    (): LoadState => ({ data: undefined, pending: !!target, error: undefined }),
    [target],
  )
  const [latest, setLatest] = useState({ initial, state: initial })

  useEffect(() => {
    if (!target) return undefined
    let controller: AbortController | undefined
    let state = initial

    function load(): void {
      controller?.abort()
      const { signal } = (controller = new AbortController())
      if (!state.pending) setLatest({ initial, state: (state = { ...state, pending: true }) })
      void loadTarget(binding, JSON.parse(target!) as Target, { signal }).then((outcome) => {
        if (signal.aborted) return
        const data = outcome.status === 'done' ? outcome.result : undefined
        setLatest({ initial, state: (state = { data, pending: false, error: errorOf(outcome) }) })
      })
    }
    load()
    const stop = watchData(binding, 'invalidate', (byMutation) => byMutation && load())
    return () => {
      stop()
      controller!.abort()
    }
  }, [binding, target, initial])

  return (latest.initial === initial ? latest.state : initial) as LoadState<LoaderData<Source>>
}
