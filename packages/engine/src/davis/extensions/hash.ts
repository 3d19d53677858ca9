import { cut } from '../../url/split.js'
import { Davis } from '../namespace.js'
import type { DavisLocationDelegate, DavisRequestListener } from '../types/location.js'
import type { DavisRequest } from '../types/request.js'
import type { DavisStatic } from '../types/static.js'

/** Keeps the path in the fragment. A GET runs on `hashchange`; any other request runs at once. */
export function hash(target: DavisStatic): void {
  let listeners: DavisRequestListener[] = []
  const notify = (request: DavisRequest): void => listeners.forEach((listener) => listener(request))
  const current = (): string => location.hash.replace(/^#?\/?/, '/')
  const assign: DavisLocationDelegate['assign'] = (request) => {
    const url = request.location()
    if (request.method === 'get') location.hash = cut(url, '#')[1] || url
    else notify(request)
  }

  window.addEventListener('hashchange', () =>
    notify(new Davis.Request({ fullPath: current(), keepsMethod: true })),
  )
  target.location.setLocationDelegate({
    current,
    assign,
    replace: assign,
    onChange: (listener) => void (listeners = [...listeners, listener]),
  })
}
