import { useCallback, useState } from 'react'
import { useEarlyEffect, useRenders } from './effects.js'

/** React renders nothing inside `act`, or within an action that is waiting, so the wait has an end. */
const FLUSH_TIMEOUT = 50

/** Gives a function whose promise resolves when the state that has been set so far is rendered. */
export function useFlush(): () => Promise<void> {
  const [waiting] = useState(() => new Set<() => void>())
  const [count, renderAgain] = useRenders()
  useEarlyEffect(() => waiting.forEach((finish) => finish()), [count, waiting])
  return useCallback(
    () =>
      new Promise((resolve) => {
        const finish = (): void => {
          clearTimeout(timer)
          waiting.delete(finish)
          resolve()
        }
        const timer = setTimeout(finish, FLUSH_TIMEOUT)
        waiting.add(finish)
        renderAgain()
      }),
    [waiting, renderAgain],
  )
}
