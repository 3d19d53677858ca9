// From an entry of the history to the request that it stands for.
import { createKey, type Entry, pageUrlOf } from '../history/entry.js'
import { fromHistory } from '../request/address.js'
import { setAddress } from '../request/create.js'
import type { NavigateOptions, Navigation, RouteRequest } from '../request/request.js'
import type { Intent } from './intent.js'
import type { Parts } from './parts.js'
import { isOnShownPage } from './plan.js'

type Needs = Pick<Parts, 'settings' | 'position' | 'stage' | 'store'>

export function layerOf(entry: Entry, type: Navigation['type']): Intent {
  return { method: 'state', to: entry.layer!.path, state: entry.layer!.state, entry, type }
}

/** Makes the entry of a layer with an address that of the page at this address. */
function uncover({ position }: Needs, { url, key }: Entry): Entry {
  const page = { url, key, page: createKey() }
  try {
    return position.journal.write('replace', page, [])
  } catch {
    // The browser is refusing writes for now, and this page is still the right one.
    return { ...position.journal.read(), ...page, layer: undefined, state: undefined, title: '' }
  }
}

/** What routing an entry asks for, unless its URL is not the app's. */
export function intentFor(parts: Needs, type: Navigation['type'], at: Entry): Intent | undefined {
  const entry = type === 'load' && at.layer?.over ? uncover(parts, at) : at
  const to = fromHistory(parts.settings, pageUrlOf(entry))
  if (!to) return undefined
  if (type === 'pop' && entry.layer && isOnShownPage(parts, entry)) return layerOf(entry, type)
  return { to, entry, type, state: entry.state, title: entry.title }
}

/** A request for a page that has not been routed. Its path is empty if that is past a limit. */
export function unroutedRequest(
  { settings, createRequest }: Pick<Parts, 'settings' | 'createRequest'>,
  fullPath: string | undefined,
  options: NavigateOptions | undefined,
): RouteRequest {
  const request = createRequest('get', options, 'load')
  request.signal = new AbortController().signal
  request.whenStale = request.redirect = () => {}
  try {
    setAddress(settings, request, fullPath ?? '')
  } catch {
    // The page-load request reports it.
    request.path = ''
  }
  return request
}

/** The request that the user is looking at. An app may have left its first page to the server. */
export function shownRequest(
  parts: Needs & Pick<Parts, 'createRequest'>,
): RouteRequest | undefined {
  const { stage, settings, position } = parts
  const scene = stage.layer ?? stage.page
  if (scene || settings.generateRequestOnPageLoad) return scene?.request
  const entry = position.shown
  return unroutedRequest(parts, fromHistory(settings, entry?.url), entry)
}
