// What components that hold data of their own need to hear.
import type { HookMap } from '../navigation/run.js'
import type { Binding } from './binding.js'

/** Listens for a mutation, a cleared cache or a guard's refusal, and returns the listener's remover. */
export function watchData<Name extends 'mutate' | 'clear' | 'refuse'>(
  { engine: { hooks } }: Binding,
  name: Name,
  listener: (...args: HookMap[Name]) => void,
): () => void {
  hooks.bind(name, listener)
  return () => void hooks.unbind(name, listener)
}
