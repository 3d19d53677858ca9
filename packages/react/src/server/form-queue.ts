// Text can take a hundred times its size while it is parsed and rendered, so forms take turns.
import type { Abort } from './abort.js'

/** A form that is no larger than a URL never waits for a large one. */
const SMALL = 16 * 1024
const ROOM_FOR_SMALL = 2 * 2 ** 20
/** Answering even an empty form takes as much memory as this much text. */
const LEAST_SIZE = 4 * 1024

interface Queue {
  /** The bytes of text in the forms that this process is answering. */
  inProgress: number
  waiting: Set<() => void>
}

const small: Queue = { inProgress: 0, waiting: new Set() }
const large: Queue = { inProgress: 0, waiting: new Set() }

/** React holds a finished page until a task of its own has run, which this one follows. */
const afterReactsTasks = (): Promise<unknown> =>
  new Promise((resolve) => ((globalThis as Timers).setImmediate ?? setTimeout)(resolve))
type Timers = { setImmediate?: (callback: (value: unknown) => void) => unknown }

/** Waits until `textSize` more bytes fit within `capacity`. Gives the function that frees them. */
export async function waitForRoom(
  textSize: number,
  capacity: number,
  abort: Abort,
): Promise<() => void> {
  const size = Math.max(textSize, LEAST_SIZE)
  const [queue, room] = size <= SMALL ? [small, ROOM_FOR_SMALL] : [large, capacity]
  abort.check()
  let hasWaited = false
  const hasRoom = await new Promise<boolean>((resolve) => {
    const unlisten = abort.listen(() => stopWaiting(false))
    function stopWaiting(result: boolean): void {
      queue.waiting.delete(tryToStart)
      unlisten()
      resolve(result)
    }
    function tryToStart(): void {
      if (queue.inProgress + size > room) return void (hasWaited = true)
      queue.inProgress += size
      stopWaiting(true)
    }
    queue.waiting.add(tryToStart)
    tryToStart()
  })
  if (!hasRoom) abort.check()
  if (hasWaited) await afterReactsTasks()
  return () => {
    queue.inProgress -= size
    for (const tryToStart of queue.waiting) tryToStart()
  }
}
