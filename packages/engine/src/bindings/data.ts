// What components that hold data of their own need.
import { load, type LoadOptions } from '../data/load.js'
import type { HookMap } from '../navigation/core.js'
import type { Outcome } from '../navigation/outcome.js'
import type { Target } from '../request/request.js'
import type { Binding } from './types.js'

/** Listens for outdated data, a cleared cache or a guard's refusal, and returns the listener's remover. */
export function watchData<Name extends 'invalidate' | 'clear' | 'refuse'>(
  { core: { hooks } }: Binding,
  name: Name,
  listener: (...args: HookMap[Name]) => void,
): () => void {
  hooks.bind(name, listener)
  return () => void hooks.unbind(name, listener)
}

export const loadTarget = ({ core }: Binding, to: Target, options: LoadOptions): Promise<Outcome> =>
  load(core, to, options)
