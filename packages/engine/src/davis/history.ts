import { Davis } from './namespace.js'
import type { DavisLocationDelegate, DavisRequestListener } from './types/location.js'
import type { DavisRequest } from './types/request.js'

let listeners: DavisRequestListener[] = []
/** The URL of a jump to a fragment, whose `popstate` is no request. */
let jumpedTo: string | undefined

function requestFor(state: { _davis?: Partial<DavisRequest['raw']> } | null): DavisRequest {
  const stored = state?._davis
  const isIntact = typeof stored?.fullPath === 'string' && typeof (stored.method ?? '') === 'string'
  return isIntact ? new Davis.Request(stored) : Davis.Request.forPageLoad()
}

function onPopState(event: PopStateEvent): void {
  const isJump = jumpedTo === location.href
  jumpedTo = undefined
  if (isJump) return
  const request = requestFor(event.state)
  for (const listener of listeners) {
    try {
      listener(request)
    } catch (error) {
      reportError(error)
    }
  }
}

/** Lets the browser scroll to the fragment in `url`, and makes the entry a plain one of the page. */
export function jumpToFragment(url: string): void {
  jumpedTo = url
  window.history.replaceState(null, '')
  location.replace(url)
}

/**
 * Call it before a request changes the address. It gives a function that puts the address back, and
 * tells whether it had changed. A browser takes a load of the address that it has for a reload, and
 * keeps that document for the entries before it, so Back would not bring the app's page.
 */
export function rememberAddress(): () => boolean {
  const { href } = location
  const state: unknown = window.history.state
  return () => {
    if (location.href === href) return false
    window.history.replaceState(state, '', href)
    return true
  }
}

const writer =
  (write: 'pushState' | 'replaceState'): DavisLocationDelegate['assign'] =>
  (request, options) => {
    jumpedTo = undefined
    window.history[write]({ _davis: request.toJSON() }, request.title, request.location())
    if (!options?.silent) for (const listener of listeners) listener(request)
  }

/** The default location delegate, on the browser's history. */
export const history: DavisLocationDelegate = {
  current: () => location.pathname + location.search,
  assign: writer('pushState'),
  replace: writer('replaceState'),
  onChange(listener) {
    listeners = [...listeners, listener]
    window.addEventListener('popstate', onPopState)
  },
}
