// What a navigation is, and what it does to the history, decided before anything runs.
import { type Entry, pageUrlOf } from '../history/entry.js'
import { fromHistory, withBase } from '../request/address.js'
import type { RouteRequest } from '../request/request.js'
import { isFragmentOf, withoutHash } from '../url/split.js'
import type { Intent } from './intent.js'
import type { Core } from './core.js'
import type { Run } from './run.js'

type Needs = Pick<Core, 'settings' | 'position' | 'pages' | 'store'>

/** A `move` keeps the page and closes any layer. A `silent` one changes only the address. */
export type Kind = 'page' | 'layer' | 'move' | 'silent'

/** Whether an entry differs from the one that is shown by no more than a fragment or a layer. */
export function isOnShownPage(
  { position: { shown }, pages, settings }: Needs,
  entry: Entry,
): boolean {
  const hasPage = !!pages.page || !settings.generateRequestOnPageLoad
  return (
    hasPage &&
    entry.page === shown?.page &&
    withoutHash(pageUrlOf(entry)) === withoutHash(pageUrlOf(shown))
  )
}

/** Whether a new request only names another fragment of a page that is whole. */
function followsFragment(core: Needs, { fullPath }: RouteRequest, here: Entry): boolean {
  const { request, error } = core.store.snapshot
  const url = withBase(core.settings, fullPath)
  return (
    !error &&
    isFragmentOf(fullPath, request?.fullPath ?? '') &&
    isOnShownPage(core, { ...here, url, layer: undefined })
  )
}

/** Decides whether a new request pushes or replaces, and gives its kind. */
export function planNew(core: Needs, request: RouteRequest, intent: Intent): Kind {
  const { navigation, fullPath, method } = request
  const here = core.position.journal.read()
  const isRepeat = fromHistory(core.settings, here.url) === fullPath
  // A dialog is no place to come back to. A layer with an address is one.
  const isInDialog = !!here.layer && !here.layer.over
  const isRedundant = method === 'get' ? isRepeat || isInDialog : isRepeat && !!here.layer?.over
  const replaces = !intent.push && (intent.replace || isRedundant)
  navigation.type = replaces ? 'replace' : 'push'
  navigation.delta = +!replaces

  if (method === 'state') return 'layer'
  if (intent.silent) return 'silent'
  return !intent.redirects && !intent.rerun && followsFragment(core, request, here)
    ? 'move'
    : 'page'
}

/** The kind of a request for an entry that is there already. */
export function planVisit(core: Needs, { method, navigation }: RouteRequest, entry: Entry): Kind {
  if (method === 'state') return 'layer'
  return navigation.type === 'pop' && isOnShownPage(core, entry) ? 'move' : 'page'
}

/** Writes a new request's entry. Throws, with nothing changed, if the history refuses it. */
export function writeEntry(
  { settings, position }: Pick<Core, 'settings' | 'position'>,
  { request, redirects = [] }: Run,
  { title, address }: Intent,
): Entry {
  const { method, fullPath, state, navigation } = request
  const { key, type, isSamePage } = navigation
  const shown = position.shown!
  const url = withBase(settings, fullPath)
  const write = (entry: Omit<Entry, 'v' | 'index' | 'line'>): Entry =>
    position.journal.write(type as 'push' | 'replace', entry, redirects)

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
