// Links listen by their path, so that a navigation tells only those that it can change.
import type { Snapshot } from '../../navigation/store.js'
import { featureOf } from '../../navigation/core.js'
import { fold } from '../../patterns/model.js'
import type { Settings } from '../../request/settings.js'
import { decode } from '../../url/decode.js'
import type { Binding } from '../types.js'
import { pageRequest } from '../binding.js'

/** Under no key are the links whose target depends on the page, or on a name that is yet to come. */
type Listeners = Map<string | undefined, Set<() => void>>

const keepSlash = (escaped: string): string => decodeURIComponent(escaped).replace('/', '%2f')

/** The same for every spelling of a path. It ends with a slash. */
export function keyOf({ caseSensitive }: Settings, path: string): string {
  const key = fold(decode(path, keepSlash), caseSensitive)
  return key.endsWith('/') ? key : `${key}/`
}

// Every link compares itself with the page, so the page's key is worked out once.
const pageKeys = new WeakMap<object, string>()

export function pageKeyOf(binding: Binding, snapshot: Snapshot): string {
  const page = pageRequest(binding, snapshot)
  if (!pageKeys.has(page)) pageKeys.set(page, keyOf(binding.app.settings, page.path))
  return pageKeys.get(page)!
}

/** The keys of the links that are active, current or pending. */
function markedKeys(binding: Binding, snapshot: Snapshot): string[] {
  const page = pageKeyOf(binding, snapshot)
  // A link is short, however long a URL is.
  const keys = Array.from(page.slice(0, 4096).matchAll(/\//g), ({ index }) =>
    page.slice(0, index + 1),
  )
  const { pending } = snapshot
  return [...keys, page, ...(pending ? [keyOf(binding.app.settings, pending.path)] : [])]
}

function tell(listeners: Listeners, key: string | undefined): void {
  listeners.get(key)?.forEach((listener) => listener())
}

function createListeners(binding: Binding): Listeners {
  const listeners: Listeners = new Map()
  let marked = markedKeys(binding, binding.app.getSnapshot())
  binding.app.subscribe(() => {
    const before = marked
    marked = markedKeys(binding, binding.app.getSnapshot())
    for (const key of new Set([undefined, ...before, ...marked])) tell(listeners, key)
  })
  return listeners
}

const listenersOf = (binding: Binding): Listeners =>
  featureOf(binding.core, 'links', () => createListeners(binding))

/** Calls `listener` when a link with this key may have to change, and returns its remover. */
export function watchKey(
  binding: Binding,
  key: string | undefined,
  listener: () => void,
): () => void {
  const listeners = listenersOf(binding)
  const same = listeners.get(key) ?? new Set()
  listeners.set(key, same.add(listener))
  return () => {
    if (same.delete(listener) && !same.size) listeners.delete(key)
  }
}

/** Has the links that name a route look for it again. */
export function retryNames(binding: Binding): void {
  tell(listenersOf(binding), undefined)
}
