import { afterEach, beforeEach, vi } from 'vitest'

/** A copy of Davis for each test, since it keeps its state in globals. Any member may be replaced. */
export let Davis: any

const listening: Parameters<typeof window.addEventListener>[] = []

/** Loads Davis anew, as a script tag does. */
export async function loadDavis() {
  vi.resetModules()
  Davis = (await import('../../src/davis/davis.js')).Davis
}

beforeEach(async () => {
  history.replaceState(null, '', '/home')
  document.body.innerHTML = ''
  vi.spyOn(console, 'info').mockImplementation(() => {})
  const add = window.addEventListener.bind(window)
  vi.spyOn(window, 'addEventListener').mockImplementation((...args) => {
    listening.push(args)
    add(...args)
  })
  await loadDavis()
})

afterEach(() => {
  for (const args of listening.splice(0)) window.removeEventListener(...args)
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

/** Gives each request that `Davis.location` announces from now on, as `GET /a`. */
export function hearRequests() {
  const heard: string[] = []
  Davis.location.onChange((request) => heard.push(String(request)))
  return heard
}
