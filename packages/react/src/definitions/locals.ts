// All the routes of a request share one `locals`, but a definition must not see what those in it add.
import type { Locals } from '@miles-router/engine'
import type { Definition } from '../props/definition.js'

interface Additions {
  /** What each key held before a definition first set it. */
  replaced: Map<string, unknown>
  by: Map<Definition, Locals>
}

const additions = /* @__PURE__ */ new WeakMap<Locals, Additions>()

export function addLocals(locals: Locals, definition: Definition, given: Locals): void {
  if (!additions.has(locals)) additions.set(locals, { replaced: new Map(), by: new Map() })
  const { replaced, by } = additions.get(locals)!
  for (const key of Object.keys(given)) if (!replaced.has(key)) replaced.set(key, locals[key])
  by.set(definition, given)
  Object.assign(locals, given)
}

/** The locals as they would be if only the definition and its parents, or routes around it, had added any. */
export function localsFor(locals: Locals, around: (Definition | undefined)[]): Locals {
  const added = additions.get(locals)
  const others = [...(added?.by ?? [])].filter(([definition]) => !around.includes(definition))
  if (!others.length) return locals
  const own = { ...locals }
  for (const key of others.flatMap(([, given]) => Object.keys(given))) {
    const giver = around.findLast((one) => one && key in (added!.by.get(one) ?? {}))
    own[key] = giver ? added!.by.get(giver)![key] : added!.replaced.get(key)
    if (own[key] === undefined) delete own[key]
  }
  return own
}
