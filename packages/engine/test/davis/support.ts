import { afterEach, beforeEach, vi } from 'vitest'

/** A copy of Davis for each test, since it keeps its state in globals. Any member may be replaced. */
export let Davis: any

const removers: (() => void)[] = []

/** Loads Davis anew, as a script tag does. */
export async function loadDavis() {
  vi.resetModules()
  Davis = (await import('../../src/davis/davis.js')).Davis
}

beforeEach(async () => {
  history.replaceState(null, '', '/home')
  document.body.innerHTML = ''
  vi.spyOn(console, 'info').mockImplementation(() => {})
  for (const target of [window, document] as EventTarget[]) {
    const add = target.addEventListener.bind(target)
    vi.spyOn(target, 'addEventListener').mockImplementation((...args) => {
      removers.push(() => target.removeEventListener(...args))
      add(...args)
    })
  }
  await loadDavis()
})

afterEach(() => {
  for (const remove of removers.splice(0)) remove()
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

/** Gives each request that `Davis.location` announces from now on, as `GET /a`. */
export function hearRequests() {
  const heard: string[] = []
  Davis.location.onChange((request) => heard.push(String(request)))
  return heard
}
