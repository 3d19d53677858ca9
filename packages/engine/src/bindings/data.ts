// What components that hold data of their own need.
import { load } from '../data/load.js'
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

/** A load of another page's data. `abort` ends it, or lets go of the data that it has given. */
export interface TargetLoad {
  readonly outcome: Promise<Outcome>
  abort(): void
}

export const loadTarget = ({ core }: Binding, to: Target): TargetLoad => load(core, to)
