import type { App } from '../../app/types.js'
import type { DavisApp } from '../types/app.js'
import type { DavisStatic } from '../types/static.js'
import { connect, refuse } from './connect.js'

/**
 * An extension that lets `RouterProvider` take an app of Davis. This module's `Davis` has it; with
 * the classic script, call `Davis.extend(bridge)`.
 */
export function bridge(Davis: DavisStatic): void {
  // Registered, so that the React bindings can ask for it and hold none of this code.
  const key = Symbol.for('miles.bridge')
  if (key in Davis.App.prototype) return
  const engines = new WeakMap<DavisApp, App>()

  Object.assign(Davis.App.prototype, {
    [key](this: DavisApp): App {
      if (!engines.has(this)) engines.set(this, connect(Davis, this))
      return engines.get(this)!
    },
    block: () => refuse('Blockers'),
  })
}
