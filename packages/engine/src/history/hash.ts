import { cut, withoutHash } from '../url/split.js'
import { type BrowserHistoryOptions, windowHistory } from './browser.js'
import type { RouterHistory } from './history.js'
import { writerOf } from './writer.js'

/** The options of `hashHistory`. */
export interface HashHistoryOptions extends BrowserHistoryOptions {
  /** What comes between the `#` and the path: `'!'` gives `#!/notes`. */
  prefix?: string | undefined
  /** Whether the path keeps its first slash. It does unless the prefix ends in `-`, `=` or `/`. */
  slash?: boolean | undefined
}

/** An entry whose fragment is no route keeps the URL of the page that it is a part of. */
type State = { miles?: { under?: unknown } } | null

/** Keeps the app's URL in the address bar's fragment, so that the server sees one page only. */
export function hashHistory({
  window = globalThis.window,
  prefix = '',
  slash = !/[-/=]$/.test(prefix),
}: HashHistoryOptions = {}): RouterHistory {
  const bare = prefix.replace(/^#/, '')
  const lead = bare + (slash ? '/' : '')
  const href = (): string => writerOf(window).read().href
  const thisDocument = (): string => withoutHash(href())
  const toFullUrl = (url: string): string => `${thisDocument()}#${lead}${url.slice(1)}`
  const base = windowHistory(window, toFullUrl)
  let page = '/'

  /** The URL that a fragment holds. One that was typed by hand may lack the slash. */
  function routeIn(hash: string): string | undefined {
    const found = [lead, bare].find((start) => hash.startsWith(start))
    if (found !== undefined) return `/${hash.slice(found.length)}`
    return hash ? undefined : '/'
  }

  function url(): string {
    const [, hash] = cut(href(), '#')
    const route = routeIn(hash)
    const under = route ?? (base.state() as State)?.miles?.under
    if (typeof under === 'string') page = withoutHash(under)
    return route ?? `${page}#${hash}`
  }

  return {
    ...base,
    url,
    push(to, state) {
      base.push(to, state)
      page = withoutHash(to)
    },
    replace(to, state) {
      base.replace(to, state)
      page = withoutHash(to)
    },
    setState(state) {
      const isRoute = routeIn(cut(href(), '#')[1])
      const miles = { ...(state as State)?.miles, under: page }
      base.setState(isRoute ? state : { ...(state as State), miles })
    },
    // Under `<base href>`, a fragment alone would lead to another document.
    toHref: (to) =>
      withoutHash(window.document.baseURI) === thisDocument()
        ? toFullUrl(to).slice(thisDocument().length)
        : toFullUrl(to).replace(/\/\/[^/]*@/, '//'),
    fromHref(link) {
      const [start, hash] = cut(link, '#')
      const isRoute = start !== link && hash.startsWith(bare || lead)
      return isRoute && (!start || new URL(start, window.document.baseURI).href === thisDocument())
        ? routeIn(hash)
        : undefined
    },
  }
}
