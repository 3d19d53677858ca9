import { hasEnv } from '../dev.js'
import { asPath } from '../url/split.js'
import { createBookmarks } from './bookmarks.js'
import type { RouterHistory } from './history.js'
import { writerOf } from './writer.js'

/** The options of `browserHistory`. */
export interface BrowserHistoryOptions {
  /** The window whose history is used, such as an iframe's. The default is the script's own. */
  window?: Window | undefined
}

/** A window's session history, with URLs written to the address bar by `toHref`. */
export function windowHistory(
  window: Window,
  toHref: (url: string) => string,
): Omit<RouterHistory, 'url'> & Required<Pick<RouterHistory, 'setState'>> {
  const writer = writerOf(window)
  return {
    window,
    outlivesDocument: true,
    state: () => writer.read().state,
    push: (url, state) => writer.push({ href: toHref(url), state }),
    replace: (url, state) => writer.replace({ href: toHref(url), state }),
    setState: (state) => writer.replace({ ...writer.read(), state }),
    go(delta) {
      writer.catchUp()
      window.history.go(delta)
    },
    // Only the Navigation API can tell an entry that was added in place of one ahead.
    length: () => (window.navigation?.currentEntry?.index ?? window.history.length - 1) + 1,
    bookmark: createBookmarks(window),
    listen(listener) {
      // An edited fragment fires this too, so `hashchange` would only repeat it.
      const onPopState = (): unknown => writerOf(window).isQuiet || listener()
      window.addEventListener('popstate', onPopState)
      return () => window.removeEventListener('popstate', onPopState)
    },
  }
}

/** Keeps the app's URL in the address bar's path. */
export function browserHistory({
  window = globalThis.window,
}: BrowserHistoryOptions = {}): RouterHistory {
  if (hasEnv && process.env.NODE_ENV !== 'production' && !window) {
    throw new TypeError(
      "There is no window for the browser's history. Pass history: memoryHistory()",
    )
  }
  const href = (): string => writerOf(window).read().href
  return {
    // A full URL, as `<base href>` may name another host.
    ...windowHistory(window, (url) => new URL(url, href()).href),
    // Cut from the whole URL, as `location.hash` leaves out a `#` with nothing after it.
    url: () => asPath(href().replace(/^.*?\/\/[^/]*/, '')),
    baseHref: () => window.document.querySelector<HTMLBaseElement>('base[href]')?.href,
  }
}
