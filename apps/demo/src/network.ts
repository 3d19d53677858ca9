import type { Fetch } from './api.js'

const SLOW_DELAY = 1200
let delay = 0

export function setSlowNetwork(isSlow: boolean): void {
  delay = isSlow ? SLOW_DELAY : 0
}

/** `fetch`, held back while the slow-network switch is on. */
export const throttledFetch: Fetch = async (path, init) => {
  if (delay) await new Promise((resolve) => setTimeout(resolve, delay))
  return fetch(path, init)
}
