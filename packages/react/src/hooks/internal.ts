import type { Snapshot } from '@miles-router/engine'
import { type Binding, screenOf } from '@miles-router/engine/bindings'
import {
  type EffectCallback,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useRef,
  useSyncExternalStore,
} from 'react'
import { ServerContext } from '../context.js'

/** Renders again when `read` gives another value after a change of the snapshot. */
export function useStore<Value>(binding: Binding, read: (snapshot: Snapshot) => Value): Value {
  const { core, served } = binding
  return useSyncExternalStore(
    core.app.subscribe,
    () => read(core.snapshot),
    () => read(served ?? core.snapshot),
  )
}

/** Holds the value of the latest render that committed. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  useInsertionEffect(() => {
    latest.current = value
  })
  return latest
}

/** A layout effect. If it changes the page, the change is rendered before the browser paints. */
export function useRouterEffect(binding: Binding, effect: EffectCallback, inputs: unknown[]): void {
  // React 18 warns of layout effects on a server.
  const useEarlyEffect = useContext(ServerContext) ? useEffect : useLayoutEffect
  const [, renderAgain] = useReducer((count: number) => count + 1, 0)
  useEarlyEffect(() => {
    const before = screenOf(binding)
    const cleanUp = effect()
    // New components subscribe in passive effects, which React runs ahead of the next render.
    if (screenOf(binding) !== before) renderAgain()
    return cleanUp
  }, inputs)
}
