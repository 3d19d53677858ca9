// From an entry of the history to the request that it stands for.
import { createKey, type Entry, pageUrlOf } from '../history/entry.js'
import { fromHistory } from '../request/address.js'
import { createRequest, setAddress } from '../request/create.js'
import type { NavigateOptions, Navigation, RouteRequest } from '../request/request.js'
import type { Intent } from './intent.js'
import type { Core } from './core.js'
import { isOnShownPage } from './plan.js'

type Needs = Pick<Core, 'settings' | 'position' | 'pages' | 'store'>

export function layerOf(entry: Entry, type: Navigation['type']): Intent {
  return { method: 'state', to: entry.layer!.path, state: entry.layer!.state, entry, type }
}

/** Makes the entry of a layer with an address that of the page at this address. */
function toPageEntry({ position }: Needs, { url, key }: Entry): Entry {
  const page = { url, key, page: createKey() }
  try {
    return position.journal.write('replace', page, [])
  } catch {
    // The browser is refusing writes for now, and this page is still the right one.
    return { ...position.journal.read(), ...page, layer: undefined, state: undefined, title: '' }
  }
}

/** What routing an entry asks for, unless its URL is not the app's. */
export function intentFor(core: Needs, type: Navigation['type'], at: Entry): Intent | undefined {
  const entry = type === 'load' && at.layer?.over ? toPageEntry(core, at) : at
  const to = fromHistory(core.settings, pageUrlOf(entry))
  if (!to) return undefined
  if (type === 'pop' && entry.layer && isOnShownPage(core, entry)) return layerOf(entry, type)
  return { to, entry, type, state: entry.state, title: entry.title }
}

/** A request for a page that has not been routed. Its path is empty if that is past a limit. */
export function unroutedRequest(
  core: Core,
  fullPath: string | undefined,
  options: NavigateOptions | undefined,
): RouteRequest {
  const request = createRequest(core, 'get', options, 'load')
  request.signal = new AbortController().signal
  request.whenStale = request.redirect = () => {}
  try {
    setAddress(core.settings, request, fullPath ?? '')
  } catch {
    // The page-load request reports it.
    request.path = ''
  }
  return request
}

/** The request that the user is looking at. An app may have left its first page to the server. */
export function shownRequest(core: Core): RouteRequest | undefined {
  const page = core.pages.layer ?? core.pages.page
  if (page || core.settings.generateRequestOnPageLoad) return page?.request
  const entry = core.position.shown
  return unroutedRequest(core, fromHistory(core.settings, entry?.url), entry)
}
