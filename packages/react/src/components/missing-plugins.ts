import { warnOnce } from '@miles-router/engine/bindings'

/** Warns of a prop that asks `BareProvider` for what only a plugin does. For development only. */
export function warnOfMissingPlugins(props: { scroll?: unknown; focus?: unknown }): void {
  for (const name of ['scroll', 'focus'] as const) {
    if (!props[name]) continue
    warnOnce(
      warnOfMissingPlugins,
      `The prop "${name}" does nothing on <BareProvider>. Add ${name}() to its plugins instead.`,
    )
  }
}
