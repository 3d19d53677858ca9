// The life of an app whose components start and stop it.
import type { Binding } from './types.js'

/** Lets an app that was stopped navigate, as it is about to be started again. */
export function resume({ core }: Binding): void {
  core.runs.isStopped = false
}

/** Keeps the app running until the returned function is called, and a moment longer. */
export function keepRunning(binding: Binding): () => void {
  binding.providers++
  if (!binding.app.running) {
    binding.hasStarted = true
    for (const group of binding.groups) if (!group.isMounted) binding.groups.delete(group)
    binding.hydration?.beforeStart()
    binding.app.start()
  }
  return () => {
    binding.providers--
    queueMicrotask(() => {
      if (binding.providers || !binding.hasStarted) return
      binding.hasStarted = false
      binding.app.stop()
      // The URL may be another by the next mount, which must not begin with this page.
      binding.hydration = binding.provisional = undefined
      binding.core.pages.clear()
    })
  }
}
