import { Davis, pendingStarts } from './namespace.js'
import type { DavisLocation, DavisLocationDelegate } from './types/location.js'

let chosen: DavisLocationDelegate | undefined
const delegate = (): DavisLocationDelegate => chosen ?? Davis.history

const forward =
  (method: 'assign' | 'replace'): DavisLocation['assign'] =>
  (request, options) => {
    // A program that navigates right after `Davis()` expects its app to hear of it.
    for (const start of pendingStarts) start()
    return delegate()[method](
      typeof request === 'string' ? new Davis.Request(request) : request,
      options,
    )
  }

/** Forwards to whichever delegate keeps the address. */
export const location: DavisLocation = {
  current: () => delegate().current(),
  assign: forward('assign'),
  replace: forward('replace'),
  onChange: (listener) => delegate().onChange(listener),
  setLocationDelegate(next) {
    chosen = next as DavisLocationDelegate
  },
}
