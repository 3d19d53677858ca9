// Text can take a hundred times its size while it is parsed and rendered, so forms take turns.
import type { Abort } from './abort.js'

/** A form that is no larger than a URL never waits for a large one. */
const SMALL = 16 * 1024
const ROOM_FOR_SMALL = 2 * 2 ** 20
/** Answering even an empty form takes as much memory as this much text. */
const LEAST_SIZE = 4 * 1024

/** The bytes of text in the forms that this process is answering. */
const inProgress = { small: 0, large: 0 }
const waiting = new Set<() => void>()

const { setImmediate: inNextTask = setTimeout } = globalThis as { setImmediate?: typeof setTimeout }

/** Waits until `textSize` more bytes fit within `capacity`. Gives the function that frees them. */
export async function waitForRoom(
  textSize: number,
  capacity: number,
  abort: Abort,
): Promise<() => void> {
  const size = Math.max(textSize, LEAST_SIZE)
  const kind = size > SMALL ? 'large' : 'small'
  const room = kind === 'large' ? capacity : ROOM_FOR_SMALL
  function takeRoom(): boolean {
    const fits = inProgress[kind] + size <= room
    if (fits) inProgress[kind] += size
    return fits
  }

  if (!takeRoom()) {
    abort.check()
    const hasRoom = await new Promise<boolean>((resolve) => {
      const unlisten = abort.listen(() => stopWaiting(false))
      const tryToStart = (): unknown => takeRoom() && stopWaiting(true)
      function stopWaiting(result: boolean): void {
        waiting.delete(tryToStart)
        unlisten()
        // React holds the page that has made room until a task of its own has run.
        inNextTask(() => resolve(result))
      }
      waiting.add(tryToStart)
    })
    if (!hasRoom) abort.check()
  }
  return () => {
    inProgress[kind] -= size
    for (const tryToStart of waiting) tryToStart()
  }
}
