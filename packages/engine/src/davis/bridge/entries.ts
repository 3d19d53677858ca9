import { createKey, type Entry, readEntry } from '../../history/entry.js'
import { fromHistory } from '../../request/address.js'
import type { Settings } from '../../request/settings.js'
import { withoutHash } from '../../url/split.js'
import type { DavisRequest } from '../types/request.js'

/** Where a request leads as the engine spells it. A path that is relative is in the address by now. */
export function targetOf(settings: Settings, { path, fullPath }: DavisRequest): string {
  // Not `fullPath` itself, as a listener may have rewritten `path`.
  const url = path + fullPath.replace(/^[^?]*/, '')
  return fromHistory(settings, url.startsWith('/') ? url : settings.history.url()) ?? '/'
}

/** The entry that Davis has just made or moved to. */
export interface Arrival {
  entry: Entry
  /** The entry was there before, or is only another fragment of the page. */
  isMove: boolean
}

/** Names the current entry for the engine. `last` is the one that Davis was at before. */
export function arriveAt(
  settings: Settings,
  request: DavisRequest,
  last: Entry,
  state: unknown,
): Arrival {
  const { history } = settings
  const isGet = request.method === 'get'
  const url = isGet && !request.isForPageLoad ? targetOf(settings, request) : history.url()
  // Davis overwrites the state of each entry that it writes, so one with ours is an old one.
  const stored = readEntry(history.state(), url)
  // After a reload, Davis asks for the page alone, but the entry's layer has to open again too.
  const isReloadedLayer = request.isForPageLoad && stored?.layer
  if (stored && (stored.key !== last.key || isReloadedLayer)) return { entry: stored, isMove: true }

  const key = createKey()
  const isFragment = isGet && url.includes('#') && withoutHash(url) === withoutHash(last.url)
  const page = isGet && !isFragment ? key : last.page
  const entry: Entry = { v: 1, url, key, page, line: last.line, index: last.index + 1 }
  if (isGet) entry.state = state
  else if (request.method === 'state') {
    entry.layer = { path: targetOf(settings, request), state: state ?? { ...request.params } }
  }
  saveEntry(settings, entry)
  return { entry, isMove: isFragment }
}

/** Keeps an entry in the history's state, beside what Davis has put there. */
export function saveEntry({ history }: Settings, { url, ...miles }: Entry): void {
  try {
    history.replace(url, { ...(history.state() as object), miles })
  } catch {
    // Davis has changed the address already. The entry works, but forgets its state and scroll.
  }
}
