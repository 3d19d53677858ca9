import { windowHistory } from '../../history/browser.js'
import type { RouterHistory } from '../../history/history.js'
import type { DavisStatic } from '../types/static.js'

/**
 * Davis's location, as a history for the engine. Davis makes the entries and hears the moves, so
 * all that the engine does here is to keep its own state in the current entry.
 */
export function davisHistory(Davis: DavisStatic): RouterHistory {
  let path = '/'
  return {
    ...windowHistory(window, () => document.URL),
    // Davis tells of every change of the address, so there are no other apps to follow.
    window: undefined,
    listen: () => () => {},
    url() {
      // Under hash routing, the entry of a request that is no GET has no path.
      path = Davis.location.current() || path
      const isAddressBar = path === location.pathname + location.search
      return path.replace(/^\/?/, '/') + (isAddressBar && !isHashOf(path) ? location.hash : '')
    },
  }
}

/** Whether the fragment holds the path, as it does at `/#/` under hash routing. */
const isHashOf = (path: string): boolean => location.hash.endsWith(path)
