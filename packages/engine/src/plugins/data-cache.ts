import { coreOf } from '../app/bare-app.js'
import type { Plugin, RouteRequest } from '../index.js'
import { hold } from '../navigation/results.js'
import { type CachedPage, resultsOnScreen } from '../navigation/reuse.js'
import { hasFailed, matchOf, type RouteResult } from '../request/match.js'
import { pathOf, withoutHash } from '../url/split.js'

/** How long a route's data serves, in milliseconds. */
export interface CacheTimes {
  /** Data that is older than this is refreshed behind the page. The default is 0: always. */
  fresh?: number | undefined
  /** How long after a page was last seen it still shows at once. The default is 5 minutes. */
  keep?: number | undefined
}

/** The options of `dataCache`. */
export interface DataCacheOptions extends CacheTimes {
  /** How many pages are kept. The default is 50. */
  max?: number | undefined
}

declare module '../request/route.js' {
  interface Meta {
    /** This route's times in the `dataCache` plugin, or `false` to keep it out. */
    cache?: CacheTimes | false
  }
}

interface CacheEntry {
  results: RouteResult[]
  /** When its page was last on screen. */
  seen: number
  release(): void
}

const urlOf = ({ fullPath }: RouteRequest): string => withoutHash(fullPath)

/** Shows a page that was seen lately at once, when its guards have passed, and refreshes it behind. */
export function dataCache({ fresh = 0, keep = 300_000, max = 50 }: DataCacheOptions = {}): Plugin {
  for (const [name, value] of Object.entries({ fresh, keep, max })) {
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`dataCache() takes a number from 0 up as ${name}, not ${String(value)}`)
    }
  }
  const timeOf = ({ route }: RouteResult, name: keyof CacheTimes): number =>
    (route.meta.cache || {})[name] ?? { fresh, keep }[name]

  return function () {
    const core = coreOf(this)
    const { hooks, pages, data, runs } = core
    /** By URL. The one that was seen longest ago comes first. */
    const entries = new Map<string, CacheEntry>()
    /** What a run up to this one has loaded is from before the cache was last cleared. */
    let clearedAt = 0
    /** The same for one URL. Only the page on screen could bring it back. */
    let dropped = { url: '', at: 0 }

    function remove(url: string): void {
      entries.get(url)?.release()
      entries.delete(url)
    }

    function clear(): void {
      for (const url of entries.keys()) remove(url)
      clearedAt = runs.serial
    }

    function drop(url: string): void {
      remove(url)
      if (pages.page && urlOf(pages.page.request) === url) dropped = { url, at: runs.serial }
    }

    /** Holds the results of the page on screen. It counts as seen for as long as it is there. */
    function store(): void {
      const { page } = pages
      if (!page) return
      const url = urlOf(page.request)
      const since = Math.max(clearedAt, dropped.url === url ? dropped.at : 0)
      const results = page.matches
        .filter(
          ({ route, result, isLoading }) =>
            route.meta.cache !== false &&
            !isLoading &&
            result?.version === data.version &&
            result.serial > since,
        )
        .map(({ route, result }) => ({ route, result }))
      remove(url)
      if (results[0] && !page.matches.some(hasFailed)) {
        entries.set(url, { results, seen: Date.now(), release: hold(results) })
      }
      for (const [other, entry] of entries) {
        if (entries.size > max || (other !== url && !unexpired(entry)[0])) remove(other)
      }
    }

    const unexpired = ({ results, seen }: CacheEntry): RouteResult[] =>
      results.filter((one) => Date.now() - seen < timeOf(one, 'keep'))

    this.bind('beforeCommit', store).bind('commit', store).bind('update', store).bind('stop', clear)
    hooks.bind('reuse', (request, wanted) => {
      store()
      const entry = request.method === 'get' && entries.get(urlOf(request))
      if (!entry) return undefined
      const onScreen = resultsOnScreen(core, wanted)
      const results = unexpired(entry).filter(({ route }) => !matchOf(onScreen, route))
      for (const one of results) {
        one.result!.isStale ||= Date.now() - one.result!.time >= timeOf(one, 'fresh')
      }
      return results[0] && results
    })
    hooks.bind('invalidate', () => entries.forEach((_, url) => remove(url)))
    hooks.bind('clear', (url) => (url === undefined ? clear() : drop(url)))
    hooks.bind('refuse', ({ method, path, isPrefetch }) => {
      // A guard may well refuse every prefetch, and the click is asked about again.
      if (method !== 'get' || isPrefetch) return
      if ([...entries.keys()].some((url) => pathOf(url) === path)) clear()
    })
    hooks.bind('inspect', (): CachedPage[] =>
      Array.from(entries, ([url, { results }]) => ({
        url,
        time: Math.min(...results.map(({ result }) => result!.time)),
      })),
    )
  }
}
