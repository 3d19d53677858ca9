import { Davis } from '../namespace.js'
import { listenToTriggered, resolveHere } from '../page.js'
import type { DavisLocationDelegate, DavisRequestListener } from '../types/location.js'
import type { DavisRequest } from '../types/request.js'
import type { DavisStatic } from '../types/static.js'

/** Makes an extension that keeps the path in the fragment, when forced or where it is needed. */
export const hashRouting: DavisStatic['hashRouting'] = function (options) {
  const { prefix = '', pollerInterval = 100, location = window.location, ...flags } = options ?? {}
  const marker = `#${prefix}`
  const pathInHash = (): string | undefined =>
    location.hash?.startsWith(marker) ? location.hash.slice(marker.length) : undefined

  function normalize(usesHash: boolean): void {
    const path = pathInHash()
    if (usesHash) {
      if (location.pathname !== '/') location.replace(`/${marker}${path || location.pathname}`)
    } else if (path && resolveHere(path)) {
      // The fragment is anyone's to write, so it must name no other site and no script.
      location.replace(path)
    }
  }

  function createDelegate(): DavisLocationDelegate {
    let listeners: DavisRequestListener[] = []
    let lastSeen = location.hash
    const notify = (request: DavisRequest): void =>
      listeners.forEach((listener) => listener(request))
    const current = (): string => pathInHash() ?? '/'

    const check = (): void => {
      if (lastSeen === location.hash) return
      lastSeen = location.hash
      // The bare prefix is the entry of a request that was no GET.
      if (current()) notify(new Davis.Request({ fullPath: current(), keepsMethod: true }))
    }
    if (flags.forcePolling) setInterval(check, pollerInterval)
    else {
      window.addEventListener('hashchange', check)
      listenToTriggered(Davis.$, window, 'hashchange', check)
    }

    const writer =
      (write: 'assign' | 'replace'): DavisLocationDelegate['assign'] =>
      (request, writeOptions) => {
        location[write](marker + request.location())
        lastSeen = location.hash
        if (!writeOptions?.silent) notify(request)
      }
    return {
      current,
      assign: writer('assign'),
      replace: writer('replace'),
      onChange: (listener) => void (listeners = [...listeners, listener]),
    }
  }

  return (target) => {
    const usesHash = flags.forceHashRouting || !target.supported()
    if (flags.normalizeInitialLocation) normalize(usesHash)
    if (!usesHash) return
    target.location.setLocationDelegate(createDelegate())
    target.supported = () => true
  }
}
