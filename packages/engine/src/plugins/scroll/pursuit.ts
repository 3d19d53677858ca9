import type { Attachments } from '../support/while-running.js'
import { readPositions, readSizes } from './scrollers.js'

/** For how many milliseconds content that is late is waited for. */
const PATIENCE = 4000

/** Keeps trying to reach a place whose content is not there yet. */
export interface Pursuit {
  /** Calls `reach` now and on every frame, until it gives `true`, the user scrolls, or time is up. */
  start(reach: () => boolean): void
  stop(): void
  isOn(): boolean
}

export function createPursuit(window: Window, { listen, onStop }: Attachments): Pursuit {
  const { document } = window
  let frame = 0

  function stop(): void {
    if (frame) window.cancelAnimationFrame(frame)
    frame = 0
  }

  function attempt(reach: () => boolean, deadline: number): void {
    frame = 0
    if (reach() || Date.now() > deadline) return
    const place = (): string => JSON.stringify(readPositions(document))
    const [sizesBefore, placeBefore] = [readSizes(document), place()]
    // The DOMs that tests run on may have no frames.
    frame = window.requestAnimationFrame?.(() => {
      // Content that comes or goes moves the page too. Any other move is someone's own.
      if (readSizes(document) === sizesBefore && place() !== placeBefore) stop()
      else attempt(reach, deadline)
    })
  }

  // These also count where the page is too short to move. A sideways swipe is the Back itself.
  listen('wheel', ({ deltaX, deltaY }) => Math.abs(deltaY) > Math.abs(deltaX) && stop())
  listen('pointerdown', stop)
  listen('keydown', stop)
  onStop(stop)

  return {
    stop,
    isOn: () => !!frame,
    start(reach) {
      stop()
      attempt(reach, Date.now() + PATIENCE)
    },
  }
}
