import { cut, withoutHash } from '../url/split.js'
import { windowHistory } from './browser.js'
import type { RouterHistory } from './history.js'

/** The options of `hashHistory`. */
export interface HashHistoryOptions {
  /** What comes between the `#` and the path: `'!'` gives `#!/notes`. */
  prefix?: string | undefined
  /** Whether the path keeps its first slash. It does unless the prefix ends in `-`, `=` or `/`. */
  slash?: boolean | undefined
}

/** Keeps the app's URL in the address bar's fragment, so that the server sees one page only. */
export function hashHistory({
  prefix = '',
  slash = !/[-/=]$/.test(prefix),
}: HashHistoryOptions = {}): RouterHistory {
  const bare = prefix.replace(/^#/, '')
  const lead = bare + (slash ? '/' : '')
  const thisDocument = (): string => withoutHash(location.href)
  const toFullUrl = (url: string): string => `${thisDocument()}#${lead}${url.slice(1)}`

  return {
    ...windowHistory(toFullUrl),
    url() {
      const hash = location.hash.slice(1)
      // A fragment typed by hand may lack the slash.
      const found = [lead, bare].find((start) => hash.startsWith(start))
      return found === undefined ? '/' : `/${hash.slice(found.length)}`
    },
    // Under `<base href>`, a fragment alone would lead to another document.
    toHref: (url) =>
      toFullUrl(url).slice(
        withoutHash(document.baseURI) === thisDocument() ? thisDocument().length : 0,
      ),
    fromHref(href) {
      const [start, hash] = cut(href, '#')
      const isRoute = start !== href && hash.startsWith(lead)
      return isRoute && (!start || new URL(start, document.baseURI).href === thisDocument())
        ? `/${hash.slice(lead.length)}`
        : undefined
    },
  }
}
