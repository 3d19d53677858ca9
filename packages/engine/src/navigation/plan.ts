// What a navigation is, and what it does to the history, decided before anything runs.
import { type Entry, pageUrlOf } from '../history/entry.js'
import { fromHistory, withBase } from '../request/address.js'
import type { RouteRequest } from '../request/request.js'
import { isFragmentOf, withoutHash } from '../url/split.js'
import type { Intent } from './intent.js'
import type { Parts } from './parts.js'
import type { Run } from './run.js'

type Needs = Pick<Parts, 'settings' | 'position' | 'stage' | 'store'>

/** A `move` keeps the page and closes any layer. A `silent` one changes only the address. */
export type Kind = 'page' | 'layer' | 'move' | 'silent'

/** Whether an entry differs from the one that is shown by no more than a fragment or a layer. */
export function isOnShownPage(
  { position: { shown }, stage, settings }: Needs,
  entry: Entry,
): boolean {
  const hasPage = !!stage.page || !settings.generateRequestOnPageLoad
  return (
    hasPage &&
    entry.page === shown?.page &&
    withoutHash(pageUrlOf(entry)) === withoutHash(pageUrlOf(shown))
  )
}

/** Whether a new request only names another fragment of a page that is whole. */
function followsFragment(parts: Needs, { fullPath }: RouteRequest, here: Entry): boolean {
  const { request, error } = parts.store.snapshot
  const url = withBase(parts.settings, fullPath)
  return (
    !error &&
    isFragmentOf(fullPath, request?.fullPath ?? '') &&
    isOnShownPage(parts, { ...here, url, layer: undefined })
  )
}

/** Decides whether a new request pushes or replaces, and gives its kind. */
export function planNew(parts: Needs, request: RouteRequest, intent: Intent): Kind {
  const { navigation, fullPath, method } = request
  const here = parts.position.journal.read()
  const isRepeat = fromHistory(parts.settings, here.url) === fullPath
  // A dialog is no place to come back to. A layer with an address is one.
  const isInDialog = !!here.layer && !here.layer.over
  const isSpent = method === 'get' ? isRepeat || isInDialog : isRepeat && !!here.layer?.over
  const replaces = !intent.push && (intent.replace || isSpent)
  navigation.type = replaces ? 'replace' : 'push'
  navigation.delta = +!replaces

  if (method === 'state') return 'layer'
  if (intent.silent) return 'silent'
  return !intent.trail && !intent.rerun && followsFragment(parts, request, here) ? 'move' : 'page'
}

/** The kind of a request for an entry that is there already. */
export function planVisit(parts: Needs, { method, navigation }: RouteRequest, entry: Entry): Kind {
  if (method === 'state') return 'layer'
  return navigation.type === 'pop' && isOnShownPage(parts, entry) ? 'move' : 'page'
}

/** Writes a new request's entry. Throws, with nothing changed, if the history refuses it. */
export function writeEntry(
  { settings, position }: Pick<Parts, 'settings' | 'position'>,
  { request, trail }: Run,
  { title, address }: Intent,
): Entry {
  const { method, fullPath, state, navigation } = request
  const { key, type, isSamePage } = navigation
  const shown = position.shown!
  const url = withBase(settings, fullPath)
  const write = (entry: Omit<Entry, 'v' | 'index' | 'line'>): Entry =>
    position.journal.write(type as 'push' | 'replace', entry, trail)

  if (method === 'get')
    return write({ key, page: isSamePage ? shown.page : key, url, state, title })
  const layer = { path: fullPath, state }
  const over = pageUrlOf(shown)
  return write({
    ...shown,
    key,
    ...(address ? { url, layer: { ...layer, over } } : { url: over, layer }),
  })
}
