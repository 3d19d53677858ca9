// The network of the random walks, on which each answer comes at once or when a move lets it.
import { act } from '@testing-library/react'

/** Does something, and lets all that needs no held answer follow from it. */
export const flush = (action: () => unknown = () => {}) =>
  act(async () => {
    action()
    await new Promise((resolve) => setImmediate(resolve))
  })

/** `waits` decides, for each answer in turn, whether it is held. */
export function slowNetwork(waits: Iterator<boolean>) {
  const waiting: (() => void)[] = []
  return {
    delay: <Value>(end: () => Value) =>
      waits.next().value ? new Promise<void>((resolve) => waiting.push(resolve)).then(end) : end(),
    finish: (index: number) => waiting.splice(index, 1)[0]?.(),
    settle: async () => {
      while (waiting.length) await flush(waiting.shift())
    },
  }
}
