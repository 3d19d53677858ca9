import { useState } from '../react.js'
import type { Router } from '../context.js'
import { useEarlyEffect, useRenders } from './effects.js'

/** React renders nothing inside `act`, or within an action that is waiting, so the wait has an end. */
const FLUSH_TIMEOUT = 50

/** Gives the provider's `afterRender`. */
export function useAfterRender(): Router['afterRender'] {
  const [count, renderAgain] = useRenders()
  const [callbacks] = useState<(() => void)[]>([])
  useEarlyEffect(() => callbacks.splice(0).forEach((callback) => callback()), [count])
  return (callback) => {
    callbacks.push(callback)
    renderAgain()
  }
}

/** Resolves when the state that has been set so far is rendered. */
export function flush({ afterRender }: Router): Promise<void> | undefined {
  return (
    afterRender &&
    new Promise((resolve) => {
      const timer = setTimeout(resolve, FLUSH_TIMEOUT)
      afterRender(() => resolve(clearTimeout(timer)))
    })
  )
}
