import { createEvents } from '../events.js'
import type { DavisLogging } from './types/app.js'

/** The mixin that gives an object events. */
export function event(this: object): void {
  const { bind, unbind, trigger } = createEvents(this)
  Object.assign(this, { bind, unbind, trigger })
}

/** The mixin that gives an object a `logger`. */
export function logger(this: object): void {
  const writer =
    (level: keyof DavisLogging['logger']) =>
    (...parts: unknown[]): void =>
      console[level]([`[${Date()}]`, ...parts].join(' '))
  Object.assign(this, {
    logger: { info: writer('info'), warn: writer('warn'), error: writer('error') },
  })
}
