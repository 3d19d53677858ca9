import type { Attachments } from '../support/while-running.js'
import { readPositions, readSizes } from './scrollers.js'

/** How many milliseconds to wait for content that is late. */
const TIMEOUT = 4000

/** Keeps trying to reach a place whose content is not there yet. */
export interface Retry {
  /** Calls `reach` now and on every frame, until it gives `true`, the user scrolls, or time is up. */
  start(reach: () => boolean): void
  stop(): void
  isOn(): boolean
}

export function createRetry(window: Window, { listen, onStop }: Attachments): Retry {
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
    const sizesBefore = readSizes(document)
    const placeBefore = place()
    // The DOMs that tests run on may have no frames.
    frame = window.requestAnimationFrame?.(() => {
      // Content that comes or goes moves the page too. Any other move is the user's or a script's, so stop.
      if (readSizes(document) === sizesBefore && place() !== placeBefore) stop()
      else attempt(reach, deadline)
    })
  }

  // Stop even where the page is too short to move, but not for the sideways swipe that went Back.
  listen('wheel', ({ deltaX, deltaY }) => Math.abs(deltaY) > Math.abs(deltaX) && stop())
  listen('pointerdown', stop)
  listen('keydown', stop)
  onStop(stop)

  return {
    stop,
    isOn: () => !!frame,
    start(reach) {
      stop()
      attempt(reach, Date.now() + TIMEOUT)
    },
  }
}
