import { asPath } from '../url/split.js'
import type { RouterHistory } from './history.js'

/** The window's session history, with URLs written to the address bar by `toHref`. */
export function windowHistory(toHref: (url: string) => string): Omit<RouterHistory, 'url'> {
  return {
    outlivesDocument: true,
    state: () => history.state as unknown,
    push: (url, state) => history.pushState(state, '', toHref(url)),
    replace: (url, state) => history.replaceState(state, '', toHref(url)),
    go: (delta) => history.go(delta),
    // Only the Navigation API can tell an entry that was added in place of one ahead.
    length: () => (window.navigation?.currentEntry?.index ?? history.length - 1) + 1,
    listen(listener) {
      // An edited fragment fires this too, so `hashchange` would only repeat it.
      const onPopState = (): void => listener()
      window.addEventListener('popstate', onPopState)
      return () => window.removeEventListener('popstate', onPopState)
    },
  }
}

/** Keeps the app's URL in the address bar's path. */
export function browserHistory(): RouterHistory {
  return {
    // A full URL, as `<base href>` may name another host.
    ...windowHistory((url) => new URL(url, location.href).href),
    // Cut from the whole URL, as `location.hash` leaves out a `#` with nothing after it.
    url: () => asPath(location.href.replace(/^.*?\/\/[^/]*/, '')),
    baseHref: () => document.querySelector<HTMLBaseElement>('base[href]')?.href,
  }
}
