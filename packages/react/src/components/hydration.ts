import type { Plugin } from '@miles-router/engine'
import { bindingOf, hydrate } from '@miles-router/engine/bindings'
import type { ProvidedBinding } from '../context.js'
import { ServedForm } from './served-form.js'

/** Has the first page start from what a server's `render` has loaded, in place of loading it again. */
export function hydration(): Plugin {
  return function () {
    const binding: ProvidedBinding = bindingOf(this)
    if (binding.ServedForm) return
    binding.ServedForm = ServedForm
    hydrate(binding, binding.codec)
  }
}
