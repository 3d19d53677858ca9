// The time between asking for a new document and this one's going.
import { windowOf } from '../history/window.js'
import { isFragmentOf } from '../url/split.js'
import type { Core } from './core.js'
import type { Work } from './store.js'

/** A download or a 204 fires no event, so a load is given up after this many milliseconds. */
const LOAD_TIMEOUT = 8000

/** A new document that is loading. It is pending meanwhile. */
export interface DocumentLoad extends Work {
  /** No blocker is to be asked about it. */
  readonly force: boolean
  /** What is to be done if this document turns out to stay. */
  readonly callbacks: (() => unknown)[]
}

type Needs = Pick<Core, 'settings' | 'store' | 'documentLoad'>

/** Calls back now or, while a document is loading, if this one turns out to stay. */
export function whenStaying({ documentLoad }: Needs, callback: () => unknown): void {
  if (documentLoad) documentLoad.callbacks.push(callback)
  else callback()
}

/** The document is staying after all. */
export function stay(core: Needs): void {
  const load = core.documentLoad
  if (!load) return
  core.documentLoad = undefined
  core.store.removePending(load)
  core.store.publish()
  for (const callback of load.callbacks) callback()
}

function watch(core: Needs, load: DocumentLoad, { navigation }: Window): void {
  const controller = new AbortController()
  const giveUp = (): unknown => core.documentLoad === load && stay(core)
  let check: ReturnType<typeof setTimeout> | undefined
  const timer = setTimeout(giveUp, LOAD_TIMEOUT)
  // An error is the user's Stop, unless it only makes room for the navigation that follows it.
  navigation?.addEventListener('navigateerror', () => (check = setTimeout(giveUp)), controller)
  navigation?.addEventListener('navigate', () => clearTimeout(check), controller)
  load.callbacks.push(() => {
    clearTimeout(timer)
    controller.abort()
  })
  if (core.documentLoad) core.store.removePending(core.documentLoad)
  core.store.addPending((core.documentLoad = load))
}

/** Loads `href` as a new document, for a run that ends at once. */
export function loadDocument(
  core: Needs,
  href: string,
  { request }: Work,
  replace: boolean,
  force: boolean,
): void {
  const { history } = core.settings
  if (history.load) return history.load(href, replace)
  const window = windowOf(history)
  const { location } = window ?? globalThis
  const url = new URL(href, location.href).href
  // The browser only scrolls when a URL differs from its own by the fragment alone.
  const isSameDocument = isFragmentOf(url, location.href)
  if (window) watch(core, { request, force, callbacks: core.documentLoad?.callbacks ?? [] }, window)
  // WebKit would let that scroll take the place of the reload.
  if (url !== location.href || !isSameDocument) location[replace ? 'replace' : 'assign'](url)
  if (isSameDocument) location.reload()
}
