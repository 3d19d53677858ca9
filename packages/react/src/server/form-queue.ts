// Text can take a hundred times its size while it is parsed and rendered, so large forms take turns.
import type { Abort } from './abort.js'

/** A form that is no larger than a URL never waits. */
const SMALL = 16 * 1024

/** The bytes of text in the large forms that this process is answering. */
let inProgress = 0
const waiting = new Set<() => void>()

/** Waits until `size` more bytes fit within `capacity`. Gives the function that frees them. */
export async function waitForRoom(
  size: number,
  capacity: number,
  abort: Abort,
): Promise<() => void> {
  if (size <= SMALL) return () => {}
  abort.check()
  const hasRoom = await new Promise<boolean>((resolve) => {
    const unlisten = abort.listen(() => stopWaiting(false))
    function stopWaiting(result: boolean): void {
      waiting.delete(tryToStart)
      unlisten()
      resolve(result)
    }
    function tryToStart(): void {
      if (inProgress + size > capacity) return
      inProgress += size
      stopWaiting(true)
    }
    waiting.add(tryToStart)
    tryToStart()
  })
  if (!hasRoom) abort.check()
  return () => {
    inProgress -= size
    for (const tryToStart of waiting) tryToStart()
  }
}
