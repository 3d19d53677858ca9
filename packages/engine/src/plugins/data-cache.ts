import { engineOf } from '../app/engine.js'
import type { Plugin, RouteRequest } from '../index.js'
import type { CachedPage, Recalled } from '../navigation/recall.js'
import { hasFailed, type Known } from '../request/match.js'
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

interface Page {
  matches: Known[]
  /** When it was last on screen. */
  seen: number
}

const urlOf = ({ fullPath }: RouteRequest): string => withoutHash(fullPath)

/** Shows a page that was seen lately at once, when its guards have passed, and refreshes it behind. */
export function dataCache({ fresh = 0, keep = 300_000, max = 50 }: DataCacheOptions = {}): Plugin {
  for (const [name, value] of Object.entries({ fresh, keep, max })) {
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`dataCache() takes a number from 0 up as ${name}, not ${String(value)}`)
    }
  }
  const timeOf = ({ route }: Known, name: keyof CacheTimes): number =>
    (route.meta.cache || {})[name] ?? { fresh, keep }[name]

  return function () {
    const { hooks, stage, runs } = engineOf(this)
    /** The one that was seen longest ago comes first. */
    const pages = new Map<string, Page>()
    /** What a run up to this one has loaded is from before the cache was last emptied. */
    let emptiedAt = 0
    /** The same for one URL. Only the page on screen can come back with what it had loaded. */
    let dropped = { url: '', at: 0 }

    function empty(): void {
      pages.clear()
      emptiedAt = runs.serial
    }

    function drop(url: string): void {
      pages.delete(url)
      if (stage.page && urlOf(stage.page.request) === url) dropped = { url, at: runs.serial }
    }

    function store(): void {
      const { page } = stage
      if (!page) return
      const url = urlOf(page.request)
      const since = Math.max(emptiedAt, dropped.url === url ? dropped.at : 0)
      const matches = page.matches
        .filter(
          ({ route, source }) => route.meta.cache !== false && source && source.serial > since,
        )
        .map(({ route, data, source }) => ({ route, data, source, error: undefined }))
      pages.delete(url)
      if (matches.length && !page.matches.some(hasFailed))
        pages.set(url, { matches, seen: Date.now() })
      if (pages.size > max) pages.delete(pages.keys().next().value!)
    }

    /** A page counts as seen for as long as it is on screen. */
    function touch(): void {
      const shown = stage.page && pages.get(urlOf(stage.page.request))
      if (shown) shown.seen = Date.now()
    }

    function recall(request: RouteRequest): Recalled | undefined {
      touch()
      const page = pages.get(urlOf(request))
      const now = Date.now()
      const matches = page?.matches.filter((match) => now - page.seen < timeOf(match, 'keep'))
      if (!matches?.length) return undefined
      const stale = matches.filter((match) => now - match.source!.time >= timeOf(match, 'fresh'))
      return { matches, stale }
    }

    this.bind('beforeCommit', touch).bind('commit', store).bind('update', store).bind('stop', empty)
    hooks.bind('recall', recall)
    hooks.bind('mutate', empty)
    hooks.bind('clear', (url) => (url === undefined ? empty() : drop(url)))
    hooks.bind('refuse', ({ method, path, isPrefetch }) => {
      // A guard may well refuse every prefetch, and the click is asked about again.
      if (method !== 'get' || isPrefetch) return
      if ([...pages.keys()].some((url) => pathOf(url) === path)) empty()
    })
    hooks.bind('inspect', (): CachedPage[] =>
      Array.from(pages, ([url, { matches }]) => ({
        url,
        time: Math.min(...matches.map(({ source }) => source!.time)),
      })),
    )
  }
}
