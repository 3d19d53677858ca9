import type { Snapshot } from '@miles-router/engine'
import { type Binding, screenOf } from '@miles-router/engine/bindings'
import type { EffectCallback } from 'react'
import { startTransition, useDeferredValue, useSyncExternalStore } from '../react.js'
import { useEarlyEffect, useRenders } from './effects.js'

/** Subscribes to nothing. */
export const neverChanges = () => (): void => {}

/** Renders again when `read` gives another value after a change of the snapshot. */
export function useStore<Value>(
  { app, first }: Binding,
  read: (snapshot: Snapshot) => Value,
  subscribe = app.subscribe,
): Value {
  return useSyncExternalStore(
    subscribe,
    () => read(app.getSnapshot()),
    () => read(first?.snapshot ?? app.getSnapshot()),
  )
}

/** A layout effect. If it changes the page, the change is rendered before the browser paints. */
export function useRouterEffect(binding: Binding, effect: EffectCallback, inputs: unknown[]): void {
  const [, renderAgain] = useRenders()
  useEarlyEffect(() => {
    const before = screenOf(binding)
    const cleanUp = effect()
    // New components subscribe in passive effects, which React runs ahead of the next render.
    if (screenOf(binding) !== before) renderAgain()
    return cleanUp
  }, inputs)
}

/**
 * A value that follows in the render which shows a new screen, however long that suspends.
 *
 * An update from a store cannot be a transition, so it is deferred. That alone would come after the
 * end of an action that awaited the change, and optimistic state would fall back in between. A
 * transition alone would wait for every action, related or not. With both, the earlier one counts.
 */
export function useLagging<Value>(value: Value): Value {
  const deferred = useDeferredValue(value)
  const [, renderAgain] = useRenders()
  const isBehind = deferred !== value
  useEarlyEffect(() => {
    if (isBehind) startTransition(renderAgain)
  }, [isBehind, value])
  return deferred
}
