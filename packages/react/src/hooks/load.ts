import type { Outcome, Target } from '@miles-router/engine'
import { loadTarget, trackLink, watchData } from '@miles-router/engine/bindings'
import { useEffect, useMemo, useState } from '../react.js'
import { useRouter } from '../context.js'
import { asDefinition } from '../props/definition.js'
import type { RouteDefinition } from '../props/definition-types.js'
import type { CheckedAction, ParamsProp, TypedTarget, Unchecked } from '../props/target.js'
import { useLatest } from './effects.js'
import { useStore } from './internal.js'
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

type LoadOptions<To> = [To] extends [RouteDefinition]
  ? {} extends ParamsProp<To>
    ? [options?: ParamsProp<To>]
    : [options: ParamsProp<To>]
  : [options?: ParamsProp<To>]

/** Loads the data of another page, through its guards, and shows nothing. With no target it rests. */
export function useLoad<Source = unknown, const To extends TypedTarget = string>(
  to?: CheckedAction<To, 'get'> | Unchecked<To> | null | false,
  ...options: LoadOptions<NoInfer<To>>
): LoadState<LoaderData<[To] extends [RouteDefinition] ? To : Source>>
export function useLoad(to?: Target | null | false, options?: ParamsProp<string>): LoadState {
  const { binding } = useRouter('useLoad()')
  const definition = asDefinition(to)
  const link = to && (definition || options) ? trackLink(binding, to, options ?? {}) : undefined
  const filled = useStore(binding, (snapshot) => link?.read(snapshot).fullPath)
  // An inline `{ name }` is a new object on every render, so the target is compared as text.
  const target = to ? JSON.stringify(filled ?? to) : undefined
  const latestDefinition = useLatest(definition)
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
        const { current } = latestDefinition
        const result = current ? current.dataOf(outcome) : outcome.result
        const data = outcome.status === 'done' ? result : undefined
        setLatest({ initial, state: (state = { data, pending: false, error: errorOf(outcome) }) })
      })
    }
    load()
    const stop = watchData(binding, 'invalidate', (byMutation) => byMutation && load())
    return () => {
      stop()
      controller!.abort()
    }
  }, [binding, target, initial, latestDefinition])

  return latest.initial === initial ? latest.state : initial
}
