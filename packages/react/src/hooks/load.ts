import type { Outcome, Target } from '@miles-router/engine'
import { loadTarget, type TargetLoad, trackLink, watchData } from '@miles-router/engine/bindings'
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
  /** What the target's loader gave. It stays while a mutation or a refresh has it load again. */
  data: Data | undefined
  /** The target is loading. */
  pending: boolean
  /** What was thrown, or why nothing was loaded. */
  error: unknown
}

function errorOf({ status, error, request }: Outcome): unknown {
  if (status === 'halted') return new Error(`A guard refused to load ${request.fullPath}`)
  if (status === 'not-found') return error ?? new Error(`No route loads ${request.fullPath}`)
  return error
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
    let state = initial
    // The load whose data is on screen keeps its signal until newer data takes its place.
    let shown: TargetLoad | undefined
    let loading: TargetLoad | undefined
    let isOutOfDate = false

    function load(): void {
      loading?.abort()
      isOutOfDate = false
      const mine = (loading = loadTarget(binding, JSON.parse(target!) as Target))
      void mine.outcome.then((outcome) => {
        if (loading !== mine) return
        shown?.abort()
        shown = mine
        loading = undefined
        const { current } = latestDefinition
        const result = current ? current.dataOf(outcome) : outcome.result
        const data = outcome.status === 'done' ? result : undefined
        setLatest({ initial, state: (state = { data, pending: false, error: errorOf(outcome) }) })
        if (isOutOfDate) load()
      })
    }
    load()
    const stop = watchData(binding, 'invalidate', (byMutation) => {
      if (byMutation && !state.pending)
        setLatest({ initial, state: (state = { ...state, pending: true }) })
      // A refresh lets a load finish first, or polling faster than the network would never show data.
      if (byMutation || !loading) load()
      else isOutOfDate = true
    })
    return () => {
      stop()
      shown?.abort()
      loading?.abort()
      loading = undefined
    }
  }, [binding, target, initial, latestDefinition])

  return latest.initial === initial ? latest.state : initial
}
